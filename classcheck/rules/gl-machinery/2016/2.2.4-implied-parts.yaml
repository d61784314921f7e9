id: implied-parts
title: Parts that the design describes or implies
rules:
  - value: has_bolts
    clause: 2.2.4
    title: The propeller has blade bolts, as they are described or the blades are said to be bolted
    for_each: shaft_lines.*.propeller
    inputs:
      bolts: {from: blade_bolts}
      attachment: {from: blade_attachment}
    type: flag
    formula: given(bolts) or attachment == 'bolted'
    examples:
      - {given: {attachment: bolted}, expect: yes, source: model-computed}
      - {given: {bolts: given, attachment: other}, expect: yes, source: model-computed}
      - {given: {bolts: given, attachment: integral}, expect: yes, source: model-computed}
  - value: may_have_mechanism
    clause: "3.4"
    title: A pitch mechanism is described, or the propeller is not said to have a fixed pitch
    for_each: shaft_lines.*.propeller
    inputs:
      mechanism: {from: mechanism}
      pitch_type: {from: type}
    type: flag
    formula: given(mechanism) or not given(pitch_type) or pitch_type != 'fixed pitch'
    examples:
      - {given: {pitch_type: controllable pitch}, expect: yes, source: model-computed}
      - {given: {mechanism: given, pitch_type: fixed pitch}, expect: yes, source: model-computed}
  - value: may_have_flange
    clause: "3.4"
    title: A propeller flange is described on this shaft, or the propeller is said to be fitted to it by a flange
    for_each: shaft_lines.*.shafts.*
    inputs:
      flange: {from: propeller_flange}
      connection: {from: connection}
    type: flag
    formula: given(flange) or (given(connection) and connection == 'flange')
    examples:
      - {given: {connection: keyless}, expect: no, source: model-computed}
      - {given: {connection: keyed}, expect: no, source: model-computed}
      - {given: {connection: flange}, expect: yes, source: model-computed}
  - review: mechanism-materials
    clause: "3.4"
    title: The rest of the pitch mechanism is as tough
    holds_at_any_load: yes
    for_each: shaft_lines.*.propeller
    inputs: {pitch_type: {from: type}}
    applies: ice_class in ('IA Super', 'IA', 'IB', 'IC') and pitch_type == 'controllable pitch'
    text: Only the parts that the design describes are checked. Show the same ductility and impact energy for the others.
    examples:
      - {given: {pitch_type: controllable pitch}, expect: review, source: model-computed}
