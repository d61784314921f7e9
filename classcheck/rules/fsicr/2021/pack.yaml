format: 1
pack: fsicr
edition: 2021
title: Ice Class Regulations and the Application Thereof
publisher: Finnish Transport and Communications Agency
in_force: {from: 2021-07-05}
uses: {dnv-cg-0041: 2019-07, iacs-i3: rev2}
notices:
  - >-
    The propeller loads are those of normal operation. They leave out a stopped propeller dragged through ice, and ice
    that enters the propeller of a turned thruster from the side.
inputs:
  ice_class: {from: vessel.baltic_class, otherwise: vessel.ice_class}
applies: ice_class in ('IA Super', 'IA', 'IB', 'IC')
