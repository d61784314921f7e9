id: thruster-strength
title: Strength and vibration of an azimuthing thruster
for_each: shaft_lines.*.thruster
applies: azimuthing
clauses:
  "6.6.5.4": Criterion for static loads
  "6.6.5.5": Vibration of the whole unit
inputs:
  azimuthing: {from: shaft_lines.*.azimuthing}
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
  - check: thruster-nominal-stress
    clause: 6.6.5.4
    title: Safety of the thruster body against yield, on nominal stress from analysis
    require: sigma_y / sigma_nominal >= 1.3

  - check: thruster-local-stress
    clause: 6.6.5.4
    title: Safety of the thruster body against yield at stress concentrations, by analysis
    require: sigma_y / sigma_local >= 1.0

  - check: thruster-operability
    clause: 6.6.5.4
    title: Slewing bearing, bolts and other parts stay operable
    require: S_operable >= 1.3

  - value: thruster_resonant
    clause: 6.6.5.5
    title: A natural frequency of the unit meets the first blade order between half power and the nominal speed
    type: flag
    valid: n_half <= n_n
    formula: Z*n_half <= f_x <= Z*n_n or Z*n_half <= f_y <= Z*n_n

  - review: thruster-resonance
    clause: 6.6.5.5
    title: Strength in a resonance above half power
    applies: thruster_resonant
    text: The first blade order excites the whole unit at high power. Show that the structure bears the vibratory loads.

  - review: thruster-frequencies
    clause: 6.6.5.5
    title: Model behind the natural frequencies
    text: >-
      Confirm that it includes the water's damping and added mass and the stiffness of the seat in the hull. The clause
      sets no margin, so judge a frequency that lies just outside the range.
