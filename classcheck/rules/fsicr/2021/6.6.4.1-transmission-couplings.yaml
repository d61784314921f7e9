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
    examples:
      - {given: {T_kmax1: 2044 kNm, Q_peak: 3045 kNm, N_ice_all: 2.613e8}, expect: pass, utilisation: 0.987103, source: model-computed}
      - {given: {T_kmax1: 1992 kNm, Q_peak: 3045 kNm, N_ice_all: 2.613e8}, expect: fail, utilisation: 1.01287, source: model-computed}
      - {given: {T_kmax1: 10410 kNm, Q_peak: 17450 kNm, N_ice_all: 7.38e7}, expect: fail, utilisation: 1.01275, source: model-computed}
      - {given: {T_kmax1: 10700 kNm, Q_peak: 2072 kNm, N_ice_all: 52470}, expect: pass, utilisation: 0.00128873, source: model-computed}

  - check: elastic-coupling-range
    clause: 6.6.4
    title: Range of torque that the coupling permits 50,000 times, with a safety factor of 1.5
    note: The range is twice the amplitude, which falls with the number of cycles as in Equation 71 of IACS UR I3.
    applies: given(Delta_T_kmax)
    valid: N_ice_all > 5e4
    require: Delta_T_kmax >= 1.5 * 2 * Q_Amax * (1 - log10(5e4) / log10(N_ice_all))
    examples:
      - {given: {Delta_T_kmax: 11770 kNm, Q_Amax: 259.4 kNm, N_ice_all: 8.987e7}, expect: pass, utilisation: 0.0270554, source: model-computed}
      - {given: {Delta_T_kmax: 18580 kNm, Q_Amax: 66.74 kNm, N_ice_all: 54420}, expect: pass, utilisation: 8.37114e-05, source: model-computed}
      - {given: {Delta_T_kmax: 4561 kNm, Q_Amax: 3587 kNm, N_ice_all: 1.193e8}, expect: pass, utilisation: 0.986686, source: model-computed}
      - {given: {Delta_T_kmax: 4561 kNm, Q_Amax: 3681 kNm, N_ice_all: 1.193e8}, expect: fail, utilisation: 1.01254, source: model-computed}

  - check: elastic-coupling-vibratory
    clause: 6.6.4
    title: Torque amplitude that the coupling permits a million times, with a safety factor of 1.5
    note: The amplitude falls with the number of cycles as in Equation 71 of IACS UR I3.
    applies: given(T_kv)
    valid: N_ice_all > 1e6
    require: T_kv >= 1.5 * Q_Amax * (1 - log10(1e6) / log10(N_ice_all))
    examples:
      - {given: {T_kv: 11310 kNm, Q_Amax: 243.6 kNm, N_ice_all: 1007000}, expect: pass, utilisation: 1.63043e-05, source: model-computed}
      - {given: {T_kv: 27.9 kNm, Q_Amax: 83.7 kNm, N_ice_all: 5.3e7}, expect: fail, utilisation: 1.00453, source: model-computed}
      - {given: {T_kv: 28.6 kNm, Q_Amax: 83.7 kNm, N_ice_all: 5.3e7}, expect: pass, utilisation: 0.97994, source: model-computed}
      - {given: {T_kv: 28.6 kNm, Q_Amax: 83.7 kNm, N_ice_all: 9.7e5}, expect: out-of-range, source: model-computed}
      - {given: {T_kv: 28.6 kNm, Q_Amax: 83.7 kNm, N_ice_all: 1.04e6}, expect: pass, utilisation: 0.0124271, source: model-computed}
