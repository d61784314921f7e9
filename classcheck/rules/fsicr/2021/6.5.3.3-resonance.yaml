id: resonance
title: Engine torque, and the test for a torsional resonance
for_each: shaft_lines.*
clauses:
  "6.5.3.3": Design torque without a resonance
  "6.5.3.4": Design torque with a resonance
inputs:
  prime_mover: {from: prime_mover}
  type: {from: propeller.type}
  Z: {from: propeller.blades}
  P: {from: power, unit: kW}
  n_n: {from: speed, unit: rpm}
  n_low: {from: lowest_speed, unit: rpm}
  model: {from: torsional_model}
  declared_resonance: {from: blade_order_resonance}
rules:
  - value: Q_n
    clause: 6.5.3.3
    title: Nominal torque at MCR, free running, at the propeller's speed
    unit: kNm
    formula: P / (2*pi*n_n)
    examples:
      - {given: {P: 2241 kW, n_n: 226.1 rpm}, expect: 94.6483 kNm, source: model-computed}

  - value: Q_emax
    clause: 6.5.3.3
    also: [6.5.3.4.2]
    title: Greatest torque of the prime mover at the propeller's speed, by Table 6-10 where it is not given
    unit: kNm
    from: max_engine_torque
    inputs:
      Q_motor: {from: motor_peak_torque, unit: kNm}
    cases:
      - when: prime_mover == 'electric'
        formula: Q_motor
      - when: type == 'controllable pitch' or prime_mover == 'turbine'
        formula: Q_n
      - formula: 0.75 * Q_n
    examples:
      - {given: {prime_mover: diesel, type: fixed pitch, Q_n: 1566 kNm}, expect: 1174.50 kNm, source: model-computed}
      - {given: {prime_mover: turbine, type: controllable pitch, Q_n: 89.51 kNm}, expect: 89.5100 kNm, source: model-computed}
      - {given: {prime_mover: electric, Q_motor: 2801 kNm}, expect: 2801.00 kNm, source: model-computed}

  - value: rigid_two_stroke
    clause: 6.5.3.3
    title: The prime mover is a two-stroke diesel engine, coupled directly and with no elastic coupling
    type: flag
    inputs:
      direct_two_stroke: {from: direct_two_stroke}
      elastic_coupling: {from: elastic_coupling}
    formula: prime_mover == 'diesel' and direct_two_stroke and not elastic_coupling
    examples:
      - {given: {prime_mover: diesel, direct_two_stroke: yes, elastic_coupling: no}, expect: yes, source: model-computed}
      - {given: {prime_mover: electric, direct_two_stroke: no, elastic_coupling: yes}, expect: no, source: model-computed}
      - {given: {prime_mover: turbine, direct_two_stroke: no, elastic_coupling: yes}, expect: no, source: model-computed}

  - value: I_t
    clause: 6.5.3.3
    title: Inertia of the whole propulsion system, reduced to the propeller's speed
    unit: kg m2
    inputs:
      I_t_given: {from: total_inertia, unit: kg m2}
    cases:
      - when: given(model)
        method: {call: torsion.inertia, output: total, arguments: {model: model}}
      - formula: I_t_given
    examples:
      - {given: {I_t_given: 6054000 kg m2}, expect: 6.05400e+06 kg m2, source: model-computed}

  - value: gear_stages
    clause: 6.5.3.3
    title: Number of gears that the shaft line describes
    inputs:
      gears: {from: gears}
      gear_ratio: {from: gears.*.ratio}
    formula: count_of(gear_ratio) if given(gears) else 0
    examples:
      - {given: {gears: given, gear_ratio: [2.991, 2.828, 3.2]}, expect: 3, source: model-computed}
      - {given: {gear_ratio: [1.601, 3.306, 2.904]}, expect: 0, source: model-computed}

  - value: n_band_low
    clause: 6.5.3.3
    also: [6.5.3.4]
    title: Lowest propeller speed at which a first blade order resonance rules out the estimate
    unit: rpm
    formula: min(n_low, 0.8 * n_bollard)
    examples:
      - {given: {n_low: 134 rpm, n_bollard: 2.365 rps}, expect: 113.520 rpm, source: model-computed}

  - value: n_band_high
    clause: 6.5.3.3
    also: [6.5.3.4]
    title: Highest propeller speed at which a first blade order resonance rules out the estimate
    unit: rpm
    formula: max(n_n, 1.2 * n_bollard)
    examples:
      - {given: {n_n: 206.3 rpm, n_bollard: 3.412 rps}, expect: 245.664 rpm, source: model-computed}

  - value: modes_in_band
    clause: 6.5.3.3
    also: [6.5.3.4]
    title: Number of undamped modes of the torsional model that the first blade order meets between those speeds
    note: Every mode counts as relevant. A non-linear coupling is tried at all loads from none to the nominal torque.
    applies: given(model)
    method:
      call: torsion.resonance
      output: count
      arguments: {model: model, power: P, speed: n_n, order: Z, low: n_band_low, high: n_band_high}

  - value: resonant
    clause: 6.5.3.3
    also: [6.5.3.4]
    title: A first blade order resonance lies in that range, by the model or by the designer's own analysis
    type: flag
    inputs:
      also_declared: {from: blade_order_resonance, only_stricter: yes}
    cases:
      - when: given(model)
        formula: modes_in_band > 0 or (given(also_declared) and also_declared)
      - formula: declared_resonance
    examples:
      - {given: {model: given, modes_in_band: 0.8416}, expect: yes, source: model-computed}
      - {given: {declared_resonance: no}, expect: no, source: model-computed}
      - {given: {model: given, modes_in_band: 0, also_declared: yes}, expect: yes, source: model-computed}
      - {given: {model: given, modes_in_band: 0, also_declared: no}, expect: no, source: model-computed}

  - value: torque_basis
    clause: 6.5.3.4
    title: How the peak torque is found for a part whose own figure is not given
    note: One of estimate, time domain, frequency domain and own analysis. The last means that the figure must be given.
    type: text
    inputs:
      chosen_method: {from: torsional_model.method}
    cases:
      - when: given(chosen_method)
        formula: chosen_method
      - when: (given(model) or given(declared_resonance)) and not resonant
        formula: "'estimate'"
      - when: given(model)
        formula: "'time domain'"
      - formula: "'own analysis'"
    examples:
      - {given: {chosen_method: frequency domain}, expect: frequency domain, source: model-computed}
      - {given: {resonant: yes}, expect: own analysis, source: model-computed}
      - {given: {model: given, resonant: no}, expect: estimate, source: model-computed}
      - {given: {chosen_method: time domain}, expect: time domain, source: model-computed}
      - {given: {model: given, resonant: yes}, expect: time domain, source: model-computed}
