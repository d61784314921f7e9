id: rod-notches
title: Stress raisers in the push-pull rod
for_each: shaft_lines.*.propeller.mechanism.rod.notches.*
if_absent: not-applicable
applies: rod_driven
clauses:
  Sec.3 [5.8.3]: Dynamic and mean stress in the rod
inputs:
  notch_kind: {from: kind}
  D_pp: {from: diameter, unit: mm}
  D_ppo: {from: bore, unit: mm}
  D_pps: {from: shoulder_diameter, unit: mm}
  rf_pp: {from: radius, unit: mm}
  sigma_ppy: {from: shaft_lines.*.propeller.mechanism.rod.material.yield_strength, unit: MPa}
rules:
  - value: sigma_ppnotch
    like: dnv-cg-0041/sigma_ppmin
    with: {D_ppmin: D_pp}
    clause: Sec.3 [5.8.2]
    title: Nominal axial stress in the rod's section at a stress raiser
    over: load
    examples:
      - {given: {F_crp: 792.7 kN, D_pp: 122.6 mm, D_ppo: 55.58 mm}, expect: 84.5192 MPa, source: model-computed}
  - check: rod-notch-yield
    clause: Sec.3 [5.8.2]
    title: The rod's section at a stress raiser against yielding
    over: load
    require: sigma_ppnotch <= sigma_ppy
    examples:
      - {given: {sigma_ppnotch: 90.72 MPa, sigma_ppy: 720.9 MPa}, expect: pass, utilisation: 0.125843, source: model-computed}
      - {given: {sigma_ppnotch: 729.7 MPa, sigma_ppy: 720.9 MPa}, expect: fail, utilisation: 1.01221, source: model-computed}
  - value: sigma_app
    like: dnv-cg-0041/sigma_ppmin
    with: {F_crp: F_crp_amplitude, D_ppmin: D_pp}
    clause: Sec.3 [5.8.3]
    title: Amplitude of the nominal axial stress at a stress raiser
    examples:
      - {given: {F_crp_amplitude: 553.7 kN, D_pp: 141.1 mm, D_ppo: 57.87 mm}, expect: 42.5713 MPa, source: model-computed}
  - value: sigma_mpp
    like: dnv-cg-0041/sigma_ppmin
    with: {F_crp: F_crp_mean, D_ppmin: D_pp}
    clause: Sec.3 [5.8.3]
    title: Mean nominal axial stress at a stress raiser
    examples:
      - {given: {F_crp_mean: 44.26 kN, D_pp: 129.2 mm, D_ppo: 40.47 mm}, expect: 3.74323 MPa, source: model-computed}
  - value: alpha_app
    clause: Sec.3 [5.8.3]
    title: Stress concentration at a radial bore or shoulder fillet under axial load
    substantiable: yes
    cases:
      - when: notch_kind == 'radial bore'
        formula: 3.0
      - formula: (1.23 - 0.12 / sqrt(D_pps/D_pp - 1)) * (rf_pp/D_pp)**-0.25
    examples:
      - {given: {notch_kind: shoulder fillet, D_pps: 164.2 mm, D_pp: 136.4 mm, rf_pp: 6.517 mm}, expect: 2.06232, source: model-computed}
      - {given: {notch_kind: radial bore}, expect: 3.00000, source: model-computed}
