id: steering-gear-on-stock
title: What the steering gear asks of the stock
for_each: rudders.*.steering_gear
applies: steered_by_rudder and metal_rules
inputs:
  gear_type: {from: type}
  D_head: {from: auxiliary_tiller.diameter, unit: mm}
  a_square: {from: auxiliary_tiller.square_side, unit: mm}
  h_square: {from: auxiliary_tiller.square_height, unit: mm}
  M_gear: {from: bending_moment, unit: kNm}
  D_tiller: {from: rudders.*.stock.tiller_diameter, unit: mm}
  D_neck: {from: rudders.*.stock.neck_diameter, unit: mm}
  head: {from: auxiliary_tiller}
rules:
  - check: stock-head-diameter
    clause: Sec.2 [3.1.3]
    also: ["Sec.2 [3.1.1]"]
    title: Stock diameter above the main tiller; only a mechanical gear allows less than D_t
    unit: mm
    applies: given(head)
    cases:
      - {when: gear_type == 'mechanical', require: D_head >= 0.9 * D_t_max}
      - {require: D_head >= D_t_max}
    examples:
      - {given: {gear_type: mechanical, D_head: 83.51 mm, D_t_max: 89.41 mm, head: given}, expect: pass, utilisation: 0.963585, source: model-computed}
      - {given: {gear_type: double piston, D_head: 62.4 mm, D_t_max: 68.51 mm, head: given}, expect: fail, utilisation: 1.09792, source: model-computed}
      - {given: {gear_type: other, D_head: 74.2 mm, D_t_max: 73.97 mm, head: given}, expect: pass, utilisation: 0.9969, source: model-computed}
      - {given: {gear_type: rotary vane, D_head: 75.98 mm, D_t_max: 64.52 mm, head: given}, expect: pass, utilisation: 0.849171, source: model-computed}
  - check: tiller-square-side
    clause: Sec.2 [3.1.3]
    title: Side of the square for the auxiliary tiller
    unit: mm
    applies: given(head)
    require: a_square >= 0.77 * D_t_max
    examples:
      - {given: {a_square: 57.2 mm, D_t_max: 70.03 mm, head: given}, expect: pass, utilisation: 0.942712, source: model-computed}
      - {given: {a_square: 53.44 mm, D_t_max: 85.01 mm, head: given}, expect: fail, utilisation: 1.22488, source: model-computed}
  - check: tiller-square-height
    clause: Sec.2 [3.1.3]
    title: Height of the square for the auxiliary tiller
    unit: mm
    applies: given(head)
    require: h_square >= 0.8 * D_t_max
    examples:
      - {given: {h_square: 61.22 mm, D_t_max: 76.15 mm, head: given}, expect: pass, utilisation: 0.9951, source: model-computed}
      - {given: {h_square: 54.7 mm, D_t_max: 69.07 mm, head: given}, expect: fail, utilisation: 1.01016, source: model-computed}
  - value: sigma_v_gear
    clause: Sec.2 [3.2.1]
    title: Equivalent stress in the stock with a double-piston gear, or any gear whose bending moment is given
    note: >-
      Under the torque, the greater of that at the tiller, with the gear's moment, and that at the neck bearing, with the
      gear's moment added to M_b.
    unit: MPa
    over: direction
    applies: (gear_type == 'double piston' or given(M_gear)) and (direction == 'ahead' or astern_required)
    formula: >-
      max(sqrt((10.2 * M_gear)**2 + 3 * (5.1 * Q_R)**2) / D_tiller**3,
      sqrt((10.2 * (M_b + M_gear))**2 + 3 * (5.1 * Q_R)**2) / D_neck**3)
    examples:
      - {given: {M_gear: 14.41 kNm, Q_R: 58.41 kNm, D_tiller: 184.2 mm, M_b: 4.053 kNm, D_neck: 180.4 mm}, expect: 93.5547 MPa, source: model-computed}
      - {given: {M_gear: 15.23 kNm, Q_R: 72.44 kNm, D_tiller: 134.2 mm, M_b: 3.51 kNm, D_neck: 217 mm, gear_type: rotary vane, direction: ahead, astern_required: no}, expect: 272.45 MPa, source: model-computed}
      - {given: {gear_type: mechanical, direction: ahead, astern_required: yes}, expect: not-applicable, source: model-computed}
  - check: stock-stress-with-gear
    clause: Sec.2 [3.2.1]
    title: Stock stress with the bending from a double-piston gear, or any gear whose bending moment is given
    unit: MPa
    over: direction
    applies: (gear_type == 'double piston' or given(M_gear)) and (direction == 'ahead' or astern_required)
    valid: solid_metal_stock
    require: sigma_v_gear <= sigma_v_perm
    examples:
      - {given: {sigma_v_gear: 156.1 MPa, sigma_v_perm: 174.2 MPa, solid_metal_stock: yes, gear_type: double piston, M_gear: given, direction: ahead, astern_required: no}, expect: pass, utilisation: 0.896096, source: model-computed}
      - {given: {sigma_v_gear: 156.1 MPa, sigma_v_perm: 154.1 MPa, solid_metal_stock: yes}, expect: fail, utilisation: 1.01298, source: model-computed}
      - {given: {gear_type: rotary vane, direction: ahead, astern_required: yes}, expect: not-applicable, source: model-computed}
