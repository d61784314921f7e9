id: blade-carrier
title: Blade carrier bearing
for_each: shaft_lines.*.propeller.hub.blade_carrier
applies: controllable
clauses:
  Sec.3 [3.4]: Bending moment into the blade carrier
  Sec.3 [3.5]: Force into the blade carrier
  Sec.3 [5]: Stresses in the parts
  Sec.3 [5.1]: Stresses in general
  Sec.3 [5.1.1]: {title: Static stress, status: informative}
  Sec.3 [5.1.2]: Stress amplitude and mean stress
  Sec.3 [5.2]: Hub and blade carrier bearing
  Sec.3 [5.2.1]: What is assessed in the hub
  Sec.3 [5.2.2]: Static stress in the blade carrier
  Sec.3 [5.2.3]: Dynamic stress in the blade carrier
inputs:
  D_blc: {from: diameter, unit: mm}
  D_iblc: {from: inner_diameter, unit: mm}
  B_blc: {from: breadth, unit: mm}
  T_blc: {from: thickness, unit: mm}
  notch: {from: notch}
  rf_blc: {from: notch_radius, unit: mm}
  sigma_yblc: {from: shaft_lines.*.propeller.hub.material.yield_strength, unit: MPa}
  M_hyd: {from: shaft_lines.*.propeller.blade.bollard_moment, unit: kNm}
rules:
  - value: p_bblcmax
    clause: Sec.3 [3.4]
    title: Greatest axial pressure on the blade carrier from the bending moment
    note: The carrier takes the whole moment. The support factor k_sup relieves the bolts only.
    over: load
    unit: MPa
    formula: M_bl / (pi/4 * B_blc * D_blc**2)
    examples:
      - {given: {M_bl: 772.4 kNm, B_blc: 51.99 mm, D_blc: 525.3 mm}, expect: 68.5516 MPa, source: model-computed}
  - value: p_fblcmax
    clause: Sec.3 [3.5]
    title: Greatest radial pressure on the blade carrier from the blade force
    over: load
    unit: MPa
    formula: F / (pi/4 * T_blc * D_iblc)
    errata:
      - printed: factor 10⁶
        applied: factor 10³
        reason: The force is in kN and the area in mm².
        unsafe: no
        as_printed: F / (pi/4 * T_blc * D_iblc) * 1e6
    examples:
      - {given: {F: 500 kN, T_blc: 60 mm, D_iblc: 520 mm}, expect: 20.40 MPa, source: model-computed}
  - review: hub-body
    clause: Sec.3 [5.2.1]
    title: The rest of the hub is strong and stiff enough
    documents: [hub-strength]
    for_each: shaft_lines.*.propeller.hub
    text: Only the blade carriers are calculated here. The designer answers for the hub body under the same ice loads.
  - value: beta_cblc
    clause: Sec.3 [5.2.2]
    title: Correction for the pressure distribution on the blade carrier
    formula: 1.2
    examples:
      - {given: {}, expect: 1.20000, source: model-computed}
  - value: tau_blc
    clause: Sec.3 [5.2.2]
    title: Shear stress in the blade carrier
    over: load
    unit: MPa
    formula: p_bblcmax * B_blc / T_blc
    examples:
      - {given: {p_bblcmax: 19.71 MPa, B_blc: 81.79 mm, T_blc: 87.95 mm}, expect: 18.3295 MPa, source: model-computed}
  - value: sigma_bblc
    clause: Sec.3 [5.2.2]
    title: Bending stress in the blade carrier
    over: load
    unit: MPa
    formula: p_bblcmax * B_blc**2 / (1/3 * T_blc**2)
    examples:
      - {given: {p_bblcmax: 34.03 MPa, B_blc: 68.45 mm, T_blc: 105.7 mm}, expect: 42.8134 MPa, source: model-computed}
  - value: sigma_eblc
    clause: Sec.3 [5.2.2]
    title: Equivalent stress in the blade carrier
    over: load
    unit: MPa
    formula: sqrt((beta_cblc * sigma_bblc)**2 + 3 * tau_blc**2)
    examples:
      - {given: {beta_cblc: 1.22, sigma_bblc: 15.88 MPa, tau_blc: 10.46 MPa}, expect: 26.5249 MPa, source: model-computed}
  - check: blade-carrier-yield
    clause: Sec.3 [5.2.2]
    also: ["Sec.3 [6.1.1]", "Sec.3 [6.1.2]"]
    title: Blade carrier against yielding
    over: load
    require: sigma_eblc <= sigma_yblc
    examples:
      - {given: {sigma_eblc: 57.07 MPa, sigma_yblc: 248.7 MPa}, expect: pass, utilisation: 0.229473, source: model-computed}
      - {given: {sigma_eblc: 57.07 MPa, sigma_yblc: 56.35 MPa}, expect: fail, utilisation: 1.01278, source: model-computed}
  - value: alpha_bblc
    clause: Sec.3 [5.2.3]
    title: Stress concentration in the blade carrier's notch, as a short beam in bending
    substantiable: yes
    cases:
      - when: notch == 'U notch'
        formula: (1 + 0.22 * (rf_blc/T_blc)**-0.7) * (1 + 0.07 * (B_blc/T_blc)**-1.85 * (rf_blc/T_blc)**-(0.12 + 0.38 * B_blc/T_blc))
      - formula: (1 + 0.23 * (rf_blc/T_blc)**-0.5) * (1 + 0.07 * (B_blc/T_blc)**-1.85 * (rf_blc/T_blc)**-(0.12 + 0.38 * B_blc/T_blc))
    examples:
      - {given: {notch: shoulder fillet, rf_blc: 7.9 mm, T_blc: 112.2 mm, B_blc: 75.56 mm}, expect: 2.60303, source: model-computed}
      - {given: {notch: U notch, rf_blc: 8.075 mm, T_blc: 82.12 mm, B_blc: 47.42 mm}, expect: 3.01446, source: model-computed}
  - value: sigma_pblc
    clause: Sec.3 [5.2.3]
    also: ["Sec.3 [5.1.2]"]
    title: Amplitude of the blade carrier's bending stress, half the sum of backward and forward, with no safety factor
    unit: MPa
    formula: (sigma_bblc['backward'] / S_load['backward'] + sigma_bblc['forward'] / S_load['forward']) / 2
    examples:
      - {given: {"sigma_bblc[backward]": 24.56 MPa, "S_load[backward]": 1.408, "sigma_bblc[forward]": 35.43 MPa, "S_load[forward]": 1.256}, expect: 22.8259 MPa, source: model-computed}
  - value: p_bblc_mean
    like: dnv-cg-0041/p_bblcmax
    with: {M_bl: M_hyd}
    clause: Sec.3 [5.1.2]
    title: Greatest axial pressure on the blade carrier from the hydrodynamic moment
    examples:
      - {given: {M_hyd: 154.6 kNm, B_blc: 69.91 mm, D_blc: 668.9 mm}, expect: 6.29300 MPa, source: model-computed}
  - value: sigma_mblc
    like: dnv-cg-0041/sigma_bblc
    with: {p_bblcmax: p_bblc_mean}
    clause: Sec.3 [5.1.2]
    title: Bending stress in the blade carrier from the hydrodynamic moment
    examples:
      - {given: {p_bblc_mean: 3.341 MPa, B_blc: 59.59 mm, T_blc: 89.46 mm}, expect: 4.44720 MPa, source: model-computed}
