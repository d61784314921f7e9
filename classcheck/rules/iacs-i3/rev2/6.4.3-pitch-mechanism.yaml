id: pitch-mechanism
title: Pitch mechanism and servo
for_each: shaft_lines.*.propeller
applies: type == 'controllable pitch'
clauses:
  "6.4.3": Pitch mechanism
  "6.4.4": Servo pressure
inputs:
  type: {from: type}
  l_m: {from: mechanism.crank_radius, unit: m}
  p_design: {from: mechanism.design_pressure, unit: MPa}
rules:
  - value: Q_s
    clause: 6.4.3
    title: Spindle torque to design for, with its safety factor
    unit: kNm
    formula: max(1.3 * Q_smax, 1.0 * Q_sex)
    examples:
      - {given: {Q_smax: 280 kNm, Q_sex: 1521 kNm}, expect: 1521.00 kNm, source: model-computed}
      - {given: {Q_smax: 1108 kNm, Q_sex: 1011 kNm}, expect: 1440.40 kNm, source: model-computed}

  - value: Q_fr
    clause: 6.4.3
    title: Part of the spindle torque that friction takes
    note: The society may approve a figure from the bearing reactions, with a friction coefficient of 0.15.
    unit: kNm
    substantiable: yes
    formula: 0.33 * Q_s
    examples:
      - {given: {Q_s: 1451 kNm}, expect: 478.830 kNm, source: model-computed}

  - value: d_fp
    clause: 6.4.3
    title: Least diameter of the fitted pins between blade and carrier
    unit: mm
    empirical: yes
    inputs:
      PCD: {from: shear_pins.pitch_circle, unit: m}
      z_pin: {from: shear_pins.count}
      sigma_02: {from: shear_pins.material.yield_strength, unit: MPa}
    valid: Q_fr < Q_s
    formula: 66 * sqrt((Q_s - Q_fr) / (PCD * z_pin * sigma_02))
    examples:
      - {given: {Q_s: 1496 kNm, Q_fr: 452.3 kNm, PCD: 0.6276 m, z_pin: 2, sigma_02: 730.3 MPa}, expect: 70.4246 mm, source: model-computed}

  - check: fitted-pins
    clause: 6.4.3
    title: Diameter of the fitted pins between blade and carrier
    inputs:
      d_pin: {from: shear_pins.diameter, unit: mm}
    require: d_pin >= d_fp
    examples:
      - {given: {d_pin: 73.5 mm, d_fp: 68.04 mm}, expect: pass, utilisation: 0.925714, source: model-computed}
      - {given: {d_pin: 75.65 mm, d_fp: 78.04 mm}, expect: fail, utilisation: 1.03159, source: model-computed}

  - value: F_pin
    clause: 6.4.3
    title: Force on the actuating pin
    unit: kN
    valid: Q_fr < Q_s
    formula: (Q_s - Q_fr) / l_m
    examples:
      - {given: {Q_s: 1601 kNm, Q_fr: 493.5 kNm, l_m: 0.2542 m}, expect: 4356.81 kN, source: model-computed}

  - value: sigma_vMises
    clause: 6.4.3
    title: Von Mises stress in the actuating pin
    unit: MPa
    inputs:
      h_pin: {from: mechanism.crank_pin.height, unit: mm}
      d_pin: {from: mechanism.crank_pin.diameter, unit: mm}
    formula: sqrt((F_pin * h_pin/2 / (pi * d_pin**3 / 32))**2 + 3 * (F_pin / (pi/4 * d_pin**2))**2)
    errata:
      - printed: Equation 57 with no factor
        applied: times 10³
        reason: The force is in kN and the pin's dimensions are in mm, which gives GPa.
        unsafe: yes
        as_printed: sqrt((F_pin * h_pin/2 / (pi * d_pin**3 / 32))**2 + 3 * (F_pin / (pi/4 * d_pin**2))**2)
    examples:
      - {given: {F_pin: 3788 kN, h_pin: 113.8 mm, d_pin: 179.3 mm}, expect: 461.071 MPa, source: model-computed}

  - check: actuating-pin
    clause: 6.4.3
    title: The actuating pin does not yield; the safety factor is in Q_s
    inputs:
      sigma_02: {from: mechanism.crank_pin.material.yield_strength, unit: MPa}
    require: sigma_vMises <= sigma_02
    examples:
      - {given: {sigma_vMises: 422.2 MPa, sigma_02: 844 MPa}, expect: pass, utilisation: 0.500237, source: model-computed}
      - {given: {sigma_vMises: 422.2 MPa, sigma_02: 416.7 MPa}, expect: fail, utilisation: 1.01320, source: model-computed}

  - value: Q_samax
    clause: 6.4.3
    title: Largest amplitude of the spindle torque, for the fatigue of the mechanism
    unit: kNm
    inputs:
      Q_sb: {from: blade.spindle_torque_backward, unit: kNm}
      Q_sf: {from: blade.spindle_torque_forward, unit: kNm}
    formula: (Q_sb + Q_sf) / 2
    examples:
      - {given: {Q_sb: 200.5 kNm, Q_sf: 275.9 kNm}, expect: 238.200 kNm, source: model-computed}

  - value: Q_servo
    clause: 6.4.4
    title: Spindle torque that reaches the servo, less 0.33 for friction
    note: It comes from Q_smax with relief valves on the actuator side, and else from the greater of Q_smax and Q_sex.
    unit: kNm
    inputs:
      relieved: {from: mechanism.actuator_relief_valves}
    cases:
      - when: relieved
        formula: (1 - 0.33) * Q_smax
      - formula: (1 - 0.33) * max(Q_smax, Q_sex)
    examples:
      - {given: {relieved: no, Q_smax: 235.9 kNm, Q_sex: 1579 kNm}, expect: 1057.93 kNm, source: model-computed}
      - {given: {relieved: yes, Q_smax: 247.8 kNm}, expect: 166.026 kNm, source: model-computed}

  - value: p_servo
    clause: 6.4.4
    title: Pressure that Q_servo on one blade causes in the servo of a crosshead mechanism, with the crank at its stop
    note: The clause gives no formula. The figure for another mechanism, or from the true friction, may replace this one.
    unit: MPa
    substantiable: yes
    inputs:
      mechanism: {from: mechanism.type}
      phi_stop: {from: mechanism.stop_angle, unit: deg}
      A_piston: {from: mechanism.piston_area, unit: mm2}
    cases:
      - when: mechanism == 'crosshead'
        formula: Q_servo / (l_m * cos(phi_stop) * A_piston)
    examples:
      - {given: {mechanism: crosshead, Q_servo: 1035 kNm, l_m: 0.2474 m, phi_stop: 33.17 deg, A_piston: 429000 mm2}, expect: 11.6501 MPa, source: model-computed}

  - check: servo-pressure
    clause: 6.4.4
    title: Design pressure of the servo against the pressure from ice
    valid: p_servo > 0 [MPa]
    require: p_design >= p_servo
    examples:
      - {given: {p_design: 16.28 MPa, p_servo: 9.414 MPa}, expect: pass, utilisation: 0.578256, source: model-computed}
      - {given: {p_design: 3.467 MPa, p_servo: 9.929 MPa}, expect: fail, utilisation: 2.86386, source: model-computed}

  - check: servo-relief-pressure
    clause: 6.4.4
    title: Design pressure of the servo against the setting of its relief valve
    inputs:
      p_relief: {from: servo_relief_pressure, unit: MPa}
    require: p_design >= p_relief
    examples:
      - {given: {p_design: 17.58 MPa, p_relief: 13.37 MPa}, expect: pass, utilisation: 0.760523, source: model-computed}
      - {given: {p_design: 11.63 MPa, p_relief: 12.59 MPa}, expect: fail, utilisation: 1.08255, source: model-computed}
