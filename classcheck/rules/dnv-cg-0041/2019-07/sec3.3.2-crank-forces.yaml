id: crank-forces
title: Force on the crank pin and pressure in the servo
for_each: shaft_lines.*.propeller.mechanism
applies: crank_driven
clauses:
  Sec.3 [3.2]: Geometry of the crank
  Sec.3 [3.6]: {title: From the crank pin to the retaining wall, status: informative}
  Sec.3 [3.7]: {title: "Into crosshead, rod and servo", status: informative}
  Sec.3 [4]: Strength assessment
  Sec.3 [4.1]: Static strength
  Sec.3 [4.2]: Dynamic strength
inputs:
  D: {from: shaft_lines.*.propeller.diameter, unit: m}
  P: {from: shaft_lines.*.propeller.pitch, unit: m}
  Q_hyd: {from: shaft_lines.*.propeller.blade.bollard_spindle_torque, unit: kNm}
  pin_in: {from: pin_location}
  R_crp: {from: crank_radius, unit: mm}
  phi_stop: {from: stop_angle, unit: deg}
  A_servo: {from: piston_area, unit: mm2}
  p_design: {from: design_pressure, unit: bar}
  actuator_relief: {from: actuator_relief_valves}
rules:
  - value: phi_ice
    clause: Sec.3 [4.1]
    title: Greatest pitch angle in ice of a pin in the crank disk, by default the angle at 0.7R for 70 % of P
    applies: pin_in == 'crank disk'
    unit: deg
    substantiable: yes
    formula: atan(0.7 * P / (0.7 * pi * D))
    examples:
      - {given: {pin_in: crank disk, P: 4.846 m, D: 3.529 m}, expect: 23.6102 deg, source: model-computed}
  - value: phi
    clause: Sec.3 [4.1]
    title: Crank angle for static strength; zero for a pin in the crosshead, else the greatest pitch angle in ice
    unit: deg
    cases:
      - when: pin_in == 'crosshead'
        formula: 0
      - formula: phi_ice
    examples:
      - {given: {pin_in: crank disk, P: 4.846 m, D: 3.529 m}, expect: 23.6102 deg, source: model-computed}
      - {given: {pin_in: crosshead}, expect: 0.00000 deg, source: model-computed}
  - value: F_crp_ice
    clause: Sec.3 [3.2]
    title: Force on the crank pin at the crank angle for static strength
    over: load
    unit: kN
    cases:
      - when: pin_in == 'crank disk'
        formula: Q_crp / (R_crp * cos(phi))
      - formula: Q_crp / R_crp * cos(phi)
    valid: abs(phi) < 90 [deg]
    examples:
      - {given: {pin_in: crank disk, Q_crp: 321.9 kNm, R_crp: 226 mm, phi: 17.49 deg}, expect: 1493.38 kN, source: model-computed}
      - {given: {pin_in: crosshead, Q_crp: 56.29 kNm, R_crp: 180.4 mm, phi: 0 deg}, expect: 312.029 kN, source: model-computed}
      - {given: {pin_in: crank disk, phi: 90 deg}, expect: out-of-range, source: model-computed}
  - value: p_servo_ice
    clause: Sec.3 [3.2]
    title: Servo pressure at the crank angle for static strength
    over: load
    unit: bar
    cases:
      - when: pin_in == 'crank disk'
        formula: F_crp_ice / A_servo
      - formula: F_crp_ice / A_servo * cos(phi)
    examples:
      - {given: {pin_in: crank disk, F_crp_ice: 886.7 kN, A_servo: 268000 mm2}, expect: 33.0858 bar, source: model-computed}
      - {given: {pin_in: crosshead, F_crp_ice: 267.3 kN, A_servo: 115500 mm2, phi: 0.3385 deg}, expect: 23.1425 bar, source: model-computed}
  - value: reaches_stop
    clause: Sec.3 [4.1]
    title: The stop is checked too, for want of relief valves on the actuator side or of design pressure for blade failure
    type: flag
    formula: not actuator_relief or p_design < p_servo_ice['blade failure']
    examples:
      - {given: {actuator_relief: yes, p_design: 121.9 bar, "p_servo_ice[blade failure]": 46.24 bar}, expect: no, source: model-computed}
  - value: F_crp_stop
    like: dnv-cg-0041/F_crp_ice
    with: {phi: phi_stop}
    clause: Sec.3 [4.1]
    title: Force on the crank pin at the mechanical stop
    applies: reaches_stop
    over: load
    examples:
      - {given: {pin_in: crank disk, Q_crp: 282.7 kNm, R_crp: 186.9 mm, phi_stop: 28.56 deg}, expect: 1722.13 kN, source: model-computed}
      - {given: {pin_in: crosshead, Q_crp: 139.4 kNm, R_crp: 264.5 mm, phi_stop: 35.13 deg}, expect: 431.032 kN, source: model-computed}
  - value: p_servo_stop
    like: dnv-cg-0041/p_servo_ice
    with: {phi: phi_stop, F_crp_ice: F_crp_stop}
    clause: Sec.3 [4.1]
    title: Servo pressure at the mechanical stop
    applies: reaches_stop
    over: load
    examples:
      - {given: {pin_in: crosshead, F_crp_stop: 1676 kN, A_servo: 290300 mm2, phi_stop: 25.36 deg}, expect: 52.1699 bar, source: model-computed}
      - {given: {pin_in: crank disk, F_crp_stop: 871.3 kN, A_servo: 277900 mm2}, expect: 31.3530 bar, source: model-computed}
  - value: F_crp
    clause: Sec.3 [4.1]
    title: Force on the crank pin for static strength, the greater of the pitch settings to be checked
    over: load
    unit: kN
    formula: max(F_crp_ice, F_crp_stop) if reaches_stop else F_crp_ice
    examples:
      - {given: {reaches_stop: yes, F_crp_ice: 786.1 kN, F_crp_stop: 885.3 kN}, expect: 885.300 kN, source: model-computed}
  - value: p_servo
    clause: Sec.3 [4.1]
    title: Servo pressure for static strength, the greater of the pitch settings to be checked
    over: load
    unit: bar
    formula: max(p_servo_ice, p_servo_stop) if reaches_stop else p_servo_ice
    examples:
      - {given: {reaches_stop: yes, p_servo_ice: 42.58 bar, p_servo_stop: 25.74 bar}, expect: 42.5800 bar, source: model-computed}
  - value: phi_fatigue
    clause: Sec.3 [4.2]
    title: Crank angle for fatigue, the pitch angle at 0.7R for 60 % of P (pin in the disk) or 40 % (in the crosshead)
    unit: deg
    cases:
      - when: pin_in == 'crank disk'
        formula: atan(0.6 * P / (0.7 * pi * D))
      - formula: atan(0.4 * P / (0.7 * pi * D))
    examples:
      - {given: {pin_in: crosshead, P: 4.835 m, D: 3.961 m}, expect: 12.5181 deg, source: model-computed}
      - {given: {pin_in: crank disk, P: 4.044 m, D: 3.621 m}, expect: 16.9465 deg, source: model-computed}
  - value: Q_crp_fatigue
    clause: Sec.3 [4.2]
    title: Net spindle torque under the largest ice load, with the static safety factor taken out
    applies: load != 'blade failure'
    over: load
    unit: kNm
    formula: Q_crp / S_load
    examples:
      - {given: {Q_crp: 44.75 kNm, S_load: 1.144, load: backward}, expect: 39.1171 kNm, source: model-computed}
  - value: F_crp_fatigue
    like: dnv-cg-0041/F_crp_ice
    with: {phi: phi_fatigue, Q_crp: Q_crp_fatigue}
    clause: Sec.3 [4.2]
    title: Force on the crank pin under the largest ice load at the crank angle for fatigue, with no safety factor
    applies: load != 'blade failure'
    over: load
    examples:
      - {given: {pin_in: crosshead, Q_crp_fatigue: 40.22 kNm, R_crp: 178.1 mm, phi_fatigue: 13.94 deg, load: forward}, expect: 219.177 kN, source: model-computed}
      - {given: {pin_in: crank disk, Q_crp_fatigue: 42.35 kNm, R_crp: 167.1 mm, phi_fatigue: 10.99 deg}, expect: 258.176 kN, source: model-computed}
      - {given: {pin_in: crank disk, phi_fatigue: 96.02 deg}, expect: out-of-range, source: model-computed}
  - value: F_crp_amplitude
    clause: Sec.3 [5.1.2]
    title: Amplitude of the crank pin force for a part loaded both ways, half the sum of the backward and forward forces
    unit: kN
    formula: (F_crp_fatigue['backward'] + F_crp_fatigue['forward']) / 2
    examples:
      - {given: {"F_crp_fatigue[backward]": 562.5 kN, "F_crp_fatigue[forward]": 674.8 kN}, expect: 618.650 kN, source: model-computed}
  - value: F_crp_one_way
    clause: Sec.3 [5.1.2]
    title: Amplitude of the crank pin force for a part loaded one way, half the greater of the two forces
    unit: kN
    formula: max(F_crp_fatigue['backward'], F_crp_fatigue['forward']) / 2
    examples:
      - {given: {"F_crp_fatigue[backward]": 256.6 kN, "F_crp_fatigue[forward]": 445.1 kN}, expect: 222.550 kN, source: model-computed}
  - value: F_crp_mean
    like: dnv-cg-0041/F_crp_ice
    with: {phi: phi_fatigue, Q_crp: Q_hyd}
    clause: Sec.3 [5.1.2]
    title: Force on the crank pin from the hydrodynamic spindle torque at the crank angle for fatigue, with no friction
    examples:
      - {given: {pin_in: crank disk, Q_hyd: 7.403 kNm, R_crp: 170.2 mm, phi_fatigue: 13.9 deg}, expect: 44.8080 kN, source: model-computed}
      - {given: {pin_in: crosshead, Q_hyd: 10.94 kNm, R_crp: 169 mm, phi_fatigue: 11.4 deg}, expect: 63.4566 kN, source: model-computed}
      - {given: {pin_in: crosshead, phi_fatigue: 90 deg}, expect: out-of-range, source: model-computed}
