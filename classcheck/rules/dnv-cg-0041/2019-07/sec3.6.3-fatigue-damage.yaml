# [4.3] and [4.4] stand here, after the S-N curve that they need.
id: fatigue-damage
title: Fatigue damage of the hub's parts
for_each:
  blade carrier: shaft_lines.*.propeller.hub.blade_carrier
  crank pin: shaft_lines.*.propeller.mechanism.crank_pin
  retaining wall: shaft_lines.*.propeller.mechanism.retaining_wall
  rod notch: shaft_lines.*.propeller.mechanism.rod.notches.*
  rod weld: shaft_lines.*.propeller.mechanism.rod.welds.*
  hot spot: shaft_lines.*.propeller.hub.hot_spots.*
if_absent: not-applicable
applies: applies(sigma_u)
clauses:
  Sec.3 [4.3]: Cumulative fatigue
  Sec.3 [4.4]: Stress amplitude of a block
rules:
  - value: sigma_local
    clause: Sec.3 [4.3]
    title: Local stress at the largest load, K_t times the sum of mean stress and amplitude with its safety factor
    unit: MPa
    formula: K_t * (sigma_mean + S_fatigue * sigma_Amax_part)
    examples:
      - {given: {K_t: 2.25, sigma_mean: 66.95 MPa, S_fatigue: 1.492, sigma_Amax_part: 62.13 MPa}, expect: 359.208 MPa, source: model-computed}
  - value: sigma_notch
    clause: Sec.3 [4.3]
    title: Local stress at the largest load with no safety factor, K_t times the sum of mean stress and amplitude
    unit: MPa
    formula: K_t * (sigma_mean + sigma_Amax_part)
    examples:
      - {given: {K_t: 2.364, sigma_mean: 11.95 MPa, sigma_Amax_part: 85.59 MPa}, expect: 230.585 MPa, source: model-computed}
  - value: highly_stressed
    clause: Sec.3 [4.3]
    title: The local stress exceeds the yield strength or 70 % of the tensile strength
    type: flag
    formula: sigma_local > min(sigma_y, 0.7 * sigma_u)
    examples:
      - {given: {sigma_local: 633 MPa, sigma_y: 775.1 MPa, sigma_u: 860.9 MPa}, expect: yes, source: model-computed}
  - value: N_part
    clause: Sec.3 [4.3]
    title: Number of ice loads on the part in the service life
    formula: Z_ice * N_ice
    examples:
      - {given: {Z_ice: 1.003, N_ice: 1.709e7}, expect: 1.71413e+07, source: model-computed}
  - value: sigma_i_part
    clause: Sec.3 [4.4]
    also: ["Sec.3 [2.3]"]
    title: Nominal stress amplitude of block i in the part, with the safety factor against fatigue
    over: i
    unit: MPa
    formula: S_fatigue * sigma_Amax_part * (1 - (i - 1) / I_blocks)
    examples:
      - {given: {S_fatigue: 1.389, sigma_Amax_part: 46.38 MPa, i: 8, I_blocks: 10.08}, expect: 19.6844 MPa, source: model-computed}
  - value: n_cum_i_part
    like: dnv-cg-0041/n_cum_i
    with: {N_ice: N_part}
    clause: Sec.3 [4.3]
    title: Cycles of the part in blocks 1 to i together
    over: i
    examples:
      - {given: {N_part: 1.853e8, i: 6, I_blocks: 14.93, k: 1.165}, expect: 5305.60, source: model-computed}
  - value: n_i_part
    like: dnv-cg-0041/n_i
    with: {N_ice: N_part, n_cum_i: n_cum_i_part}
    clause: Sec.3 [4.3]
    title: Cycles of the part in block i
    over: i
    examples:
      - {given: {i: 3, n_cum_i_part: 59.73, N_part: 1.988e8, I_blocks: 14.92, k: 0.831}, expect: 51.1110, source: model-computed}
      - {given: {i: 1, n_cum_i_part: 3.949}, expect: 3.94900, source: model-computed}
  - value: N_i_part
    clause: Sec.3 [4.3]
    title: Cycles at which the part's fatigue strength σ_Ei falls to the amplitude of block i
    note: One cycle for an amplitude above the whole curve, and at most 1e30.
    over: i
    cases:
      - when: welded
        method:
          call: sn_curve.life_at
          output: life
          arguments: {amplitude: sigma_i_part, cycles: each(N_i), strength: each(sigma_Ei)}
      - method:
          call: sn_curve.life_at
          output: life
          arguments: {amplitude: sigma_i_part, cycles: each(N_i), strength: each(sigma_Ei), size: each(K_size), load: each(K_load), notch: each(K_notch)}
  - value: d_i_part
    clause: Sec.3 [4.3]
    title: Damage to the part from block i
    over: i
    formula: n_i_part / N_i_part
    examples:
      - {given: {n_i_part: 6055, N_i_part: 1.015e30}, expect: 5.96552e-27, source: model-computed}
  - value: MDR_part
    clause: Sec.3 [4.3]
    title: Miner sum of the part
    formula: sum_of(d_i_part)
    examples:
      - {given: {d_i_part: [2.563e-5, 2.017e-7, 7.166e-7]}, expect: 2.65483e-05, source: model-computed}
  - check: part-fatigue
    clause: Sec.3 [4.3]
    also: ["Sec.3 [2.3]", "Sec.3 [6.2.1]"]
    title: Fatigue damage of a part of the hub
    require: MDR_part < 1.0
    doubts:
      - >-
        [4.3] asks for Miner's sum only of a highly stressed part, while [2.3] and [6.2.1] ask it of all. Every part is
        checked, which is the safe side.
    examples:
      - {given: {MDR_part: 9.852e-6}, expect: pass, utilisation: 9.85200e-06, source: model-computed}
      - {given: {MDR_part: 1.001}, expect: fail, utilisation: 1.00100, source: model-computed}
  - value: S_fatigue_part
    clause: Sec.3 [2.3]
    title: Factor on the part's ice load amplitudes at which its Miner sum reaches 1, at most 50
    cases:
      - when: welded
        method:
          call: sn_curve.spectrum_factor
          output: factor
          arguments: {amplitudes: each(sigma_i_part), counts: each(n_i_part), included: S_fatigue, cycles: each(N_i), strength: each(sigma_Ei)}
      - method:
          call: sn_curve.spectrum_factor
          output: factor
          arguments:
            amplitudes: each(sigma_i_part)
            counts: each(n_i_part)
            included: S_fatigue
            cycles: each(N_i)
            strength: each(sigma_Ei)
            size: each(K_size)
            load: each(K_load)
            notch: each(K_notch)
  - check: rod-weld-range
    clause: Sec.3 [6.2.3]
    title: A weld holds also if the curves of Table 3 are stress ranges, which are twice the amplitudes
    applies: welded
    require: S_fatigue_part >= 2 * S_fatigue
    on_failure: review
    caution: The weld holds only if Table 3 gives amplitudes. Show that it does, or lower the stress.
    examples:
      - {given: {S_fatigue_part: 9.657, S_fatigue: 4.765}, expect: pass, utilisation: 0.986849, source: model-computed}
      - {given: {S_fatigue_part: 1.907, S_fatigue: 1.481}, expect: review, utilisation: 1.55322, source: model-computed}
  - value: sigma_EN_part
    clause: Sec.3 [6.2.1]
    title: Fatigue strength σ_Ei of the part at as many cycles as it has ice loads
    unit: MPa
    cases:
      - when: welded
        method:
          call: sn_curve.strength_at
          output: amplitude
          arguments: {life: N_part, cycles: each(N_i), strength: each(sigma_Ei)}
      - method:
          call: sn_curve.strength_at
          output: amplitude
          arguments: {life: N_part, cycles: each(N_i), strength: each(sigma_Ei), size: each(K_size), load: each(K_load), notch: each(K_notch)}
  - figure: part-spectrum
    clause: Sec.3 [4.3]
    title: Stress spectrum of the part and its S-N curve
    panels:
      - x: {label: Cycles, log: yes}
        y: {label: Nominal stress amplitude, unit: MPa, log: yes}
        series:
          - {label: Spectrum with its safety factor, x: n_cum_i_part, y: sigma_i_part, style: step}
          - {label: S-N curve, x: sigma_EN_part.cycles, y: sigma_EN_part.strength}
