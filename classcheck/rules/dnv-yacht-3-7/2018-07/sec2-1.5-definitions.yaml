id: rudder-definitions
title: Rudder geometry and design speeds
for_each: rudders.*
applies: steered_by_rudder and metal_rules
clauses:
  Sec.2 [1.5]: Definitions
load_cases:
  direction: [ahead, astern]
inputs:
  type: {from: type}
  A: {from: area, unit: m2}
  A_horn: {from: horn.area, unit: m2}
  b: {from: height, unit: m}
  v_ahead: {from: vessel.speed_ahead, unit: kn}
  v_a: {from: vessel.speed_astern, unit: kn}
  v_design: {from: vessel.design_speed, unit: kn}
  v_scantling: {from: scantling_speed, unit: kn}
rules:
  - value: A_t
    clause: Sec.2 [1.5]
    title: Area of the rudder, with the horn of a semi-spade rudder
    unit: m2
    cases:
      - {when: type == 'semi-spade', formula: A + A_horn}
      - {formula: A}
    examples:
      - {given: {type: sole piece, A: 2.059 m2}, expect: 2.05900 m2, source: model-computed}
      - {given: {type: semi-spade, A: 5.854 m2, A_horn: 1.254 m2}, expect: 7.10800 m2, source: model-computed}
      - {given: {type: spade, A: 0.8532 m2}, expect: 0.853200 m2, source: model-computed}
  - value: c
    clause: Sec.2 [1.5]
    title: Mean breadth of the blade, its area over its mean height
    unit: m
    formula: A / b
    examples:
      - {given: {A: 0.6625 m2, b: 0.993 m}, expect: 0.667170 m, source: model-computed}
  - value: Lambda
    clause: Sec.2 [1.5]
    title: Aspect ratio, before any cap
    formula: b**2 / A_t
    examples:
      - {given: {b: 2.872 m, A_t: 6.2 m2}, expect: 1.33038, source: model-computed}
  - value: v_greatest
    clause: Sec.2 [1.5]
    title: Greatest of the yacht's speed ahead and, where given, her design speed and the rudder's scantling speed
    unit: kn
    formula: max(v_ahead, v_design if given(v_design) else v_ahead, v_scantling if given(v_scantling) else v_ahead)
    examples:
      - {given: {v_ahead: 12.82 kn, v_scantling: 7.43 kn}, expect: 12.82 kn, source: model-computed}
  - value: v_0
    clause: Sec.2 [1.5]
    title: Design speed ahead, raised for a slow yacht
    inputs:
      v_ahead: {use: v_greatest}
    unit: kn
    cases:
      - when: v_ahead < 10 [kn]
        formula: (v_ahead + 20 [kn]) / 3
      - formula: v_ahead
    examples:
      - {given: {v_ahead: 9.23 kn}, expect: 9.74333 kn, source: model-computed}
      - {given: {v_ahead: 10.54 kn}, expect: 10.5400 kn, source: model-computed}
  - value: astern_required
    clause: Sec.2 [1.5]
    title: The astern condition must be worked out, judged on the yacht's actual speed ahead
    type: flag
    formula: v_a >= min(0.4 * v_ahead, 6 [kn])
    examples:
      - {given: {v_a: 5.557 kn, v_ahead: 13.71 kn}, expect: yes, source: model-computed}
      - {given: {v_a: 6.078 kn, v_ahead: 16.1 kn}, expect: yes, source: model-computed}
  - review: rudder-astern-evaluation
    clause: Sec.2 [1.5]
    title: Loads astern over the range of rudder angles
    level: guidance
    applies: astern_required
    text: At this speed astern, class may ask for force and torque as functions of the rudder angle.
