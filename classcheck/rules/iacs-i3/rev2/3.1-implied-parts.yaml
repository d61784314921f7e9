id: implied-parts
title: Parts that the design describes or implies
rules:
  - value: has_thruster
    clause: "3.1"
    title: The shaft line has a thruster or pod, as one is described or the line is azimuthing
    for_each: shaft_lines.*
    inputs:
      thruster: {from: thruster}
      azimuthing: {from: azimuthing}
    type: flag
    formula: given(thruster) or azimuthing
    examples:
      - {given: {azimuthing: yes}, expect: yes, source: model-computed}
  - value: rudder_due
    clause: "13.1"
    title: A rudder is described or declared, or is needed because not every propeller is azimuthing
    inputs:
      azimuthing: {from: shaft_lines.*.azimuthing}
      rudders: {from: rudders}
      has_rudder: {from: vessel.has_rudder}
    type: flag
    formula: given(rudders) or (given(has_rudder) and has_rudder) or not all_of(azimuthing)
    examples:
      - {given: {rudders: given, azimuthing: [no, no, yes]}, expect: yes, source: model-computed}
  - value: may_have_mechanism
    clause: "3.2"
    title: A pitch mechanism is described, or the propeller is not said to have a fixed pitch
    for_each: shaft_lines.*.propeller
    inputs:
      mechanism: {from: mechanism}
      pitch_type: {from: type}
    type: flag
    formula: given(mechanism) or not given(pitch_type) or pitch_type != 'fixed pitch'
    examples:
      - {given: {pitch_type: fixed pitch}, expect: no, source: model-computed}
      - {given: {pitch_type: controllable pitch}, expect: yes, source: model-computed}
  - value: may_have_flange
    clause: "3.2"
    title: A propeller flange is described on this shaft, or the propeller is said to be fitted to it by a flange
    for_each: shaft_lines.*.shafts.*
    inputs:
      flange: {from: propeller_flange}
      connection: {from: connection}
    type: flag
    formula: given(flange) or (given(connection) and connection == 'flange')
    examples:
      - {given: {connection: keyless}, expect: no, source: model-computed}
      - {given: {flange: given, connection: flange}, expect: yes, source: model-computed}
      - {given: {connection: keyed}, expect: no, source: model-computed}
  - check: servo-cylinder-described
    clause: "3.2"
    title: The servo cylinder of a controllable pitch propeller is described
    for_each: shaft_lines.*.propeller
    inputs:
      pitch_type: {from: type}
      cylinder: {from: mechanism.cylinder}
      no_cylinder: {is_none: mechanism.cylinder}
    applies: pitch_type == 'controllable pitch'
    require: given(cylinder) or no_cylinder
    on_failure: incomplete
    needs: mechanism.cylinder
    caution: Its material must be tough in the cold. Describe it, or say `none` if the hub holds no cylinder.
    examples:
      - {given: {no_cylinder: no, pitch_type: controllable pitch}, expect: incomplete, source: model-computed}
      - {given: {no_cylinder: yes}, expect: pass, source: model-computed}
