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
rules:
  - check: stock-head-diameter
    clause: Sec.2 [3.1.3]
    title: Stock diameter above the main tiller
    unit: mm
    applies: gear_type == 'mechanical'
    require: D_head >= 0.9 * D_t_max
    examples:
      - {given: {D_head: 71.2 mm, D_t_max: 75.75 mm, gear_type: mechanical}, expect: pass, utilisation: 0.957514, source: model-computed}
      - {given: {D_head: 63.06 mm, D_t_max: 74.38 mm}, expect: fail, utilisation: 1.06156, source: model-computed}
  - check: tiller-square-side
    clause: Sec.2 [3.1.3]
    title: Side of the square for the auxiliary tiller
    unit: mm
    applies: gear_type == 'mechanical'
    require: a_square >= 0.77 * D_t_max
    examples:
      - {given: {a_square: 58.85 mm, D_t_max: 69.78 mm, gear_type: mechanical}, expect: pass, utilisation: 0.913009, source: model-computed}
      - {given: {a_square: 61.44 mm, D_t_max: 82.85 mm}, expect: fail, utilisation: 1.03832, source: model-computed}
  - check: tiller-square-height
    clause: Sec.2 [3.1.3]
    title: Height of the square for the auxiliary tiller
    unit: mm
    applies: gear_type == 'mechanical'
    require: h_square >= 0.8 * D_t_max
    examples:
      - {given: {h_square: 58.94 mm, D_t_max: 71.58 mm, gear_type: mechanical}, expect: pass, utilisation: 0.971564, source: model-computed}
      - {given: {h_square: 63.65 mm, D_t_max: 80.97 mm}, expect: fail, utilisation: 1.01769, source: model-computed}
  - value: sigma_v_gear
    clause: Sec.2 [3.2.1]
    title: Equivalent stress in the stock with a double-piston gear
    note: >-
      Under the torque, the greater of that at the tiller, with the gear's moment, and that at the neck bearing, with the
      gear's moment added to M_b.
    unit: MPa
    over: direction
    applies: gear_type == 'double piston' and (direction == 'ahead' or astern_required)
    formula: >-
      max(sqrt((10.2 * M_gear)**2 + 3 * (5.1 * Q_R)**2) / D_tiller**3,
      sqrt((10.2 * (M_b + M_gear))**2 + 3 * (5.1 * Q_R)**2) / D_neck**3)
    examples:
      - {given: {M_gear: 18.12 kNm, Q_R: 89.39 kNm, D_tiller: 174.6 mm, M_b: 16.25 kNm, D_neck: 221.8 mm, gear_type: double piston, direction: ahead, astern_required: yes}, expect: 152.359 MPa, source: model-computed}
      - {given: {gear_type: double piston, direction: astern, astern_required: no}, expect: not-applicable, source: model-computed}
      - {given: {M_gear: 14.74 kNm, Q_R: 90.46 kNm, D_tiller: 164.3 mm, M_b: 17.21 kNm, D_neck: 129.3 mm}, expect: 399.211 MPa, source: model-computed}
  - check: stock-stress-with-gear
    clause: Sec.2 [3.2.1]
    title: Stock stress with the bending from a double-piston gear
    unit: MPa
    over: direction
    applies: gear_type == 'double piston' and (direction == 'ahead' or astern_required)
    valid: solid_metal_stock
    require: sigma_v_gear <= sigma_v_perm
    examples:
      - {given: {sigma_v_gear: 135.4 MPa, sigma_v_perm: 199.2 MPa, solid_metal_stock: yes, gear_type: double piston, direction: ahead, astern_required: no}, expect: pass, utilisation: 0.679719, source: model-computed}
      - {given: {sigma_v_gear: 148.7 MPa, sigma_v_perm: 146.8 MPa, solid_metal_stock: yes}, expect: fail, utilisation: 1.01294, source: model-computed}
