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
  L: {from: propeller_fit.length, unit: m}
  d_o: {from: outer_diameter, unit: mm}
  taper: {from: propeller_fit.taper}
  t_flange: {from: propeller_flange.thickness, unit: mm}
  r_fillet: {from: propeller_flange.fillet_radius, unit: mm}
  tightening: {from: propeller_flange.bolts.tightening_method}
rules:
  - value: D_S
    like: fsicr@2021/D_fit
    clause: 6.5.1.1
    title: Diameter of the propeller's cone at its mid-length, as given or else from the shaft and the taper
    applies: connection == 'keyless'
    unit: m
    from: propeller_fit.diameter
    examples:
      - {given: {d_o: 483.1 mm, taper: 0.02751, L: 1.018 m, connection: keyless}, expect: 0.469097 m, source: model-computed}

  - value: p_fit
    like: mechanics@2024/p_c
    with: {delta: push_up * taper / 2, a: d_i / 2, b: D_S / 2, c: d_hub / 2}
    clause: 6.5.1.1
    title: Surface pressure in the propeller's cone, as stated or else by Lamé from the push-up
    note: The hub is taken as a plain thick cylinder.
    applies: connection == 'keyless'
    from: propeller_fit.pressure
    inputs:
      push_up: {from: propeller_fit.push_up, unit: mm}
      d_i: {from: bore, unit: mm}
      d_hub: {from: shaft_lines.*.propeller.hub.diameter, unit: mm}
      E_1: {from: material.elastic_modulus, unit: GPa}
      nu_1: {from: material.poisson_ratio}
      E_2: {from: shaft_lines.*.propeller.hub.material.elastic_modulus, unit: GPa}
      nu_2: {from: shaft_lines.*.propeller.hub.material.poisson_ratio}
    examples:
      - {given: {push_up: 5.498 mm, taper: 0.03379, D_S: 0.4854 m, E_2: 198.7 GPa, d_hub: 1716 mm, nu_2: 0.3102, E_1: 205 GPa, d_i: 42.67 mm, nu_1: 0.3134, connection: keyless}, expect: 35.1305 MPa, source: model-computed}
      - {given: {push_up: 6.601 mm, taper: 0.05028, D_S: 0.8486 m, E_2: 194 GPa, d_hub: 929.9 mm, nu_2: 0.3326, E_1: 266 GPa, d_i: 57.13 mm, nu_1: 0.481}, expect: 6.49706 MPa, source: model-computed}
      - {given: {push_up: 4.36 mm, taper: 0.04852, D_S: 0.532 m, d_hub: 525.1 mm, d_i: 27 mm}, expect: out-of-range, source: model-computed}
      - {given: {push_up: 3.14 mm, taper: 0.03088, D_S: 0.543 m, d_hub: 1445 mm, d_i: 550 mm}, expect: out-of-range, source: model-computed}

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
    examples:
      - {given: {surfaces: steel on bronze, glycerine: yes, connection: keyless}, expect: 0.170000, source: model-computed}
      - {given: {surfaces: steel on steel, glycerine: yes}, expect: 0.190000, source: model-computed}
      - {given: {surfaces: steel on steel, glycerine: no}, expect: 0.150000, source: model-computed}
      - {given: {surfaces: steel on bronze, glycerine: no}, expect: 0.130000, source: model-computed}

  - value: P_0C
    clause: 6.5.1.1
    title: Surface pressure needed in the propeller's cone at 0 °C, with S = 2.0
    applies: connection == 'keyless'
    unit: MPa
    formula: 2 * 2.0 * Q_peak / (pi * mu_cone * D_S**2 * L)
    examples:
      - {given: {Q_peak: 1403 kNm, mu_cone: 0.1447, D_S: 0.4426 m, L: 1.159 m, connection: keyless}, expect: 54.3742 MPa, source: model-computed}

  - check: cone-pressure
    clause: 6.5.1.1
    title: Surface pressure in the propeller's cone
    applies: connection == 'keyless'
    require: p_fit >= P_0C
    examples:
      - {given: {p_fit: 69.96 MPa, P_0C: 41.11 MPa, connection: keyless}, expect: pass, utilisation: 0.587621, source: model-computed}
      - {given: {p_fit: 40.58 MPa, P_0C: 41.11 MPa}, expect: fail, utilisation: 1.01306, source: model-computed}

  - review: cone-hub-stress
    clause: 6.5.1.1
    title: Stress in the hub from the fit
    documents: [shrink-fit-calculation]
    holds_at_any_load: yes
    applies: connection == 'keyless'
    text: Show that the greatest push-up leaves the hub within its permissible stress.
    examples:
      - {given: {connection: keyless}, expect: review, source: model-computed}

  - check: propeller-not-keyed
    clause: 6.5.1.2
    title: The propeller is not mounted with a key
    require: connection != 'keyed'
    examples:
      - {given: {connection: flange}, expect: pass, source: model-computed}
      - {given: {connection: keyed}, expect: fail, source: model-computed}
      - {given: {connection: keyless}, expect: pass, source: model-computed}

  - check: propeller-flange-thickness
    clause: 6.5.1.3
    title: Thickness of the propeller flange
    applies: connection == 'flange'
    require: t_flange >= 0.25 * d_required
    examples:
      - {given: {t_flange: 169.8 mm, d_required: 621.8 mm, connection: flange}, expect: pass, utilisation: 0.915489, source: model-computed}
      - {given: {t_flange: 113.1 mm, d_required: 458.3 mm}, expect: fail, utilisation: 1.01304, source: model-computed}

  - check: propeller-flange-fillet
    clause: 6.5.1.3
    title: Fillet radius of the propeller flange
    applies: connection == 'flange'
    require: r_fillet >= 0.10 * d_required
    examples:
      - {given: {r_fillet: 59.68 mm, d_required: 579 mm, connection: flange}, expect: pass, utilisation: 0.970174, source: model-computed}
      - {given: {r_fillet: 48.08 mm, d_required: 562.2 mm}, expect: fail, utilisation: 1.16930, source: model-computed}

  - review: propeller-flange-recesses
    clause: 6.5.1.3
    title: Recesses in the propeller flange
    holds_at_any_load: yes
    applies: connection == 'flange'
    text: Confirm that no recess or other notch cuts into the fillet, or that the flange is thicker to make up for it.
    examples:
      - {given: {connection: flange}, expect: review, source: model-computed}

  - value: d_pin_propeller
    clause: 6.5.1.3
    title: Least diameter of the propeller flange's shear pins (S = 1.3) or fitted bolts (S = 1.9)
    note: The clause has a factor for pins only. Fitted bolts take the one that 6.5.4.3 sets for their prestress.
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
    examples:
      - {given: {pins: fitted bolts, Q_peak: 1354 kNm, PCD: 0.9605 m, z_pin: 4, sigma_02: 694.1 MPa, connection: flange}, expect: 64.8247 mm, source: model-computed}
      - {given: {pins: pins, Q_peak: 1247 kNm, PCD: 0.9282 m, z_pin: 5, sigma_02: 783.4 MPa}, expect: 44.0708 mm, source: model-computed}

  - check: propeller-flange-pins
    clause: 6.5.1.3
    title: Diameter of the shear pins of the propeller flange
    applies: connection == 'flange'
    inputs:
      d_pin: {from: propeller_flange.pins.diameter, unit: mm}
    require: d_pin >= d_pin_propeller
    examples:
      - {given: {d_pin: 58.73 mm, d_pin_propeller: 49.51 mm, connection: flange}, expect: pass, utilisation: 0.843010, source: model-computed}
      - {given: {d_pin: 54.7 mm, d_pin_propeller: 57.12 mm}, expect: fail, utilisation: 1.04424, source: model-computed}

  - value: alpha_b
    clause: 6.5.1.3
    title: Tightening factor of the flange bolts; stretched stands for elongation by other, additional means
    applies: connection == 'flange'
    substantiable: yes
    table: {name: Equation 64, keys: [tightening], rows: {torque: 1.6, elongation: 1.3, angle: 1.2, stretched: 1.1}}
    examples:
      - {given: {tightening: angle, connection: flange}, expect: 1.20000, source: model-computed}
      - {given: {tightening: stretched}, expect: 1.10000, source: model-computed}
      - {given: {tightening: elongation}, expect: 1.30000, source: model-computed}
      - {given: {tightening: torque}, expect: 1.60000, source: model-computed}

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
    examples:
      - {given: {F_ex: 4565 kN, D: 3.881 m, PCD: 0.9245 m, alpha_b: 1.117, sigma_02: 898.5 MPa, z_b: 13, connection: flange}, expect: 56.5538 mm, source: model-computed}
      - {given: {F_ex: 5035 kN, D: 3.691 m, PCD: 0.8246 m, alpha_b: 1.027, sigma_02: 845.7 MPa, z_b: 12}, expect: 62.6390 mm, source: model-computed}

  - check: propeller-flange-bolts
    clause: 6.5.1.3
    title: Least section of the bolts of the propeller flange, in thread or shank
    applies: connection == 'flange'
    inputs:
      d_core: {from: propeller_flange.bolts.core_diameter, unit: mm}
      d_shank: {from: propeller_flange.bolts.shank_diameter, unit: mm}
    require: min(d_core, d_shank) >= d_b
    examples:
      - {given: {d_core: 73.15 mm, d_shank: 62.34 mm, d_b: 64.5 mm, connection: flange}, expect: fail, utilisation: 1.03465, source: model-computed}
      - {given: {d_core: 72.2 mm, d_shank: 71.51 mm, d_b: 68.04 mm}, expect: pass, utilisation: 0.951475, source: model-computed}

  - check: cone-seat
    clause: 6.5.2.2
    also: [6.5.1.1]
    title: Diameter of the shaft at the middle of the propeller's cone, against the greater of the plain and the notched one for the peak torque
    applies: connection == 'keyless'
    unit: mm
    require: D_S >= max(d_p_plain, d_p_notched)
    examples:
      - {given: {D_S: 0.6545 m, d_p_plain: 396.6 mm, d_p_notched: 282.8 mm, connection: keyless}, expect: pass, source: model-computed}
      - {given: {D_S: 0.6545 m, d_p_plain: 663 mm, d_p_notched: 282.8 mm}, expect: fail, source: model-computed}
