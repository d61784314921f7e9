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

  - value: rigid_two_stroke
    clause: 6.5.3.3
    title: The prime mover is a two-stroke diesel engine, coupled directly and with no elastic coupling
    type: flag
    inputs:
      direct_two_stroke: {from: direct_two_stroke}
      elastic_coupling: {from: elastic_coupling}
    formula: prime_mover == 'diesel' and direct_two_stroke and not elastic_coupling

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

  - value: n_band_low
    clause: 6.5.3.3
    also: [6.5.3.4]
    title: Lowest propeller speed at which a first blade order resonance rules out the estimate
    unit: rpm
    formula: min(n_low, 0.8 * n_bollard)

  - value: n_band_high
    clause: 6.5.3.3
    also: [6.5.3.4]
    title: Highest propeller speed at which a first blade order resonance rules out the estimate
    unit: rpm
    formula: max(n_n, 1.2 * n_bollard)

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
    cases:
      - when: given(model)
        formula: modes_in_band > 0 or (given(declared_resonance) and declared_resonance)
      - formula: declared_resonance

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
