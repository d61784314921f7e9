id: crank-pin
title: Crank pin
for_each: shaft_lines.*.propeller.mechanism.crank_pin
applies: crank_driven
clauses:
  Sec.3 [5.5]: Crank pin
  Sec.3 [5.5.1]: Where the force acts on the pin
  Sec.3 [5.5.2]: Static stress in the crank pin
  Sec.3 [5.5.3]: Dynamic and mean stress in the crank pin
inputs:
  D_cr: {from: diameter, unit: mm}
  H_cr: {from: height, unit: mm}
  rf_cr: {from: fillet_radius, unit: mm}
  H_gb: {from: shaft_lines.*.propeller.mechanism.guide_block.height, unit: mm}
  sigma_ycr: {from: material.yield_strength, unit: MPa}
rules:
  - value: beta_ccr
    clause: Sec.3 [5.5.2]
    title: Correction for the pressure distribution on the crank pin
    formula: 0.7 + 0.4 / (H_cr / D_cr)
    doubts:
      - >-
        For a pin more than 4/3 diameters high the factor is below 1, and lowers the bending stress. The pressure gathers
        near the root ([3.6]), which could explain it, and the text sets no floor. The stresses take at least 1,
        which is the safe side.
    examples:
      - {given: {H_cr: 88 mm, D_cr: 146.2 mm}, expect: 1.36455, source: model-computed}
  - value: tau_cr
    clause: Sec.3 [5.5.2]
    title: Shear stress in the crank pin
    over: load
    unit: MPa
    formula: F_crp / (pi/4 * D_cr**2)
    examples:
      - {given: {F_crp: 285.7 kN, D_cr: 106.1 mm}, expect: 32.3139 MPa, source: model-computed}
  - value: sigma_bcr
    clause: Sec.3 [5.5.2]
    also: ["Sec.3 [5.5.1]"]
    title: Bending stress in the crank pin
    over: load
    unit: MPa
    formula: F_crp * 0.5 * H_cr / (pi/32 * D_cr**3)
    examples:
      - {given: {F_crp: 317.4 kN, H_cr: 60.14 mm, D_cr: 110.5 mm}, expect: 72.0533 MPa, source: model-computed}
  - value: sigma_ecr
    clause: Sec.3 [5.5.2]
    title: Equivalent stress in the crank pin
    over: load
    unit: MPa
    formula: sqrt((max(beta_ccr, 1) * sigma_bcr)**2 + 3 * tau_cr**2)
    examples:
      - {given: {beta_ccr: 1.365, sigma_bcr: 227 MPa, tau_cr: 91.52 MPa}, expect: 348.049 MPa, source: model-computed}
      - {given: {beta_ccr: 0.9846, sigma_bcr: 110.2 MPa, tau_cr: 59.96 MPa}, expect: 151.425 MPa, source: model-computed}
  - check: crank-pin-yield
    clause: Sec.3 [5.5.2]
    also: ["Sec.3 [6.1.1]", "Sec.3 [6.1.2]"]
    title: Crank pin against yielding
    over: load
    require: sigma_ecr <= sigma_ycr
    examples:
      - {given: {sigma_ecr: 85.71 MPa, sigma_ycr: 510.6 MPa}, expect: pass, utilisation: 0.167861, source: model-computed}
      - {given: {sigma_ecr: 85.71 MPa, sigma_ycr: 84.62 MPa}, expect: fail, utilisation: 1.01288, source: model-computed}
  - value: p_cr
    clause: Sec.3 [5.5.2]
    title: Peak surface pressure on the crank pin, over the lesser height of pin and guide block
    over: load
    unit: MPa
    formula: F_crp / (min(H_cr, H_gb) * D_cr) * 2.0
    examples:
      - {given: {F_crp: 340.4 kN, H_cr: 65.13 mm, H_gb: 61.85 mm, D_cr: 124.7 mm}, expect: 88.2701 MPa, source: model-computed}
  - check: crank-pin-pressure
    clause: Sec.3 [5.5.2]
    title: Surface pressure on the crank pin
    over: load
    require: p_cr <= sigma_ycr
    examples:
      - {given: {p_cr: 158.3 MPa, sigma_ycr: 421.6 MPa}, expect: pass, utilisation: 0.375474, source: model-computed}
      - {given: {p_cr: 427 MPa, sigma_ycr: 421.6 MPa}, expect: fail, utilisation: 1.01281, source: model-computed}
  - value: alpha_bcr
    clause: Sec.3 [5.5.3]
    title: Stress concentration in the crank pin's fillet, as a short beam in bending
    substantiable: yes
    formula: (1 + 0.17 * (rf_cr/D_cr)**-0.7) * (1 + 0.07 * (H_cr/D_cr)**-1.85 * (rf_cr/D_cr)**-(0.12 + 0.38 * H_cr/D_cr))
    examples:
      - {given: {rf_cr: 8.964 mm, D_cr: 118.5 mm, H_cr: 76.2 mm}, expect: 2.86214, source: model-computed}
  - value: sigma_pcr
    like: dnv-cg-0041/sigma_bcr
    with: {F_crp: F_crp_amplitude}
    clause: Sec.3 [5.5.3]
    title: Amplitude of the crank pin's nominal bending stress
    examples:
      - {given: {F_crp_amplitude: 413.3 kN, H_cr: 64.03 mm, D_cr: 125.4 mm}, expect: 68.3481 MPa, source: model-computed}
  - value: sigma_mcr
    like: dnv-cg-0041/sigma_bcr
    with: {F_crp: F_crp_mean}
    clause: Sec.3 [5.5.3]
    title: Mean nominal bending stress in the crank pin
    examples:
      - {given: {F_crp_mean: 51.94 kN, H_cr: 72.32 mm, D_cr: 134 mm}, expect: 7.95090 MPa, source: model-computed}
