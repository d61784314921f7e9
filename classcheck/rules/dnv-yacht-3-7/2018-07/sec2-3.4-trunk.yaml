id: rudder-trunk
title: Rudder trunk
for_each: rudders.*.trunk
applies: steered_by_rudder and metal_rules and trunk_type == 'load-bearing'
clauses:
  Sec.2 [3.4]: Rudder trunk
inputs:
  trunk_type: {from: type}
  f_m: {from: material.material_factor}
  R_eH: {from: material.yield_strength, unit: MPa}
  D_o: {from: outer_diameter, unit: mm}
  t: {from: thickness, unit: mm}
  l_trunk: {from: overhang, unit: m}
  sigma_analysis: {from: equivalent_stress, unit: MPa}
  B_2: {use: B_2_max}
rules:
  - value: sigma_b_trunk
    clause: Sec.2 [3.4]
    title: Bending stress at the root of the trunk, a round cantilever tube that carries the neck bearing's force
    unit: MPa
    applies: not given(sigma_analysis)
    formula: 32 * B_2 * l_trunk * D_o / (pi * (D_o**4 - (D_o - 2*t)**4))
  - value: tau_trunk
    clause: Sec.2 [3.4]
    title: Mean shear stress over the tube's section
    unit: MPa
    applies: not given(sigma_analysis)
    formula: B_2 / (pi * (D_o - t) * t)
  - value: sigma_v_trunk
    clause: Sec.2 [3.4]
    title: >-
      Equivalent stress in the trunk: from the analysis if there is one, else the greater of bending with the mean shear,
      and twice the mean shear alone, as at the neutral axis
    unit: MPa
    cases:
      - when: given(sigma_analysis)
        formula: sigma_analysis
      - formula: max(sqrt(sigma_b_trunk**2 + 3 * tau_trunk**2), sqrt(3) * 2 * tau_trunk)
  - check: trunk-stress
    clause: Sec.2 [3.4]
    title: Equivalent stress in the trunk
    unit: MPa
    require: sigma_v_trunk <= 0.35 * f_m * R_eH
