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

  - check: motor-torque-covers-power
    clause: "2.1"
    title: The motor's peak torque is at least its torque at MCR
    unit: kNm
    applies: given(Q_motor)
    require: Q_motor >= 0.99 * line_nominal_torque
    on_failure: error
    caution: >-
      Power and speed give {line_nominal_torque}. Give the peak torque at the propeller's speed, not at the motor's.

  - value: least_engine_torque
    clause: "2.1"
    title: Lowest figure for the prime mover's greatest torque; for a diesel with fixed pitch, the 75 % of the ice rules
    unit: kNm
    cases:
      - when: prime_mover == 'diesel' and type == 'fixed pitch'
        formula: 0.75 * line_nominal_torque
      - formula: line_nominal_torque

  - check: engine-torque-covers-power
    clause: "2.1"
    title: The prime mover's greatest torque agrees with its power
    unit: kNm
    applies: given(Q_engine)
    require: Q_engine >= 0.99 * least_engine_torque
    on_failure: error
    caution: Power and speed give {line_nominal_torque}. Give the torque at the propeller's speed, not at the engine's.

  - check: engine-torque-covers-motor
    clause: "2.1"
    title: The prime mover's greatest torque is at least the motor's peak torque
    unit: kNm
    applies: given(Q_engine) and given(Q_motor)
    require: Q_engine >= 0.99 * Q_motor
    on_failure: review
    caution: The rules take max_engine_torque. Correct it, or show that the drive limits the motor's torque.

  - check: motor-is-electric
    clause: "2.1"
    title: A line with a motor's peak torque is driven by an electric motor
    applies: given(Q_motor)
    require: prime_mover == 'electric'
    on_failure: review
    caution: >-
      motor_peak_torque is read only for an electric drive. Correct prime_mover, or give the torque of all drives together
      as max_engine_torque.

  - check: bollard-speed-plausible
    clause: "2.1"
    title: The bollard speed lies between 70 % of the speed at MCR and that speed
    unit: rpm
    applies: given(n_bollard)
    require: 0.7 * n_n <= n_bollard <= 1.01 * n_n
    on_failure: review
    caution: A propeller seldom loses more speed at the bollard, and gains none. Check the two speeds.

  - check: fixed-pitch-speed-range
    clause: "2.1"
    title: A fixed pitch propeller can run well below its full speed
    unit: rpm
    applies: given(n_low) and type == 'fixed pitch'
    require: n_low <= 0.85 * n_n
    on_failure: review
    caution: Such a ship manoeuvres by shaft speed. Too narrow a range can hide a resonance. Check lowest_speed.

  - check: two-stroke-is-diesel
    clause: "2.1"
    title: A directly coupled two-stroke engine is a diesel engine
    applies: two_stroke
    require: prime_mover == 'diesel'
    on_failure: error
    caution: "The line says `direct_two_stroke: yes`, but has another prime mover. Correct one of the two."

  - check: direct-engine-with-gear
    clause: "2.1"
    title: A directly coupled engine has no gear
    applies: two_stroke
    require: not given(gears)
    on_failure: review
    caution: >-
      The line says `direct_two_stroke: yes`, but describes a gear. Correct that, or show that the gear only drives a
      take-off.

  - check: rigid-diesel-is-two-stroke
    clause: "2.1"
    title: A diesel engine with no gear and no elastic coupling is a directly coupled two-stroke engine
    applies: no_gears and prime_mover == 'diesel' and not elastic_coupling
    require: two_stroke
    on_failure: review
    caution: "With `direct_two_stroke: no`, the estimate leaves out the engine's vibratory torque. Correct the flag, or show that it is small."

  - check: elastic-coupling-denied
    clause: "2.1"
    title: The flag elastic_coupling agrees with the couplings described
    applies: given(couplings)
    require: elastic_coupling
    on_failure: review
    caution: >-
      The line says `elastic_coupling: no`, but describes one. Correct that, or show that it only drives a take-off.

  - check: elastic-coupling-is-none
    clause: "2.1"
    title: The flag elastic_coupling agrees with a list that says none
    applies: no_couplings
    require: not elastic_coupling
    on_failure: error
    caution: "The line says `elastic_coupling: yes`, and `elastic_couplings: none`. Correct one of the two."
