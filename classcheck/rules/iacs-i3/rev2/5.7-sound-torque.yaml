id: sound-torque
title: Whether the peak torque can be relied on
for_each: shaft_lines.*.shafts.*
inputs:
  model: {from: shaft_lines.*.torsional_model}
  kind: {from: kind}
  Q_peak_given: {from: peak_torque, unit: kNm}
  Q_rtd: {from: ice_response_torque, unit: kNm}
  Q_Amax_given: {from: torque_amplitude, unit: kNm}
rules:
  - check: peak-torque-has-mean
    like: fsicr@2021/peak-torque-has-mean
    clause: 5.6.3.1
    title: A peak torque given for the propeller shaft is no less than the nominal torque
    note: The analysis must cover MCR and include the mean torque, so a lower figure cannot be its result.
    applies: given(Q_peak_given) and kind == 'propeller shaft'
    examples:
      - {given: {Q_peak_given: 1093 kNm, Q_n: 379.2 kNm, kind: propeller shaft}, expect: pass, utilisation: 0.346935, source: model-computed}
      - {given: {Q_peak_given: 1093 kNm, Q_n: 1107 kNm, kind: propeller shaft}, expect: fail, utilisation: 1.01281, source: model-computed}

  - check: estimate-covers-simulation
    like: fsicr@2021/estimate-covers-simulation
    clause: 5.6.4
    title: The estimated peak torque is no less than the simulated one
    level: guidance
    note: The estimate ignores higher blade orders. Where it is the lower, the parts are checked against the simulated peak.
    applies: given(model) and torque_basis == 'estimate' and not given(Q_peak_given) and not given(Q_rtd)
    examples:
      - {given: {model: given, torque_basis: own analysis}, expect: not-applicable, source: model-computed}
      - {given: {Q_estimate: 8.733 kNm, Q_peak_td: 1108 kNm, model: given, torque_basis: estimate}, expect: fail, utilisation: 126.875, source: model-computed}
      - {given: {model: given, torque_basis: estimate, Q_estimate: 604.2 kNm, Q_peak_td: 613.7 kNm}, expect: fail, utilisation: 1.01572, source: model-computed}
      - {given: {model: given, torque_basis: estimate, Q_estimate: 622.9 kNm, Q_peak_td: 613.7 kNm}, expect: pass, utilisation: 0.98523, source: model-computed}

  - check: amplitude-covers-estimate
    like: fsicr@2021/amplitude-covers-estimate
    clause: 5.6.3.2
    also: [6.5.2.3, 6.5.2.4]
    title: A stated torque amplitude is at least half the rise from the running torque to the estimated peak
    applies: given(Q_Amax_given) and torque_basis == 'estimate' and not given(Q_peak_given) and not given(Q_rtd)
    on_failure: review
    caution: The amplitude is too small for a peak torque of {Q_peak}. Correct it, or give the peak torque of the same analysis.
    examples:
      - {given: {Q_Amax_given: given, torque_basis: frequency domain}, expect: not-applicable, source: model-computed}
      - {given: {Q_Amax_given: 474.5 kNm, Q_peak: 995.7 kNm, Q_e: 481.1 kNm, Q_mean: 406.6 kNm, torque_basis: estimate}, expect: pass, utilisation: 0.542255, source: model-computed}
      - {given: {Q_Amax_given: 186.7 kNm, Q_peak: 1086 kNm, Q_e: 205.3 kNm, Q_mean: 174.9 kNm, torque_basis: estimate}, expect: review, utilisation: 2.3586, source: model-computed}
      - {given: {Q_Amax_given: 602.4 kNm, Q_peak: 1796 kNm, Q_e: 568.7 kNm, Q_mean: 253.6 kNm, torque_basis: estimate}, expect: review, utilisation: 1.01868, source: model-computed}

  - review: own-torsional-analysis
    clause: 5.6.3.1
    also: ["5.7"]
    title: The designer's torsional analysis covers what the rule asks
    documents: [torsional-analysis, torsional-vibration-calculation]
    caution: The excitation is built on an ice torque of {Q_max}.
    applies: (given(Q_peak_given) or given(Q_rtd) or given(Q_Amax_given)) and Q_max > 0 [kNm]
    text: >-
      Confirm that the figure given comes from all four excitation cases, at MCR, in bollard condition and at the
      resonant speeds. For a diesel engine with no elastic coupling it must include the firing pulses at their worst phase.
    examples:
      - {given: {Q_max: 541.9 kNm, Q_peak_given: given, Q_Amax_given: given}, expect: review, source: model-computed}
