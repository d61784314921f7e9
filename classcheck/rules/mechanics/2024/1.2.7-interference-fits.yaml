# Part 1 is the shaft, from radius a to b. Part 2 is the hub, from b to c.
id: interference-fits
title: Cylindrical interference fits
for_each: interference_fits.*
if_absent: not-applicable
clauses:
  "1.2.7": Cylindrical interference fits
load_cases:
  interference: [least, greatest]
inputs:
  d_bore: {from: bore, unit: mm}
  d_fit: {from: diameter, unit: mm}
  d_hub: {from: outer_diameter, unit: mm}
  L: {from: length, unit: mm}
  U_least: {from: least_interference, unit: mm}
  U_greatest: {from: greatest_interference, unit: mm}
  E_1: {from: shaft_material.elastic_modulus, unit: GPa}
  E_2: {from: hub_material.elastic_modulus, unit: GPa}
  nu_1: {from: shaft_material.poisson_ratio}
  nu_2: {from: hub_material.poisson_ratio}
  joining: {from: joining}
  pairing: {from: pairing}
rules:
  - value: a
    clause: 1.2.7
    title: Radius of the shaft's bore
    unit: mm
    formula: d_bore / 2
    examples:
      - {given: {d_bore: 56.65 mm}, expect: 28.3250 mm, source: model-computed}
  - value: b
    clause: 1.2.7
    title: Radius of the fit
    unit: mm
    formula: d_fit / 2
    examples:
      - {given: {d_fit: 82.37 mm}, expect: 41.1850 mm, source: model-computed}
  - value: c
    clause: 1.2.7
    title: Outer radius of the hub
    unit: mm
    formula: d_hub / 2
    examples:
      - {given: {d_hub: 93.96 mm}, expect: 46.9800 mm, source: model-computed}
  - value: delta
    clause: 1.2.7
    title: Radial interference, half of that on the diameter
    over: interference
    unit: mm
    cases:
      - when: interference == 'least'
        formula: U_least / 2
      - formula: U_greatest / 2
    errata:
      - printed: δ is radial in the formulas, and on the diameter in the solved exercise
        applied: the design gives the interference on the diameter, and the formulas take half of it
        reason: The exercise's 99.5 MPa follows from half of its 0.106 mm.
        unsafe: yes
    examples:
      - {given: {interference: least, U_least: 0.06998 mm}, expect: 0.0349900 mm, source: model-computed}
      - {given: {interference: greatest, U_greatest: 0.08785 mm}, expect: 0.0439250 mm, source: model-computed}
  - value: p_c
    clause: 1.2.7
    also: [1.2.6]
    title: Contact pressure at rest, from the radial interference
    note: The sum of the two radial displacements of 1.2.6, so the materials may differ and the shaft may be hollow.
    over: interference
    unit: MPa
    formula: delta / (b/E_2 * ((c**2 + b**2)/(c**2 - b**2) + nu_2) + b/E_1 * ((b**2 + a**2)/(b**2 - a**2) - nu_1))
    valid: a < b < c and delta >= 0 [mm]
    errata:
      - printed: 53.2 MPa as the least pressure of the solved exercise
        applied: 53.5 MPa
        reason: Pressure is proportional to interference, and 99.5 MPa times 57/106 is 53.5 MPa.
        unsafe: no
    examples:
      - {given: {delta: 0.053 mm, a: 5 mm, b: 30 mm, c: 45 mm, E_1: 206 GPa, E_2: 206 GPa, nu_1: 0.3, nu_2: 0.3}, expect: 99.5 MPa, source: "Fernandes (2024), 1.2, solved exercise"}
      - {given: {delta: 0.0285 mm, a: 5 mm, b: 30 mm, c: 45 mm, E_1: 206 GPa, E_2: 206 GPa, nu_1: 0.3, nu_2: 0.3}, expect: 53.5 MPa, source: model-computed}
      - {given: {delta: 0.025 mm, a: 30 mm, b: 40 mm, c: 50 mm, E_1: 206 GPa, E_2: 206 GPa, nu_1: 0.3, nu_2: 0.3}, expect: 15.8 MPa, source: "Fernandes (2024), 1.3, rotating press fit"}
  - value: sigma_t1
    clause: 1.2.7
    also: [1.2.6]
    title: Hoop stress at the shaft's surface from the contact pressure, tension positive
    over: interference
    unit: MPa
    formula: -p_c * (b**2 + a**2) / (b**2 - a**2)
    valid: a < b
    examples:
      - {given: {p_c: 55.89 MPa, b: 31.26 mm, a: 5.216 mm}, expect: -59.0913 MPa, source: model-computed}
  - value: sigma_t2
    clause: 1.2.7
    also: [1.2.6]
    title: Hoop stress at the hub's bore from the contact pressure
    over: interference
    unit: MPa
    formula: p_c * (c**2 + b**2) / (c**2 - b**2)
    valid: b < c
    examples:
      - {given: {p_c: 78.48 MPa, c: 92.42 mm, b: 51.18 mm}, expect: 147.905 MPa, source: model-computed}
  - value: sigma_e1
    clause: 1.2.7
    also: [1.2.3]
    title: Greatest Tresca stress in the shaft from the contact pressure
    note: At the bore of a hollow shaft. A solid shaft is under the contact pressure throughout.
    over: interference
    unit: MPa
    cases:
      - when: a > 0 [mm]
        formula: p_c * 2 * b**2 / (b**2 - a**2)
      - formula: p_c
    valid: a < b
    examples:
      - {given: {a: 29.63 mm, p_c: 16.05 MPa, b: 41.91 mm}, expect: 64.1790 MPa, source: model-computed}
      - {given: {a: 0 mm, p_c: 90.06 MPa, b: 44.08 mm}, expect: 90.0600 MPa, source: model-computed}
      - {given: {a: 0.09231 mm, p_c: 2.074 MPa, b: 34.5 mm}, expect: 4.14803 MPa, source: model-computed}
  - value: sigma_e2
    clause: 1.2.7
    also: [1.2.4]
    title: Tresca stress at the hub's bore from the contact pressure
    over: interference
    unit: MPa
    formula: p_c * 2 * c**2 / (c**2 - b**2)
    valid: b < c
    examples:
      - {given: {p_c: 77.66 MPa, c: 86.86 mm, b: 39.21 mm}, expect: 195.071 MPa, source: model-computed}
  - value: mu
    clause: 1.2.7
    title: Coefficient of friction in slipping
    note: Where the table gives a range, its lower end is taken.
    from: friction
    table:
      name: Coefficients of adhesion after DIN 7190
      keys: [pairing, joining]
      rows:
        E335 | GE300: {pressed dry: 0.08, pressed lubricated: 0.07}
        S235JRG2: {pressed dry: 0.09, pressed lubricated: 0.06}
        EN-GJL-250: {pressed dry: 0.11, pressed lubricated: 0.05}
        EN-GJS-600-3: {pressed dry: 0.09, pressed lubricated: 0.05}
        EN AB-44000: {pressed dry: 0.06, pressed lubricated: 0.04}
        CB495K: {pressed dry: 0.06}
        steel-steel: {oil injection: 0.12, degreased injection: 0.18, shrunk: 0.14, shrunk degreased: 0.20}
        steel-cast iron: {oil injection: 0.10, degreased injection: 0.16}
        steel-MgAl: {shrunk | shrunk degreased: 0.10}
        steel-CuZn: {shrunk | shrunk degreased: 0.17}
    examples:
      - {given: {pairing: S235JRG2, joining: pressed lubricated}, expect: 0.0600000, source: model-computed}
      - {given: {pairing: steel-steel, joining: shrunk}, expect: 0.140000, source: model-computed}
      - {given: {pairing: E335, joining: pressed dry}, expect: 0.0800000, source: model-computed}
      - {given: {pairing: EN-GJS-600-3, joining: pressed lubricated}, expect: 0.0500000, source: model-computed}
      - {given: {pairing: steel-CuZn, joining: shrunk}, expect: 0.170000, source: model-computed}
      - {given: {pairing: steel-steel, joining: degreased injection}, expect: 0.180000, source: model-computed}
      - {given: {pairing: steel-steel, joining: shrunk degreased}, expect: 0.200000, source: model-computed}
      - {given: {pairing: EN-GJS-600-3, joining: pressed dry}, expect: 0.0900000, source: model-computed}
      - {given: {pairing: steel-steel, joining: oil injection}, expect: 0.120000, source: model-computed}
      - {given: {pairing: E335, joining: pressed lubricated}, expect: 0.0700000, source: model-computed}
      - {given: {pairing: GE300, joining: pressed dry}, expect: 0.0800000, source: model-computed}
      - {given: {pairing: EN AB-44000, joining: pressed dry}, expect: 0.0600000, source: model-computed}
      - {given: {pairing: steel-MgAl, joining: shrunk}, expect: 0.100000, source: model-computed}
      - {given: {pairing: EN AB-44000, joining: pressed lubricated}, expect: 0.0400000, source: model-computed}
      - {given: {pairing: EN-GJL-250, joining: pressed lubricated}, expect: 0.0500000, source: model-computed}
      - {given: {pairing: EN-GJL-250, joining: pressed dry}, expect: 0.110000, source: model-computed}
      - {given: {pairing: CB495K, joining: pressed dry}, expect: 0.0600000, source: model-computed}
      - {given: {pairing: steel-cast iron, joining: degreased injection}, expect: 0.160000, source: model-computed}
      - {given: {pairing: S235JRG2, joining: pressed dry}, expect: 0.0900000, source: model-computed}
      - {given: {pairing: steel-cast iron, joining: oil injection}, expect: 0.100000, source: model-computed}
  - value: mu_ll
    clause: 1.2.7
    title: Coefficient of adhesion at which a pressed fit breaks loose
    applies: given(joining) and joining in ('pressed dry', 'pressed lubricated')
    table:
      name: Coefficients of adhesion after DIN 7190
      keys: [pairing, joining]
      rows:
        E335 | GE300: {pressed dry: 0.11, pressed lubricated: 0.08}
        S235JRG2: {pressed dry: 0.10, pressed lubricated: 0.07}
        EN-GJL-250: {pressed dry: 0.12, pressed lubricated: 0.06}
        EN-GJS-600-3: {pressed dry: 0.10, pressed lubricated: 0.06}
        EN AB-44000: {pressed dry: 0.07, pressed lubricated: 0.05}
        CB495K: {pressed dry: 0.07}
        TiAl6V4: {pressed lubricated: 0.05}
    examples:
      - {given: {pairing: EN-GJS-600-3, joining: pressed dry}, expect: 0.100000, source: model-computed}
      - {given: {pairing: E335, joining: pressed lubricated}, expect: 0.0800000, source: model-computed}
      - {given: {pairing: TiAl6V4, joining: pressed lubricated}, expect: 0.0500000, source: model-computed}
      - {given: {pairing: EN-GJS-600-3, joining: pressed lubricated}, expect: 0.0600000, source: model-computed}
      - {given: {pairing: GE300, joining: pressed lubricated}, expect: 0.0800000, source: model-computed}
      - {given: {pairing: EN-GJL-250, joining: pressed lubricated}, expect: 0.0600000, source: model-computed}
      - {given: {pairing: S235JRG2, joining: pressed lubricated}, expect: 0.0700000, source: model-computed}
      - {given: {pairing: E335, joining: pressed dry}, expect: 0.110000, source: model-computed}
      - {given: {pairing: S235JRG2, joining: pressed dry}, expect: 0.100000, source: model-computed}
      - {given: {pairing: EN AB-44000, joining: pressed lubricated}, expect: 0.0500000, source: model-computed}
      - {given: {pairing: EN-GJL-250, joining: pressed dry}, expect: 0.120000, source: model-computed}
      - {given: {pairing: EN AB-44000, joining: pressed dry}, expect: 0.0700000, source: model-computed}
      - {given: {pairing: CB495K, joining: pressed dry}, expect: 0.0700000, source: model-computed}
  - value: M_t
    clause: 1.2.7
    title: Torque at which the fit slips, at rest and with no axial force
    over: interference
    unit: kNm
    formula: 2 * pi * b * L * p_c * mu * b
    examples:
      - {given: {b: 30.12 mm, L: 43.4 mm, p_c: 90.64 MPa, mu: 0.1653}, expect: 3.70657 kNm, source: model-computed}
  - value: F_a
    clause: 1.2.7
    title: Axial force at which the fit slips, at rest and with no torque
    over: interference
    unit: kN
    formula: 2 * pi * b * L * p_c * mu
    examples:
      - {given: {b: 45.44 mm, L: 48.7 mm, p_c: 15.35 MPa, mu: 0.1293}, expect: 27.5965 kN, source: model-computed}
  - value: F_a_loosening
    clause: 1.2.7
    title: Axial force that breaks a pressed fit loose, with the coefficient for loosening
    applies: applies(mu_ll)
    over: interference
    unit: kN
    formula: 2 * pi * b * L * p_c * mu_ll
    examples:
      - {given: {b: 47.8 mm, L: 93.82 mm, p_c: 37.66 MPa, mu_ll: 0.05827}, expect: 61.8342 kN, source: model-computed}
  - value: tau_c
    clause: 1.2.7
    title: Shear stress on the contact face from the torque carried
    inputs: {M_carried: {from: torque, unit: kNm}}
    unit: MPa
    formula: M_carried / b / (2 * pi * b * L)
    errata:
      - &contact-area
        printed: area 2π·a·L
        applied: area 2π·b·L
        reason: The contact is at radius b. Radius a is the shaft's bore, and zero for a solid shaft.
        unsafe: no
    examples:
      - {given: {M_carried: 1.551 kNm, b: 26.93 mm, L: 54.14 mm}, expect: 6.28696 MPa, source: model-computed}
  - value: tau_a
    clause: 1.2.7
    title: Shear stress on the contact face from the axial force carried
    inputs: {F_carried: {from: axial_force, unit: kN}}
    unit: MPa
    formula: F_carried / (2 * pi * b * L)
    errata: [*contact-area]
    examples:
      - {given: {F_carried: 2.773 kN, b: 38.89 mm, L: 52.28 mm}, expect: 0.217068 MPa, source: model-computed}
  - value: tau_max
    clause: 1.2.7
    title: Shear stress that friction can carry at full speed, with the least interference
    unit: MPa
    formula: p_c_running['least'] * mu
    examples:
      - {given: {"p_c_running[least]": 31.48 MPa, mu: 0.04891}, expect: 1.53969 MPa, source: model-computed}
  - check: fit-slip
    clause: 1.2.7
    title: Friction carries the torque and the axial force together
    unit: MPa
    require: sqrt(tau_a**2 + tau_c**2) <= tau_max
    caution: The notes put no safety factor on slip, and make no allowance for smoothing of the surfaces or for heat.
    examples:
      - {given: {tau_a: 0.26 MPa, tau_c: 1.043 MPa, tau_max: 1.961 MPa}, expect: pass, utilisation: 0.548148, source: model-computed}
      - {given: {tau_a: 0.26 MPa, tau_c: 1.969 MPa, tau_max: 1.961 MPa}, expect: fail, utilisation: 1.01280, source: model-computed}
  - check: hub-yield
    clause: 1.2.7
    title: Tresca stress in the hub with the greatest interference, at rest and at full speed
    inputs: {sigma_y2: {from: hub_material.yield_strength, unit: MPa}, S_F: {from: safety_factor}}
    unit: MPa
    require: max(sigma_e2['greatest'], sigma_e2_running) <= sigma_y2 / S_F
    examples:
      - {given: {"sigma_e2[greatest]": 205.7 MPa, sigma_e2_running: 200.2 MPa, sigma_y2: 335.3 MPa, S_F: 1.557}, expect: pass, utilisation: 0.955189, source: model-computed}
      - {given: {"sigma_e2[greatest]": 356.7 MPa, sigma_e2_running: 368.4 MPa, sigma_y2: 369.8 MPa, S_F: 1.063}, expect: fail, utilisation: 1.05898, source: model-computed}
  - check: shaft-yield
    clause: 1.2.7
    title: Tresca stress in the shaft with the greatest interference, at rest and at full speed
    inputs: {sigma_y1: {from: shaft_material.yield_strength, unit: MPa}, S_F: {from: safety_factor}}
    unit: MPa
    require: max(sigma_e1['greatest'], sigma_e1_running) <= sigma_y1 / S_F
    caution: Torsion, bending and axial load in the shaft are not included.
    examples:
      - {given: {"sigma_e1[greatest]": 63.03 MPa, sigma_e1_running: 59.17 MPa, sigma_y1: 462.5 MPa, S_F: 1.618}, expect: pass, utilisation: 0.220503, source: model-computed}
      - {given: {"sigma_e1[greatest]": 63.03 MPa, sigma_e1_running: 59.17 MPa, sigma_y1: 100.7 MPa, S_F: 1.618}, expect: fail, utilisation: 1.01274, source: model-computed}
