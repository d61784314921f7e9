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
  - value: b
    clause: 1.2.7
    title: Radius of the fit
    unit: mm
    formula: d_fit / 2
  - value: c
    clause: 1.2.7
    title: Outer radius of the hub
    unit: mm
    formula: d_hub / 2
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
  - value: sigma_t2
    clause: 1.2.7
    also: [1.2.6]
    title: Hoop stress at the hub's bore from the contact pressure
    over: interference
    unit: MPa
    formula: p_c * (c**2 + b**2) / (c**2 - b**2)
    valid: b < c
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
  - value: sigma_e2
    clause: 1.2.7
    also: [1.2.4]
    title: Tresca stress at the hub's bore from the contact pressure
    over: interference
    unit: MPa
    formula: p_c * 2 * c**2 / (c**2 - b**2)
    valid: b < c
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
  - value: M_t
    clause: 1.2.7
    title: Torque at which the fit slips, at rest and with no axial force
    over: interference
    unit: kNm
    formula: 2 * pi * b * L * p_c * mu * b
  - value: F_a
    clause: 1.2.7
    title: Axial force at which the fit slips, at rest and with no torque
    over: interference
    unit: kN
    formula: 2 * pi * b * L * p_c * mu
  - value: F_a_loosening
    clause: 1.2.7
    title: Axial force that breaks a pressed fit loose, with the coefficient for loosening
    applies: applies(mu_ll)
    over: interference
    unit: kN
    formula: 2 * pi * b * L * p_c * mu_ll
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
  - value: tau_a
    clause: 1.2.7
    title: Shear stress on the contact face from the axial force carried
    inputs: {F_carried: {from: axial_force, unit: kN}}
    unit: MPa
    formula: F_carried / (2 * pi * b * L)
    errata: [*contact-area]
  - value: tau_max
    clause: 1.2.7
    title: Shear stress that friction can carry at full speed, with the least interference
    unit: MPa
    formula: p_c_running['least'] * mu
  - check: fit-slip
    clause: 1.2.7
    title: Friction carries the torque and the axial force together
    unit: MPa
    require: sqrt(tau_a**2 + tau_c**2) <= tau_max
    caution: The notes put no safety factor on slip, and make no allowance for smoothing of the surfaces or for heat.
  - check: hub-yield
    clause: 1.2.7
    title: Tresca stress in the hub with the greatest interference, at rest and at full speed
    inputs: {sigma_y2: {from: hub_material.yield_strength, unit: MPa}, S_F: {from: safety_factor}}
    unit: MPa
    require: max(sigma_e2['greatest'], sigma_e2_running) <= sigma_y2 / S_F
  - check: shaft-yield
    clause: 1.2.7
    title: Tresca stress in the shaft with the greatest interference, at rest and at full speed
    inputs: {sigma_y1: {from: shaft_material.yield_strength, unit: MPa}, S_F: {from: safety_factor}}
    unit: MPa
    require: max(sigma_e1['greatest'], sigma_e1_running) <= sigma_y1 / S_F
    caution: Torsion, bending and axial load in the shaft are not included.
