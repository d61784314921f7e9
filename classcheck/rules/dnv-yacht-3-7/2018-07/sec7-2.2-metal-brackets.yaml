id: metal-brackets
title: Scantlings of metal shaft brackets
for_each: shaft_lines.*.brackets.*
if_absent: not-applicable
applies: kind != 'composite'
clauses:
  "Sec.7 [2.2]": Brackets with two arms
  "Sec.7 [2.3]": Brackets with one arm
  "Sec.7 [2.4]": Intermediate brackets
  "Sec.7 [2.4.1]": Thickness and area
  "Sec.7 [2.4.2]": Section modulus of a single arm
  "Sec.7 [2.5]": {title: Boss, needs: "the bearing length of the yacht rules, Pt.4"}
inputs:
  kind: {from: material.kind}
  arms: {from: arms}
  intermediate: {from: intermediate}
  built_up: {from: built_up}
  attachment: {from: attachment}
  welded_at_foundation: {from: welded_at_foundation}
  d_0: {use: d_0_bracket, unit: mm}
  d: {use: d_bracket, unit: mm}
  c_1: {use: c_1_bracket}
  c_2: {use: c_2_bracket}
  c_3: {use: c_3_bracket}
  L_0: {from: overhang, unit: m}
  L_1: {from: bearing_span, unit: m}
  l: {from: arm_length, unit: m}
  delta_l: {from: axis_offset, unit: m}
  beta: {from: shaft_angle, unit: deg}
  t_arm: {from: arm_thickness, unit: mm}
  A_arm: {from: arm_area, unit: cm2}
  W_arm: {from: arm_modulus, unit: cm3}
  t_plating: {from: plating_thickness, unit: mm}
  t_boss: {from: boss_thickness, unit: mm}
  l_boss: {from: boss_length, unit: mm}
  l_bearing: {from: required_bearing_length, unit: mm}
rules:
  - value: c_1_bracket
    clause: Sec.7 [2.2]
    title: Material factor c_1 for the thickness of an arm
    applies: arms == 2 or intermediate
    table:
      keys: [kind]
      rows: {forged steel | rolled steel | cast steel | stainless steel: 0.32, aluminium: 0.54}
  - value: c_2_bracket
    clause: Sec.7 [2.2]
    title: Material factor c_2 for the area of an arm
    applies: arms == 2 or intermediate
    table:
      keys: [kind]
      rows: {forged steel | rolled steel | cast steel | stainless steel: 0.30, aluminium: 0.86}
  - value: t_strut
    clause: Sec.7 [2.2]
    also: ["Sec.7 [2.4.1]"]
    title: Least thickness of an arm, of a double-arm or an intermediate bracket
    applies: arms == 2 or intermediate
    unit: mm
    cases:
      - when: not intermediate
        formula: c_1 * d / sin(beta)
      - clause: Sec.7 [2.4.1]
        formula: c_1 * d / sin(beta) * sqrt(L_0 / L_1)
  - check: bracket-arm-thickness
    clause: Sec.7 [2.2]
    also: ["Sec.7 [2.4.1]"]
    title: Thickness of each arm
    applies: arms == 2 or intermediate
    unit: mm
    require: t_arm >= t_strut
  - value: A_strut
    clause: Sec.7 [2.2]
    also: ["Sec.7 [2.4.1]"]
    title: Least section area of an arm, of a double-arm or an intermediate bracket; a single arm has no offset of axes
    applies: arms == 2 or intermediate
    unit: cm2
    empirical: yes
    cases:
      - when: not intermediate
        formula: c_2 * d_0**2 / 100 * sqrt(2 + cos(2 * beta)) * (1.0 + delta_l / (2 * l))
      - when: arms == 2
        clause: Sec.7 [2.4.1]
        formula: c_2 * d_0**2 / 110 * sqrt(2 + cos(2 * beta)) * (1.0 + delta_l / (2 * l)) * L_0 / L_1
      - clause: Sec.7 [2.4.1]
        formula: c_2 * d_0**2 / 110 * sqrt(2 + cos(2 * beta)) * L_0 / L_1
  - check: bracket-arm-area
    clause: Sec.7 [2.2]
    also: ["Sec.7 [2.4.1]"]
    title: Section area of each arm
    applies: arms == 2 or intermediate
    unit: cm2
    require: A_arm >= A_strut
  - check: bracket-plating
    clause: Sec.7 [2.2]
    title: Plating of a built-up arm
    applies: built_up
    unit: mm
    require: t_plating >= 0.1 * d_0
  - value: c_3_bracket
    clause: Sec.7 [2.3]
    title: Factor c_3 of a single arm; the reduced one only in cast resin with no weld at the foundation
    applies: arms == 1
    valid: attachment in ('welded', 'cast resin')
    cases:
      - when: kind == 'aluminium' and attachment == 'cast resin' and not welded_at_foundation
        formula: 0.262
      - when: kind == 'aluminium'
        formula: 0.291
      - when: >-
          kind in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel')
          and attachment == 'cast resin' and not welded_at_foundation
        formula: 0.076
      - when: kind in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel')
        formula: 0.102
  - value: W_strut
    clause: Sec.7 [2.3]
    also: ["Sec.7 [2.4.2]"]
    title: Least section modulus of a single arm, of the aft or an intermediate bracket
    applies: arms == 1
    unit: cm3
    empirical: yes
    cases:
      - when: not intermediate
        formula: c_3 * l / 1000 * d_0**2.5 * sqrt(n_0) * (L_0 + L_1) / L_1
      - clause: Sec.7 [2.4.2]
        formula: c_3 / 1150 * l * d_0**2.5 * sqrt(n_0) * (L_0 + L_1) * L_0 / L_1**2
  - check: bracket-arm-modulus
    clause: Sec.7 [2.3]
    also: ["Sec.7 [2.4.2]"]
    title: Section modulus of a single arm
    applies: arms == 1
    unit: cm3
    require: W_arm >= W_strut
  - check: bracket-single-arm-solid
    clause: Sec.7 [2.3]
    title: A single arm is solid, not built up
    level: guidance
    applies: arms == 1
    require: not built_up
  - review: bracket-resin-length
    clause: Sec.7 [2.3]
    title: The arm's length allows for the resin foundation
    applies: arms == 1 and attachment == 'cast resin'
    text: An arm in resin is held less abruptly than a welded one. Show that the arm length given is increased to suit.
  - review: bracket-crack-detection
    clause: Sec.7 [2.3]
    title: Crack tests at each docking
    applies: arms == 1
    text: Show that the maintenance plan has the bracket tested for cracks whenever the yacht is docked or slipped.
  - check: bracket-boss-length
    clause: Sec.7 [2.5]
    title: The boss is as long as the bearing must be
    unit: mm
    require: l_boss >= l_bearing
  - check: bracket-boss-thickness
    clause: Sec.7 [2.5]
    title: Wall thickness of the boss
    unit: mm
    require: t_boss >= 0.2 * d
