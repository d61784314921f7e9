id: rudder-need
title: Whether the ship has a rudder
inputs:
  azimuthing: {from: shaft_lines.*.azimuthing}
  rudders: {from: rudders}
  has_rudder: {from: vessel.has_rudder}
rules:
  - value: rudder_due
    clause: "5"
    title: A rudder is described or declared, or is needed because not every propeller is azimuthing
    type: flag
    formula: given(rudders) or (given(has_rudder) and has_rudder) or not all_of(azimuthing)
    examples:
      - {given: {rudders: given, azimuthing: [no, no, no]}, expect: yes, source: model-computed}
