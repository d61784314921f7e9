id: rudder-need
title: Whether the ship has a rudder
inputs:
  azimuthing: {from: shaft_lines.*.azimuthing}
  rudders: {from: rudders}
rules:
  - value: rudder_due
    clause: "5"
    title: A rudder is described, or is needed because not every propeller is azimuthing
    type: flag
    formula: given(rudders) or not all_of(azimuthing)
    examples:
      - {given: {rudders: given, azimuthing: [no, no, no]}, expect: yes, source: model-computed}
