id: prime-mover
title: The prime mover, its speeds and its torque
for_each: shaft_lines.*
if_absent: not-applicable
clauses:
  "2.1": The prime mover, its speeds and its torque
inputs:
  prime_mover: {from: prime_mover}
  type: {from: propeller.type}
  P: {from: power, unit: kW}
  n_n: {from: speed, unit: rpm}
  n_bollard: {from: bollard_speed, unit: rpm}
  n_low: {from: lowest_speed, unit: rpm}
  Q_engine: {from: max_engine_torque, unit: kNm}
  Q_motor: {from: motor_peak_torque, unit: kNm}
  two_stroke: {from: direct_two_stroke}
  elastic_coupling: {from: elastic_coupling}
  couplings: {from: elastic_couplings}
  no_couplings: {is_none: elastic_couplings}
  gears: {from: gears}
  no_gears: {is_none: gears}
rules:
  - value: line_nominal_torque
    clause: "2.1"
    title: Nominal torque at MCR, at the propeller's speed
    unit: kNm
    formula: P / (2*pi*n_n)
    examples:
      - {given: {P: 7175 kW, n_n: 349 rpm}, expect: 196.321 kNm, source: model-computed}

  - check: motor-torque-covers-power
    clause: "2.1"
    title: The motor's peak torque is at least its torque at MCR
    unit: kNm
    applies: given(Q_motor)
    require: Q_motor >= 0.99 * line_nominal_torque
    on_failure: error
    caution: >-
      Power and speed give {line_nominal_torque}. Give the peak torque at the propeller's speed, not at the motor's.
    examples:
      - {given: {Q_motor: 2863 kNm, line_nominal_torque: 7.03 kNm}, expect: pass, utilisation: 0.00243091, source: model-computed}
      - {given: {Q_motor: 396.3 kNm, line_nominal_torque: 398.7 kNm}, expect: pass, utilisation: 0.995995, source: model-computed}
      - {given: {Q_motor: 391.2 kNm, line_nominal_torque: 398.7 kNm}, expect: error, utilisation: 1.00898, source: model-computed}

  - value: least_engine_torque
    clause: "2.1"
    title: Lowest figure for the prime mover's greatest torque; for a diesel with fixed pitch, the 75 % of the ice rules
    unit: kNm
    cases:
      - when: prime_mover == 'diesel' and type == 'fixed pitch'
        formula: 0.75 * line_nominal_torque
      - formula: line_nominal_torque
    examples:
      - {given: {prime_mover: diesel, type: fixed pitch, line_nominal_torque: 5.232 kNm}, expect: 3.924 kNm, source: model-computed}
      - {given: {prime_mover: turbine, type: controllable pitch, line_nominal_torque: 6.101 kNm}, expect: 6.101 kNm, source: model-computed}
      - {given: {prime_mover: electric, type: fixed pitch, line_nominal_torque: 4.784 kNm}, expect: 4.784 kNm, source: model-computed}

  - check: engine-torque-covers-power
    clause: "2.1"
    title: The prime mover's greatest torque agrees with its power
    unit: kNm
    applies: given(Q_engine)
    require: Q_engine >= 0.99 * least_engine_torque
    on_failure: error
    caution: Power and speed give {line_nominal_torque}. Give the torque at the propeller's speed, not at the engine's.
    examples:
      - {given: {Q_engine: 3448 kNm, least_engine_torque: 4.938 kNm}, expect: pass, utilisation: 0.00141781, source: model-computed}
      - {given: {Q_engine: 713.4 kNm, least_engine_torque: 717.9 kNm}, expect: pass, utilisation: 0.996245, source: model-computed}
      - {given: {Q_engine: 704.1 kNm, least_engine_torque: 717.9 kNm}, expect: error, utilisation: 1.0094, source: model-computed}

  - check: engine-torque-covers-motor
    clause: "2.1"
    title: The prime mover's greatest torque is at least the motor's peak torque
    unit: kNm
    applies: given(Q_engine) and given(Q_motor)
    require: Q_engine >= 0.99 * Q_motor
    on_failure: review
    caution: The rules take max_engine_torque. Correct it, or show that the drive limits the motor's torque.
    examples:
      - {given: {Q_engine: 2632 kNm, Q_motor: 2635 kNm}, expect: pass, utilisation: 0.991128, source: model-computed}
      - {given: {Q_engine: 3131 kNm, Q_motor: 3324 kNm}, expect: review, utilisation: 1.05103, source: model-computed}

  - check: motor-is-electric
    clause: "2.1"
    title: A line with a motor's peak torque is driven by an electric motor
    applies: given(Q_motor)
    require: prime_mover == 'electric'
    on_failure: review
    caution: >-
      motor_peak_torque is read only for an electric drive. Correct prime_mover, or give the torque of all drives together
      as max_engine_torque.
    examples:
      - {given: {prime_mover: diesel, Q_motor: given}, expect: review, source: model-computed}
      - {given: {prime_mover: electric, Q_motor: given}, expect: pass, source: model-computed}
      - {given: {prime_mover: turbine, Q_motor: given}, expect: review, source: model-computed}

  - check: bollard-speed-plausible
    clause: "2.1"
    title: The bollard speed lies between 70 % of the speed at MCR and that speed
    unit: rpm
    applies: given(n_bollard)
    require: 0.7 * n_n <= n_bollard <= 1.01 * n_n
    on_failure: review
    caution: A propeller seldom loses more speed at the bollard, and gains none. Check the two speeds.
    examples:
      - {given: {n_n: 309.4 rpm, n_bollard: 315.8 rpm}, expect: review, source: model-computed}
      - {given: {n_n: 361.4 rpm, n_bollard: 330.8 rpm}, expect: pass, source: model-computed}
      - {given: {n_n: 419.6 rpm, n_bollard: 307.6 rpm}, expect: pass, source: model-computed}

  - check: fixed-pitch-speed-range
    clause: "2.1"
    title: A fixed pitch propeller can run well below its full speed
    unit: rpm
    applies: given(n_low) and type == 'fixed pitch'
    require: n_low <= 0.85 * n_n
    on_failure: review
    caution: Such a ship manoeuvres by shaft speed. Too narrow a range can hide a resonance. Check lowest_speed.
    examples:
      - {given: {n_low: 316.7 rpm, n_n: 339.4 rpm, type: fixed pitch}, expect: review, utilisation: 1.09779, source: model-computed}
      - {given: {n_low: 328.7 rpm, n_n: 391.7 rpm, type: fixed pitch}, expect: pass, utilisation: 0.98725, source: model-computed}

  - check: two-stroke-is-diesel
    clause: "2.1"
    title: A directly coupled two-stroke engine is a diesel engine
    applies: two_stroke
    require: prime_mover == 'diesel'
    on_failure: error
    caution: "The line says `direct_two_stroke: yes`, but has another prime mover. Correct one of the two."
    examples:
      - {given: {prime_mover: turbine}, expect: error, source: model-computed}
      - {given: {prime_mover: diesel}, expect: pass, source: model-computed}
      - {given: {prime_mover: electric}, expect: error, source: model-computed}

  - check: direct-engine-with-gear
    clause: "2.1"
    title: A directly coupled engine has no gear
    applies: two_stroke
    require: not given(gears)
    on_failure: review
    caution: >-
      The line says `direct_two_stroke: yes`, but describes a gear. Correct that, or show that the gear only drives a
      take-off.
    examples:
      - {given: {gears: given}, expect: review, source: model-computed}
      - {given: {}, expect: pass, source: model-computed}

  - check: rigid-diesel-is-two-stroke
    clause: "2.1"
    title: A diesel engine with no gear and no elastic coupling is a directly coupled two-stroke engine
    applies: no_gears and prime_mover == 'diesel' and not elastic_coupling
    require: two_stroke
    on_failure: review
    caution: "With `direct_two_stroke: no`, the estimate leaves out the engine's vibratory torque. Correct the flag, or show that it is small."
    examples:
      - {given: {two_stroke: no, no_gears: yes, prime_mover: diesel, elastic_coupling: no}, expect: review, source: model-computed}
      - {given: {two_stroke: yes}, expect: pass, source: model-computed}

  - check: elastic-coupling-denied
    clause: "2.1"
    title: The flag elastic_coupling agrees with the couplings described
    applies: given(couplings)
    require: elastic_coupling
    on_failure: review
    caution: >-
      The line says `elastic_coupling: no`, but describes one. Correct that, or show that it only drives a take-off.
    examples:
      - {given: {elastic_coupling: no, couplings: given}, expect: review, source: model-computed}
      - {given: {elastic_coupling: yes, couplings: given}, expect: pass, source: model-computed}

  - check: elastic-coupling-is-none
    clause: "2.1"
    title: The flag elastic_coupling agrees with a list that says none
    applies: no_couplings
    require: not elastic_coupling
    on_failure: error
    caution: "The line says `elastic_coupling: yes`, and `elastic_couplings: none`. Correct one of the two."
    examples:
      - {given: {elastic_coupling: yes}, expect: error, source: model-computed}
      - {given: {elastic_coupling: no}, expect: pass, source: model-computed}

  - check: thruster-gears-denied
    clause: "2.1"
    title: An azimuthing thruster that says it has no gears is driven by an electric motor
    inputs:
      azimuthing: {from: azimuthing}
    applies: no_gears and azimuthing
    require: prime_mover == 'electric'
    on_failure: review
    caution: "The line says `gears: none`, but an engine in the hull drives such a thruster through gears, unless by oil."
    examples:
      - {given: {prime_mover: electric}, expect: pass, source: model-computed}
      - {given: {prime_mover: turbine}, expect: review, source: model-computed}
      - {given: {prime_mover: diesel}, expect: review, source: model-computed}
