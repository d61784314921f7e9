id: rudder-outline
title: The outline of a rudder
for_each: rudders.*
if_absent: not-applicable
clauses:
  "4.5": The outline of a rudder
inputs:
  type: {from: type}
  A: {from: area, unit: m2}
  A_f: {from: area_forward, unit: m2}
  A_horn: {from: horn.area, unit: m2}
  b: {from: height, unit: m}
  b_2: {from: lower_blade.height, unit: m}
  x_1: {from: bottom_chord, unit: m}
  x_2: {from: top_chord, unit: m}
  l_neck: {from: neck_distance, unit: m}
  l_pintle: {from: pintle.position, unit: m}
  d_horn: {from: horn.height, unit: m}
  f_1: {from: body.cut_out.force_lever, unit: m}
  t_effort: {from: composite.effort_distance, unit: m}
  f_axis: {from: composite.axis_position, unit: m}
rules:
  - check: rudder-area-against-outline
    clause: "4.5"
    title: The area agrees with the height and the chords, within 3 %
    applies: not given(type) or type != 'semi-spade'
    unit: m2
    require: 0.97 * b * (x_1 + x_2) / 2 <= A <= 1.03 * b * (x_1 + x_2) / 2
    on_failure: review
    caution: >-
      The force comes from the area, and its lever from the height and the chords. Correct them, or show that the blade is
      no trapezium.
  - check: semi-spade-area-against-outline
    clause: "4.5"
    title: Blade and horn together fill the outline
    applies: type == 'semi-spade'
    unit: m2
    require: A + A_horn >= 0.9 * b * (x_1 + x_2) / 2
    on_failure: review
    caution: The height and the chords give a much larger blade. Correct them or the area.
  - check: effort-distance-against-height
    clause: "4.5"
    title: The centroid lies at least a third of the height below the top of the blade
    unit: m
    require: t_effort >= b / 3 + (l_neck if given(l_neck) else 0 [m])
    on_failure: review
    caution: >-
      Even a triangular blade has its centroid lower than this. Check `effort_distance`, which sets the bending moment.
  - check: effort-distance-against-chords
    clause: "4.5"
    title: The centroid lies where the chords put it
    unit: m
    require: t_effort >= 0.97 * b * (2*x_1 + x_2) / (3 * (x_1 + x_2)) + (l_neck if given(l_neck) else 0 [m])
    on_failure: review
    caution: The chords and the height put the centroid lower. Check `effort_distance`, which sets the bending moment.
  - check: axis-position-against-balance
    clause: "4.5"
    title: The stock axis lies where the forward area puts it
    applies: A_f > 0 [m2]
    unit: m
    require: abs(f_axis - A_f / b) <= 0.05 * A / b
    on_failure: review
    caution: "`axis_position` and `area_forward` put the stock in different places. Correct one of them."
  - check: horn-reaches-hull
    clause: "4.5"
    title: The horn reaches from the pintle to the top of the blade or higher
    unit: m
    require: d_horn >= 0.95 * (b - l_pintle)
    on_failure: review
    caution: The hull would lie below the top of the blade. Check the horn's height and the pintle's position.
  - check: pintle-above-lower-blade
    clause: "4.5"
    title: A horn's pintle lies above the lower part of the blade
    applies: type == 'semi-spade'
    unit: m
    require: l_pintle >= 0.9 * b_2
    on_failure: review
    caution: The pintle would lie below the end of the horn. Check its position and the lower blade's height.
  - check: cut-out-lever-against-height
    clause: "4.5"
    title: The force on the lower blade acts at least a third of its height below the cut-out
    unit: m
    require: f_1 >= b_2 / 3
    on_failure: review
    caution: Even a triangular blade has its centroid lower than this. Check `force_lever`.
