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
rules:
  - value: A_t
    clause: Sec.2 [1.5]
    title: Area of the rudder, with the horn of a semi-spade rudder
    unit: m2
    cases:
      - {when: type == 'semi-spade', formula: A + A_horn}
      - {formula: A}
  - value: c
    clause: Sec.2 [1.5]
    title: Mean breadth of the blade, its area over its mean height
    unit: m
    formula: A / b
  - value: Lambda
    clause: Sec.2 [1.5]
    title: Aspect ratio, before any cap
    formula: b**2 / A_t
  - value: v_0
    clause: Sec.2 [1.5]
    title: Design speed ahead, raised for a slow yacht
    unit: kn
    cases:
      - when: v_ahead < 10 [kn]
        formula: (v_ahead + 20 [kn]) / 3
      - formula: v_ahead
  - value: astern_required
    clause: Sec.2 [1.5]
    title: The astern condition must be worked out, judged on the yacht's actual speed ahead
    type: flag
    formula: v_a >= min(0.4 * v_ahead, 6 [kn])
  - review: rudder-astern-evaluation
    clause: Sec.2 [1.5]
    title: Loads astern over the range of rudder angles
    level: guidance
    applies: astern_required
    text: At this speed astern, class may ask for force and torque as functions of the rudder angle.
