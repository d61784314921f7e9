id: elastic-couplings
title: Elastic couplings, where the design gives their ratings
for_each: shaft_lines.*.elastic_couplings.*
if_absent: not-applicable
applies: given(couplings) or not given(elastic_coupling) or elastic_coupling
inputs:
  couplings: {from: shaft_lines.*.elastic_couplings}
  elastic_coupling: {from: shaft_lines.*.elastic_coupling}
  T_kmax2: {from: single_torque, unit: kNm}
  T_kmax1: {from: repeated_torque, unit: kNm}
  Delta_T_kmax: {from: repeated_range, unit: kNm}
  T_kv: {from: permitted_amplitude, unit: kNm}
rules:
  - check: elastic-coupling-peak
    clause: 6.6.4
    title: Torque that the coupling permits once, for the peak torque with a safety factor of 1.3
    applies: given(T_kmax2)
    require: T_kmax2 >= 1.3 * Q_peak
    examples:
      - {given: {T_kmax2: 4224 kNm, Q_peak: 3207 kNm}, expect: pass, utilisation: 0.987003, source: model-computed}
      - {given: {T_kmax2: 4116 kNm, Q_peak: 3207 kNm}, expect: fail, utilisation: 1.0129, source: model-computed}

  - check: elastic-coupling-repeated
    clause: 6.6.4
    title: Torque that the coupling permits 50,000 times, with a safety factor of 1.5
    note: The peak torque falls with the number of cycles as in Equation 70 of IACS UR I3.
    applies: given(T_kmax1)
    valid: N_ice_all > 5e4
    require: T_kmax1 >= 1.5 * Q_peak * (1 - log10(5e4) / log10(N_ice_all))

  - check: elastic-coupling-range
    clause: 6.6.4
    title: Range of torque that the coupling permits 50,000 times, with a safety factor of 1.5
    note: The range is twice the amplitude, which falls with the number of cycles as in Equation 71 of IACS UR I3.
    applies: given(Delta_T_kmax)
    valid: N_ice_all > 5e4
    require: Delta_T_kmax >= 1.5 * 2 * Q_Amax * (1 - log10(5e4) / log10(N_ice_all))

  - check: elastic-coupling-vibratory
    clause: 6.6.4
    title: Torque amplitude that the coupling permits a million times, with a safety factor of 1.5
    note: The amplitude falls with the number of cycles as in Equation 71 of IACS UR I3.
    applies: given(T_kv)
    valid: N_ice_all > 1e6
    require: T_kv >= 1.5 * Q_Amax * (1 - log10(1e6) / log10(N_ice_all))
