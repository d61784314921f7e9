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
    examples:
      - {given: {d_o: 707.5 mm, taper: 0.05012, L: 2157 mm, fit: given}, expect: 653.446 mm, source: model-computed}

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
    examples:
      - {given: {push_up: 11 mm, taper: 0.04633, D_fit: 715.3 mm, E_2: 113.8 GPa, d_hub: 1412 mm, nu_2: 0.3683, E_1: 183.7 GPa, d_i: 59.72 mm, nu_1: 0.3471, fit: given}, expect: 32.8002 MPa, source: model-computed}
      - {given: {push_up: 11 mm, taper: 0.04633, D_fit: 1394 mm, E_2: 113.8 GPa, d_hub: 1412 mm, nu_2: 0.3683, E_1: 183.7 GPa, d_i: 59.72 mm, nu_1: 0.3471, fit: given}, expect: 0.528487 MPa, source: model-computed}
      - {given: {push_up: 11 mm, taper: 0.04633, D_fit: 1430 mm, d_hub: 1412 mm, d_i: 59.72 mm, fit: given}, expect: out-of-range, source: model-computed}
      - {given: {push_up: 3.092 mm, taper: 0.04946, D_fit: 464.6 mm, E_2: 104.9 GPa, d_hub: 1387 mm, nu_2: 0.2855, E_1: 174.4 GPa, d_i: 46.44 mm, nu_1: 0.2666, fit: given}, expect: 17.3381 MPa, source: model-computed}
      - {given: {push_up: 10.46 mm, taper: 0.05408, D_fit: 603.5 mm, d_hub: 1620 mm, d_i: 611.2 mm, fit: given}, expect: out-of-range, source: model-computed}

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
    examples:
      - {given: {surfaces: steel on bronze, fit: given}, expect: 0.13, source: model-computed}
      - {given: {surfaces: steel on steel, fit: given}, expect: 0.15, source: model-computed}
      - {given: {glycerine: yes, fit: given}, expect: 0.17, source: model-computed}

  - check: propeller-fit-slip
    clause: 6.6.4
    title: Friction in the propeller's cone, for the peak torque and the design thrust together with a safety factor of 1.3
    note: The clause's factor is against yield, and is taken against slip too. IACS UR I3 asks for 2.0 on the torque alone.
    applies: given(fit) and (not given(connection) or connection == 'keyless')
    unit: kN
    require: mu_fit * p_fit * pi * D_fit * L >= 1.3 * sqrt((2 * Q_peak / D_fit)**2 + T_r**2)
    examples:
      - {given: {mu_fit: 0.1501, p_fit: 17.74 MPa, D_fit: 718.2 mm, L: 1854 mm, Q_peak: 2817 kNm, T_r: 3156 kN, fit: given}, expect: pass, utilisation: 0.986851, source: model-computed}
      - {given: {mu_fit: 0.129, p_fit: 38.6 MPa, D_fit: 697.3 mm, L: 1820 mm, Q_peak: 3066 kNm, T_r: 2654 kN, fit: given, connection: keyless}, expect: pass, utilisation: 0.601502, source: model-computed}
      - {given: {mu_fit: 0.1501, p_fit: 17.29 MPa, D_fit: 718.2 mm, L: 1854 mm, Q_peak: 2817 kNm, T_r: 3156 kN, fit: given}, expect: fail, utilisation: 1.01254, source: model-computed}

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
    examples:
      - {given: {pin_kind: fitted bolts, Q_peak: 2879 kNm, PCD: 0.4698 m, z_pin: 9, sigma_02: 299 MPa, pins: given}, expect: 127.807 mm, source: model-computed}
      - {given: {pin_kind: pins, Q_peak: 3024 kNm, PCD: 0.4025 m, z_pin: 10, sigma_02: 706.2 MPa, pins: given}, expect: 77.6175 mm, source: model-computed}

  - check: propeller-flange-pins
    clause: 6.6.4
    title: Diameter of the propeller flange's pins or fitted bolts
    applies: given(pins) and (not given(connection) or connection == 'flange')
    inputs:
      d_pin: {from: propeller_flange.pins.diameter, unit: mm}
    require: d_pin >= d_propeller_pin
    examples:
      - {given: {d_pin: 36.16 mm, d_propeller_pin: 5.221 mm, pins: given, connection: flange}, expect: pass, utilisation: 0.144386, source: model-computed}
      - {given: {d_pin: 41.43 mm, d_propeller_pin: 41.95 mm, pins: given}, expect: fail, utilisation: 1.01255, source: model-computed}

  - value: alpha_flange
    like: iacs-i3@rev2/alpha_b
    clause: 6.6.4.1
    title: Tightening factor of the propeller flange's bolts, by Equation 64 of IACS UR I3
    applies: given(bolts)
    substantiable: yes
    inputs:
      tightening: {from: propeller_flange.bolts.tightening_method}
    examples:
      - {given: {tightening: elongation, bolts: given}, expect: 1.3, source: model-computed}
      - {given: {tightening: stretched, bolts: given}, expect: 1.1, source: model-computed}
      - {given: {tightening: angle, bolts: given}, expect: 1.2, source: model-computed}
      - {given: {tightening: torque, bolts: given}, expect: 1.6, source: model-computed}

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
    examples:
      - {given: {F_ex: 3703 kN, D: 5.373 m, PCD: 0.5248 m, alpha_flange: 5.033, sigma_02: 269.4 MPa, z_b: 10, bolts: given}, expect: 326.923 mm, source: model-computed}
      - {given: {F_ex: 1280 kN, D: 5.191 m, PCD: 0.2723 m, alpha_flange: 1, sigma_02: 821.8 MPa, z_b: 11, bolts: given}, expect: 62.1938 mm, source: model-computed}

  - check: propeller-flange-bolts
    clause: 6.6.4.1
    also: [6.6.4]
    title: Least section of the propeller flange's bolts for the blade failure load, by Equation 64 of IACS UR I3
    applies: given(bolts) and (not given(connection) or connection == 'flange')
    inputs:
      d_core: {from: propeller_flange.bolts.core_diameter, unit: mm}
      d_shank: {from: propeller_flange.bolts.shank_diameter, unit: mm}
    require: min(d_core, d_shank) >= d_flange_bolt
    examples:
      - {given: {d_core: 75.57 mm, d_shank: 54.32 mm, d_flange_bolt: 5.784 mm, bolts: given, connection: flange}, expect: pass, utilisation: 0.10648, source: model-computed}
      - {given: {d_core: 82.71 mm, d_shank: 75.04 mm, d_flange_bolt: 76 mm, bolts: given}, expect: fail, utilisation: 1.01279, source: model-computed}

  - check: propeller-fit-seat
    clause: 6.6.4
    title: Torque that yields the shaft at the middle of the propeller's cone, for the peak torque with a safety factor of 1.3
    note: By statics, with von Mises for shear.
    applies: given(fit) and (not given(connection) or connection == 'keyless')
    unit: kNm
    inputs:
      sigma_y: {from: material.yield_strength, unit: MPa}
    require: sigma_y / sqrt(3) * pi/16 * (D_fit**4 - d_i**4) / D_fit >= 1.3 * Q_peak
    examples:
      - {given: {sigma_y: 281.4 MPa, D_fit: 725.5 mm, d_i: 0 mm, Q_peak: 2598 kNm, fit: given}, expect: pass, source: model-computed}
      - {given: {sigma_y: 304.1 MPa, D_fit: 570.8 mm, d_i: 421 mm, Q_peak: 3394 kNm, fit: given}, expect: pass, source: model-computed}
      - {given: {sigma_y: 249.9 MPa, D_fit: 514.6 mm, d_i: 0 mm, Q_peak: 3124 kNm, fit: given}, expect: fail, source: model-computed}

  - review: propeller-flange-strength
    clause: 6.6.4
    also: [6.6.4.1]
    title: Strength of a propeller flange whose pins and bolts are not both described
    applies: given(connection) and connection == 'flange' and not (given(pins) and given(bolts))
    text: >-
      Describe the pins and the bolts under propeller_flange. Or show that the flange and its fasteners have a safety of 1.3
      under the largest ice loads, 1.5 in fatigue and 1.0 at blade failure.
    examples:
      - {given: {connection: flange, bolts: given}, expect: review, source: model-computed}
