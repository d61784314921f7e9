id: rudder-trunk
title: Rudder trunk
for_each: rudders.*.trunk
applies: steered_by_rudder and metal_rules and (trunk_type == 'load-bearing' or (given(l_trunk) and l_trunk > 0 [m]))
clauses:
  Sec.2 [3.4]: Rudder trunk
inputs:
  trunk_type: {use: type_of_trunk}
  f_m: {from: material.material_factor}
  R_eH: {from: material.yield_strength, unit: MPa}
  D_o: {from: outer_diameter, unit: mm}
  t: {from: thickness, unit: mm}
  l_trunk: {from: overhang, unit: m}
  B_2: {use: B_2_max}
rules:
  - value: sigma_b_trunk
    clause: Sec.2 [3.4]
    title: Bending stress at the root of the trunk, a round cantilever tube that carries the neck bearing's force
    unit: MPa
    formula: 32 * B_2 * l_trunk * D_o / (pi * (D_o**4 - (D_o - 2*t)**4))
    examples:
      - {given: {B_2: 165.9 kN, l_trunk: 0.3285 m, D_o: 348.2 mm, t: 28.8 mm}, expect: 25.5392 MPa, source: model-computed}
  - value: tau_trunk
    clause: Sec.2 [3.4]
    title: Mean shear stress over the tube's section
    unit: MPa
    formula: B_2 / (pi * (D_o - t) * t)
    examples:
      - {given: {B_2: 180.5 kN, D_o: 348.8 mm, t: 23.5 mm}, expect: 7.51580 MPa, source: model-computed}
  - value: sigma_v_trunk
    clause: Sec.2 [3.4]
    title: Equivalent stress in the trunk
    note: >-
      From the analysis if there is one. Else the greater of bending with the mean shear, and twice the mean shear alone, as
      at the neutral axis.
    unit: MPa
    from: equivalent_stress
    formula: max(sqrt(sigma_b_trunk**2 + 3 * tau_trunk**2), sqrt(3) * 2 * tau_trunk)
    examples:
      - {given: {sigma_b_trunk: 23.73 MPa, tau_trunk: 7.745 MPa}, expect: 27.2593 MPa, source: model-computed}
  - check: trunk-stress
    clause: Sec.2 [3.4]
    title: Equivalent stress in the trunk
    unit: MPa
    require: sigma_v_trunk <= 0.35 * f_m * R_eH
    examples:
      - {given: {sigma_v_trunk: 29.63 MPa, f_m: 0.817, R_eH: 102.3 MPa}, expect: fail, utilisation: 1.01290, source: model-computed}
      - {given: {sigma_v_trunk: 29.63 MPa, f_m: 0.817, R_eH: 263.6 MPa}, expect: pass, utilisation: 0.393094, source: model-computed}
