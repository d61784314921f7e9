# The clause gives safety factors and no formulas. The capacities are those of IACS UR I3 6.5.1.
id: propeller-fitting
title: Strength of the propeller's cone or flange, where the shaft describes it
for_each: shaft_lines.*.shafts.*
applies: carries_propeller
inputs:
  connection: {from: connection}
  fit: {from: propeller_fit}
  pins: {from: propeller_flange.pins}
  bolts: {from: propeller_flange.bolts}
  d_o: {from: outer_diameter, unit: mm}
  d_i: {from: bore, unit: mm}
  taper: {from: propeller_fit.taper}
  L: {from: propeller_fit.length, unit: mm}
rules:
  - value: D_fit
    clause: 6.6.4
    title: Diameter of the propeller's cone at its mid-length, as given or else from the shaft and the taper
    applies: given(fit)
    unit: mm
    from: propeller_fit.diameter
    formula: d_o - taper * L/2

  - value: p_fit
    like: mechanics@2024/p_c
    with: {delta: push_up * taper / 2, a: d_i / 2, b: D_fit / 2, c: d_hub / 2}
    clause: 6.6.4
    title: Surface pressure in the propeller's cone, as stated or else by Lamé from the push-up
    note: The hub is taken as a plain thick cylinder.
    applies: given(fit)
    from: propeller_fit.pressure
    inputs:
      push_up: {from: propeller_fit.push_up, unit: mm}
      d_hub: {from: shaft_lines.*.propeller.hub.diameter, unit: mm}
      E_1: {from: material.elastic_modulus, unit: GPa}
      nu_1: {from: material.poisson_ratio}
      E_2: {from: shaft_lines.*.propeller.hub.material.elastic_modulus, unit: GPa}
      nu_2: {from: shaft_lines.*.propeller.hub.material.poisson_ratio}

  - value: mu_fit
    clause: 6.6.4
    title: Coefficient of friction in the propeller's cone, by IACS UR I3 6.5.1.1
    note: What the design does not give is taken at the lowest, as steel on bronze with no glycerine.
    applies: given(fit)
    inputs:
      surfaces: {from: propeller_fit.surfaces}
      glycerine: {from: propeller_fit.glycerine}
    formula: >-
      (0.15 if given(surfaces) and surfaces == 'steel on steel' else 0.13) + (0.04 if given(glycerine) and glycerine else 0)

  - check: propeller-fit-slip
    clause: 6.6.4
    title: Friction in the propeller's cone, for the peak torque and the design thrust together with a safety factor of 1.3
    applies: given(fit) and (not given(connection) or connection == 'keyless')
    unit: kN
    require: mu_fit * p_fit * pi * D_fit * L >= 1.3 * sqrt((2 * Q_peak / D_fit)**2 + T_r**2)

  - value: d_propeller_pin
    clause: 6.6.4
    title: Least diameter of the propeller flange's pins or fitted bolts, by Equation 63 of IACS UR I3 with S = 1.3
    note: For their prestress, fitted bolts take 1.9/1.5 times as much, which is the ratio that I3 6.5.4.3 has.
    applies: given(pins)
    unit: mm
    empirical: yes
    inputs:
      pin_kind: {from: propeller_flange.pins.kind}
      PCD: {from: propeller_flange.pins.pitch_circle, unit: m}
      z_pin: {from: propeller_flange.pins.count}
      sigma_02: {from: propeller_flange.pins.material.yield_strength, unit: MPa}
    cases:
      - when: pin_kind == 'pins'
        formula: 66 * sqrt(Q_peak * 1.3 / (PCD * z_pin * sigma_02))
      - formula: 66 * sqrt(Q_peak * 1.3 * 1.9/1.5 / (PCD * z_pin * sigma_02))

  - check: propeller-flange-pins
    clause: 6.6.4
    title: Diameter of the propeller flange's pins or fitted bolts
    applies: given(pins) and (not given(connection) or connection == 'flange')
    inputs:
      d_pin: {from: propeller_flange.pins.diameter, unit: mm}
    require: d_pin >= d_propeller_pin

  - value: alpha_flange
    like: iacs-i3@rev2/alpha_b
    clause: 6.6.4.1
    title: Tightening factor of the propeller flange's bolts, by Equation 64 of IACS UR I3
    applies: given(bolts)
    substantiable: yes
    inputs:
      tightening: {from: propeller_flange.bolts.tightening_method}

  - value: d_flange_bolt
    like: iacs-i3@rev2/d_b
    with: {alpha_b: alpha_flange}
    clause: 6.6.4.1
    title: Least diameter of the propeller flange's bolts, by Equation 64 of IACS UR I3
    applies: given(bolts)
    inputs:
      D: {from: shaft_lines.*.propeller.diameter, unit: m}
      PCD: {from: propeller_flange.bolts.pitch_circle, unit: m}
      z_b: {from: propeller_flange.bolts.count}
      sigma_02: {from: propeller_flange.bolts.material.yield_strength, unit: MPa}

  - check: propeller-flange-bolts
    clause: 6.6.4.1
    also: [6.6.4]
    title: Least section of the propeller flange's bolts for the blade failure load, by Equation 64 of IACS UR I3
    applies: given(bolts) and (not given(connection) or connection == 'flange')
    inputs:
      d_core: {from: propeller_flange.bolts.core_diameter, unit: mm}
      d_shank: {from: propeller_flange.bolts.shank_diameter, unit: mm}
    require: min(d_core, d_shank) >= d_flange_bolt
