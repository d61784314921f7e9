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
rules:
  - value: D_t
    clause: Sec.2 [3.1.1]
    title: Stock diameter needed for the torque
    unit: mm
    empirical: yes
    formula: 260 * cbrt(Q_R / (f_m * R_eH))
  - value: tau_t
    clause: Sec.2 [3.1.1]
    title: Torsional stress that goes with that diameter, for γ_m 1.1 and γ 1.8
    unit: MPa
    formula: f_m * R_eH / (sqrt(3) * 1.1 * 1.8)
  - check: stock-torque-diameter
    clause: Sec.2 [3.1.1]
    title: Stock diameter at the tiller
    unit: mm
    valid: solid_metal_stock
    require: D_tiller >= D_t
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
  - value: sigma_v
    clause: Sec.2 [3.2.1]
    title: Equivalent stress in the stock at the neck bearing
    unit: MPa
    formula: sqrt(sigma_b**2 + 3 * tau**2)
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
  - check: stock-stress
    clause: Sec.2 [3.2.1]
    title: Equivalent stress in the stock at the neck bearing
    unit: MPa
    valid: solid_metal_stock
    require: sigma_v <= sigma_v_perm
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
  - check: stock-neck-diameter
    clause: Sec.2 [3.2.1]
    title: Stock diameter at the neck bearing
    unit: mm
    valid: solid_metal_stock
    require: D_neck >= D_1
  - value: sigma_v_top
    clause: Sec.2 [3.2.1]
    title: Equivalent stress in the stock at the top of the blade, from the moment there and the torque
    note: With a pintle, the stock may be bent more here than at the neck bearing.
    unit: MPa
    applies: type != 'spade'
    formula: sqrt((10.2 * M_top / D_neck**3)**2 + 3 * tau**2)
  - check: stock-stress-at-blade
    clause: Sec.2 [3.2.1]
    title: Equivalent stress in the stock at the top of the blade
    unit: MPa
    applies: type != 'spade'
    valid: solid_metal_stock
    require: sigma_v_top <= sigma_v_perm
