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
  - check: rod-weld-yield
    clause: Sec.3 [5.8.2]
    title: The rod's section at a weld against yielding
    over: load
    require: sigma_ppweld <= sigma_ppy
  - value: sigma_awld
    like: dnv-cg-0041/sigma_ppmin
    with: {F_crp: F_crp_amplitude, D_ppmin: D_pp}
    clause: Sec.3 [5.8.3]
    title: Amplitude of the nominal axial stress at a weld
  - value: sigma_mwld
    like: dnv-cg-0041/sigma_ppmin
    with: {F_crp: F_crp_mean, D_ppmin: D_pp}
    clause: Sec.3 [5.8.3]
    title: Mean nominal axial stress at a weld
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
  - value: B_wld
    clause: Sec.3 [6.2.3]
    title: Exponent of the S-N curve of a weld in steel
    substantiable: yes
    table:
      name: Sec.3 Table 3
      keys: [weld_kind]
      rows: {ground butt: -0.29, butt | ground transverse butt | other: -0.33}
