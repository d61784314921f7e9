id: elastic-couplings
title: Elastic couplings
for_each: shaft_lines.*.elastic_couplings.*
applies: given(couplings) or elastic_coupling
clauses:
  "6.5.7": Elastic couplings
inputs:
  couplings: {from: shaft_lines.*.elastic_couplings}
  elastic_coupling: {from: shaft_lines.*.elastic_coupling}
  model: {from: shaft_lines.*.torsional_model}
  link: {from: model_link}
  T_kmax2: {from: single_torque, unit: kNm}
  T_kmax1: {from: repeated_torque, unit: kNm}
  Delta_T_kmax: {from: repeated_range, unit: kNm}
  T_kv: {from: permitted_amplitude, unit: kNm}
rules:
  - check: elastic-coupling-peak
    clause: 6.5.7
    title: Margin between the peak torque and the coupling's limit for one cycle
    require: Q_peak < 0.8 * T_kmax2
    examples:
      - {given: {Q_peak: 489.5 kNm, T_kmax2: 604.2 kNm}, expect: fail, utilisation: 1.01270, source: model-computed}
      - {given: {Q_peak: 189.9 kNm, T_kmax2: 604.2 kNm}, expect: pass, utilisation: 0.392875, source: model-computed}

  - value: has_limiter
    clause: 6.5.7
    title: The coupling's spring in the torsional model has a twist limiter
    applies: given(model) and given(link)
    type: flag
    method: {call: torsion_parts.limiter, output: fitted, arguments: &spring {model: model, link: link}}

  - value: T_limiter
    clause: 6.5.7
    title: Torque at which that limiter engages
    applies: given(model) and given(link) and has_limiter
    unit: kNm
    method: {call: torsion_parts.limiter, output: torque, arguments: *spring}

  - check: elastic-coupling-limiter
    clause: 6.5.7
    title: Margin between the peak torque and the torque at which the model's twist limiter engages
    applies: given(model) and given(link) and has_limiter
    require: Q_peak < 0.8 * T_limiter
    examples:
      - {given: {Q_peak: 204.9 kNm, T_limiter: 5.418 kNm, model: given, link: given, has_limiter: yes}, expect: fail, utilisation: 47.273, source: model-computed}
      - {given: {Q_peak: 80.21 kNm, T_limiter: 98.95 kNm, model: given, link: given, has_limiter: yes}, expect: fail, utilisation: 1.01326, source: model-computed}
      - {given: {Q_peak: 80.21 kNm, T_limiter: 101.6 kNm, model: given, link: given, has_limiter: yes}, expect: pass, utilisation: 0.986836, source: model-computed}

  - value: Q_r_5e4
    clause: 6.5.7
    title: Response torque that is exceeded 50,000 times, of N_ice_all = Z·N_ice cycles
    unit: kNm
    valid: N_ice_all > 5e4
    formula: Q_peak * (1 - log10(5e4) / log10(N_ice_all))
    examples:
      - {given: {Q_peak: 210.7 kNm, N_ice_all: 8.985e8}, expect: 100.121 kNm, source: model-computed}
      - {given: {Q_peak: 166.9 kNm, N_ice_all: 51500}, expect: 0.454716 kNm, source: model-computed}

  - value: Q_r_1e6
    clause: 6.5.7
    title: Response torque that is exceeded a million times, of N_ice_all = Z·N_ice cycles
    unit: kNm
    valid: N_ice_all > 1e6
    formula: Q_peak * (1 - log10(1e6) / log10(N_ice_all))
    examples:
      - {given: {Q_peak: 191.8 kNm, N_ice_all: 8.969e8}, expect: 63.2584 kNm, source: model-computed}
      - {given: {Q_peak: 213.8 kNm, N_ice_all: 1010000}, expect: 0.153874 kNm, source: model-computed}

  - value: Q_A_5e4
    clause: 6.5.7
    title: Torque amplitude that is exceeded 50,000 times, of N_ice_all = Z·N_ice cycles
    unit: kNm
    valid: N_ice_all > 5e4
    formula: Q_Amax * (1 - log10(5e4) / log10(N_ice_all))
    examples:
      - {given: {Q_Amax: 92.6 kNm, N_ice_all: 9.903e8}, expect: 44.2301 kNm, source: model-computed}
      - {given: {Q_Amax: 60.31 kNm, N_ice_all: 53040}, expect: 0.327214 kNm, source: model-computed}

  - check: elastic-coupling-repeated
    clause: 6.5.7
    title: Torque in the coupling at 50,000 cycles, by Equation 72
    note: Whatever meets this also meets Equation 75, which has no safety factor.
    require: Q_r_5e4 * 1.5 < T_kmax1
    examples:
      - {given: {Q_r_5e4: 211.4 kNm, T_kmax1: 321.3 kNm}, expect: pass, utilisation: 0.986928, source: model-computed}
      - {given: {Q_r_5e4: 217 kNm, T_kmax1: 321.3 kNm}, expect: fail, utilisation: 1.01307, source: model-computed}

  - check: elastic-coupling-vibratory
    clause: 6.5.7
    title: Torque in the coupling at a million cycles, by Equation 73
    require: Q_r_1e6 * 1.5 < T_kv
    doubts:
      - T_KV is an amplitude, so Q_A would fit where Q_r is printed. Applied as printed, which is the safe side.
    examples:
      - {given: {Q_r_1e6: 67.82 kNm, T_kv: 106.4 kNm}, expect: pass, utilisation: 0.956109, source: model-computed}
      - {given: {Q_r_1e6: 88.46 kNm, T_kv: 121 kNm}, expect: fail, utilisation: 1.09661, source: model-computed}

  - check: elastic-coupling-amplitude
    clause: 6.5.7
    title: Torque amplitude in the coupling at 50,000 cycles, by Equation 74
    require: Q_A_5e4 * 1.5 < Delta_T_kmax
    examples:
      - {given: {Q_A_5e4: 38.63 kNm, Delta_T_kmax: 58.72 kNm}, expect: pass, utilisation: 0.986802, source: model-computed}
      - {given: {Q_A_5e4: 38.63 kNm, Delta_T_kmax: 57.21 kNm}, expect: fail, utilisation: 1.01285, source: model-computed}

  - check: elastic-coupling-range
    clause: 6.5.7
    title: Range of torque in the coupling at 50,000 cycles
    note: The range is twice the amplitude, and has no safety factor.
    require: 2 * Q_A_5e4 <= Delta_T_kmax
    examples:
      - {given: {Q_A_5e4: 141.7 kNm, Delta_T_kmax: 287.2 kNm}, expect: pass, utilisation: 0.986769, source: model-computed}
      - {given: {Q_A_5e4: 145.5 kNm, Delta_T_kmax: 287.2 kNm}, expect: fail, utilisation: 1.01323, source: model-computed}

  - check: elastic-coupling-range-safety
    clause: 6.5.7
    title: Range of torque in the coupling at 50,000 cycles, with the safety factor of 1.5
    applies: 2 * Q_A_5e4 <= Delta_T_kmax
    require: 1.5 * 2 * Q_A_5e4 <= Delta_T_kmax
    on_failure: review
    caution: The coupling meets Equation 74 only if an amplitude is set against its permitted range. Agree that with the society.
    doubts:
      - >-
        Equation 74 sets an amplitude against a permitted range, which halves the demand. The row goes to review where the
        range itself, with the same safety factor, gives another verdict.
    examples:
      - {given: {Q_A_5e4: 39.3 kNm, Delta_T_kmax: 119.5 kNm}, expect: pass, utilisation: 0.986611, source: model-computed}
      - {given: {Q_A_5e4: 39.3 kNm, Delta_T_kmax: 116.4 kNm}, expect: review, utilisation: 1.01289, source: model-computed}
      - {given: {Q_A_5e4: 56.19 kNm, Delta_T_kmax: 117.9 kNm}, expect: review, utilisation: 1.42977, source: model-computed}
