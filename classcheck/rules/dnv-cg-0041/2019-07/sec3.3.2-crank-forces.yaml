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
  - value: phi
    clause: Sec.3 [4.1]
    title: Crank angle for static strength; zero for a pin in the crosshead, else the pitch angle at 0.7R for 70 % of P
    unit: deg
    substantiable: yes
    cases:
      - when: pin_in == 'crosshead'
        formula: 0
      - formula: atan(0.7 * P / (0.7 * pi * D))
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
  - value: p_servo_ice
    clause: Sec.3 [3.2]
    title: Servo pressure at the crank angle for static strength
    over: load
    unit: bar
    cases:
      - when: pin_in == 'crank disk'
        formula: F_crp_ice / A_servo
      - formula: F_crp_ice / A_servo * cos(phi)
  - value: reaches_stop
    clause: Sec.3 [4.1]
    title: >-
      The mechanical stop must be checked too, as there is no relief valve on the actuator side or the design pressure is
      below that of blade failure
    type: flag
    formula: not actuator_relief or p_design < p_servo_ice['blade failure']
  - value: F_crp_stop
    like: dnv-cg-0041/F_crp_ice
    with: {phi: phi_stop}
    clause: Sec.3 [4.1]
    title: Force on the crank pin at the mechanical stop
    applies: reaches_stop
    over: load
  - value: p_servo_stop
    like: dnv-cg-0041/p_servo_ice
    with: {phi: phi_stop, F_crp_ice: F_crp_stop}
    clause: Sec.3 [4.1]
    title: Servo pressure at the mechanical stop
    applies: reaches_stop
    over: load
  - value: F_crp
    clause: Sec.3 [4.1]
    title: Force on the crank pin for static strength, the greater of the pitch settings to be checked
    over: load
    unit: kN
    formula: max(F_crp_ice, F_crp_stop) if reaches_stop else F_crp_ice
  - value: p_servo
    clause: Sec.3 [4.1]
    title: Servo pressure for static strength, the greater of the pitch settings to be checked
    over: load
    unit: bar
    formula: max(p_servo_ice, p_servo_stop) if reaches_stop else p_servo_ice
  - value: phi_fatigue
    clause: Sec.3 [4.2]
    title: Crank angle for fatigue, the pitch angle at 0.7R for 60 % of P (pin in the disk) or 40 % (in the crosshead)
    unit: deg
    cases:
      - when: pin_in == 'crank disk'
        formula: atan(0.6 * P / (0.7 * pi * D))
      - formula: atan(0.4 * P / (0.7 * pi * D))
  - value: Q_crp_fatigue
    clause: Sec.3 [4.2]
    title: Net spindle torque under the largest ice load, with the static safety factor taken out
    applies: load != 'blade failure'
    over: load
    unit: kNm
    formula: Q_crp / S_load
  - value: F_crp_fatigue
    like: dnv-cg-0041/F_crp_ice
    with: {phi: phi_fatigue, Q_crp: Q_crp_fatigue}
    clause: Sec.3 [4.2]
    title: Force on the crank pin under the largest ice load at the crank angle for fatigue, with no safety factor
    applies: load != 'blade failure'
    over: load
  - value: F_crp_amplitude
    clause: Sec.3 [5.1.2]
    title: Amplitude of the crank pin force for a part loaded both ways, half the sum of the backward and forward forces
    unit: kN
    formula: (F_crp_fatigue['backward'] + F_crp_fatigue['forward']) / 2
  - value: F_crp_one_way
    clause: Sec.3 [5.1.2]
    title: Amplitude of the crank pin force for a part loaded one way, half the greater of the two forces
    unit: kN
    formula: max(F_crp_fatigue['backward'], F_crp_fatigue['forward']) / 2
  - value: F_crp_mean
    like: dnv-cg-0041/F_crp_ice
    with: {phi: phi_fatigue, Q_crp: Q_hyd}
    clause: Sec.3 [5.1.2]
    title: Force on the crank pin from the hydrodynamic spindle torque at the crank angle for fatigue, with no friction
