# The clause asks for a safety factor and gives no method. The S-N curves are those of DNVGL-CG-0041 and IACS UR I3.
id: shaft-fatigue-strength
title: Fatigue strength of the shafts
for_each: shaft_lines.*.shafts.*
inputs:
  sigma_02: {from: material.yield_strength, unit: MPa}
  sigma_u: {from: material.tensile_strength, unit: MPa}
  tau_vLC: {from: low_cycle_amplitude, unit: MPa}
  tau_vHC: {from: high_cycle_amplitude, unit: MPa}
  tau_f: {from: torsional_fatigue_strength, unit: MPa}
  K_notch: {from: notch_factor}
  K_size: {from: size_factor}
  K_mean: {from: mean_stress_factor}
rules:
  - value: tau_A
    clause: 6.6.4
    title: Greatest stress amplitude of the shaft in ice, as shear; that of Q_Amax and that of M_ice combined by von Mises
    note: Opposite blades bend the shaft in opposite directions, so the whole of M_ice is an amplitude.
    unit: MPa
    formula: sqrt((Q_Amax / (2*W_shaft))**2 + (M_ice/W_shaft)**2 / 3)
    examples:
      - {given: {Q_Amax: 232.8 kNm, W_shaft: 12560 cm3, M_ice: 1129 kNm}, expect: 52.7181 MPa, source: model-computed}

  - value: S_fat_guideline
    clause: 6.6.4
    title: Factor on the stress amplitudes that brings Miner's sum to 1, on the S-N curve of DNVGL-CG-0041 Sec.5
    note: The curve is taken without its own safety factors, which are 1.25 at 1e4 cycles and 1.5 at 3e6 cycles.
    applies: given(tau_vHC)
    valid: 1.25 * tau_vLC > 1.5 * tau_vHC > tau_f
    method:
      call: shaft_fatigue.safety
      output: factor
      arguments: {highest: tau_A, cycles: N_ice_all, low: 1.25 * tau_vLC, knee: 1.5 * tau_vHC, end: tau_f}
    examples:
      - {given: {tau_vLC: 118.6 MPa, tau_vHC: 43.49 MPa, tau_f: 65.39 MPa}, expect: out-of-range, source: model-computed}
      - {given: {tau_vLC: 54.19 MPa, tau_vHC: 59.24 MPa, tau_f: 78.76 MPa}, expect: out-of-range, source: model-computed}
      - {given: {tau_vLC: 84.59 MPa, tau_vHC: 73.54 MPa, tau_f: 70.44 MPa}, expect: out-of-range, source: model-computed}

  - value: tau_knee
    clause: 6.6.4
    title: Torsional fatigue strength of the shaft at 3e6 cycles by IACS UR I3 6.5.2.4, with no safety factor
    applies: given(K_notch)
    unit: MPa
    formula: (0.436 * sigma_02 + 77 [MPa]) / sqrt(3) / (K_notch * K_size * K_mean)
    examples:
      - {given: {sigma_02: 69.08 MPa, K_notch: 3.319, K_size: 1.96, K_mean: 2.622}, expect: 3.62585 MPa, source: model-computed}

  - value: tau_low
    clause: 6.6.4
    title: Torsional fatigue strength of the shaft at 1e4 cycles by IACS UR I3 6.5.2.4, with no safety factor
    applies: given(K_notch)
    unit: MPa
    formula: min(sigma_02, 0.7 * sigma_u) / sqrt(3)
    examples:
      - {given: {sigma_02: 415.4 MPa, sigma_u: 541.8 MPa, K_notch: given}, expect: 218.966 MPa, source: model-computed}

  - value: S_fat_polar
    clause: 6.6.4
    title: Factor on the stress amplitudes that brings Miner's sum to 1, in ten blocks on the S-N curve of IACS UR I3
    note: I3 asks for 1.6 at 3e6 cycles and for 1.8 at 1e9 cycles. What it asks beyond 1.5 stays in the curve.
    applies: given(K_notch)
    valid: tau_low > 1.5/1.6 * tau_knee
    method:
      call: shaft_fatigue.safety
      output: factor
      arguments: {highest: tau_A, cycles: N_ice_all, low: tau_low, knee: 1.5/1.6 * tau_knee, end: 1.5/1.8 * tau_knee, blocks: 10}
    examples:
      - {given: {tau_low: 5.153 MPa, tau_knee: 5.716 MPa, K_notch: given}, expect: out-of-range, source: model-computed}

  - value: S_fat
    clause: 6.6.4
    title: Safety factor of the shaft against fatigue, as stated or else the least of those calculated
    note: It is calculated if the shaft gives the three points of its S-N curve, or its notch, size and mean stress factors.
    from: ice_fatigue_safety
    inputs:
      S_fat_given: {from: ice_fatigue_safety}
    cases:
      - when: given(tau_vHC) and given(K_notch)
        formula: min(S_fat_guideline, S_fat_polar)
      - when: given(tau_vHC)
        formula: S_fat_guideline
      - when: given(K_notch)
        formula: S_fat_polar
      - formula: S_fat_given
    examples:
      - {given: {S_fat_given: 2.038}, expect: 2.038, source: model-computed}
      - {given: {tau_vHC: given, S_fat_guideline: 6.339}, expect: 6.339, source: model-computed}
      - {given: {K_notch: given, S_fat_polar: 5.243}, expect: 5.243, source: model-computed}
      - {given: {tau_vHC: given, K_notch: given, S_fat_guideline: 3.85, S_fat_polar: 4.429}, expect: 3.85, source: model-computed}

  - check: shaft-fatigue
    clause: 6.6.4
    title: Safety of the shaft against fatigue
    require: S_fat >= 1.5
    examples:
      - {given: {S_fat: 1.638}, expect: pass, utilisation: 0.915751, source: model-computed}
      - {given: {S_fat: 1.493}, expect: fail, utilisation: 1.00469, source: model-computed}
