id: blade-strength
title: Static and fatigue strength of the blade
for_each: shaft_lines.*.propeller
clauses:
  Sec.2 [3]: Strength of the blade
  Sec.2 [3.1]: {title: Fatigue strength of blade materials, needs: "DNV-RU-SHIP Pt.6 Ch.6 Sec.6 for its design S-N curve"}
  Sec.2 [3.2]: Fatigue of the blade
load_cases:
  i: {count: I_blocks, title: block}
  corner: [first cycle, cut-off, knee, end]
inputs:
  ducted: {from: ducted}
  grade: {from: blade.material.grade}
  sigma_vM: {from: blade.equivalent_stress, unit: MPa}
  sigma_maxf: {from: blade.stress_forward, unit: MPa}
  sigma_maxb: {from: blade.stress_backward, unit: MPa}
rules:
  - value: sigma_cutoff
    clause: Sec.2 [3]
    title: Stress at which the blade's S-N curve is cut off
    unit: MPa
    formula: sigma_ref2 / 1.5
    examples:
      - {given: {sigma_ref2: 501.8 MPa}, expect: 334.533 MPa, source: model-computed}
  - value: sigma_peak
    clause: Sec.2 [3]
    title: Greatest of the root stress, the von Mises stress of the outer blade and the magnitudes of the two principal stresses
    unit: MPa
    formula: max(sigma_st, sigma_vM, abs(sigma_maxf), abs(sigma_maxb))
    examples:
      - {given: {sigma_st: 241.7 MPa, sigma_vM: 207.4 MPa, sigma_maxf: 238.4 MPa, sigma_maxb: -89.75 MPa}, expect: 241.700 MPa, source: model-computed}
  - check: blade-static
    clause: Sec.2 [3]
    title: Blade stress under the largest ice loads
    require: sigma_peak <= sigma_cutoff
    doubts:
      - >-
        The text asks for a static assessment and names one limit, σ_ref2/1.5, as the cut-off of the S-N curve. It is applied
        to the peak stress, and is stricter than the 1.3 of fsicr and iacs-i3.
    examples:
      - {given: {sigma_peak: 255.6 MPa, sigma_cutoff: 294.9 MPa}, expect: pass, utilisation: 0.866734, source: model-computed}
      - {given: {sigma_peak: 355.6 MPa, sigma_cutoff: 318.6 MPa}, expect: fail, utilisation: 1.11613, source: model-computed}
  - check: blade-stress-floor
    like: fsicr@2021/blade-stress-floor
    with: {sigma_st_FE: sigma_vM}
    clause: Sec.2 [3]
    title: The stated stress in the outer blade is not far below beam theory
    inputs:
      D: {from: diameter, unit: m}
      c: {from: blade.root.chord, unit: m}
      t: {from: blade.root.thickness, unit: m}
      r: {from: blade.root.radius, unit: m}
      c_07: {from: blade.chord_07, unit: m}
      t_06: {from: blade.thickness_06, unit: m}
    applies: given(sigma_vM)
    on_failure: review
    caution: The stated stress is low for a blade of these sizes. Correct it or the thickness, or explain the difference.
    examples:
      - {given: {D: 5.9 m, r: 0.85 m, c: 0.84 m, t: 0.32 m, F_b: 865 kN, F_f: 790 kN, sigma_vM: 70.5 MPa}, expect: pass, utilisation: 0.971749, source: model-computed}
      - {given: {D: 5.9 m, r: 0.85 m, c: 0.84 m, t: 0.32 m, F_b: 865 kN, F_f: 790 kN, sigma_vM: 66.5 MPa}, expect: review, utilisation: 1.0302, source: model-computed}
      - {given: {D: 5.9 m, r: 0.85 m, c: 0.84 m, t: 0.32 m, F_b: 865 kN, F_f: 910 kN, c_07: 1.56 m, t_06: 0.11 m, sigma_vM: 219 MPa}, expect: pass, utilisation: 0.974093, source: model-computed}
      - {given: {D: 5.9 m, r: 0.85 m, c: 0.84 m, t: 0.32 m, F_b: 865 kN, F_f: 910 kN, c_07: 1.56 m, t_06: 0.11 m, sigma_vM: 207 MPa}, expect: review, utilisation: 1.03056, source: model-computed}
  - check: blade-section-static
    clause: Sec.2 [3]
    title: Stress in a further section of the blade under the largest ice load, by iacs-i3 or fsicr
    for_each: shaft_lines.*.propeller.blade.sections.*
    inputs:
      sections: {from: shaft_lines.*.propeller.blade.sections}
      sigma_polar: {use: iacs-i3/sigma_st_section}
      sigma_baltic: {use: fsicr/sigma_st_section}
    applies: given(sections)
    cases:
      - when: polar and baltic
        require: max(sigma_polar, sigma_baltic) <= sigma_cutoff
      - require: (sigma_polar if polar else sigma_baltic) <= sigma_cutoff
    examples:
      - {given: {polar: yes, baltic: no, sigma_polar: 5.257 MPa, sigma_baltic: 5.805 MPa, sigma_cutoff: 306.5 MPa, sections: given}, expect: pass, utilisation: 0.0171517, source: model-computed}
      - {given: {polar: yes, baltic: yes, sigma_polar: 7.225 MPa, sigma_baltic: 5.785 MPa, sigma_cutoff: 307.1 MPa, sections: given}, expect: pass, utilisation: 0.0235265, source: model-computed}
      - {given: {polar: yes, baltic: yes, sigma_polar: 162.3 MPa, sigma_baltic: 4.957 MPa, sigma_cutoff: 160.3 MPa, sections: given}, expect: fail, utilisation: 1.01248, source: model-computed}
  - value: sigma_FatE7_blade
    clause: Sec.2 [3.1]
    title: Mean fatigue strength of the blade material in sea water at 1e7 cycles
    unit: MPa
    substantiable: yes
    table:
      name: Sec.2 Table 5
      keys: [grade]
      rows: {CU1 | CU2: 80, CU3: 120, CU4: 105, 12Cr 1Ni: 120, 13Cr 4Ni | 13Cr 6Ni: 150, 16Cr 5Ni: 165, 19Cr 10Ni: 130}
    examples:
      - {given: {grade: CU1}, expect: 80.0000 MPa, source: model-computed}
      - {given: {grade: 13Cr 4Ni}, expect: 150.000 MPa, source: model-computed}
      - {given: {grade: CU3}, expect: 120.000 MPa, source: model-computed}
      - {given: {grade: 12Cr 1Ni}, expect: 120.000 MPa, source: model-computed}
      - {given: {grade: 16Cr 5Ni}, expect: 165.000 MPa, source: model-computed}
      - {given: {grade: 19Cr 10Ni}, expect: 130.000 MPa, source: model-computed}
      - {given: {grade: CU4}, expect: 105.000 MPa, source: model-computed}
      - {given: {grade: CU2}, expect: 80.0000 MPa, source: model-computed}
      - {given: {grade: 13Cr 6Ni}, expect: 150.000 MPa, source: model-computed}
  - check: blade-tested-strength
    clause: Sec.2 [3.1]
    title: A tested fatigue strength at 1e8 cycles is not below that of Table 5 on the slope of 4.5
    inputs:
      sigma_tested: {from: blade.fatigue_strength, unit: MPa, only_stricter: yes}
    applies: given(sigma_tested)
    require: sigma_tested >= sigma_FatE7_blade * (1e7 / 1e8)**(1/4.5)
    on_failure: review
    caution: The material is weaker than the table that the Miner sum rests on. Substantiate sigma_FatE7_blade from the tests.
    examples:
      - {given: {sigma_tested: 73.1 MPa, sigma_FatE7_blade: 120 MPa}, expect: pass, utilisation: 0.984105, source: model-computed}
      - {given: {sigma_tested: 70.8 MPa, sigma_FatE7_blade: 120 MPa}, expect: review, utilisation: 1.01608, source: model-computed}
  - value: sigma_E7_blade
    clause: Sec.2 [3.2]
    title: Design fatigue strength of the blade at 1e7 cycles, the mean one times the three γ factors and over 1.5
    unit: MPa
    formula: gamma_e * gamma_v * gamma_m * sigma_FatE7_blade / 1.5
    valid: gamma_e > 0 and gamma_m > 0
    errata:
      - printed: the fatigue strengths include the safety factors
        applied: Table 5 is reduced by the load pack's γ factors and by 1.5
        reason: "[3.1] calls them bare means with no allowance for uncertainty, and DNV's design curve is not on file."
        unsafe: yes
        as_printed: sigma_FatE7_blade
    examples:
      - {given: {gamma_e: 0.7324, gamma_v: 0.8051, gamma_m: 0.3272, sigma_FatE7_blade: 143 MPa}, expect: 18.3932 MPa, source: model-computed}
      - {given: {gamma_e: 0.08609, gamma_v: 1.861, gamma_m: 1.216, sigma_FatE7_blade: 220.5 MPa}, expect: 28.6385 MPa, source: model-computed}
  - value: sigma_E8_blade
    clause: Sec.2 [3.1]
    title: Design fatigue strength of the blade at the knee of its S-N curve, 1e8 cycles
    unit: MPa
    formula: sigma_E7_blade * (1e7 / 1e8)**(1/4.5)
    examples:
      - {given: {sigma_E7_blade: 43.65 MPa}, expect: 26.1675 MPa, source: model-computed}
  - value: N_corner
    clause: Sec.2 [3.1]
    title: Cycles at a corner of the blade's design S-N curve, which is drawn to 1e9
    over: corner
    table:
      keys: [corner]
      rows: {first cycle: 1, cut-off: 1e7 * (sigma_E7_blade / sigma_cutoff)**4.5, knee: 1e8, end: 1e9}
    examples:
      - {given: {corner: cut-off, sigma_E7_blade: 47.62 MPa, sigma_cutoff: 343.2 MPa}, expect: 1380.67, source: model-computed}
      - {given: {corner: first cycle}, expect: 1.00000, source: model-computed}
      - {given: {corner: knee}, expect: 1.00000e+08, source: model-computed}
      - {given: {corner: end}, expect: 1.00000e+09, source: model-computed}
  - value: sigma_corner
    clause: Sec.2 [3.1]
    title: Stress amplitude at a corner of the blade's design S-N curve, which is drawn to 1e9 cycles
    over: corner
    unit: MPa
    table:
      keys: [corner]
      rows: {first cycle | cut-off: sigma_cutoff, knee: sigma_E8_blade, end: sigma_E8_blade * (1e8 / 1e9)**(1/10)}
    examples:
      - {given: {corner: end, sigma_E8_blade: 17.79 MPa}, expect: 14.1311 MPa, source: model-computed}
      - {given: {corner: cut-off, sigma_cutoff: 317.4 MPa}, expect: 317.400 MPa, source: model-computed}
      - {given: {corner: knee, sigma_E8_blade: 18.32 MPa}, expect: 18.3200 MPa, source: model-computed}
      - {given: {corner: first cycle, sigma_cutoff: 311.6 MPa}, expect: 311.600 MPa, source: model-computed}
  - value: sigma_EN_blade
    clause: Sec.2 [3.1]
    title: Design fatigue strength of the blade at N_ice cycles
    unit: MPa
    method:
      call: sn_curve.strength_at
      output: amplitude
      arguments: {life: N_ice, cycles: each(N_corner), strength: each(sigma_corner)}
  - value: sigma_Amax
    clause: Sec.2 [3.2]
    title: Largest stress amplitude in the blade, half the range between the signed forward and backward stresses
    unit: MPa
    formula: abs(sigma_maxf - sigma_maxb) / 2
    # Loads of opposite sense give stresses of opposite sign. Equal signs mean that magnitudes were typed.
    valid: min(sigma_maxf, sigma_maxb) < 0 [MPa] < max(sigma_maxf, sigma_maxb)
    examples:
      - {given: {sigma_maxf: 193.4 MPa, sigma_maxb: -152.3 MPa}, expect: 172.850 MPa, source: model-computed}
  - value: sigma_A_beam
    like: fsicr@2021/sigma_A_beam
    clause: Sec.2 [3.2]
    title: Stress amplitude at the root section by beam theory, from the ice rules' formula with C1 = 1
    inputs:
      D: {from: diameter, unit: m}
      c: {from: blade.root.chord, unit: m}
      t: {from: blade.root.thickness, unit: m}
      r: {from: blade.root.radius, unit: m}
    examples:
      - {given: {F_b: 668.4 kN, F_f: 615 kN, D: 3.789 m, r: 0.7339 m, c: 1.102 m, t: 0.1875 m}, expect: 113.786 MPa, source: model-computed}
  - check: blade-fatigue-amplitude
    like: fsicr@2021/blade-fatigue-amplitude
    with: {sigma_ice_max: sigma_Amax}
    clause: Sec.2 [3.2]
    title: The stated stress amplitude is not far below that of beam theory at the root
    on_failure: review
    caution: >-
      The stresses for fatigue are well below those of beam theory at the root. Show that they come from the place of
      greatest range, under the full ice loads.
    examples:
      - {given: {sigma_Amax: 134.8 MPa, sigma_A_beam: 167.4 MPa}, expect: pass, utilisation: 0.993472, source: model-computed}
      - {given: {sigma_Amax: 117.2 MPa, sigma_A_beam: 166.2 MPa}, expect: review, utilisation: 1.13447, source: model-computed}
  - value: I_blocks
    clause: Sec.2 [3.2]
    also: ["Sec.3 [4.3]"]
    title: Number of blocks in the stress spectrum of the blade and hub
    from: stress_blocks
    formula: 10
    examples:
      - {given: {}, expect: 10.0000, source: model-computed}
  - check: stress-blocks
    clause: Sec.3 [4.3]
    also: ["Sec.2 [3.2]"]
    title: Enough blocks not to overstate the damage
    level: guidance
    require: I_blocks >= 10
    examples:
      - {given: {I_blocks: 10.97}, expect: pass, utilisation: 0.911577, source: model-computed}
      - {given: {I_blocks: 9.591}, expect: fail, utilisation: 1.04264, source: model-computed}
  - value: k
    clause: Sec.2 [3.2]
    also: ["Sec.3 [4.3]"]
    title: Weibull shape parameter of the blade loads
    formula: 1.0 if ducted else 0.75
    examples:
      - {given: {ducted: no}, expect: 0.750000, source: model-computed}
      - {given: {ducted: yes}, expect: 1.00000, source: model-computed}
  - value: sigma_i
    clause: Sec.2 [3.2]
    title: Stress amplitude of block i
    over: i
    unit: MPa
    formula: sigma_Amax * (1 - (i - 1) / I_blocks)
    examples:
      - {given: {sigma_Amax: 215.5 MPa, i: 9, I_blocks: 12.38}, expect: 76.2431 MPa, source: model-computed}
  - value: n_cum_i
    clause: Sec.2 [3.2]
    title: Cycles in blocks 1 to i together
    over: i
    formula: N_ice**(1 - (1 - i/I_blocks)**k)
    errata:
      - printed: exponent 1 − ((1 − i)/I)^k
        applied: exponent 1 − (1 − i/I)^k for the cycles up to block i, of which n_i is the difference
        reason: The print raises a negative number to 0.75, and the blocks must add up to all the cycles.
        unsafe: no
    examples:
      - {given: {N_ice: 1e7, k: 0.75, I_blocks: 10, i: 1}, expect: 3.403, source: model-computed}
  - value: n_i
    clause: Sec.2 [3.2]
    title: Cycles in block i
    over: i
    cases:
      - when: i == 1
        formula: n_cum_i
      - formula: n_cum_i - N_ice**(1 - (1 - (i - 1)/I_blocks)**k)
    examples:
      - {given: {N_ice: 1e7, k: 0.75, I_blocks: 10, i: 1}, expect: 3.403, source: model-computed}
      - {given: {N_ice: 1e7, k: 0.75, I_blocks: 10, i: 2}, expect: 8.584, source: model-computed}
  - value: N_i_blade
    clause: Sec.2 [3.2]
    also: ["Sec.2 [3.1]"]
    title: Cycles that the blade bears at the amplitude of block i, on its design S-N curve; one above the cut-off
    over: i
    cases:
      - when: sigma_i > sigma_cutoff
        formula: 1
      - when: sigma_i >= sigma_E8_blade
        formula: 1e7 * (sigma_E7_blade / sigma_i)**4.5
      - formula: 1e8 * (sigma_E8_blade / sigma_i)**10
    errata:
      - printed: σ_Amax in every term of the damage sum
        applied: the block's own amplitude σ_i
        reason: The sum runs over blocks of different amplitudes.
        unsafe: no
    examples:
      - {given: {sigma_i: 153.8 MPa, sigma_cutoff: 346.8 MPa, sigma_E8_blade: 28.23 MPa, sigma_E7_blade: 47.38 MPa}, expect: 49989.0, source: model-computed}
      - {given: {sigma_i: 9.352 MPa, sigma_cutoff: 256.6 MPa, sigma_E8_blade: 18.85 MPa}, expect: 1.10680e+11, source: model-computed}
      - {given: {sigma_i: 127.9 MPa, sigma_cutoff: 126.3 MPa}, expect: 1.00000, source: model-computed}
  - value: d_i_blade
    clause: Sec.2 [3.2]
    title: Damage to the blade from block i
    over: i
    formula: n_i / N_i_blade
    examples:
      - {given: {n_i: 2846000, N_i_blade: 1.693e7}, expect: 0.168104, source: model-computed}
  - value: MDR_blade
    clause: Sec.2 [3.2]
    title: Miner sum of the blade
    formula: sum_of(d_i_blade)
    examples:
      - {given: {d_i_blade: [0.001451, 0.2144, 0.1698]}, expect: 0.385651, source: model-computed}
  - check: blade-fatigue
    clause: Sec.2 [3.2]
    title: Fatigue damage of the blade
    require: MDR_blade < 1.0
    examples:
      - {given: {MDR_blade: 1.013}, expect: fail, utilisation: 1.01300, source: model-computed}
      - {given: {MDR_blade: 0.7448}, expect: pass, utilisation: 0.744800, source: model-computed}
  - figure: blade-spectrum
    clause: Sec.2 [3.2]
    title: Stress spectrum of the blade and its design S-N curve
    panels:
      - x: {label: Cycles, log: yes}
        y: {label: Stress amplitude, unit: MPa, log: yes}
        series:
          - {label: Spectrum, x: n_cum_i, y: sigma_i, style: step}
          - {label: Design S-N curve, x: sigma_EN_blade.cycles, y: sigma_EN_blade.strength}
