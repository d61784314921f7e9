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
rules:
  - check: welded-bracket-denied
    clause: "4.12"
    title: The flag workmanship.welded agrees with a welded bracket
    applies: attachment == 'welded' or built_up or welded_foot
    require: welded
    on_failure: error
    caution: "The design says `welded: no` under `workmanship`, but describes a welded bracket. Correct one of the two."
  - check: laminated-bracket-denied
    clause: "4.12"
    title: The flag workmanship.fibre_reinforced agrees with a laminated bracket
    applies: attachment == 'laminated'
    require: fibre_reinforced
    on_failure: error
    caution: >-
      The design says `fibre_reinforced: no` under `workmanship`, but describes a laminated bracket. Correct one of the
      two.
  - check: built-up-denied
    clause: "4.12"
    title: The flag built_up agrees with what is described
    applies: given(t_plating)
    require: built_up
    on_failure: error
    caution: "The design says `built_up: no`, but describes the plating of a built-up arm. Correct one of the two."
  - check: hollow-bracket-denied
    clause: "4.12"
    title: The flag hollow agrees with the bracket
    applies: given(p_test) or built_up
    require: hollow
    on_failure: review
    caution: >-
      The design says `hollow: no`, but the arms are built up or have a test pressure. Correct the flag, or show that they
      have no closed space.
  - check: second-arm-denied
    clause: "4.12"
    title: A bracket with an angle between its arms has two
    applies: given(arm_angle) or offset > 0 [m]
    require: arms >= 2
    on_failure: error
    caution: An angle or an offset of two arms is given, but `arms` is 1. Correct one of the two.
  - check: composite-data-on-metal-bracket
    clause: "4.12"
    title: A bracket with an analysed force is a composite one
    applies: given(F_analysed)
    require: kind == 'composite'
    on_failure: review
    caution: "`analysed_force` is read only for a composite bracket. Check the material."
  - check: arm-modulus-against-section
    clause: "4.12"
    title: The arm's section can give its modulus
    unit: cm3
    require: W_arm <= A_arm * t_arm / 2
    on_failure: review
    caution: >-
      No section of this area and thickness has such a modulus. Check them, or show that the arm is thicker at the hull.
  - value: bracket_overhang
    clause: "4.12"
    title: Overhang of the propeller, where this bracket gives it
    applies: given(overhang)
    unit: m
    formula: overhang
  - value: aft_bracket_reach
    clause: "4.12"
    title: From the propeller to the bearing ahead of the aft bracket
    applies: not intermediate
    unit: m
    formula: overhang + span
  - value: line_overhang
    clause: "4.12"
    title: Greatest overhang that the line's brackets give
    for_each: shaft_lines.*
    unit: m
    formula: max_of(bracket_overhang)
  - value: line_aft_reach
    clause: "4.12"
    title: From the propeller to the line's second bearing
    for_each: shaft_lines.*
    unit: m
    formula: max_of(aft_bracket_reach)
  - check: overhangs-agree
    clause: "4.12"
    title: The line's brackets give the same overhang
    applies: given(overhang)
    unit: m
    require: overhang >= 0.98 * line_overhang
    on_failure: error
    caution: A line has one overhang, from the propeller to the aft bearing. Another bracket gives {line_overhang}.
  - check: bracket-distance-against-span
    clause: "4.12"
    title: An intermediate bracket lies no nearer than the second bearing
    applies: intermediate and given(distance)
    unit: m
    require: distance >= 0.98 * line_aft_reach
    on_failure: error
    caution: The aft bracket's overhang and span put the next bearing {line_aft_reach} from the propeller.
