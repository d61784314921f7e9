id: bracket-fit
title: The kind of bracket and its sizes
for_each: shaft_lines.*.brackets.*
if_absent: not-applicable
clauses:
  "4.12": The kind of bracket and its sizes
inputs:
  arms: {from: arms}
  intermediate: {from: intermediate}
  built_up: {from: built_up}
  hollow: {from: hollow}
  attachment: {from: attachment}
  welded_foot: {from: welded_at_foundation}
  arm_angle: {from: arm_angle, unit: deg}
  offset: {from: axis_offset, unit: m}
  t_plating: {from: plating_thickness, unit: mm}
  p_test: {from: test_pressure, unit: kPa}
  t_arm: {from: arm_thickness, unit: mm}
  A_arm: {from: arm_area, unit: cm2}
  W_arm: {from: arm_modulus, unit: cm3}
  overhang: {from: overhang, unit: m}
  span: {from: bearing_span, unit: m}
  distance: {from: propeller_distance, unit: m}
  F_analysed: {from: analysed_force, unit: kN}
  kind: {from: material.kind}
  welded: {from: workmanship.welded}
  fibre_reinforced: {from: workmanship.fibre_reinforced}
  l_arm: {from: arm_length, unit: mm}
  t_boss: {from: boss_thickness, unit: mm}
  l_boss: {from: boss_length, unit: mm}
  l_bearing: {from: required_bearing_length, unit: mm}
  d_shafts: {from: shaft_lines.*.shafts.*.outer_diameter, unit: mm}
  D: {from: shaft_lines.*.propeller.diameter, unit: mm}
rules:
  - check: welded-bracket-denied
    clause: "4.12"
    title: The flag workmanship.welded agrees with a welded bracket
    applies: attachment == 'welded' or built_up or welded_foot
    require: welded
    on_failure: error
    caution: "The design says `welded: no` under `workmanship`, but describes a welded bracket. Correct one of the two."
    examples:
      - {given: {welded: no, attachment: welded, built_up: no, welded_foot: no}, expect: error, source: model-computed}
      - {given: {welded: yes}, expect: pass, source: model-computed}
  - check: laminated-bracket-denied
    clause: "4.12"
    title: The flag workmanship.fibre_reinforced agrees with a laminated bracket
    applies: attachment == 'laminated'
    require: fibre_reinforced
    on_failure: error
    caution: >-
      The design says `fibre_reinforced: no` under `workmanship`, but describes a laminated bracket. Correct one of the
      two.
    examples:
      - {given: {fibre_reinforced: yes, attachment: laminated}, expect: pass, source: model-computed}
      - {given: {fibre_reinforced: no}, expect: error, source: model-computed}
  - check: built-up-denied
    clause: "4.12"
    title: The flag built_up agrees with what is described
    applies: given(t_plating)
    require: built_up
    on_failure: error
    caution: "The design says `built_up: no`, but describes the plating of a built-up arm. Correct one of the two."
    examples:
      - {given: {built_up: yes, t_plating: given}, expect: pass, source: model-computed}
      - {given: {built_up: no, t_plating: given}, expect: error, source: model-computed}
  - check: hollow-bracket-denied
    clause: "4.12"
    title: The flag hollow agrees with the bracket
    applies: given(p_test) or built_up
    require: hollow
    on_failure: review
    caution: >-
      The design says `hollow: no`, but the arms are built up or have a test pressure. Correct the flag, or show that they
      have no closed space.
    examples:
      - {given: {hollow: no}, expect: review, source: model-computed}
      - {given: {hollow: yes}, expect: pass, source: model-computed}
  - check: second-arm-denied
    clause: "4.12"
    title: A bracket with an angle between its arms has two
    applies: given(arm_angle) or offset > 0 [m]
    require: arms >= 2
    on_failure: error
    caution: An angle or an offset of two arms is given, but `arms` is 1. Correct one of the two.
    examples:
      - {given: {arms: 2, offset: 0.04009 m}, expect: pass, utilisation: 1, source: model-computed}
      - {given: {arms: 1}, expect: error, utilisation: 2, source: model-computed}
  - check: composite-data-on-metal-bracket
    clause: "4.12"
    title: A bracket with an analysed force is a composite one
    applies: given(F_analysed)
    require: kind == 'composite'
    on_failure: review
    caution: "`analysed_force` is read only for a composite bracket. Check the material."
    examples:
      - {given: {kind: composite, F_analysed: given}, expect: pass, source: model-computed}
      - {given: {kind: cast steel, F_analysed: given}, expect: review, source: model-computed}
      - {given: {kind: aluminium, F_analysed: given}, expect: review, source: model-computed}
      - {given: {kind: nodular cast iron, F_analysed: given}, expect: review, source: model-computed}
      - {given: {kind: rolled steel, F_analysed: given}, expect: review, source: model-computed}
      - {given: {kind: bronze, F_analysed: given}, expect: review, source: model-computed}
      - {given: {kind: lead, F_analysed: given}, expect: review, source: model-computed}
      - {given: {kind: stainless steel, F_analysed: given}, expect: review, source: model-computed}
      - {given: {kind: grey cast iron, F_analysed: given}, expect: review, source: model-computed}
      - {given: {kind: other, F_analysed: given}, expect: review, source: model-computed}
      - {given: {kind: titanium, F_analysed: given}, expect: review, source: model-computed}
      - {given: {kind: forged steel, F_analysed: given}, expect: review, source: model-computed}
  - check: arm-modulus-against-section
    clause: "4.12"
    title: The arm's section can give its modulus
    unit: cm3
    require: W_arm <= A_arm * t_arm / 2
    on_failure: review
    caution: >-
      No section of this area and thickness has such a modulus. Check them, or show that the arm is thicker at the hull.
    examples:
      - {given: {W_arm: 24.87 cm3, A_arm: 26.4 cm2, t_arm: 19.09 mm}, expect: pass, utilisation: 0.986952, source: model-computed}
      - {given: {W_arm: 25.52 cm3, A_arm: 26.4 cm2, t_arm: 19.09 mm}, expect: review, utilisation: 1.01275, source: model-computed}
  - value: bracket_overhang
    clause: "4.12"
    title: Overhang of the propeller, where this bracket gives it
    applies: given(overhang)
    unit: m
    formula: overhang
    examples:
      - {given: {overhang: 0.2325 m}, expect: 0.2325 m, source: model-computed}
  - value: aft_bracket_reach
    clause: "4.12"
    title: From the propeller to the bearing ahead of the aft bracket
    applies: not intermediate
    unit: m
    formula: overhang + span
    examples:
      - {given: {overhang: 0.3185 m, span: 2.284 m}, expect: 2.6025 m, source: model-computed}
  - value: line_overhang
    clause: "4.12"
    title: Greatest overhang that the line's brackets give
    for_each: shaft_lines.*
    unit: m
    formula: max_of(bracket_overhang)
    examples:
      - {given: {bracket_overhang: [0.5456 m, 0.5421 m, 0.5167 m]}, expect: 0.5456 m, source: model-computed}
  - value: line_aft_reach
    clause: "4.12"
    title: From the propeller to the line's second bearing
    for_each: shaft_lines.*
    unit: m
    formula: max_of(aft_bracket_reach)
    examples:
      - {given: {aft_bracket_reach: [2.654 m, 2.52 m, 2.379 m]}, expect: 2.654 m, source: model-computed}
  - check: overhangs-agree
    clause: "4.12"
    title: The line's brackets give the same overhang
    applies: given(overhang)
    unit: m
    require: overhang >= 0.98 * line_overhang
    on_failure: error
    caution: A line has one overhang, from the propeller to the aft bearing. Another bracket gives {line_overhang}.
    examples:
      - {given: {overhang: 0.3173 m, line_overhang: 0.3066 m}, expect: pass, utilisation: 0.946952, source: model-computed}
      - {given: {overhang: 0.3673 m, line_overhang: 0.375 m}, expect: error, utilisation: 1.00054, source: model-computed}
  - check: bracket-distance-against-span
    clause: "4.12"
    title: An intermediate bracket lies no nearer than the second bearing
    applies: intermediate and given(distance)
    unit: m
    require: distance >= 0.98 * line_aft_reach
    on_failure: error
    caution: The aft bracket's overhang and span put the next bearing {line_aft_reach} from the propeller.
    examples:
      - {given: {distance: 1.64 m, line_aft_reach: 1.672 m, intermediate: yes}, expect: pass, utilisation: 0.999122, source: model-computed}
      - {given: {distance: 1.356 m, line_aft_reach: 1.534 m, intermediate: yes}, expect: error, utilisation: 1.10864, source: model-computed}
  - check: arm-clears-boss
    clause: "4.12"
    title: The arm reaches beyond the boss
    unit: mm
    require: l_arm > max_of(d_shafts) / 2 + t_boss
    on_failure: error
    caution: >-
      `arm_length` runs from the shaft's centreline, and would end inside the boss.
    examples:
      - {given: {l_arm: 410 mm, t_boss: 31 mm, d_shafts: [131 mm, 94 mm]}, expect: pass, utilisation: 0.235366, source: model-computed}
      - {given: {l_arm: 95 mm, t_boss: 31 mm, d_shafts: [131 mm, 94 mm]}, expect: error, utilisation: 1.01579, source: model-computed}
  - check: arm-clears-propeller
    clause: "4.12"
    title: The aft bracket's arm is long enough for the propeller to clear the hull
    note: The least usual length is 80 % of the propeller's radius, and three shaft diameters.
    applies: not intermediate
    unit: mm
    require: l_arm >= max(3 * max_of(d_shafts), 0.4 * D if given(D) else 0 [mm])
    on_failure: review
    caution: The propeller would have no room under the hull. Check `arm_length`, which sets the bending moment.
    examples:
      - {given: {l_arm: 388 mm, d_shafts: [131 mm, 94 mm]}, expect: review, utilisation: 1.01289, source: model-computed}
      - {given: {l_arm: 530 mm, d_shafts: [131 mm, 94 mm], D: 1270 mm}, expect: pass, utilisation: 0.958491, source: model-computed}
      - {given: {l_arm: 501 mm, d_shafts: [131 mm, 94 mm], D: 1270 mm}, expect: review, utilisation: 1.01397, source: model-computed}
  - check: propeller-clears-boss
    clause: "4.12"
    title: The propeller lies aft of the bracket's boss
    applies: not intermediate
    unit: m
    require: overhang >= l_boss / 2
    on_failure: review
    caution: The propeller's centre would lie inside the boss. Check `overhang`.
    examples:
      - {given: {overhang: 0.154 m, l_boss: 312 mm}, expect: review, utilisation: 1.01299, source: model-computed}
      - {given: {overhang: 0.298 m, l_boss: 312 mm}, expect: pass, utilisation: 0.52349, source: model-computed}
  - check: bearing-length-against-shaft
    clause: "4.12"
    title: The length that the bearing needs is at least the shaft's diameter
    unit: mm
    require: l_bearing >= max_of(d_shafts)
    on_failure: review
    caution: This is unusually short. Check `required_bearing_length`.
    examples:
      - {given: {l_bearing: 270 mm, d_shafts: [131 mm, 94 mm]}, expect: pass, utilisation: 0.485185, source: model-computed}
      - {given: {l_bearing: 128 mm, d_shafts: [131 mm, 94 mm]}, expect: review, utilisation: 1.02344, source: model-computed}
  - check: composite-boss-holds-bearing
    clause: "4.12"
    title: The boss of a composite bracket is as long as its bearing must be
    applies: kind == 'composite'
    unit: mm
    require: l_boss >= l_bearing
    on_failure: error
    caution: The bearing does not fit in the boss. Correct one of the two lengths.
    examples:
      - {given: {l_boss: 386.4 mm, l_bearing: 270.5 mm, kind: composite}, expect: pass, utilisation: 0.700052, source: model-computed}
      - {given: {l_boss: 361.4 mm, l_bearing: 363.6 mm}, expect: error, utilisation: 1.00609, source: model-computed}
  - check: bracket-shaft-carries-torque
    clause: "4.12"
    title: The propeller shaft in a bracket does not break under the rated torque
    for_each: shaft_lines.*.shafts.*
    inputs:
      brackets: {from: shaft_lines.*.brackets}
      shaft_kind: {from: kind}
      P: {from: shaft_lines.*.power, unit: kW}
      n: {from: shaft_lines.*.speed, unit: rpm}
      d: {from: outer_diameter, unit: mm}
      d_i: {from: bore, unit: mm}
      R_shaft: {from: material.tensile_strength, unit: MPa}
    applies: given(brackets) and shaft_kind == 'propeller shaft'
    unit: MPa
    require: sqrt(3) * 16 * P / (2 * pi * n) * d / (pi * (d**4 - d_i**4)) <= R_shaft
    on_failure: error
    caution: The von Mises stress is above the tensile strength. Check the shaft's diameter, which sizes the brackets.
    examples:
      - {given: {P: 1678 kW, n: 309.9 rpm, d: 136.3 mm, d_i: 84.39 mm, R_shaft: 213.9 MPa, brackets: given, shaft_kind: propeller shaft}, expect: pass, utilisation: 0.987192, source: model-computed}
      - {given: {P: 1722 kW, n: 309.9 rpm, d: 136.3 mm, d_i: 84.39 mm, R_shaft: 213.9 MPa, brackets: given, shaft_kind: propeller shaft}, expect: error, utilisation: 1.01308, source: model-computed}
