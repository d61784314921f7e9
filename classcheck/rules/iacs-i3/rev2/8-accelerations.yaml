id: accelerations
title: Accelerations of essential equipment
for_each: vessel.equipment.*
clauses:
  "8": Accelerations of equipment
  "8.1": General
  "8.2": {title: Longitudinal acceleration, needs: IACS UR I2 for the force F_IB}
  "8.3": {title: Vertical acceleration, needs: IACS UR I2 for the force F_IB}
  "8.4": {title: Transverse acceleration, needs: IACS UR I2 for the force F_i}
inputs:
  F_IB: {from: vessel.ice_impact.vertical_force, unit: MN}
  F_i: {from: vessel.ice_impact.bow_force, unit: MN}
  Delta: {from: vessel.displacement, unit: t}
  gamma: {from: hull.upper_waterline.stem_rake, unit: deg}
  L: {from: hull.upper_waterline.length, unit: m}
  astern: {from: vessel.stern_first}
  x: {from: position, unit: m}
  H: {from: height, unit: m}
  a_l_rated: {from: longitudinal_acceleration, unit: m/s2}
  a_v_rated: {from: vertical_acceleration, unit: m/s2}
  a_t_rated: {from: transverse_acceleration, unit: m/s2}
rules:
  - value: phi_friction
    clause: "8.2"
    title: Angle of friction between steel and ice
    unit: deg
    from: vessel.ice_impact.friction_angle
    formula: 10

  - value: a_l
    clause: "8.2"
    title: Longitudinal acceleration from an impact
    unit: m/s2
    valid: gamma + phi_friction < 90 [deg]
    formula: F_IB / Delta * (1.1 * tan(gamma + phi_friction) + 7 * H/L)

  - check: longitudinal-acceleration
    clause: "8.2"
    also: ["8.1"]
    title: The item bears the longitudinal acceleration
    require: a_l_rated >= a_l

  - value: F_X_vertical
    clause: "8.3"
    title: Factor F_X of the vertical acceleration, at x forward of the aft perpendicular
    note: Beyond a perpendicular the line is continued.
    cases:
      - when: x >= L/2
        formula: 0.2 + (1.3 - 0.2) * (2*x/L - 1)
      - when: astern
        formula: 0.2 + (1.3 - 0.2) * (1 - 2*x/L)
      - formula: 0.2 + (0.4 - 0.2) * (1 - 2*x/L)

  - value: a_v
    clause: "8.3"
    title: Vertical acceleration from an impact
    unit: m/s2
    formula: 2.5 * F_IB / Delta * F_X_vertical

  - check: vertical-acceleration
    clause: "8.3"
    also: ["8.1"]
    title: The item bears the vertical acceleration
    require: a_v_rated >= a_v

  - value: F_X_transverse
    clause: "8.4"
    title: Factor F_X of the transverse acceleration, at x forward of the aft perpendicular
    note: Beyond a perpendicular the line is continued.
    cases:
      - when: x >= L/2
        formula: 0.25 + (1.5 - 0.25) * (2*x/L - 1)
      - when: astern
        formula: 0.25 + (1.5 - 0.25) * (1 - 2*x/L)
      - formula: 0.25 + (0.5 - 0.25) * (1 - 2*x/L)

  - value: a_t
    clause: "8.4"
    title: Transverse acceleration from an impact
    unit: m/s2
    formula: 3 * F_i * F_X_transverse / Delta

  - check: transverse-acceleration
    clause: "8.4"
    also: ["8.1"]
    title: The item bears the transverse acceleration
    require: a_t_rated >= a_t
