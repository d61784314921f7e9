id: shaft-spectrum
title: The shaft's stress spectrum, block by block
for_each: shaft_lines.*.shafts.*
clauses:
  App.A [1]: Miner's rule
  App.A [2]: Design S-N curve
  App.A [3]: Long-term distribution of the amplitudes
  App.A [4]: The damage sum
  App.A [4.1]: By blocks
  App.A [4.2]: By integration
  App.A [5]: When fatigue may be left out
load_cases:
  j: {count: I_shaft, title: block}
  shaft_point: [low cycle, knee, end]
inputs:
  tau_vLC: {from: low_cycle_amplitude, unit: MPa}
  tau_vHC: {from: high_cycle_amplitude, unit: MPa}
  tau_f: {from: torsional_fatigue_strength, unit: MPa}
rules:
  - value: tau_peak
    clause: App.A [2]
    title: Nominal torsional stress under the peak torque, S_max
    unit: MPa
    formula: T_peak / W_t
    examples:
      - {given: {T_peak: 4687 kNm, W_t: 5.847e7 mm3}, expect: 80.1608 MPa, source: model-computed}

  - value: R_shaft
    clause: App.A [2]
    title: Stress ratio S_min/S_max of a cycle that has the greatest amplitude and reaches the peak torque
    formula: (tau_peak - 2*tau_vice_max) / tau_peak
    examples:
      - {given: {tau_peak: 74.61 MPa, tau_vice_max: 40.76 MPa}, expect: -0.0926149, source: model-computed}

  - value: tau_mean
    clause: App.A [2]
    title: Nominal mean stress S_m of that cycle
    unit: MPa
    formula: (1 + R_shaft) / 2 * tau_peak
    errata:
      - printed: S_m = (1 + R)/2 and S_a = (1 − R)/2
        applied: each times S_max
        reason: R is a pure number, and S_m + S_a is S_max.
        unsafe: yes
        as_printed: (1 + R_shaft) / 2
    examples:
      - {given: {R_shaft: 0.3368, tau_peak: 33.09 MPa}, expect: 22.1174 MPa, source: model-computed}

  - check: shaft-yield-cut-off
    clause: App.A [2]
    also: ["App.A [5]"]
    title: The peak stress, with its concentration, stays within the yield strength in shear, where the S-N curve ends
    unit: MPa
    inputs:
      alpha_t: {from: stress_concentration}
      sigma_y_shaft: {from: material.yield_strength, unit: MPa}
    require: alpha_t * tau_peak <= sigma_y_shaft / sqrt(3)
    examples:
      - {given: {alpha_t: 3, tau_peak: 119 MPa, sigma_y_shaft: 626.4 MPa}, expect: pass, utilisation: 0.987136, source: model-computed}
      - {given: {alpha_t: 3, tau_peak: 119 MPa, sigma_y_shaft: 603.2 MPa}, expect: fail, utilisation: 1.02510, source: model-computed}

  - value: Q_knee
    clause: App.A [3]
    title: Probability that a stress amplitude of the shaft exceeds τ_vHC
    formula: exp(-tau_vHC / q_w)
    errata:
      - printed: exp(−(S_a/S_a0)^k)
        applied: exp(−(S_a/q_w)^k)
        reason: Only that equals the form beside it, and gives S_a0 the probability 1/n0.
        unsafe: no
        as_printed: exp(-tau_vHC / tau_vice_max)
    examples:
      - {given: {tau_vHC: 36.54 MPa, q_w: 0.5725 MPa}, expect: 1.90991e-28, source: model-computed}

  - value: I_shaft
    clause: App.A [4.1]
    title: Number of blocks of the shaft's spectrum; the least that is advised where it is not given
    from: stress_blocks
    formula: 10
    examples:
      - {given: {}, expect: 10.0000, source: model-computed}

  - value: tau_j
    clause: App.A [4.1]
    title: Stress amplitude of block j, at its upper edge
    over: j
    unit: MPa
    formula: (1 - (j - 1)/I_shaft) * tau_vice_max
    examples:
      - {given: {j: 15, I_shaft: 18.44, tau_vice_max: 98.64 MPa}, expect: 23.7506 MPa, source: model-computed}

  - value: n_cum_j
    clause: App.A [4.1]
    title: Number of cycles in blocks 1 to j, for a shape parameter of 1
    over: j
    formula: n_0_torque**(1 - (1 - j/I_shaft))
    errata:
      - printed: exponent 1 − ((1 − i)/I)^k
        applied: exponent 1 − (1 − i/I)^k
        reason: The blocks must add up to n0, and the print takes a power of a negative number.
        unsafe: no
    examples:
      - {given: {n_0_torque: 6.617e7, j: 7, I_shaft: 10.68}, expect: 133629, source: model-computed}

  - value: n_j
    clause: App.A [4.1]
    title: Number of cycles in block j
    over: j
    cases:
      - when: j == 1
        formula: n_cum_j
      - formula: n_cum_j - n_0_torque**((j - 1)/I_shaft)
    examples:
      - {given: {j: 9, n_cum_j: 1827000, n_0_torque: 7.288e7, I_shaft: 10.23}, expect: 418790, source: model-computed}
      - {given: {j: 1, n_cum_j: 6.02}, expect: 6.02000, source: model-computed}

  - value: d_j
    clause: App.A [4.1]
    also: ["Sec.5 [3]", "Sec.5 [3.2]"]
    title: Damage from block j; its cycles over those that the design S-N curve allows at its amplitude
    over: j
    cases:
      - when: tau_j >= tau_vHC
        formula: n_j / 3e6 * (tau_j/tau_vHC)**m_1
      - formula: n_j / 3e6 * (tau_j/tau_vHC)**m_2
    examples:
      - {given: {tau_j: 1.061 MPa, tau_vHC: 38.56 MPa, n_j: 5.594e7, m_2: 36.92}, expect: 4.56914e-57, source: model-computed}
      - {given: {tau_j: 65.06 MPa, tau_vHC: 50.83 MPa, n_j: 5454, m_1: 4.577}, expect: 0.00562627, source: model-computed}

  - value: MDR_blocks
    clause: App.A [4.1]
    also: ["App.A [1]", "Sec.5 [3]"]
    title: Damage ratio of the shaft from ice, as the sum over the blocks
    note: It lies above the integral, which decides the check, and falls towards it as the blocks get more.
    formula: sum_of(d_j)
    examples:
      - {given: {d_j: [6.594e-20, 1.758e-18, 1.652e-15]}, expect: 1.65382e-15, source: model-computed}

  - value: N_shaft_point
    clause: Sec.5 [3.2]
    title: Cycles at a point that defines the shaft's design S-N curve
    over: shaft_point
    table: {keys: [shaft_point], rows: {low cycle: 1e4, knee: 3e6, end: 1e9}}
    examples:
      - {given: {shaft_point: end}, expect: 1.00000e+09, source: model-computed}
      - {given: {shaft_point: knee}, expect: 3.00000e+06, source: model-computed}
      - {given: {shaft_point: low cycle}, expect: 10000.0, source: model-computed}

  - value: tau_shaft_point
    clause: Sec.5 [3.2]
    title: Permissible stress amplitude at that point
    over: shaft_point
    unit: MPa
    table: {keys: [shaft_point], rows: {low cycle: tau_vLC, knee: tau_vHC, end: tau_f / 1.5}}
    examples:
      - {given: {shaft_point: end, tau_f: 65.63 MPa}, expect: 43.7533 MPa, source: model-computed}
      - {given: {shaft_point: knee, tau_vHC: 44.23 MPa}, expect: 44.2300 MPa, source: model-computed}
      - {given: {shaft_point: low cycle, tau_vLC: 162.2 MPa}, expect: 162.200 MPa, source: model-computed}

  - figure: shaft-spectrum-curve
    clause: App.A [4.1]
    title: The shaft's ice stress spectrum and design S-N curve
    panels:
      - x: {label: Cycles, log: yes}
        y: {label: Torsional stress amplitude, unit: MPa, log: yes}
        series:
          - {label: Ice spectrum, x: n_cum_j, y: tau_j, style: step}
          - {label: Design S-N curve, x: N_shaft_point, y: tau_shaft_point}
