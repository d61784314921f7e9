format: 1
pack: iacs-i3
edition: rev2
title: "UR I3: Machinery Requirements for Polar Class Ships, Rev.2 Corr.1"
publisher: International Association of Classification Societies
in_force: {from: 2024-07-01}
uses: {dnv-cg-0041: 2019-07, fsicr: 2021}
notices:
  - These requirements come on top of those for open water, which this pack does not check.
  - >-
    The propeller loads are those of normal operation at the stern. They leave out a stopped propeller dragged through
    ice, ice that enters a turned thruster from the side, and impacts on a thruster body or on the hub of a pulling
    propeller.
inputs:
  ice_class: {from: vessel.polar_class, otherwise: vessel.ice_class}
applies: ice_class in ('PC1', 'PC2', 'PC3', 'PC4', 'PC5', 'PC6', 'PC7')
