id: thruster-strength
title: Strength and vibration of an azimuthing thruster
for_each: shaft_lines.*.thruster
applies: thruster_loads_due
clauses:
  "6.6.5.4": Criterion for static loads
  "6.6.5.5": Vibration of the whole unit
inputs:
  Z: {from: shaft_lines.*.propeller.blades}
  n_n: {from: shaft_lines.*.speed, unit: rps}
  n_half: {from: body.half_power_speed, unit: rps}
  f_x: {from: body.longitudinal_frequency, unit: Hz}
  f_y: {from: body.transverse_frequency, unit: Hz}
  sigma_y: {from: material.yield_strength, unit: MPa}
  sigma_nominal: {from: body.nominal_stress, unit: MPa}
  sigma_local: {from: body.local_stress, unit: MPa}
  S_operable: {from: body.operable_load_factor}
rules:
  - value: F_ti_max
    clause: 6.6.5.4
    title: Greatest force of the impact load cases
    load: yes
    unit: kN
    formula: max_of(F_ti_case)
    examples:
      - {given: {F_ti_case: [1126 kN, 1263 kN, 313.2 kN]}, expect: 1263.00 kN, source: model-computed}
  - value: F_tr_max
    clause: 6.6.5.4
    title: Greatest force of the ridge load cases
    load: yes
    unit: kN
    formula: max_of(F_tr_case)
    examples:
      - {given: {F_tr_case: [410.7 kN, 927.7 kN, 983.6 kN]}, expect: 983.600 kN, source: model-computed}
  - review: thruster-analysis-loads
    clause: 6.6.5.4
    title: The thruster's analysis uses the loads of this report
    documents: [thruster-analysis]
    note: The row stays incomplete until the design gives what those loads need.
    applies: F_ti_max > 0 [kN] and F_tr_max > 0 [kN]
    text: Confirm that the stresses and the load factor given cover every impact and ridge case, at the forces found here.
    caution: The greatest forces are {F_ti_max} from an impact and {F_tr_max} from a ridge.
    examples:
      - {given: {F_ti_max: 1509 kN, F_tr_max: 1752 kN}, expect: review, source: model-computed}
  - check: thruster-nominal-stress
    clause: 6.6.5.4
    title: Nominal stress in the thruster body by analysis, with a safety factor of 1.3
    unit: MPa
    require: sigma_nominal <= sigma_y / 1.3
    examples:
      - {given: {sigma_y: 275.8 MPa, sigma_nominal: 197.4 MPa}, expect: pass, utilisation: 0.930457, source: model-computed}
      - {given: {sigma_y: 289 MPa, sigma_nominal: 237.3 MPa}, expect: fail, utilisation: 1.06744, source: model-computed}

  - check: thruster-local-stress
    clause: 6.6.5.4
    title: Stress at notches of the thruster body by analysis, against yield
    unit: MPa
    require: sigma_local <= sigma_y / 1.0
    examples:
      - {given: {sigma_y: 352.1 MPa, sigma_local: 328.8 MPa}, expect: pass, utilisation: 0.933826, source: model-computed}
      - {given: {sigma_y: 299.2 MPa, sigma_local: 307.8 MPa}, expect: fail, utilisation: 1.02874, source: model-computed}

  - check: thruster-operability
    clause: 6.6.5.4
    title: Slewing bearing, bolts and other parts stay operable
    require: S_operable >= 1.3
    examples:
      - {given: {S_operable: 1.34}, expect: pass, utilisation: 0.970149, source: model-computed}
      - {given: {S_operable: 1.157}, expect: fail, utilisation: 1.12360, source: model-computed}

  - value: thruster_resonant
    clause: 6.6.5.5
    title: A natural frequency of the unit meets the first blade order between half power and the nominal speed
    type: flag
    valid: n_half <= n_n
    formula: Z*n_half <= f_x <= Z*n_n or Z*n_half <= f_y <= Z*n_n
    examples:
      - {given: {Z: 3, n_half: 3.074 rps, f_x: 23.15 Hz, n_n: 4.622 rps, f_y: 18.22 Hz}, expect: no, source: model-computed}
      - {given: {Z: 4, n_half: 3.699 rps, f_x: 24.09 Hz, n_n: 4.187 rps, f_y: 16.26 Hz}, expect: yes, source: model-computed}
      - {given: {Z: 4, n_half: 3.055 rps, f_x: 18.11 Hz, n_n: 4.586 rps, f_y: 23.41 Hz}, expect: yes, source: model-computed}

  - review: thruster-resonance
    clause: 6.6.5.5
    title: Strength in a resonance above half power
    applies: thruster_resonant
    text: The first blade order excites the whole unit at high power. Show that the structure bears the vibratory loads.

  - review: thruster-frequencies
    clause: 6.6.5.5
    title: Model behind the natural frequencies
    documents: [thruster-vibration]
    holds_at_any_load: yes
    text: >-
      Confirm that it includes the water's damping and added mass and the stiffness of the seat in the hull. The clause
      sets no margin, so judge a frequency that lies just outside the range.
