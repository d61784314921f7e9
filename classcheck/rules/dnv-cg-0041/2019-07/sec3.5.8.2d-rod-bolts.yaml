id: rod-bolts
title: Bolted joints of the push-pull rod
for_each: shaft_lines.*.propeller.mechanism.rod.bolted_joints.*
applies: rod_driven and (crosshead_joint == 'bolts' or given(bolted_joints))
inputs:
  crosshead_joint: {from: shaft_lines.*.propeller.mechanism.rod.crosshead_joint}
  bolted_joints: {from: shaft_lines.*.propeller.mechanism.rod.bolted_joints}
  N_ppblt: {from: count}
  d_core: {from: core_diameter, unit: mm}
  d_shank: {from: shank_diameter, unit: mm}
  F_pre: {from: preload, unit: kN}
  sigma_yppblt: {from: material.yield_strength, unit: MPa}
rules:
  - value: D_ppblt
    clause: Sec.3 [5.8.2]
    title: Diameter of a rod bolt's smallest section, core or shank
    unit: mm
    formula: min(d_core, d_shank)
    doubts:
      - The text writes D_ppmin both for this and for the rod's smallest section. In the bolt formula it is read as the bolt's.
    examples:
      - {given: {d_core: 18.49 mm, d_shank: 21.59 mm}, expect: 18.4900 mm, source: model-computed}
  - value: sigma_pppre
    clause: Sec.3 [5.8.2]
    title: Pretension stress in a rod bolt's smallest section
    unit: MPa
    formula: F_pre / (pi/4 * D_ppblt**2)
    examples:
      - {given: {F_pre: 170 kN, D_ppblt: 20.27 mm}, expect: 526.807 MPa, source: model-computed}
  - value: K_ppblt
    clause: Sec.3 [5.8.2]
    title: Share of the added load that the rod bolts take
    substantiable: yes
    formula: 0.25
    examples:
      - {given: {}, expect: 0.250000, source: model-computed}
  - value: sigma_ppadd
    clause: Sec.3 [5.8.2]
    title: The whole crank pin force over the smallest sections of the rod bolts
    over: load
    unit: MPa
    formula: F_crp / (N_ppblt * pi/4 * D_ppblt**2)
    examples:
      - {given: {F_crp: 484.9 kN, N_ppblt: 9, D_ppblt: 18.86 mm}, expect: 192.857 MPa, source: model-computed}
  - value: sigma_ppblt
    clause: Sec.3 [5.8.2]
    title: Stress in the rod bolts, the greater of the closed and the open joint
    over: load
    unit: MPa
    formula: max(sigma_pppre + K_ppblt * sigma_ppadd, sigma_ppadd)
    valid: 0 < K_ppblt <= 1
    errata:
      - printed: pretension plus the share K_ppblt of the load, whatever the load
        applied: not less than the whole load over the bolts' section
        reason: Nothing keeps this joint closed. With no pretension the print leaves three quarters of the force uncarried.
        unsafe: yes
        as_printed: sigma_pppre + K_ppblt * sigma_ppadd
    examples:
      - {given: {sigma_pppre: 384.6 MPa, K_ppblt: 0.2665, sigma_ppadd: 280.5 MPa}, expect: 459.353 MPa, source: model-computed}
      - {given: {K_ppblt: 1.013}, expect: out-of-range, source: model-computed}
      - {given: {sigma_pppre: 702.7 MPa, K_ppblt: 0.09211, sigma_ppadd: 113.3 MPa}, expect: 713.136 MPa, source: model-computed}
  - check: rod-bolt-yield
    clause: Sec.3 [5.8.2]
    title: The rod's bolts against yielding
    over: load
    require: sigma_ppblt <= sigma_yppblt
    examples:
      - {given: {sigma_ppblt: 494.5 MPa, sigma_yppblt: 643.4 MPa}, expect: pass, utilisation: 0.768573, source: model-computed}
      - {given: {sigma_ppblt: 577.4 MPa, sigma_yppblt: 565.8 MPa}, expect: fail, utilisation: 1.02050, source: model-computed}
