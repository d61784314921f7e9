id: shaft-brackets
title: Arrangement of shaft brackets
for_each: shaft_lines.*.brackets.*
if_absent: not-applicable
clauses:
  "Sec.7 [1]": {title: General, needs: "the weld details of the yacht rules, Pt.3 Ch.4 App.C [2.4.3]"}
inputs:
  arms: {from: arms}
  attachment: {from: attachment}
  arm_angle: {from: arm_angle, unit: deg}
  delta_l: {from: axis_offset, unit: m}
  blades: {from: shaft_lines.*.propeller.blades}
  intermediate: {from: intermediate}
  L_1: {from: bearing_span, unit: m}
  kind: {from: material.kind}
rules:
  - review: bracket-axes-offset
    clause: Sec.7 [1]
    title: The arms' axes miss the shaft's axis
    holds_at_any_load: yes
    level: guidance
    applies: arms == 2 and delta_l > 0 [m]
    text: The axes are best made to meet on the shaft's centreline. Say why that is not practicable here.
    examples:
      - {given: {arms: 2, delta_l: 0.03976 m}, expect: review, source: model-computed}
  - check: bracket-arm-angle
    clause: Sec.7 [1]
    title: Angle between the two arms
    applies: arms == 2
    unit: deg
    require: 60 [deg] <= arm_angle <= 120 [deg]
    examples:
      - {given: {arm_angle: 61.31 deg, arms: 2}, expect: pass, utilisation: 0.978633, source: model-computed}
      - {given: {arm_angle: 121.6 deg}, expect: fail, utilisation: 1.01333, source: model-computed}
  - value: arm_angle_advised
    clause: Sec.7 [1]
    title: Angle between the arms that is advised for the number of blades; of two, the nearer (the smaller at a tie)
    applies: arms == 2 and 3 <= blades <= 5
    unit: deg
    cases:
      - when: blades != 4
        formula: 90
      - when: arm_angle <= 90 [deg]
        formula: 70
      - formula: 110
    examples:
      - {given: {blades: 4, arm_angle: 96.04 deg, arms: 2}, expect: 110.000 deg, source: model-computed}
      - {given: {blades: 4, arm_angle: 71.38 deg}, expect: 70.0000 deg, source: model-computed}
      - {given: {blades: 5}, expect: 90.0000 deg, source: model-computed}
      - {given: {blades: 3}, expect: 90.0000 deg, source: model-computed}
  - review: bracket-angle-for-blades
    clause: Sec.7 [1]
    title: The angle between the arms suits the number of blades
    holds_at_any_load: yes
    level: guidance
    applies: arms == 2 and 3 <= blades <= 5
    text: Judge whether the angle is close enough to the advised one; the clause gives no tolerance.
    caution: The arms stand at {arm_angle}; about {arm_angle_advised} is advised.
    examples:
      - {given: {arms: 2, blades: 4}, expect: review, source: model-computed}
      - {given: {arms: 2, blades: 3}, expect: review, source: model-computed}
  - review: bracket-hull-connection
    clause: Sec.7 [1]
    title: The arms are built into the hull
    text: >-
      Show that each arm passes through the shell and is tied to floors and frames, inside a small watertight compartment
      that limits flooding, and that its leading and trailing edges are faired into both hull and boss.
  - review: bracket-welds
    clause: Sec.7 [1]
    title: Welded joint to the shell
    applies: attachment == 'welded'
    text: >-
      Show a welding flange, a thickened foot or another suitable joint by Pt.3 Ch.4 App.C [2.4.3], and non-destructive
      tests of the welds to the bottom plating.
    examples:
      - {given: {attachment: welded}, expect: review, source: model-computed}
  - review: bracket-cast-resin
    clause: Sec.7 [1]
    title: Setting in cast resin
    holds_at_any_load: yes
    applies: attachment == 'cast resin'
    text: Pour to the resin maker's specification, witnessed by the surveyor and by someone whom the maker sends or authorises.
    examples:
      - {given: {attachment: cast resin}, expect: review, source: model-computed}
  - review: bracket-fastening
    clause: Sec.7 [1]
    title: A bolted joint to the hull, or a laminated one of a metal bracket
    applies: attachment == 'bolted' or (attachment == 'laminated' and kind != 'composite')
    text: The section sizes no such joint. Show that it is as strong as the arms, and that class accepts it.
    examples:
      - {given: {attachment: laminated, kind: rolled steel}, expect: review, source: model-computed}
      - {given: {attachment: bolted, kind: forged steel}, expect: review, source: model-computed}
  - value: L_1_of_aft_bracket
    clause: Sec.7 [2.1]
    title: Span from this bracket to the next bearing, if it is not an intermediate bracket
    unit: m
    applies: not intermediate
    formula: L_1
    examples:
      - {given: {L_1: 2.544 m}, expect: 2.544 m, source: model-computed}
