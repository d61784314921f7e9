id: shaft-connections
title: Connections between shafts
for_each: shaft_lines.*.shafts.*.couplings.*
if_absent: not-applicable
clauses:
  "6.5.4": Shaft connections
  "6.5.4.1": Shrink fit
  "6.5.4.2": Key
  "6.5.4.3": {title: Flange, needs: the shaft diameter that the rules for open water require}
  "6.5.4.4": Splines
inputs:
  kind: {from: kind}
  d: {from: shaft_lines.*.shafts.*.outer_diameter, unit: mm}
  surfaces: {from: shrink_fit.surfaces}
  glycerine: {from: shrink_fit.glycerine}
  D_S: {from: shrink_fit.diameter, unit: m}
  L: {from: shrink_fit.length, unit: m}
  p_fit: {from: shrink_fit.pressure, unit: MPa}
  t_flange: {from: flange.thickness, unit: mm}
  r_fillet: {from: flange.fillet_radius, unit: mm}
  pins: {from: flange.pins.kind}
  d_pin: {from: flange.pins.diameter, unit: mm}
  PCD: {from: flange.pins.pitch_circle, unit: m}
  z_pin: {from: flange.pins.count}
  sigma_02: {from: flange.pins.material.yield_strength, unit: MPa}
  Q_spline: {from: spline_torque, unit: kNm}
rules:
  - value: mu_coupling
    like: iacs-i3@rev2/mu_cone
    clause: 6.5.4.1
    title: Coefficient of friction in the fit, with the allowance for glycerine
    applies: kind == 'shrink fit'

  - value: P_0C_coupling
    clause: 6.5.4.1
    title: Surface pressure needed in a shrink fit coupling at 0 °C, with S = 1.8
    applies: kind == 'shrink fit'
    unit: MPa
    formula: 2 * 1.8 * Q_peak / (pi * mu_coupling * D_S**2 * L)

  - check: coupling-pressure
    clause: 6.5.4.1
    title: Surface pressure in a shrink fit coupling
    applies: kind == 'shrink fit'
    require: p_fit >= P_0C_coupling

  - review: coupling-hub-stress
    clause: 6.5.4.1
    title: Stress in the sleeve from the fit
    applies: kind == 'shrink fit'
    text: Show that the greatest interference leaves the sleeve or hub within its permissible stress.

  - check: coupling-not-keyed
    clause: 6.5.4.2
    title: The coupling is not mounted with a key
    require: kind != 'keyed'

  - check: coupling-flange-thickness
    clause: 6.5.4.3
    title: Thickness of a coupling flange
    applies: kind == 'flange'
    require: t_flange >= 0.20 * d_required

  - check: coupling-flange-fillet
    clause: 6.5.4.3
    title: Fillet radius of a coupling flange, against the shaft's actual diameter
    applies: kind == 'flange'
    require: r_fillet >= 0.08 * d

  - value: d_pin_coupling
    clause: 6.5.4.3
    title: Least diameter of a coupling's fitted bolts (S = 1.9) or pins (S = 1.5), by Equation 63
    applies: kind == 'flange'
    unit: mm
    empirical: yes
    cases:
      - when: pins == 'fitted bolts'
        formula: 66 * sqrt(Q_peak * 1.9 / (PCD * z_pin * sigma_02))
      - formula: 66 * sqrt(Q_peak * 1.5 / (PCD * z_pin * sigma_02))

  - check: coupling-flange-pins
    clause: 6.5.4.3
    title: Diameter of a coupling's fitted bolts or pins
    applies: kind == 'flange'
    require: d_pin >= d_pin_coupling

  - review: coupling-flange-details
    clause: 6.5.4.3
    title: Recesses and bolts of a coupling flange
    applies: kind == 'flange'
    text: >-
      Confirm that no recess cuts into the fillet unless the flange is thicker for it, and show that F_ex acting backward
      does not yield the bolts.

  - check: spline-torque
    clause: 6.5.4.4
    title: Torque capacity of a splined connection
    applies: kind == 'splined'
    require: Q_spline >= 1.5 * Q_peak

  - review: spline-loads
    clause: 6.5.4.4
    title: Splines carry torque alone
    applies: kind == 'splined'
    text: Confirm that neither thrust nor bending passes through the splines.
