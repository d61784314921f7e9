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
  - check: tiller-square-side
    clause: Sec.2 [3.1.3]
    title: Side of the square for the auxiliary tiller
    unit: mm
    applies: given(head)
    require: a_square >= 0.77 * D_t_max
  - check: tiller-square-height
    clause: Sec.2 [3.1.3]
    title: Height of the square for the auxiliary tiller
    unit: mm
    applies: given(head)
    require: h_square >= 0.8 * D_t_max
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
  - check: stock-stress-with-gear
    clause: Sec.2 [3.2.1]
    title: Stock stress with the bending from a double-piston gear, or any gear whose bending moment is given
    unit: MPa
    over: direction
    applies: (gear_type == 'double piston' or given(M_gear)) and (direction == 'ahead' or astern_required)
    valid: solid_metal_stock
    require: sigma_v_gear <= sigma_v_perm
