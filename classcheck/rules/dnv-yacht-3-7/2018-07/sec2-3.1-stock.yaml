id: rudder-stock
title: Diameter of the rudder stock
for_each: rudders.*
over: direction
applies: steered_by_rudder and metal_rules and (direction == 'ahead' or astern_required)
clauses:
  Sec.2 [3]: Scantlings of the stock
  Sec.2 [3.1]: Stock diameter
  Sec.2 [3.1.1]: Diameter for torque
  Sec.2 [3.1.2]: Diameter that sizes the gear
  Sec.2 [3.1.3]: Stock head for an auxiliary tiller
  Sec.2 [3.1.4]: Axial securing
  Sec.2 [3.2]: Strengthening of the stock
  Sec.2 [3.2.1]: Diameter for torque and bending
inputs:
  type: {from: type}
  f_m: {from: stock.material.material_factor}
  R_eH: {from: stock.material.yield_strength, unit: MPa}
  D_tiller: {from: stock.tiller_diameter, unit: mm}
  D_neck: {from: stock.neck_diameter, unit: mm}
  gear_type: {from: steering_gear.type}
  M_gear: {from: steering_gear.bending_moment, unit: kNm}
rules:
  - value: D_t
    clause: Sec.2 [3.1.1]
    title: Stock diameter needed for the torque
    unit: mm
    empirical: yes
    formula: 260 * cbrt(Q_R / (f_m * R_eH))
    examples:
      - {given: {Q_R: 7.737 kNm, f_m: 0.7981, R_eH: 462.2 MPa}, expect: 71.7026 mm, source: model-computed}
  - value: tau_t
    clause: Sec.2 [3.1.1]
    title: Torsional stress that goes with that diameter, for γ_m 1.1 and γ 1.8
    unit: MPa
    formula: f_m * R_eH / (sqrt(3) * 1.1 * 1.8)
    examples:
      - {given: {f_m: 1.099, R_eH: 500.3 MPa}, expect: 160.325 MPa, source: model-computed}
  - check: stock-torque-diameter
    clause: Sec.2 [3.1.1]
    title: Stock diameter at the tiller
    unit: mm
    valid: solid_metal_stock or (small_stock_bore and 0.99 * D_tiller >= D_t)
    require: D_tiller >= D_t
    examples:
      - {given: {D_tiller: 66.3 mm, D_t: 49.91 mm, solid_metal_stock: yes}, expect: pass, utilisation: 0.752790, source: model-computed}
      - {given: {D_tiller: 66.3 mm, D_t: 67.16 mm, solid_metal_stock: yes}, expect: fail, utilisation: 1.01297, source: model-computed}
  - value: sigma_b
    clause: Sec.2 [3.2.1]
    title: Bending stress in the stock at the neck bearing, on its actual diameter
    unit: MPa
    formula: 10.2 * M_b / D_neck**3
    errata:
      - printed: no unit factor
        applied: times 10⁶
        reason: The moment is in kNm and the diameter in mm.
        unsafe: yes
        as_printed: 10.2 * M_b / D_neck**3
    examples:
      - {given: {M_b: 5.689 kNm, D_neck: 126.1 mm}, expect: 28.9395 MPa, source: model-computed}
  - value: tau
    clause: Sec.2 [3.2.1]
    title: Torsional stress in the stock at the neck bearing, on its actual diameter
    unit: MPa
    formula: 5.1 * Q_R / D_neck**3
    errata:
      - printed: no unit factor
        applied: times 10⁶
        reason: The torque is in kNm and the diameter in mm.
        unsafe: yes
        as_printed: 5.1 * Q_R / D_neck**3
    examples:
      - {given: {Q_R: 2.351 kNm, D_neck: 130.5 mm}, expect: 5.39500 MPa, source: model-computed}
  - value: sigma_v
    clause: Sec.2 [3.2.1]
    title: Equivalent stress in the stock at the neck bearing
    unit: MPa
    formula: sqrt(sigma_b**2 + 3 * tau**2)
    examples:
      - {given: {sigma_b: 151.7 MPa, tau: 7.121 MPa}, expect: 152.201 MPa, source: model-computed}
  - value: sigma_v_perm
    clause: Sec.2 [3.2.1]
    title: Permissible equivalent stress in the stock, for γ_m 1.1 and γ 1.8
    unit: MPa
    formula: f_m * R_eH / (1.1 * 1.8)
    errata:
      - printed: f_mRH
        applied: f_m·R_eH
        reason: No such symbol is defined, and the stress of [3.1.1] is this one over √3.
        unsafe: no
    examples:
      - {given: {f_m: 0.8574, R_eH: 435.6 MPa}, expect: 188.628 MPa, source: model-computed}
  - check: stock-stress
    clause: Sec.2 [3.2.1]
    title: Equivalent stress in the stock at the neck bearing
    unit: MPa
    valid: solid_metal_stock or (small_stock_bore and sigma_v <= 0.99 * sigma_v_perm)
    require: sigma_v <= sigma_v_perm
    examples:
      - {given: {sigma_v: 89.66 MPa, sigma_v_perm: 229.9 MPa, solid_metal_stock: yes}, expect: pass, utilisation: 0.389996, source: model-computed}
      - {given: {sigma_v: 202.8 MPa, sigma_v_perm: 201.3 MPa, solid_metal_stock: yes}, expect: fail, utilisation: 1.00745, source: model-computed}
  - value: D_1
    clause: Sec.2 [3.2.1]
    title: Stock diameter needed for torque and bending at the neck bearing
    unit: mm
    formula: D_t * (1 + 4/3 * (M_b / Q_R)**2)**(1/6)
    errata:
      - printed: D_1 = 0.1·D_t·…
        applied: no factor 0.1
        reason: With no bending the diameter must come out as D_t.
        unsafe: yes
        as_printed: 0.1 * D_t * (1 + 4/3 * (M_b / Q_R)**2)**(1/6)
    examples:
      - {given: {Q_R: 9.264 kNm, M_b: 83.20 kNm, f_m: 0.85, R_eH: 450 MPa}, expect: 164.3 mm, source: model-computed}
      - {given: {D_t: 141.6 mm, M_b: 13.7 kNm, Q_R: 81.7 kNm}, expect: 142.471 mm, source: model-computed}
  - check: stock-neck-diameter
    clause: Sec.2 [3.2.1]
    title: Stock diameter at the neck bearing
    unit: mm
    valid: solid_metal_stock or (small_stock_bore and 0.99 * D_neck >= D_1)
    require: D_neck >= D_1
    examples:
      - {given: {D_neck: 100.9 mm, D_1: 101.9 mm, solid_metal_stock: yes}, expect: fail, utilisation: 1.00991, source: model-computed}
      - {given: {D_neck: 165.1 mm, D_1: 146.2 mm, solid_metal_stock: yes}, expect: pass, utilisation: 0.885524, source: model-computed}
  - value: sigma_v_top
    clause: Sec.2 [3.2.1]
    title: Equivalent stress in the stock at the top of the blade, from the moment there and the torque
    note: With a pintle, the stock may be bent more here than at the neck bearing.
    unit: MPa
    applies: type != 'spade'
    formula: sqrt((10.2 * M_top / D_neck**3)**2 + 3 * tau**2)
    examples:
      - {given: {M_top: 3.278 kNm, D_neck: 86.44 mm, tau: 58.44 MPa, type: sole piece}, expect: 113.691 MPa, source: model-computed}
  - check: stock-stress-at-blade
    clause: Sec.2 [3.2.1]
    title: Equivalent stress in the stock at the top of the blade
    unit: MPa
    applies: type != 'spade'
    valid: solid_metal_stock or (small_stock_bore and sigma_v_top <= 0.99 * sigma_v_perm)
    require: sigma_v_top <= sigma_v_perm
    examples:
      - {given: {sigma_v_top: 89.87 MPa, sigma_v_perm: 200.5 MPa, solid_metal_stock: yes, type: sole piece}, expect: pass, utilisation: 0.448229, source: model-computed}
      - {given: {sigma_v_top: 89.87 MPa, sigma_v_perm: 88.7 MPa, solid_metal_stock: yes}, expect: fail, utilisation: 1.01319, source: model-computed}
  - value: M_stock
    clause: Sec.2 [3.2.1]
    title: Governing bending moment in the stock
    note: The greater of M_top and M_b, with the moment of a double-piston gear, or any that is given, added.
    unit: kNm
    cases:
      - {when: gear_type == 'double piston' or given(M_gear), formula: "max(M_b, M_top) + M_gear"}
      - {formula: "max(M_b, M_top)"}
    examples:
      - {given: {gear_type: rotary vane, M_b: 91.75 kNm, M_top: 67.79 kNm}, expect: 91.75 kNm, source: model-computed}
      - {given: {gear_type: other, M_gear: 14.32 kNm, M_b: 5.333 kNm, M_top: 3.85 kNm}, expect: 19.653 kNm, source: model-computed}
      - {given: {gear_type: mechanical, M_gear: 13.38 kNm, M_b: 2.529 kNm, M_top: 2.926 kNm}, expect: 16.306 kNm, source: model-computed}
      - {given: {gear_type: double piston, M_gear: 14.87 kNm, M_b: 15.21 kNm, M_top: 27.49 kNm}, expect: 42.36 kNm, source: model-computed}
  - value: D_increased
    like: D_1
    with: {M_b: M_stock}
    clause: Sec.2 [3.2.1]
    title: Increased stock diameter that sizes the coupling, D_1 for the moment M_stock
    doubts:
      - >-
        The formula names only the moment at the neck bearing. With a pintle the stock can be bent more at the blade, where
        the coupling is, so the greater moment is taken, which is the safe side.
    examples:
      - {given: {D_t: 64.68 mm, M_stock: 17.54 kNm, Q_R: 9.404 kNm}, expect: 86.2906 mm, source: model-computed}
