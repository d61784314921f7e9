id: ice-loads
title: What the guideline takes from the ice rules
for_each: shaft_lines.*.propeller
clauses:
  Sec.1 [3]: Symbols and units
inputs:
  c_07: {from: blade.chord_07, unit: m}
  Q_sb_analysis: {from: blade.spindle_torque_backward, unit: kNm}
  Q_sf_analysis: {from: blade.spindle_torque_forward, unit: kNm}
rules:
  - value: F_b
    clause: Sec.1 [1]
    title: Largest backward ice force on a blade, by iacs-i3 or fsicr; the greater if the ship holds both classes
    unit: kN
    inputs:
      F_b_polar: {use: iacs-i3/F_b}
      F_b_baltic: {use: fsicr/F_b}
    cases:
      - when: polar and baltic
        formula: max(F_b_polar, F_b_baltic)
      - formula: F_b_polar if polar else F_b_baltic
    examples:
      - {given: {polar: no, F_b_polar: 672.1 kN, F_b_baltic: 652.8 kN}, expect: 652.800 kN, source: model-computed}
      - {given: {polar: yes, baltic: yes, F_b_polar: 820 kN, F_b_baltic: 613.4 kN}, expect: 820 kN, source: model-computed}
  - value: F_f
    clause: Sec.1 [1]
    title: Largest forward ice force on a blade, by iacs-i3 or fsicr; the greater if the ship holds both classes
    unit: kN
    inputs:
      F_f_polar: {use: iacs-i3/F_f}
      F_f_baltic: {use: fsicr/F_f}
    cases:
      - when: polar and baltic
        formula: max(F_f_polar, F_f_baltic)
      - formula: F_f_polar if polar else F_f_baltic
    examples:
      - {given: {polar: yes, F_f_polar: 652.7 kN, F_f_baltic: 575 kN}, expect: 652.700 kN, source: model-computed}
      - {given: {polar: yes, baltic: yes, F_f_polar: 556.2 kN, F_f_baltic: 694.4 kN}, expect: 694.4 kN, source: model-computed}
  - value: F_ex_rule
    clause: Sec.1 [1]
    title: Blade failure load, by iacs-i3 or fsicr; the greater if the ship holds both classes
    unit: kN
    inputs:
      F_ex_polar: {use: iacs-i3/F_ex}
      F_ex_baltic: {use: fsicr/F_ex}
    cases:
      - when: polar and baltic
        formula: max(F_ex_polar, F_ex_baltic)
      - formula: F_ex_polar if polar else F_ex_baltic
    examples:
      - {given: {polar: no, F_ex_polar: 1049 kN, F_ex_baltic: 1826 kN}, expect: 1826.00 kN, source: model-computed}
      - {given: {polar: yes, baltic: yes, F_ex_polar: 3366 kN, F_ex_baltic: 1617 kN}, expect: 3366 kN, source: model-computed}
  - value: Q_sex_rule
    clause: Sec.1 [1]
    title: Spindle torque at blade failure, by iacs-i3 or fsicr; the greater if the ship holds both classes
    unit: kNm
    inputs:
      Q_sex_polar: {use: iacs-i3/Q_sex}
      Q_sex_baltic: {use: fsicr/Q_sex}
    cases:
      - when: polar and baltic
        formula: max(Q_sex_polar, Q_sex_baltic)
      - formula: Q_sex_polar if polar else Q_sex_baltic
    examples:
      - {given: {polar: no, Q_sex_polar: 288.6 kNm, Q_sex_baltic: 727.1 kNm}, expect: 727.100 kNm, source: model-computed}
      - {given: {polar: yes, baltic: yes, Q_sex_polar: 290.7 kNm, Q_sex_baltic: 719.2 kNm}, expect: 719.2 kNm, source: model-computed}
  - value: N_ice
    clause: Sec.1 [1]
    title: Number of ice loads on one blade in the service life, by iacs-i3 or fsicr; the greater if the ship holds both classes
    inputs:
      N_ice_polar: {use: iacs-i3/N_ice}
      N_ice_baltic: {use: fsicr/N_ice}
    cases:
      - when: polar and baltic
        formula: max(N_ice_polar, N_ice_baltic)
      - formula: N_ice_polar if polar else N_ice_baltic
    examples:
      - {given: {polar: yes, N_ice_polar: 4.686e7, N_ice_baltic: 1.111e7}, expect: 4.68600e+07, source: model-computed}
      - {given: {polar: yes, baltic: yes, N_ice_polar: 8.733e7, N_ice_baltic: 1.456e7}, expect: 8.733e+07, source: model-computed}
  - value: Q_sb
    clause: Sec.1 [1]
    title: Spindle torque under the largest backward force; the ice rules' 0.25·F·c_0.7, or the analysed torque if greater
    unit: kNm
    cases:
      - when: given(Q_sb_analysis)
        formula: max(0.25 * F_b * c_07, Q_sb_analysis)
      - formula: 0.25 * F_b * c_07
    examples:
      - {given: {F_b: 743.2 kN, c_07: 1.214 m}, expect: 225.561 kNm, source: model-computed}
      - {given: {Q_sb_analysis: 39.23 kNm, F_b: 235.6 kN, c_07: 1.004 m}, expect: 59.1356 kNm, source: model-computed}
  - value: Q_sf
    clause: Sec.1 [1]
    title: Spindle torque under the largest forward force; the ice rules' 0.25·F·c_0.7, or the analysed torque if greater
    unit: kNm
    cases:
      - when: given(Q_sf_analysis)
        formula: max(0.25 * F_f * c_07, Q_sf_analysis)
      - formula: 0.25 * F_f * c_07
    examples:
      - {given: {F_f: 402.4 kN, c_07: 1.147 m}, expect: 115.388 kNm, source: model-computed}
      - {given: {Q_sf_analysis: 119.4 kNm, F_f: 386.8 kN, c_07: 1.186 m}, expect: 119.400 kNm, source: model-computed}
  - value: gamma_e
    clause: Sec.1 [1]
    title: Reduction of blade fatigue strength for scatter and size, by iacs-i3 or fsicr; the lesser if the ship holds both classes
    inputs:
      gamma_e_polar: {use: iacs-i3/gamma_e}
      gamma_e_baltic: {use: fsicr/gamma_e}
    cases:
      - when: polar and baltic
        formula: min(gamma_e_polar, gamma_e_baltic)
      - formula: gamma_e_polar if polar else gamma_e_baltic
    examples:
      - {given: {polar: no, gamma_e_polar: 0.6518, gamma_e_baltic: 0.6323}, expect: 0.632300, source: model-computed}
      - {given: {polar: yes, baltic: yes, gamma_e_polar: 0.864, gamma_e_baltic: 0.7412}, expect: 0.7412, source: model-computed}
  - value: gamma_v
    clause: Sec.1 [1]
    title: Reduction of blade fatigue strength for variable amplitude, by iacs-i3 or fsicr; the lesser if the ship holds both classes
    inputs:
      gamma_v_polar: {use: iacs-i3/gamma_v}
      gamma_v_baltic: {use: fsicr/gamma_v}
    cases:
      - when: polar and baltic
        formula: min(gamma_v_polar, gamma_v_baltic)
      - formula: gamma_v_polar if polar else gamma_v_baltic
    examples:
      - {given: {polar: yes, gamma_v_polar: 0.8146, gamma_v_baltic: 0.8293}, expect: 0.814600, source: model-computed}
      - {given: {polar: yes, baltic: yes, gamma_v_polar: 0.7898, gamma_v_baltic: 0.6117}, expect: 0.6117, source: model-computed}
  - value: gamma_m
    clause: Sec.1 [1]
    title: Reduction of blade fatigue strength for mean stress, by iacs-i3 or fsicr; the lesser if the ship holds both classes
    inputs:
      gamma_m_polar: {use: iacs-i3/gamma_m}
      gamma_m_baltic: {use: fsicr/gamma_m}
    cases:
      - when: polar and baltic
        formula: min(gamma_m_polar, gamma_m_baltic)
      - formula: gamma_m_polar if polar else gamma_m_baltic
    examples:
      - {given: {polar: no, gamma_m_polar: 0.7787, gamma_m_baltic: 0.8687}, expect: 0.868700, source: model-computed}
      - {given: {polar: yes, baltic: yes, gamma_m_polar: 0.6293, gamma_m_baltic: 0.7992}, expect: 0.6293, source: model-computed}
  - value: sigma_ref1
    clause: Sec.1 [3]
    title: Reference stress σ_ref of the blade for plastic bending, by iacs-i3 if polar, else fsicr
    unit: MPa
    inputs:
      sigma_ref1_polar: {use: iacs-i3/sigma_ref1}
      sigma_ref1_baltic: {use: fsicr/sigma_ref1}
    formula: sigma_ref1_polar if polar else sigma_ref1_baltic
    examples:
      - {given: {polar: yes, sigma_ref1_polar: 644.8 MPa, sigma_ref1_baltic: 447.8 MPa}, expect: 644.800 MPa, source: model-computed}
  - value: sigma_ref2
    clause: Sec.1 [3]
    title: Reference stress of the blade for static strength, by iacs-i3 if polar, else fsicr
    unit: MPa
    inputs:
      sigma_ref2_polar: {use: iacs-i3/sigma_ref2}
      sigma_ref2_baltic: {use: fsicr/sigma_ref2}
    formula: sigma_ref2_polar if polar else sigma_ref2_baltic
    examples:
      - {given: {polar: yes, sigma_ref2_polar: 375.3 MPa, sigma_ref2_baltic: 330.6 MPa}, expect: 375.300 MPa, source: model-computed}
  - value: sigma_st
    clause: Sec.1 [1]
    title: Stress at the blade root under the largest ice load, by iacs-i3 or fsicr; the greater if the ship holds both classes
    unit: MPa
    inputs:
      sigma_st_polar: {use: iacs-i3/sigma_st}
      sigma_st_baltic: {use: fsicr/sigma_st}
    cases:
      - when: polar and baltic
        formula: max(sigma_st_polar, sigma_st_baltic)
      - formula: sigma_st_polar if polar else sigma_st_baltic
    examples:
      - {given: {polar: yes, sigma_st_polar: 323.4 MPa, sigma_st_baltic: 260.4 MPa}, expect: 323.400 MPa, source: model-computed}
      - {given: {polar: yes, baltic: yes, sigma_st_polar: 223.9 MPa, sigma_st_baltic: 211.1 MPa}, expect: 223.9 MPa, source: model-computed}
