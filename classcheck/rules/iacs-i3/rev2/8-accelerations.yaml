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
    examples:
      - {given: {}, expect: 10.0000 deg, source: model-computed}

  - value: a_l
    clause: "8.2"
    title: Longitudinal acceleration from an impact
    load: yes
    unit: m/s2
    valid: gamma + phi_friction < 90 [deg]
    formula: F_IB / Delta * (1.1 * tan(gamma + phi_friction) + 7 * H/L)
    examples:
      - {given: {F_IB: 15.08 MN, Delta: 7328 t, gamma: 19.34 deg, phi_friction: 11.13 deg, H: 12.53 m, L: 86.68 m}, expect: 3.41411 m/s2, source: model-computed}
      - {given: {gamma: 80.98 deg, phi_friction: 11.12 deg}, expect: out-of-range, source: model-computed}

  - check: longitudinal-acceleration
    clause: "8.2"
    also: ["8.1"]
    title: The item bears the longitudinal acceleration
    require: a_l_rated >= a_l
    examples:
      - {given: {a_l_rated: 5.283 m/s2, a_l: 3.353 m/s2}, expect: pass, utilisation: 0.634677, source: model-computed}
      - {given: {a_l_rated: 5.283 m/s2, a_l: 5.352 m/s2}, expect: fail, utilisation: 1.01306, source: model-computed}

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
    examples:
      - {given: {x: 38.3 m, L: 83.9 m, astern: no}, expect: 0.217402, source: model-computed}
      - {given: {x: 39.68 m, L: 110.9 m, astern: yes}, expect: 0.512840, source: model-computed}
      - {given: {x: 63.37 m, L: 89.24 m}, expect: 0.662237, source: model-computed}

  - value: a_v
    clause: "8.3"
    title: Vertical acceleration from an impact
    load: yes
    unit: m/s2
    formula: 2.5 * F_IB / Delta * F_X_vertical
    examples:
      - {given: {F_IB: 18.79 MN, Delta: 7812 t, F_X_vertical: 0.2772}, expect: 1.66685 m/s2, source: model-computed}

  - check: vertical-acceleration
    clause: "8.3"
    also: ["8.1"]
    title: The item bears the vertical acceleration
    require: a_v_rated >= a_v
    examples:
      - {given: {a_v_rated: 5.292 m/s2, a_v: 1.233 m/s2}, expect: pass, utilisation: 0.232993, source: model-computed}
      - {given: {a_v_rated: 1.217 m/s2, a_v: 1.233 m/s2}, expect: fail, utilisation: 1.01315, source: model-computed}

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
    examples:
      - {given: {x: 38.44 m, L: 82.28 m, astern: no}, expect: 0.266407, source: model-computed}
      - {given: {x: 67.41 m, L: 80.96 m}, expect: 1.08158, source: model-computed}
      - {given: {x: 35.22 m, L: 77.94 m, astern: yes}, expect: 0.370285, source: model-computed}

  - value: a_t
    clause: "8.4"
    title: Transverse acceleration from an impact
    load: yes
    unit: m/s2
    formula: 3 * F_i * F_X_transverse / Delta
    examples:
      - {given: {F_i: 17.17 MN, F_X_transverse: 0.3601, Delta: 7989 t}, expect: 2.32179 m/s2, source: model-computed}

  - check: transverse-acceleration
    clause: "8.4"
    also: ["8.1"]
    title: The item bears the transverse acceleration
    require: a_t_rated >= a_t
    examples:
      - {given: {a_t_rated: 4.019 m/s2, a_t: 1.505 m/s2}, expect: pass, utilisation: 0.374471, source: model-computed}
      - {given: {a_t_rated: 4.019 m/s2, a_t: 4.07 m/s2}, expect: fail, utilisation: 1.01269, source: model-computed}
  - review: equipment-listed
    clause: "8.1"
    also: ["3.3"]
    title: All essential equipment and exposed machinery is listed
    documents: [equipment-ratings]
    holds_at_any_load: yes
    for_each: vessel
    text: Only what the design lists is checked. Confirm that nothing is left out, and that the ratings cover the supports.
