id: ice-rudders
title: Rudders and their actuators in ice
for_each: rudders.*
if_absent: not-applicable
clauses:
  "3.16": Rudders and their actuators in ice
inputs:
  icebreaker: {from: vessel.icebreaker}
  T: {from: vessel.draught, unit: m}
  l_top: {from: top_chord, unit: m}
  Z_BL: {from: polar_ice.waterline_height, unit: m}
  H: {from: height, unit: m}
  l_upper: {from: polar_ice.upper_length, unit: m}
  hydraulic: {from: actuator.hydraulic}
  p_holding: {from: actuator.holding_pressure, unit: bar}
  p_design: {from: actuator.design_pressure, unit: bar}
  p_fast: {from: actuator.fast_relief_pressure, unit: bar}
  p_set: {from: actuator.safety_valve_pressure, unit: bar}
  omega_fast: {from: actuator.fast_relief_speed, unit: deg/s}
rules:
  - check: rudder-depth
    clause: "3.16"
    title: The bottom of the rudder lies no deeper below the lower ice waterline than 110 % of the loaded draught
    unit: m
    require: Z_BL <= 1.1 * T
    on_failure: review
    caution: A deep rudder gets lower ice forces. Confirm its depth.
    examples:
      - {given: {Z_BL: 8.438 m, T: 7.573 m}, expect: review, source: model-computed}
      - {given: {Z_BL: 5.034 m, T: 7.573 m}, expect: pass, source: model-computed}
  - check: rudder-depth-and-height
    clause: "3.16"
    title: The bottom of the rudder lies no deeper below the lower ice waterline than 2.5 times the rudder's height
    unit: m
    require: Z_BL <= 2.5 * H
    on_failure: review
    caution: A deep rudder gets lower ice forces. Confirm its depth.
    examples:
      - {given: {Z_BL: 5.663 m, H: 2.236 m}, expect: review, source: model-computed}
      - {given: {Z_BL: 5.663 m, H: 3.469 m}, expect: pass, source: model-computed}
  - check: upper-rudder-length
    clause: "3.16"
    title: The upper part of the rudder, with the ice knife, is at least 90 % as long as the blade's top chord
    unit: m
    require: l_upper >= 0.9 * l_top
    on_failure: review
    caution: The ice force grows with this length. Confirm it.
    examples:
      - {given: {l_upper: 2.259 m, l_top: 2.284 m}, expect: pass, source: model-computed}
      - {given: {l_upper: 2.462 m, l_top: 2.758 m}, expect: review, source: model-computed}
  - check: hydraulics-denied
    clause: "3.16"
    title: An actuator for which any oil pressure is given is hydraulic
    applies: given(p_holding) or given(p_design) or given(p_fast) or given(p_set)
    require: hydraulic
    on_failure: error
    caution: The design says that the actuator is not hydraulic, yet gives its pressures.
    examples:
      - {given: {hydraulic: yes, p_set: given}, expect: pass, source: model-computed}
      - {given: {hydraulic: no, p_holding: given, p_design: given, p_fast: given}, expect: error, source: model-computed}
  - check: safety-valve-pressure
    clause: "3.16"
    title: The safety valves are set between the pressure at the holding torque and the design pressure
    unit: bar
    require: p_holding <= p_set <= p_design
    on_failure: review
    caution: Set lower, they open before the holding torque is reached. Set higher, they do not protect the actuator.
    examples:
      - {given: {p_holding: 170.2 bar, p_set: 229.1 bar, p_design: 248.5 bar}, expect: pass, source: model-computed}
      - {given: {p_holding: 192 bar, p_set: 181.9 bar, p_design: 288.6 bar}, expect: review, source: model-computed}
  - check: icebreaker-denied
    clause: "3.16"
    title: A ship that describes a fast-acting torque relief is an icebreaker
    applies: given(omega_fast) or given(p_fast)
    require: icebreaker
    on_failure: review
    caution: The relief is checked only for an icebreaker, whose ice loads are also higher. Confirm the notation.
    examples:
      - {given: {icebreaker: no, omega_fast: given, p_fast: given}, expect: review, source: model-computed}
      - {given: {icebreaker: yes, omega_fast: given, p_fast: given}, expect: pass, source: model-computed}
  - check: actuator-holds-rudder
    clause: "3.16"
    title: The actuator's holding torque is at least the rudder's torque in open water
    inputs:
      Q_holding: {from: actuator.holding_torque, unit: kNm}
      Q_open: {from: actuator.open_water_torque, unit: kNm}
    unit: kNm
    require: Q_holding >= Q_open
    on_failure: error
    caution: By its own data, the actuator cannot hold the rudder in open water.
    examples:
      - {given: {Q_holding: 10990 kNm, Q_open: 2566 kNm}, expect: pass, source: model-computed}
      - {given: {Q_holding: 2533 kNm, Q_open: 2566 kNm}, expect: error, source: model-computed}
