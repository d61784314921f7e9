id: resonance
title: Engine torque, and the test for a torsional resonance
for_each: shaft_lines.*
clauses:
  "5.6.4": Design torque along the shaft line
inputs:
  prime_mover: {from: prime_mover}
  type: {from: propeller.type}
  Z: {from: propeller.blades}
  P: {from: power, unit: kW}
  n_n: {from: speed, unit: rpm}
  model: {from: torsional_model}
  declared_resonance: {from: blade_order_resonance}
rules:
  - value: Q_n
    like: fsicr@2021/Q_n
    clause: 5.6.4
    title: Nominal torque at MCR, free running, at the propeller's speed
    examples:
      - {given: {P: 4974 kW, n_n: 176.3 rpm}, expect: 269.417 kNm, source: model-computed}

  - value: Q_emax
    like: fsicr@2021/Q_emax
    clause: 5.6.4
    title: Greatest torque of the prime mover at the propeller's speed, by Table 11 where it is not given
    from: max_engine_torque
    inputs:
      Q_motor: {from: motor_peak_torque, unit: kNm}
    examples:
      - {given: {prime_mover: diesel, type: fixed pitch, Q_n: 366.1 kNm}, expect: 274.575 kNm, source: model-computed}
      - {given: {prime_mover: turbine, type: controllable pitch, Q_n: 301.4 kNm}, expect: 301.400 kNm, source: model-computed}
      - {given: {prime_mover: electric, Q_motor: 508.4 kNm}, expect: 508.400 kNm, source: model-computed}

  - value: rigid_two_stroke
    like: fsicr@2021/rigid_two_stroke
    clause: 5.6.4
    title: The prime mover is a two-stroke diesel engine, coupled directly and with no elastic coupling
    type: flag
    inputs:
      direct_two_stroke: {from: direct_two_stroke}
      elastic_coupling: {from: elastic_coupling}
    examples:
      - {given: {prime_mover: electric, direct_two_stroke: yes, elastic_coupling: no}, expect: no, source: model-computed}
      - {given: {prime_mover: diesel, direct_two_stroke: no, elastic_coupling: no}, expect: no, source: model-computed}
      - {given: {prime_mover: turbine, direct_two_stroke: no, elastic_coupling: yes}, expect: no, source: model-computed}

  - value: I_t
    like: fsicr@2021/I_t
    clause: 5.6.4
    title: Inertia of the whole propulsion system, reduced to the propeller's speed
    inputs:
      I_t_given: {from: total_inertia, unit: kg m2}
    examples:
      - {given: {I_t_given: 5278000 kg m2}, expect: 5.27800e+06 kg m2, source: model-computed}

  - value: gear_stages
    like: fsicr@2021/gear_stages
    clause: 5.6.4
    title: Number of gears that the shaft line describes
    inputs:
      gears: {from: gears}
      gear_ratio: {from: gears.*.ratio}
    examples:
      - {given: {gears: given, gear_ratio: [3.786, 4.381, 3.847]}, expect: 3, source: model-computed}
      - {given: {gear_ratio: [3.555, 4.229, 4.196]}, expect: 0, source: model-computed}

  - value: n_band_low
    clause: 5.6.4
    title: Lowest propeller speed at which a first blade order resonance rules out the estimate
    unit: rpm
    formula: n_bollard - 0.2 * n_n
    examples:
      - {given: {n_bollard: 2.453 rps, n_n: 163.9 rpm}, expect: 114.400 rpm, source: model-computed}

  - value: n_band_high
    clause: 5.6.4
    title: Highest propeller speed at which a first blade order resonance rules out the estimate
    unit: rpm
    formula: n_bollard + 0.2 * n_n
    examples:
      - {given: {n_bollard: 2.554 rps, n_n: 171.5 rpm}, expect: 187.540 rpm, source: model-computed}

  - value: modes_in_band
    like: fsicr@2021/modes_in_band
    clause: 5.6.4
    title: Number of undamped modes of the torsional model that the first blade order meets between those speeds
    note: Every mode counts as relevant. A non-linear coupling is tried at all loads from none to the nominal torque.
    applies: given(model)

  - value: resonant
    like: fsicr@2021/resonant
    clause: 5.6.4
    title: A first blade order resonance lies in that range, by the model or by the designer's own analysis
    type: flag
    inputs:
      also_declared: {from: blade_order_resonance, only_stricter: yes}
    examples:
      - {given: {model: given, modes_in_band: 0.3118}, expect: yes, source: model-computed}
      - {given: {declared_resonance: yes}, expect: yes, source: model-computed}
      - {given: {model: given, modes_in_band: 0.06357}, expect: yes, source: model-computed}
      - {given: {model: given, modes_in_band: 0, also_declared: yes}, expect: yes, source: model-computed}
      - {given: {model: given, modes_in_band: 0, also_declared: no}, expect: no, source: model-computed}

  - value: torque_basis
    like: fsicr@2021/torque_basis
    clause: 5.6.4
    title: How the peak torque is found for a part whose own figure is not given
    note: One of estimate, time domain, frequency domain and own analysis. The last means that the figure must be given.
    type: text
    inputs:
      chosen_method: {from: torsional_model.method}
    examples:
      - {given: {chosen_method: time domain}, expect: time domain, source: model-computed}
      - {given: {declared_resonance: given, resonant: no}, expect: estimate, source: model-computed}
      - {given: {model: given, resonant: yes}, expect: time domain, source: model-computed}
      - {given: {chosen_method: frequency domain}, expect: frequency domain, source: model-computed}
      - {given: {resonant: yes}, expect: own analysis, source: model-computed}
