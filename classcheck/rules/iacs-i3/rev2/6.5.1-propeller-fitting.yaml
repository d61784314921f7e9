id: propeller-fitting
title: Fitting of the propeller to its shaft
for_each: shaft_lines.*.shafts.*
applies: kind == 'propeller shaft'
clauses:
  "6.5.1": Fitting of the propeller
  "6.5.1.1": Keyless cone
  "6.5.1.2": Key
  "6.5.1.3": {title: Flange, needs: the shaft diameter that the rules for open water require}
inputs:
  kind: {from: kind}
  connection: {from: connection}
  D: {from: shaft_lines.*.propeller.diameter, unit: m}
  surfaces: {from: propeller_fit.surfaces}
  glycerine: {from: propeller_fit.glycerine}
  D_S: {from: propeller_fit.diameter, unit: m}
  L: {from: propeller_fit.length, unit: m}
  p_fit: {from: propeller_fit.pressure, unit: MPa}
  t_flange: {from: propeller_flange.thickness, unit: mm}
  r_fillet: {from: propeller_flange.fillet_radius, unit: mm}
  tightening: {from: propeller_flange.bolts.tightening_method}
rules:
  - value: mu_cone
    clause: 6.5.1.1
    title: Coefficient of friction in the fit, with the allowance for glycerine
    applies: connection == 'keyless'
    cases:
      - when: surfaces == 'steel on steel' and glycerine
        formula: 0.15 + 0.04
      - when: surfaces == 'steel on steel'
        formula: 0.15
      - when: glycerine
        formula: 0.13 + 0.04
      - formula: 0.13

  - value: P_0C
    clause: 6.5.1.1
    title: Surface pressure needed in the propeller's cone at 0 °C, with S = 2.0
    applies: connection == 'keyless'
    unit: MPa
    formula: 2 * 2.0 * Q_peak / (pi * mu_cone * D_S**2 * L)

  - check: cone-pressure
    clause: 6.5.1.1
    title: Surface pressure in the propeller's cone
    applies: connection == 'keyless'
    require: p_fit >= P_0C

  - review: cone-hub-stress
    clause: 6.5.1.1
    title: Stress in the hub from the fit
    applies: connection == 'keyless'
    text: Show that the greatest push-up leaves the hub within its permissible stress.

  - check: propeller-not-keyed
    clause: 6.5.1.2
    title: The propeller is not mounted with a key
    require: connection != 'keyed'

  - check: propeller-flange-thickness
    clause: 6.5.1.3
    title: Thickness of the propeller flange
    applies: connection == 'flange'
    require: t_flange >= 0.25 * d_required

  - check: propeller-flange-fillet
    clause: 6.5.1.3
    title: Fillet radius of the propeller flange
    applies: connection == 'flange'
    require: r_fillet >= 0.10 * d_required

  - review: propeller-flange-recesses
    clause: 6.5.1.3
    title: Recesses in the propeller flange
    applies: connection == 'flange'
    text: Confirm that no recess or other notch cuts into the fillet, or that the flange is thicker to make up for it.

  - value: d_pin_propeller
    clause: 6.5.1.3
    title: >-
      Least diameter of the shear pins of the propeller flange, with S = 1.3; fitted bolts take the 1.9 that 6.5.4.3 sets
      for their prestress
    applies: connection == 'flange'
    unit: mm
    empirical: yes
    inputs:
      pins: {from: propeller_flange.pins.kind}
      PCD: {from: propeller_flange.pins.pitch_circle, unit: m}
      z_pin: {from: propeller_flange.pins.count}
      sigma_02: {from: propeller_flange.pins.material.yield_strength, unit: MPa}
    cases:
      - when: pins == 'pins'
        formula: 66 * sqrt(Q_peak * 1.3 / (PCD * z_pin * sigma_02))
      - formula: 66 * sqrt(Q_peak * 1.9 / (PCD * z_pin * sigma_02))

  - check: propeller-flange-pins
    clause: 6.5.1.3
    title: Diameter of the shear pins of the propeller flange
    applies: connection == 'flange'
    inputs:
      d_pin: {from: propeller_flange.pins.diameter, unit: mm}
    require: d_pin >= d_pin_propeller

  - value: alpha_b
    clause: 6.5.1.3
    title: Tightening factor of the flange bolts; stretched stands for elongation by other, additional means
    applies: connection == 'flange'
    substantiable: yes
    table: {name: Equation 64, keys: [tightening], rows: {torque: 1.6, elongation: 1.3, angle: 1.2, stretched: 1.1}}

  - value: d_b
    clause: 6.5.1.3
    title: Least diameter of the bolts of the propeller flange
    applies: connection == 'flange'
    unit: mm
    empirical: yes
    inputs:
      PCD: {from: propeller_flange.bolts.pitch_circle, unit: m}
      z_b: {from: propeller_flange.bolts.count}
      sigma_02: {from: propeller_flange.bolts.material.yield_strength, unit: MPa}
    valid: alpha_b >= 1
    formula: 41 * sqrt(F_ex * (0.8 * D/PCD + 1) * alpha_b / (sigma_02 * z_b))

  - check: propeller-flange-bolts
    clause: 6.5.1.3
    title: Least section of the bolts of the propeller flange, in thread or shank
    applies: connection == 'flange'
    inputs:
      d_core: {from: propeller_flange.bolts.core_diameter, unit: mm}
      d_shank: {from: propeller_flange.bolts.shank_diameter, unit: mm}
    require: min(d_core, d_shank) >= d_b
