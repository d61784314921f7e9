id: rod-welds
title: Welds in the push-pull rod
for_each: shaft_lines.*.propeller.mechanism.rod.welds.*
applies: rod_driven and (crosshead_joint == 'weld' or given(welds))
inputs:
  crosshead_joint: {from: shaft_lines.*.propeller.mechanism.rod.crosshead_joint}
  welds: {from: shaft_lines.*.propeller.mechanism.rod.welds}
  weld_kind: {from: kind}
  D_pp: {from: diameter, unit: mm}
  D_ppo: {from: bore, unit: mm}
  rod_kind: {from: shaft_lines.*.propeller.mechanism.rod.material.kind}
  sigma_ppy: {from: shaft_lines.*.propeller.mechanism.rod.material.yield_strength, unit: MPa}
rules:
  - value: sigma_ppweld
    like: dnv-cg-0041/sigma_ppmin
    with: {D_ppmin: D_pp}
    clause: Sec.3 [5.8.2]
    title: Nominal axial stress in the rod's section at a weld
    over: load
    examples:
      - {given: {F_crp: 863.6 kN, D_pp: 154.2 mm, D_ppo: 32.67 mm}, expect: 48.4172 MPa, source: model-computed}
  - check: rod-weld-yield
    clause: Sec.3 [5.8.2]
    title: The rod's section at a weld against yielding
    over: load
    require: sigma_ppweld <= sigma_ppy
    examples:
      - {given: {sigma_ppweld: 64.34 MPa, sigma_ppy: 559.3 MPa}, expect: pass, utilisation: 0.115037, source: model-computed}
      - {given: {sigma_ppweld: 566.3 MPa, sigma_ppy: 559.3 MPa}, expect: fail, utilisation: 1.01252, source: model-computed}
  - value: sigma_awld
    like: dnv-cg-0041/sigma_ppmin
    with: {F_crp: F_crp_amplitude, D_ppmin: D_pp}
    clause: Sec.3 [5.8.3]
    title: Amplitude of the nominal axial stress at a weld
    examples:
      - {given: {F_crp_amplitude: 305.5 kN, D_pp: 140.8 mm, D_ppo: 40.41 mm}, expect: 21.3820 MPa, source: model-computed}
  - value: sigma_mwld
    like: dnv-cg-0041/sigma_ppmin
    with: {F_crp: F_crp_mean, D_ppmin: D_pp}
    clause: Sec.3 [5.8.3]
    title: Mean nominal axial stress at a weld
    examples:
      - {given: {F_crp_mean: 48.04 kN, D_pp: 132.2 mm, D_ppo: 41.91 mm}, expect: 3.89090 MPa, source: model-computed}
  - value: A_wld
    clause: Sec.3 [6.2.3]
    title: Coefficient of the S-N curve of a weld in steel
    unit: MPa
    substantiable: yes
    table:
      name: Sec.3 Table 3
      keys: [weld_kind]
      rows: {ground butt: 8100, butt: 10500, ground transverse butt: 8500, other: 5300}
    valid: rod_kind in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel')
    doubts:
      - >-
        The text uses these curves as amplitudes, but does not say so of Table 3, and they may be stress ranges. A weld
        that passes only as an amplitude goes to review (rod-weld-range).
    examples:
      - {given: {weld_kind: butt, rod_kind: forged steel}, expect: 10500.0 MPa, source: model-computed}
      - {given: {weld_kind: ground butt, rod_kind: forged steel}, expect: 8100.00 MPa, source: model-computed}
      - {given: {weld_kind: other, rod_kind: stainless steel}, expect: 5300.00 MPa, source: model-computed}
      - {given: {weld_kind: ground transverse butt, rod_kind: forged steel}, expect: 8500.00 MPa, source: model-computed}
  - value: B_wld
    clause: Sec.3 [6.2.3]
    title: Exponent of the S-N curve of a weld in steel
    substantiable: yes
    table:
      name: Sec.3 Table 3
      keys: [weld_kind]
      rows: {ground butt: -0.29, butt | ground transverse butt | other: -0.33}
    examples:
      - {given: {weld_kind: ground butt}, expect: -0.290000, source: model-computed}
      - {given: {weld_kind: butt}, expect: -0.330000, source: model-computed}
      - {given: {weld_kind: ground transverse butt}, expect: -0.330000, source: model-computed}
      - {given: {weld_kind: other}, expect: -0.330000, source: model-computed}
