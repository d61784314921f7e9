id: shaft-fatigue-strength
title: Fatigue strength of the shafts
for_each: shaft_lines.*.shafts.*
clauses:
  "6.2": Fatigue in general
  "6.5.2.3": Accumulated fatigue
  "6.5.2.4": Fatigue strength of shaft materials
load_cases:
  block: {count: n_bl, title: block}
inputs:
  d: {from: outer_diameter, unit: mm}
  d_i: {from: bore, unit: mm}
  sigma_02: {from: material.yield_strength, unit: MPa}
  sigma_u: {from: material.tensile_strength, unit: MPa}
  K_notch: {from: notch_factor}
  K_size: {from: size_factor}
  K_mean: {from: mean_stress_factor}
  tau_vLC: {from: low_cycle_amplitude, unit: MPa}
  tau_vHC: {from: high_cycle_amplitude, unit: MPa}
  tau_f: {from: torsional_fatigue_strength, unit: MPa}
  prime_mover: {from: shaft_lines.*.prime_mover}
rules:
  - value: n_bl
    clause: "6.5"
    also: ["6.2"]
    title: Number of load blocks; where it is not given, the least that the clause advises
    from: stress_blocks
    formula: 10
    examples:
      - {given: {}, expect: 10.0000, source: model-computed}

  - value: Q_A
    clause: "6.5"
    title: Torque amplitude of a block, taken at the block's upper edge, so that block 1 has the whole of Q_Amax
    over: block
    unit: kNm
    formula: Q_Amax * (1 - (block - 1)/n_bl)
    examples:
      - {given: {Q_Amax: 490.4 kNm, block: 6, n_bl: 10.66}, expect: 260.381 kNm, source: model-computed}

  - value: n_i
    clause: "6.5"
    title: Number of cycles in a block, of N_ice_all = Z·N_ice in all, with k = 1
    over: block
    cases:
      - when: block == 1
        formula: N_ice_all**(1/n_bl)
      - formula: N_ice_all**(block/n_bl) - N_ice_all**((block - 1)/n_bl)
    errata:
      - printed: N_ice in Equation 61
        applied: Z·N_ice
        reason: The blocks must add up to the cycles of the spectrum, which the clause and Equation 60 set at Z·N_ice.
        unsafe: yes
    examples:
      - {given: {block: 1, N_ice_all: 8.051e8, n_bl: 10.33}, expect: 7.28005, source: model-computed}
      - {given: {block: 10, N_ice_all: 1.024, n_bl: 10.06}, expect: 0.00241090, source: model-computed}

  - value: tau_i
    clause: 6.5.2.3
    title: Nominal torsional stress amplitude of a block
    over: block
    unit: MPa
    formula: 16 * Q_A * d / (pi * (d**4 - d_i**4))
    examples:
      - {given: {Q_A: 351 kNm, d: 558.6 mm, d_i: 0 mm}, expect: 10.2559 MPa, source: model-computed}

  - value: sigma_F
    clause: 6.5.2.4
    title: Fatigue strength of a small polished specimen in reversed bending, at 3e6 cycles
    unit: MPa
    formula: 0.436 * sigma_02 + 77 [MPa]
    examples:
      - {given: {sigma_02: 497.7 MPa}, expect: 293.997 MPa, source: model-computed}

  - value: tau_F
    clause: 6.5.2.4
    title: Fatigue strength of a small polished specimen in reversed torsion, at 3e6 cycles
    unit: MPa
    formula: sigma_F / sqrt(3)
    examples:
      - {given: {sigma_F: 371.7 MPa}, expect: 214.601 MPa, source: model-computed}

  - value: tau_HCF
    clause: 6.5.2.4
    title: Permissible amplitude at 3e6 cycles, tau_F over the divisors for notch, size and mean stress and the safety factor
    unit: MPa
    formula: tau_F / (K_notch * K_size * K_mean * 1.6)
    examples:
      - {given: {tau_F: 207.7 MPa, K_notch: 1.37, K_size: 1.19, K_mean: 1.158}, expect: 68.7607 MPa, source: model-computed}

  - value: tau_LCF
    clause: 6.5.2.4
    title: Permissible amplitude at 1e4 cycles, in shear, from the lesser of yield and 0.7 of the tensile strength
    note: The clause takes no mean stress or notch off this knee. 6.5.2.2 keeps the peak stress at the notch within yield.
    unit: MPa
    formula: min(sigma_02, 0.7 * sigma_u) / sqrt(3) / 1.25
    doubts:
      - >-
        The sentence can be read with √3 under the tensile strength only. It is applied to the yield strength too, as
        the stress is one of shear, which is the safe side.
    examples:
      - {given: {sigma_02: 523.6 MPa, sigma_u: 677.1 MPa}, expect: 218.917 MPa, source: model-computed}

  - value: m_LCF
    clause: 6.5.2.4
    title: Slope of the S-N curve between the knees at 1e4 and 3e6 cycles
    valid: tau_LCF > tau_HCF
    formula: log10(3e6 / 1e4) / log10(tau_LCF / tau_HCF)
    examples:
      - {given: {tau_LCF: 249.4 MPa, tau_HCF: 54.42 MPa}, expect: 3.74675, source: model-computed}

  - value: m_HCF
    clause: 6.5.2.4
    title: Slope of the S-N curve beyond 3e6 cycles, along which the safety factor grows from 1.6 to 1.8 at 1e9 cycles
    formula: log10(1e9 / 3e6) / log10(1.8 / 1.6)
    examples:
      - {given: {}, expect: 49.3207, source: model-computed}

  - value: D_i
    clause: "6.2"
    title: Damage of a block, its cycles over those that the S-N curve allows at its amplitude
    over: block
    cases:
      - when: tau_i >= tau_HCF
        formula: n_i / 3e6 * (tau_i / tau_HCF)**m_LCF
      - formula: n_i / 3e6 * (tau_i / tau_HCF)**m_HCF
    examples:
      - {given: {tau_i: 12.97 MPa, tau_HCF: 55.53 MPa, n_i: 109000, m_HCF: 45.18}, expect: 1.05968e-30, source: model-computed}
      - {given: {tau_i: 56.24 MPa, tau_HCF: 55.53 MPa, n_i: 109000, m_LCF: 4.05}, expect: 0.0382518, source: model-computed}

  - value: D_miner
    clause: "6.2"
    title: Miner's damage sum of the shaft
    formula: sum_of(D_i)
    examples:
      - {given: {D_i: [4.708e-51, 8.284e-38, 5.329e-34]}, expect: 5.32983e-34, source: model-computed}

  - check: shaft-low-cycle
    clause: 6.5.2.4
    also: [6.5.3]
    title: The largest stress amplitude lies below the upper knee of the S-N curve
    inputs:
      model: {from: shaft_lines.*.torsional_model}
    applies: not given(S_fat) or given(Q_Amax) or given(model)
    require: max_of(tau_i) <= tau_LCF
    examples:
      - {given: {tau_i: [7.859 MPa, 8.368 MPa, 12.18 MPa], tau_LCF: 282.2 MPa}, expect: pass, utilisation: 0.0431609, source: model-computed}
      - {given: {tau_i: [12.57 MPa, 4.801 MPa, 19.52 MPa], tau_LCF: 19.27 MPa}, expect: fail, utilisation: 1.01297, source: model-computed}

  - check: shaft-fatigue
    clause: 6.5.2.4
    also: ["6.2", 6.5.2.3, 6.5.3]
    title: Accumulated fatigue of the shaft
    note: >-
      The knees of the curve hold the required safety factors, so the sum may reach 1. A shaft that states its own safety
      factor has the next row instead, which is also worked out by calculation.
    applies: not given(S_fat)
    require: D_miner <= 1
    examples:
      - {given: {D_miner: 4.387e-29}, expect: pass, utilisation: 4.38700e-29, source: model-computed}
      - {given: {D_miner: 1.013}, expect: fail, utilisation: 1.01300, source: model-computed}

  - value: S_fat_guideline
    like: fsicr@2021/S_fat_guideline
    with: {tau_A: max_of(tau_i)}
    clause: 6.5.2.3
    title: Factor on the stress amplitudes that brings Miner's sum to 1, on the S-N curve of DNVGL-CG-0041 Sec.5
    note: The curve is taken without its own safety factors, which are 1.25 at 1e4 cycles and 1.5 at 3e6 cycles.
    applies: given(S_fat) and given(tau_vHC)
    examples:
      - {given: {tau_vLC: 154.3 MPa, tau_vHC: 45.65 MPa, tau_f: 73.16 MPa, S_fat: given}, expect: out-of-range, source: model-computed}
      - {given: {tau_vLC: 65.43 MPa, tau_vHC: 55.24 MPa, tau_f: 67.72 MPa, S_fat: given}, expect: out-of-range, source: model-computed}

  - value: S_fat_polar
    clause: 6.5.2.3
    title: Safety factor on the S-N curve of 6.5.2.4, counted so that it is 1.5 where Miner's sum is 1
    applies: given(S_fat) and given(K_notch)
    valid: tau_LCF > tau_HCF
    method:
      call: shaft_fatigue.safety
      output: factor
      arguments:
        highest: max_of(tau_i)
        cycles: N_ice_all
        low: 1.5 * tau_LCF
        knee: 1.5 * tau_HCF
        end: 1.5 * 1.6/1.8 * tau_HCF
        blocks: n_bl
    examples:
      - {given: {tau_LCF: 234.2 MPa, tau_HCF: 237.2 MPa, S_fat: given, K_notch: given}, expect: out-of-range, source: model-computed}

  - value: S_fat
    like: fsicr@2021/S_fat
    clause: 6.5.2.3
    title: Safety factor of the shaft against fatigue, as stated or else the least of those calculated
    applies: given(S_fat_given)
    from: ice_fatigue_safety
    inputs:
      S_fat_given: {from: ice_fatigue_safety}
    examples:
      - {given: {S_fat_given: 1.525}, expect: 1.525, source: model-computed}
      - {given: {K_notch: given, S_fat_polar: 5.544, S_fat_given: given}, expect: 5.544, source: model-computed}
      - {given: {tau_vHC: given, S_fat_guideline: 5.47, S_fat_given: given}, expect: 5.47, source: model-computed}
      - {given: {tau_vHC: given, K_notch: given, S_fat_guideline: 5.84, S_fat_polar: 5.553, S_fat_given: given}, expect: 5.553, source: model-computed}

  - check: shaft-fatigue-analysis
    clause: 6.5.2.3
    also: [6.5.3]
    title: Safety of the shaft against fatigue, by the designer's own analysis
    applies: given(S_fat)
    require: S_fat >= 1.5
    examples:
      - {given: {S_fat: 1.63}, expect: pass, utilisation: 0.920245, source: model-computed}
      - {given: {S_fat: 1.471}, expect: fail, utilisation: 1.01971, source: model-computed}

  - review: engine-vibration-fatigue
    clause: 6.5.2.3
    title: Fatigue from the engine's own vibration
    applies: prime_mover == 'diesel'
    text: >-
      The damage sum counts ice loads only. If the engine excites strong torsional vibration, as a directly coupled
      two-stroke does, show that the shaft bears both.
    examples:
      - {given: {prime_mover: diesel}, expect: review, source: model-computed}
