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
    clause: 6.5.3.4.1
    title: A peak torque given for the propeller shaft is no less than the nominal torque
    note: The analysis must cover MCR and include the mean torque, so a lower figure cannot be its result.
    applies: given(Q_peak_given) and kind == 'propeller shaft'
    unit: kNm
    require: Q_peak_given >= Q_n
    examples:
      - {given: {Q_peak_given: 3358 kNm, Q_n: 1532 kNm, kind: propeller shaft}, expect: pass, utilisation: 0.456224, source: model-computed}
      - {given: {Q_peak_given: 2219 kNm, Q_n: 2295 kNm, kind: propeller shaft}, expect: fail, utilisation: 1.03425, source: model-computed}

  - check: estimate-covers-simulation
    clause: 6.5.3.3
    title: The estimated peak torque is no less than the simulated one
    level: guidance
    note: The estimate ignores higher blade orders. Where it is the lower, the parts are checked against the simulated peak.
    applies: given(model) and torque_basis == 'estimate' and not given(Q_peak_given) and not given(Q_rtd)
    unit: kNm
    require: Q_estimate >= Q_peak_td
    examples:
      - {given: {Q_estimate: 5.361 kNm, Q_peak_td: 622.9 kNm, model: given, torque_basis: estimate}, expect: fail, utilisation: 116.191, source: model-computed}
      - {given: {model: given, torque_basis: estimate, Q_estimate: 604.2 kNm, Q_peak_td: 613.7 kNm}, expect: fail, utilisation: 1.01572, source: model-computed}
      - {given: {model: given, torque_basis: estimate, Q_estimate: 622.9 kNm, Q_peak_td: 613.7 kNm}, expect: pass, utilisation: 0.98523, source: model-computed}

  - check: amplitude-covers-estimate
    clause: 6.5.3.4.1
    also: [6.6.4]
    title: A stated torque amplitude is at least half the rise from the running torque to the estimated peak
    applies: given(Q_Amax_given) and torque_basis == 'estimate' and not given(Q_peak_given) and not given(Q_rtd)
    on_failure: review
    caution: The amplitude is too small for a peak torque of {Q_peak}. Correct it, or give the peak torque of the same analysis.
    unit: kNm
    require: Q_Amax_given >= (Q_peak - max(Q_e, Q_mean)) / 2
    examples:
      - {given: {Q_Amax_given: given, torque_basis: own analysis}, expect: not-applicable, source: model-computed}
      - {given: {Q_Amax_given: 7157 kNm, Q_peak: 759.4 kNm, Q_e: 477.3 kNm, Q_mean: 459.9 kNm, torque_basis: estimate}, expect: pass, utilisation: 0.019708, source: model-computed}
      - {given: {Q_Amax_given: 224.1 kNm, Q_e: 312.4 kNm, Q_mean: 416.5 kNm, Q_peak: 871.3 kNm, torque_basis: estimate}, expect: review, utilisation: 1.01473, source: model-computed}
      - {given: {Q_Amax_given: 231.2 kNm, Q_e: 312.4 kNm, Q_mean: 416.5 kNm, Q_peak: 871.3 kNm, torque_basis: estimate}, expect: pass, utilisation: 0.983564, source: model-computed}

  - review: own-torsional-analysis
    clause: 6.5.3.4.1
    also: [6.5.3.4.3]
    title: The designer's torsional analysis covers what the rule asks
    documents: [torsional-analysis, torsional-vibration-calculation]
    caution: The excitation is built on an ice torque of {Q_max}.
    applies: (given(Q_peak_given) or given(Q_rtd) or given(Q_Amax_given)) and Q_max > 0 [kNm]
    text: >-
      Confirm that the figure given comes from all four excitation cases, at MCR, in bollard condition and at the
      resonant speeds. For a diesel engine with no elastic coupling it must include the firing pulses at their worst phase.
    examples:
      - {given: {Q_max: 158 kNm, Q_peak_given: given}, expect: review, source: model-computed}
