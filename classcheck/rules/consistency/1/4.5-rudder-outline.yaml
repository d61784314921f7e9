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
  T: {from: vessel.draught, unit: m}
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
    examples:
      - {given: {b: 0.9462 m, x_1: 0.6428 m, x_2: 0.9317 m, A: 0.7455 m2, type: spade}, expect: pass, source: model-computed}
      - {given: {b: 1.504 m, x_1: 0.9688 m, x_2: 1.522 m, A: 1.955 m2}, expect: review, source: model-computed}
      - {given: {b: 1.934 m, x_1: 1.057 m, x_2: 1.165 m, A: 1.902 m2}, expect: review, source: model-computed}
  - check: semi-spade-area-against-outline
    clause: "4.5"
    title: Blade and horn together fill the outline
    applies: type == 'semi-spade'
    unit: m2
    require: A + A_horn >= 0.9 * b * (x_1 + x_2) / 2
    on_failure: review
    caution: The height and the chords give a much larger blade. Correct them or the area.
    examples:
      - {given: {A: 0.7434 m2, A_horn: 1.052 m2, b: 1.842 m, x_1: 0.9035 m, x_2: 1.158 m, type: semi-spade}, expect: pass, utilisation: 0.951753, source: model-computed}
      - {given: {A: 1.849 m2, A_horn: 1.062 m2, b: 3.574 m, x_1: 0.9849 m, x_2: 0.836 m}, expect: review, utilisation: 1.00603, source: model-computed}
  - check: effort-distance-against-height
    clause: "4.5"
    title: The centroid lies at least a third of the height below the top of the blade
    unit: m
    require: t_effort >= b / 3 + (l_neck if given(l_neck) else 0 [m])
    on_failure: review
    caution: >-
      Even a triangular blade has its centroid lower than this. Check `effort_distance`, which sets the bending moment.
    examples:
      - {given: {t_effort: 0.3777 m, b: 0.8793 m}, expect: pass, utilisation: 0.776013, source: model-computed}
      - {given: {t_effort: 0.663 m, b: 2.015 m}, expect: review, utilisation: 1.01307, source: model-computed}
  - check: effort-distance-against-chords
    clause: "4.5"
    title: The centroid lies where the chords put it
    unit: m
    require: t_effort >= 0.97 * b * (2*x_1 + x_2) / (3 * (x_1 + x_2)) + (l_neck if given(l_neck) else 0 [m])
    on_failure: review
    caution: The chords and the height put the centroid lower. Check `effort_distance`, which sets the bending moment.
    examples:
      - {given: {t_effort: 0.3908 m, b: 0.814 m, x_1: 0.9845 m, x_2: 1.128 m}, expect: pass, utilisation: 0.987336, source: model-computed}
      - {given: {t_effort: 0.9553 m, b: 1.408 m, x_1: 0.6177 m, x_2: 1.053 m, l_neck: 0.3432 m}, expect: review, utilisation: 1.01201, source: model-computed}
  - check: axis-position-against-balance
    clause: "4.5"
    title: The stock axis lies where the forward area puts it
    applies: A_f > 0 [m2]
    unit: m
    require: abs(f_axis - A_f / b) <= 0.05 * A / b
    on_failure: review
    caution: "`axis_position` and `area_forward` put the stock in different places. Correct one of them."
    examples:
      - {given: {f_axis: 0.1148 m, A_f: 0.469 m2, b: 1.539 m, A: 5.786 m2}, expect: review, utilisation: 1.01045, source: model-computed}
      - {given: {f_axis: 0.1204 m, A_f: 0.4112 m2, b: 3.6 m, A: 1.632 m2}, expect: pass, utilisation: 0.272549, source: model-computed}
      - {given: {f_axis: 0.08607 m, A_f: 0.07963 m2, b: 0.3251 m, A: 4.187 m2}, expect: pass, utilisation: 0.24671, source: model-computed}
  - check: horn-reaches-hull
    clause: "4.5"
    title: The horn reaches from the pintle to the top of the blade or higher
    unit: m
    require: d_horn >= 0.95 * (b - l_pintle)
    on_failure: review
    caution: The hull would lie below the top of the blade. Check the horn's height and the pintle's position.
    examples:
      - {given: {d_horn: 1.821 m, b: 3.31 m, l_pintle: 1.489 m}, expect: pass, utilisation: 0.95, source: model-computed}
      - {given: {d_horn: 1.55 m, b: 4.171 m, l_pintle: 1.489 m}, expect: review, utilisation: 1.64381, source: model-computed}
  - check: pintle-above-lower-blade
    clause: "4.5"
    title: A horn's pintle lies above the lower part of the blade
    applies: type == 'semi-spade'
    unit: m
    require: l_pintle >= 0.9 * b_2
    on_failure: review
    caution: The pintle would lie below the end of the horn. Check its position and the lower blade's height.
    examples:
      - {given: {l_pintle: 1.523 m, b_2: 1.649 m, type: semi-spade}, expect: pass, utilisation: 0.974458, source: model-computed}
      - {given: {l_pintle: 1.477 m, b_2: 1.667 m}, expect: review, utilisation: 1.01578, source: model-computed}
  - check: cut-out-lever-against-height
    clause: "4.5"
    title: The force on the lower blade acts at least a third of its height below the cut-out
    unit: m
    require: f_1 >= b_2 / 3
    on_failure: review
    caution: Even a triangular blade has its centroid lower than this. Check `force_lever`.
    examples:
      - {given: {f_1: 0.7742 m, b_2: 2.353 m}, expect: review, utilisation: 1.01309, source: model-computed}
      - {given: {f_1: 0.7742 m, b_2: 1.641 m}, expect: pass, utilisation: 0.706536, source: model-computed}
  - check: rudder-height-against-draught
    clause: "4.5"
    title: The blade is no higher than 110 % of the draught
    unit: m
    require: b <= 1.1 * T
    on_failure: review
    caution: The blade would reach below the keel or out of the water. Check `draught`, which sets the pressures on it.
    examples:
      - {given: {b: 1.906 m, T: 1.663 m}, expect: review, utilisation: 1.04193, source: model-computed}
      - {given: {b: 1.299 m, T: 1.462 m}, expect: pass, utilisation: 0.807735, source: model-computed}

  - check: balance-usual
    clause: "4.5"
    title: Less than a third of the blade's area lies ahead of the stock
    note: Beyond about a third, the centre of pressure lies ahead of the stock. The rules take the lever without its sign.
    require: A_f / A < 1/3
    on_failure: review
    caution: The rudder is overbalanced, and turns hard over by itself. Correct `area_forward`, or show that this is meant.
    examples:
      - {given: {A_f: 0.613 m2, A: 1.87 m2}, expect: pass, utilisation: 0.983422, source: model-computed}
      - {given: {A_f: 0.637 m2, A: 1.87 m2}, expect: review, utilisation: 1.02193, source: model-computed}
