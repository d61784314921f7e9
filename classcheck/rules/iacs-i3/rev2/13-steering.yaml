id: steering
title: Steering systems
for_each: rudders.*
applies: rudder_due
clauses:
  "13": Steering systems
  "13.1": {title: Rudder stops and ice knife, needs: IACS UR I2 for the design forces}
  "13.2": Rudder actuator
  "13.2.1": {title: Holding torque, needs: SOLAS II-1/29 for the torque in open water}
  "13.2.2": Design pressure
  "13.3": {title: Torque relief, needs: IACS UR M42}
  "13.4": Fast-acting torque relief of icebreakers
inputs:
  icebreaker: {from: vessel.icebreaker}
  v_ship: {from: vessel.speed_ahead, unit: kn}
  hydraulic: {from: actuator.hydraulic}
  Q_open: {from: actuator.open_water_torque, unit: kNm}
  v_open: {from: actuator.open_water_speed, unit: kn}
  Q_holding: {from: actuator.holding_torque, unit: kNm}
  p_holding: {from: actuator.holding_pressure, unit: bar}
  p_design: {from: actuator.design_pressure, unit: bar}
  withstands: {from: actuator.withstands_rapid_turning}
  omega_relief: {from: actuator.relief_speed, unit: deg/s}
  omega_fast: {from: actuator.fast_relief_speed, unit: deg/s}
  p_fast: {from: actuator.fast_relief_pressure, unit: bar}
  p_set: {from: actuator.safety_valve_pressure, unit: bar}
rules:
  - review: rudder-stops
    clause: "13.1"
    title: Rudder stops and ice knife
    text: >-
      Show that stops take the rudder's design ice force without harm to the steering gear, and that an ice knife reaching
      below the ballast waterline shields the centred rudder.

  - check: actuator-torque-speed
    clause: 13.2.1
    title: The open water torque is for the ship's full speed, or for 18 knots if that is less
    require: v_open >= min(v_ship, 18 [kn])
    examples:
      - {given: {v_open: 18.27 kn, v_ship: 19.59 kn}, expect: pass, utilisation: 0.985222, source: model-computed}
      - {given: {v_open: 12.07 kn, v_ship: 14.06 kn}, expect: fail, utilisation: 1.16487, source: model-computed}

  - value: k_holding
    clause: 13.2.1
    title: Factor on the open water torque
    table: {name: 13.2.1, keys: [ice_class], rows: {PC1 | PC2: 5, PC3 | PC4 | PC5: 3, PC6 | PC7: 1.5}}
    examples:
      - {given: {ice_class: PC3}, expect: 3.00000, source: model-computed}
      - {given: {ice_class: PC7}, expect: 1.50000, source: model-computed}
      - {given: {ice_class: PC1}, expect: 5.00000, source: model-computed}
      - {given: {ice_class: PC5}, expect: 3.00000, source: model-computed}
      - {given: {ice_class: PC4}, expect: 3.00000, source: model-computed}
      - {given: {ice_class: PC2}, expect: 5.00000, source: model-computed}
      - {given: {ice_class: PC6}, expect: 1.50000, source: model-computed}

  - value: Q_open_capped
    clause: 13.2.1
    title: Open water torque at a speed of at most 18 knots
    note: The torque is that of going ahead. If it is given for a higher speed, it is scaled down with the square of the speed.
    unit: kNm
    cases:
      - when: v_open > 18 [kn]
        formula: Q_open * (18 [kn] / v_open)**2
      - formula: Q_open
    examples:
      - {given: {v_open: 18.72 kn, Q_open: 316.5 kNm}, expect: 292.622 kNm, source: model-computed}
      - {given: {v_open: 17.73 kn, Q_open: 318.3 kNm}, expect: 318.3 kNm, source: model-computed}
  - value: Q_holding_min
    clause: 13.2.1
    title: Holding torque that the actuator must be designed for
    unit: kNm
    load: yes
    formula: k_holding * Q_open_capped
    examples:
      - {given: {k_holding: 2.499, Q_open_capped: 346.9 kNm}, expect: 866.903 kNm, source: model-computed}
  - check: actuator-holding-torque
    clause: 13.2.1
    title: Holding torque of the rudder actuator
    require: Q_holding >= Q_holding_min
    examples:
      - {given: {Q_holding: 1075 kNm, Q_holding_min: 896.5 kNm}, expect: pass, utilisation: 0.833953, source: model-computed}
      - {given: {Q_holding: 919.1 kNm, Q_holding_min: 1237 kNm}, expect: fail, utilisation: 1.34588, source: model-computed}

  - check: actuator-design-pressure
    clause: 13.2.2
    title: Design pressure of the rudder actuator
    applies: hydraulic
    require: p_design >= 1.25 * p_holding
    examples:
      - {given: {p_design: 287.1 bar, p_holding: 210.5 bar}, expect: pass, utilisation: 0.916493, source: model-computed}
      - {given: {p_design: 236 bar, p_holding: 194.5 bar}, expect: fail, utilisation: 1.03019, source: model-computed}

  - value: omega_relief_min
    clause: "13.3"
    title: Forced turning speed that the torque relief must handle
    unit: deg/s
    table: {name: Table 17, keys: [ice_class], rows: {PC1 | PC2: 10, PC3 | PC4 | PC5: 7.5, PC6 | PC7: 6}}
    examples:
      - {given: {ice_class: PC2}, expect: 10.0000 deg/s, source: model-computed}
      - {given: {ice_class: PC4}, expect: 7.50000 deg/s, source: model-computed}
      - {given: {ice_class: PC7}, expect: 6.00000 deg/s, source: model-computed}
      - {given: {ice_class: PC5}, expect: 7.50000 deg/s, source: model-computed}
      - {given: {ice_class: PC3}, expect: 7.50000 deg/s, source: model-computed}
      - {given: {ice_class: PC1}, expect: 10.0000 deg/s, source: model-computed}
      - {given: {ice_class: PC6}, expect: 6.00000 deg/s, source: model-computed}

  - check: actuator-relief
    clause: "13.3"
    title: Turning speed of the torque relief
    applies: not withstands
    require: omega_relief >= omega_relief_min
    examples:
      - {given: {omega_relief: 7.476 deg/s, omega_relief_min: 7.481 deg/s}, expect: fail, utilisation: 1.00067, source: model-computed}
      - {given: {omega_relief: 8.859 deg/s, omega_relief_min: 7.521 deg/s}, expect: pass, utilisation: 0.848967, source: model-computed}

  - review: actuator-conventional-relief
    clause: "13.3"
    title: Conventional relief in place of the special one
    documents: [steering-gear-data]
    applies: withstands
    text: Show that rudder and actuator bear a forced turn at the speed of Table 17 with the ordinary relief of UR M42.

  - value: omega_fast_min
    clause: "13.4"
    title: Forced turning speed that an icebreaker's fast-acting relief must handle
    applies: icebreaker
    unit: deg/s
    table: {name: Table 18, keys: [ice_class], rows: {PC1 | PC2: 40, PC3 | PC4 | PC5: 20, PC6 | PC7: 15}}
    examples:
      - {given: {ice_class: PC5}, expect: 20.0000 deg/s, source: model-computed}
      - {given: {ice_class: PC6}, expect: 15.0000 deg/s, source: model-computed}
      - {given: {ice_class: PC1}, expect: 40.0000 deg/s, source: model-computed}
      - {given: {ice_class: PC4}, expect: 20.0000 deg/s, source: model-computed}
      - {given: {ice_class: PC3}, expect: 20.0000 deg/s, source: model-computed}
      - {given: {ice_class: PC2}, expect: 40.0000 deg/s, source: model-computed}
      - {given: {ice_class: PC7}, expect: 15.0000 deg/s, source: model-computed}

  - check: actuator-fast-relief
    clause: "13.4"
    title: Turning speed of the fast-acting torque relief
    applies: icebreaker
    require: omega_fast >= omega_fast_min
    examples:
      - {given: {omega_fast: 21.94 deg/s, omega_fast_min: 23.43 deg/s}, expect: fail, utilisation: 1.06791, source: model-computed}
      - {given: {omega_fast: 21.76 deg/s, omega_fast_min: 19.57 deg/s}, expect: pass, utilisation: 0.899357, source: model-computed}

  - check: actuator-fast-relief-pressure
    clause: "13.4"
    title: Pressure while the fast-acting relief works
    applies: icebreaker and hydraulic
    require: p_fast <= 1.15 * p_set
    examples:
      - {given: {p_fast: 243.2 bar, p_set: 195 bar}, expect: fail, utilisation: 1.08450, source: model-computed}
      - {given: {p_fast: 220.9 bar, p_set: 220 bar}, expect: pass, utilisation: 0.873123, source: model-computed}

  - review: actuator-recovery
    clause: "13.4"
    title: Steering after the fast-acting relief
    documents: [steering-gear-data]
    applies: icebreaker
    text: Show that steering is soon regained, and that a gear which is not hydraulic is protected just as well.
