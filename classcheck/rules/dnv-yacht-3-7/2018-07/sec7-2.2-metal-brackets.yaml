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
  called_intermediate: {from: intermediate}
  intermediate: {use: is_intermediate}
  built_up: {from: built_up}
  attachment: {from: attachment}
  welded_at_foundation: {from: welded_at_foundation}
  d_0: {use: d_0_bracket, unit: mm}
  d: {use: d_bracket, unit: mm}
  c_1: {use: c_1_bracket}
  c_2: {use: c_2_bracket}
  c_3: {use: c_3_bracket}
  L_0: {from: overhang, unit: m}
  own_span: {from: bearing_span, unit: m}
  L_1: {use: L_1_bracket, unit: m}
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
  - value: is_intermediate
    clause: Sec.7 [2.4]
    title: The bracket is sized as an intermediate one, as it is called so and the line has one next to the propeller
    type: flag
    formula: called_intermediate and has_aft_bracket
    examples:
      - {given: {called_intermediate: no, has_aft_bracket: no}, expect: no, source: model-computed}
  - value: L_1_bracket
    clause: Sec.7 [2.1]
    also: ["Sec.7 [2.4]"]
    title: Span L_1 of the bracket; for an intermediate one, the shorter of its own and that of the aft bracket
    unit: m
    applies: arms == 1 or intermediate
    cases:
      - {when: intermediate, formula: "min(own_span, L_1_aft)"}
      - {formula: own_span}
    doubts:
      - >-
        For an intermediate bracket the text leaves open which span L_1 is. By statics it is the one from the aft bracket.
        The shorter of the two is taken, which is the safe side.
    examples:
      - {given: {intermediate: no, own_span: 1.899 m, arms: 1}, expect: 1.899 m, source: model-computed}
      - {given: {intermediate: yes, own_span: 2.119 m, L_1_aft: 2.06 m}, expect: 2.06 m, source: model-computed}
  - value: c_1_bracket
    clause: Sec.7 [2.2]
    title: Material factor c_1 for the thickness of an arm
    applies: arms == 2 or intermediate
    table:
      keys: [kind]
      rows: {forged steel | rolled steel | cast steel | stainless steel: 0.32, aluminium: 0.54}
    examples:
      - {given: {kind: forged steel, arms: 2, intermediate: no}, expect: 0.320000, source: model-computed}
      - {given: {kind: aluminium}, expect: 0.540000, source: model-computed}
      - {given: {kind: cast steel}, expect: 0.320000, source: model-computed}
      - {given: {kind: rolled steel}, expect: 0.320000, source: model-computed}
      - {given: {kind: stainless steel}, expect: 0.320000, source: model-computed}
  - value: c_2_bracket
    clause: Sec.7 [2.2]
    title: Material factor c_2 for the area of an arm
    applies: arms == 2 or intermediate
    table:
      keys: [kind]
      rows: {forged steel | rolled steel | cast steel | stainless steel: 0.30, aluminium: 0.86}
    examples:
      - {given: {kind: cast steel, arms: 2, intermediate: no}, expect: 0.300000, source: model-computed}
      - {given: {kind: aluminium}, expect: 0.860000, source: model-computed}
      - {given: {kind: stainless steel}, expect: 0.300000, source: model-computed}
      - {given: {kind: forged steel}, expect: 0.300000, source: model-computed}
      - {given: {kind: rolled steel}, expect: 0.300000, source: model-computed}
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
    examples:
      - {given: {intermediate: no, c_1: 0.5161, d: 60.95 mm, beta: 73.55 deg, arms: 2}, expect: 32.7988 mm, source: model-computed}
      - {given: {intermediate: yes, c_1: 0.5134, d: 60.26 mm, beta: 69.84 deg, L_0: 0.2532 m, L_1: 1.658 m}, expect: 12.8790 mm, source: model-computed}
  - check: bracket-arm-thickness
    clause: Sec.7 [2.2]
    also: ["Sec.7 [2.4.1]"]
    title: Thickness of each arm
    applies: arms == 2 or intermediate
    unit: mm
    require: t_arm >= t_strut
    examples:
      - {given: {t_arm: 44.63 mm, t_strut: 41.83 mm, arms: 2, intermediate: no}, expect: pass, utilisation: 0.937262, source: model-computed}
      - {given: {t_arm: 12.81 mm, t_strut: 13.66 mm}, expect: fail, utilisation: 1.06635, source: model-computed}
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
    examples:
      - {given: {intermediate: no, c_2: 0.2909, d_0: 114.6 mm, beta: 78.75 deg, delta_l: 0.03864 m, l: 0.9513 m, arms: 2}, expect: 40.4366 cm2, source: model-computed}
      - {given: {intermediate: yes, c_2: 0.9604, d_0: 51.05 mm, beta: 66.23 deg, delta_l: 0.06611 m, l: 0.5717 m, arms: 2, L_0: 0.171 m, L_1: 1.968 m}, expect: 2.40729 cm2, source: model-computed}
      - {given: {intermediate: yes, c_2: 0.859, d_0: 48.03 mm, beta: 87.07 deg, arms: 1, L_0: 0.2403 m, L_1: 1.168 m}, expect: 3.71594 cm2, source: model-computed}
  - check: bracket-arm-area
    clause: Sec.7 [2.2]
    also: ["Sec.7 [2.4.1]"]
    title: Section area of each arm
    applies: arms == 2 or intermediate
    unit: cm2
    require: A_arm >= A_strut
    examples:
      - {given: {A_arm: 26.24 cm2, A_strut: 18.63 cm2, arms: 2, intermediate: no}, expect: pass, utilisation: 0.709985, source: model-computed}
      - {given: {A_arm: 10.12 cm2, A_strut: 10.25 cm2}, expect: fail, utilisation: 1.01285, source: model-computed}
  - check: bracket-plating
    clause: Sec.7 [2.2]
    title: Plating of a built-up arm
    applies: given(t_plating) or built_up
    unit: mm
    require: t_plating >= 0.1 * d_0
    examples:
      - {given: {t_plating: 8.74 mm, d_0: 86.26 mm}, expect: pass, utilisation: 0.986957, source: model-computed}
      - {given: {t_plating: 8.74 mm, d_0: 88.53 mm}, expect: fail, utilisation: 1.01293, source: model-computed}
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
    examples:
      - {given: {kind: rolled steel, attachment: cast resin, welded_at_foundation: no, arms: 1}, expect: 0.0760000, source: model-computed}
      - {given: {kind: aluminium, attachment: welded, welded_at_foundation: no}, expect: 0.291000, source: model-computed}
      - {given: {kind: forged steel, attachment: welded, welded_at_foundation: no}, expect: 0.102000, source: model-computed}
      - {given: {kind: aluminium, attachment: cast resin, welded_at_foundation: no}, expect: 0.262000, source: model-computed}
      - {given: {kind: cast steel, attachment: cast resin, welded_at_foundation: no}, expect: 0.0760000, source: model-computed}
      - {given: {kind: stainless steel, attachment: cast resin, welded_at_foundation: no}, expect: 0.0760000, source: model-computed}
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
    examples:
      - {given: {intermediate: yes, c_3: 2.603, l: 0.6868 m, d_0: 72.66 mm, n_0: 968 rpm, L_0: 0.3241 m, L_1: 2.773 m, arms: 1}, expect: 284.130 cm3, source: model-computed}
      - {given: {intermediate: no, c_3: 0.2395, l: 0.5825 m, d_0: 80.41 mm, n_0: 1070 rpm, L_0: 0.3217 m, L_1: 1.904 m}, expect: 309.292 cm3, source: model-computed}
  - check: bracket-arm-modulus
    clause: Sec.7 [2.3]
    also: ["Sec.7 [2.4.2]"]
    title: Section modulus of a single arm
    applies: arms == 1
    unit: cm3
    require: W_arm >= W_strut
    examples:
      - {given: {W_arm: 53.22 cm3, W_strut: 19.22 cm3, arms: 1}, expect: pass, utilisation: 0.361142, source: model-computed}
      - {given: {W_arm: 304.3 cm3, W_strut: 311.6 cm3}, expect: fail, utilisation: 1.02399, source: model-computed}
  - check: bracket-single-arm-solid
    clause: Sec.7 [2.3]
    title: A single arm is solid, not built up
    level: guidance
    applies: arms == 1
    require: not built_up
    examples:
      - {given: {built_up: no, arms: 1}, expect: pass, source: model-computed}
      - {given: {built_up: yes}, expect: fail, source: model-computed}
  - review: bracket-resin-length
    clause: Sec.7 [2.3]
    title: The arm's length allows for the resin foundation
    holds_at_any_load: yes
    applies: arms == 1 and attachment == 'cast resin'
    text: An arm in resin is held less abruptly than a welded one. Show that the arm length given is increased to suit.
    examples:
      - {given: {arms: 1, attachment: cast resin}, expect: review, source: model-computed}
  - review: bracket-crack-detection
    clause: Sec.7 [2.3]
    title: Crack tests at each docking
    holds_at_any_load: yes
    applies: arms == 1
    text: Show that the maintenance plan has the bracket tested for cracks whenever the yacht is docked or slipped.
    examples:
      - {given: {arms: 1}, expect: review, source: model-computed}
  - check: bracket-boss-length
    clause: Sec.7 [2.5]
    title: The boss is as long as the bearing must be
    unit: mm
    require: l_boss >= l_bearing
    examples:
      - {given: {l_boss: 250.5 mm, l_bearing: 212.8 mm}, expect: pass, utilisation: 0.849501, source: model-computed}
      - {given: {l_boss: 258.2 mm, l_bearing: 262.6 mm}, expect: fail, utilisation: 1.01704, source: model-computed}
  - check: bracket-boss-thickness
    clause: Sec.7 [2.5]
    title: Wall thickness of the boss
    unit: mm
    require: t_boss >= 0.2 * d
    examples:
      - {given: {t_boss: 12.86 mm, d: 59.12 mm}, expect: pass, utilisation: 0.919440, source: model-computed}
      - {given: {t_boss: 20.69 mm, d: 116.8 mm}, expect: fail, utilisation: 1.12905, source: model-computed}
