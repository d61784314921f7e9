id: retaining-wall
title: Retaining wall
for_each: shaft_lines.*.propeller.mechanism.retaining_wall
applies: crank_driven
clauses:
  Sec.3 [5.7]: Retaining wall
  Sec.3 [5.7.1]: Where the force acts on the wall
  Sec.3 [5.7.2]: Static stress in the retaining wall
  Sec.3 [5.7.3]: Dynamic and mean stress in the retaining wall
inputs:
  t_rw: {from: thickness, unit: mm}
  H_rw: {from: height, unit: mm}
  rf_rw: {from: fillet_radius, unit: mm}
  sigma_yrw: {from: material.yield_strength, unit: MPa}
  D_cr: {from: shaft_lines.*.propeller.mechanism.crank_pin.diameter, unit: mm}
  H_cr: {from: shaft_lines.*.propeller.mechanism.crank_pin.height, unit: mm}
  B_gb: {from: shaft_lines.*.propeller.mechanism.guide_block.breadth, unit: mm}
  H_gb: {from: shaft_lines.*.propeller.mechanism.guide_block.height, unit: mm}
rules:
  - value: beta_crw
    clause: Sec.3 [5.7.2]
    title: Correction for the pressure distribution on the retaining wall
    formula: 0.6 + 0.6 / (H_cr / t_rw)
    doubts:
      - >-
        For a wall more than 1.5 thicknesses high the factor is below 1, and lowers the bending stress. The pressure gathers
        near the root ([3.6]), which could explain it, and the text sets no floor. The stresses take at least 1,
        which is the safe side.
    examples:
      - {given: {H_cr: 62.76 mm, t_rw: 69.4 mm}, expect: 1.26348, source: model-computed}
  - value: tau_rw
    clause: Sec.3 [5.7.2]
    title: Shear stress in the retaining wall
    over: load
    unit: MPa
    formula: F_crp / (t_rw * B_gb)
    examples:
      - {given: {F_crp: 894.4 kN, t_rw: 83.24 mm, B_gb: 215.2 mm}, expect: 49.9295 MPa, source: model-computed}
  - value: sigma_brw
    clause: Sec.3 [5.7.2]
    also: ["Sec.3 [5.7.1]"]
    title: Bending stress in the retaining wall, over the breadth of the guide block
    over: load
    unit: MPa
    formula: F_crp * 0.35 * H_cr / (1/6 * t_rw**2 * B_gb)
    examples:
      - {given: {F_crp: 1772 kN, H_cr: 93.38 mm, t_rw: 83.11 mm, B_gb: 210.8 mm}, expect: 238.649 MPa, source: model-computed}
  - value: sigma_erw
    clause: Sec.3 [5.7.2]
    title: Equivalent stress in the retaining wall
    over: load
    unit: MPa
    formula: sqrt((max(beta_crw, 1) * sigma_brw)**2 + 3 * tau_rw**2)
    examples:
      - {given: {beta_crw: 1.122, sigma_brw: 170.9 MPa, tau_rw: 59.29 MPa}, expect: 217.518 MPa, source: model-computed}
      - {given: {beta_crw: 1.032, sigma_brw: 60.18 MPa, tau_rw: 22.72 MPa}, expect: 73.5236 MPa, source: model-computed}
  - check: retaining-wall-yield
    clause: Sec.3 [5.7.2]
    also: ["Sec.3 [6.1.1]", "Sec.3 [6.1.2]"]
    title: Retaining wall against yielding
    over: load
    require: sigma_erw <= sigma_yrw
    examples:
      - {given: {sigma_erw: 158.5 MPa, sigma_yrw: 753.5 MPa}, expect: pass, utilisation: 0.210352, source: model-computed}
      - {given: {sigma_erw: 763 MPa, sigma_yrw: 753.5 MPa}, expect: fail, utilisation: 1.01261, source: model-computed}
  - value: p_rw
    clause: Sec.3 [5.7.2]
    title: Peak surface pressure on the retaining wall, over the least height of pin, guide block and wall
    over: load
    unit: MPa
    formula: F_crp / (min(H_cr, H_gb, H_rw) * B_gb) * 2.0
    examples:
      - {given: {F_crp: 901.9 kN, H_cr: 84.18 mm, H_gb: 88.97 mm, H_rw: 87.01 mm, B_gb: 220.5 mm}, expect: 97.1787 MPa, source: model-computed}
  - check: retaining-wall-pressure
    clause: Sec.3 [5.7.2]
    title: Surface pressure on the retaining wall
    over: load
    require: p_rw <= sigma_yrw
    examples:
      - {given: {p_rw: 147.8 MPa, sigma_yrw: 585.8 MPa}, expect: pass, utilisation: 0.252305, source: model-computed}
      - {given: {p_rw: 593.4 MPa, sigma_yrw: 585.8 MPa}, expect: fail, utilisation: 1.01297, source: model-computed}
  - value: sigma_prw
    clause: Sec.3 [5.7.3]
    title: Amplitude of the retaining wall's nominal bending stress, over the crank pin's diameter
    unit: MPa
    formula: F_crp_one_way * 0.35 * H_cr / (1/6 * t_rw**2 * D_cr)
    examples:
      - {given: {F_crp_one_way: 218.7 kN, H_cr: 69.52 mm, t_rw: 67.76 mm, D_cr: 136.2 mm}, expect: 51.0568 MPa, source: model-computed}
  - value: sigma_mrw
    clause: Sec.3 [5.7.3]
    also: ["Sec.3 [5.1.2]"]
    title: Mean stress in the retaining wall, its largest amplitude plus the stress from the hydrodynamic load
    unit: MPa
    formula: sigma_prw + F_crp_mean * 0.35 * H_cr / (1/6 * t_rw**2 * D_cr)
    doubts:
      - The amplitude in the mean stress could be that of each block. The largest is taken for all, which is the safe side.
    examples:
      - {given: {sigma_prw: 52.69 MPa, F_crp_mean: 50.41 kN, H_cr: 77.22 mm, t_rw: 56.2 mm, D_cr: 118 mm}, expect: 74.6237 MPa, source: model-computed}
  - value: alpha_brw
    clause: Sec.3 [5.7.3]
    title: Stress concentration in the retaining wall's fillet, as a short beam in bending
    substantiable: yes
    formula: (1 + 0.23 * (rf_rw/t_rw)**-0.5) * (1 + 0.07 * (H_cr/t_rw)**-1.85 * (rf_rw/t_rw)**-(0.12 + 0.38 * H_cr/t_rw))
    errata:
      - printed: a positive last exponent
        applied: a negative one
        reason: The same short-beam term has a negative exponent in [5.2.3] and [5.5.3], and must grow as the fillet sharpens.
        unsafe: yes
        as_printed: (1 + 0.23 * (rf_rw/t_rw)**-0.5) * (1 + 0.07 * (H_cr/t_rw)**-1.85 * (rf_rw/t_rw)**(0.12 + 0.38 * H_cr/t_rw))
    examples:
      - {given: {rf_rw: 8 mm, t_rw: 80 mm, H_cr: 100 mm}, expect: 2.042, source: model-computed}
