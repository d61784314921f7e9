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
    note: The estimate is allowed, but ignores higher blade orders. To design to the simulation, set the model's method.
    applies: given(model) and torque_basis == 'estimate' and not given(Q_peak_given) and not given(Q_rtd)
    examples:
      - {given: {model: given, torque_basis: time domain}, expect: not-applicable, source: model-computed}
      - {given: {Q_peak: 300.7 kNm, Q_peak_td: 1743 kNm, model: given, torque_basis: estimate}, expect: fail, utilisation: 5.79647, source: model-computed}
      - {given: {Q_peak: 937.8 kNm, Q_peak_td: 700.8 kNm, model: given, torque_basis: estimate}, expect: pass, utilisation: 0.747281, source: model-computed}

  - review: own-torsional-analysis
    clause: 5.6.3.1
    also: ["5.7"]
    title: The designer's torsional analysis covers what the rule asks
    caution: The excitation is built on an ice torque of {Q_max}.
    applies: (given(Q_peak_given) or given(Q_rtd) or given(Q_Amax_given)) and Q_max > 0 [kNm]
    text: >-
      Confirm that the figure given comes from all four excitation cases, at MCR, in bollard condition and at the
      resonant speeds. For a diesel engine with no elastic coupling it must include the firing pulses at their worst phase.
    examples:
      - {given: {Q_max: 541.9 kNm, Q_peak_given: given, Q_Amax_given: given}, expect: review, source: model-computed}
