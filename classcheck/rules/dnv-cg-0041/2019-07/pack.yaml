format: 1
pack: dnv-cg-0041
edition: 2019-07
title: "DNVGL-CG-0041: Ice strengthening of propulsion machinery and hull appendages"
publisher: DNV GL AS
uses: {fsicr: 2021, iacs-i3: rev2}
notices:
  - >-
    The guideline takes its ice loads from DNV-RU-SHIP Pt.6 Ch.6, which is not on file. Here they come from the
    Finnish-Swedish Ice Class Regulations (fsicr) for the Baltic classes and from IACS UR I3 (iacs-i3) for the polar ones.
    A ship that holds both kinds of class takes the more severe of each load.
  - >-
    The guideline's design S-N curve for blades is not on file. Its mean fatigue strengths are reduced here by the load
    pack's factors for scatter, size, variable amplitude and mean stress, and by a safety factor of 1.5.
  - The copy used has no figures. Dimensions that only a figure defines are read as their field descriptions say.
inputs:
  ice_class: {from: vessel.polar_class, otherwise: vessel.ice_class}
  baltic_class: {from: vessel.baltic_class, otherwise: vessel.ice_class}
applies: ice_class != 'none' or baltic_class != 'none'
