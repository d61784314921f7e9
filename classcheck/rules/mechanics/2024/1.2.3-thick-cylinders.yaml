# Lamé's solution holds for any wall, so thin cylinders get it too.
id: thick-cylinders
title: Thick-walled cylinders and the yield criteria
for_each: cylinders.*
if_absent: not-applicable
clauses:
  "1.2.3": Thick-walled cylinders
  "1.2.4": Yield criteria
  "1.2.5": {title: Finite element solutions, status: informative}
  "1.2.8": {title: Exercises, status: informative}
load_cases:
  place: [inner, middle, outer]
inputs:
  a: {use: a_cylinder}
  b: {use: b_cylinder}
  p_i: {from: internal_pressure, unit: MPa}
  p_o: {from: external_pressure, unit: MPa}
  closed: {from: closed_ends}
  nu: {from: material.poisson_ratio}
  sigma_y: {from: material.yield_strength, unit: MPa}
  S_F: {from: safety_factor}
rules:
  - value: r_wall
    clause: 1.2.3
    title: Radius of the inner face, the middle of the wall or the outer face
    over: place
    unit: mm
    cases:
      - when: place == 'inner'
        formula: a
      - when: place == 'middle'
        formula: (a + b) / 2
      - formula: b
  - value: sigma_r
    clause: 1.2.3
    title: Radial stress by Lamé, tension positive
    over: place
    unit: MPa
    formula: (a**2*p_i - b**2*p_o) / (b**2 - a**2) - (p_i - p_o) * a**2 * b**2 / (r_wall**2 * (b**2 - a**2))
    valid: a < b
  - value: sigma_t
    clause: 1.2.3
    title: Hoop stress by Lamé, tension positive
    over: place
    unit: MPa
    formula: (a**2*p_i - b**2*p_o) / (b**2 - a**2) + (p_i - p_o) * a**2 * b**2 / (r_wall**2 * (b**2 - a**2))
    valid: a < b
  - value: sigma_l
    clause: 1.2.3
    title: Axial stress from the pressures on the ends
    unit: MPa
    cases:
      - when: closed
        formula: (a**2*p_i - b**2*p_o) / (b**2 - a**2)
      - formula: 0
  - value: sigma_Tresca
    clause: 1.2.4
    title: Greatest difference between the three principal stresses at the bore
    unit: MPa
    formula: max(sigma_t['inner'], sigma_r['inner'], sigma_l) - min(sigma_t['inner'], sigma_r['inner'], sigma_l)
  - value: sigma_Mises
    clause: 1.2.4
    title: Von Mises stress at the bore
    unit: MPa
    formula: sqrt(((sigma_t['inner'] - sigma_l)**2 + (sigma_l - sigma_r['inner'])**2 + (sigma_t['inner'] - sigma_r['inner'])**2) / 2)
  - value: p_y_Tresca
    clause: 1.2.4
    title: Internal pressure that alone starts yield, by the greatest shear stress
    unit: MPa
    formula: sigma_y * (K**2 - 1) / (2 * K**2)
  - value: p_y_stress
    clause: 1.2.4
    title: Internal pressure that alone starts yield, by the greatest normal stress
    unit: MPa
    formula: sigma_y * (K**2 - 1) / (K**2 + 1)
  - value: p_y_strain
    clause: 1.2.4
    title: Internal pressure that alone starts yield, by the greatest principal strain
    unit: MPa
    cases:
      - when: closed
        formula: sigma_y * (K**2 - 1) / ((1 - 2*nu) + K**2 * (1 + nu))
      - formula: sigma_y * (K**2 - 1) / ((1 - nu) + K**2 * (1 + nu))
    errata:
      - &open-ends
        printed: one formula, with no word on the ends
        applied: that formula for closed ends; for open ends, the notes' criterion with no axial stress
        reason: The printed ratio follows only with an axial stress of p_i/(K² − 1). An open cylinder yields sooner.
        unsafe: yes
  - value: p_y_Mises
    clause: 1.2.4
    title: Internal pressure that alone starts yield, by the distortion energy
    unit: MPa
    cases:
      - when: closed
        formula: sigma_y * (K**2 - 1) / (sqrt(3) * K**2)
      - formula: sigma_y * (K**2 - 1) / sqrt(3*K**4 + 1)
    errata: [*open-ends]
  - value: p_y_thin
    clause: 1.2.4
    title: Internal pressure that alone starts yield in a thin wall (Hamburg formula)
    applies: thin
    unit: MPa
    formula: sigma_y * (K - 1)
  - value: p_plastic
    clause: 1.2.4
    title: Internal pressure that alone makes the whole wall plastic
    unit: MPa
    formula: sigma_y * ln(K)
  - value: t_Tresca
    clause: 1.2.4
    title: Wall needed for the internal pressure alone, by the greatest shear stress at the bore
    note: No single wall is enough once the pressure reaches half the allowed stress.
    applies: p_i > 0 [MPa]
    unit: mm
    formula: a * (sqrt(sigma_y / (sigma_y - 2*S_F*p_i)) - 1)
    valid: 2*S_F*p_i < sigma_y
  - check: cylinder-yield
    clause: 1.2.4
    title: Tresca stress at the cylinder's bore
    unit: MPa
    require: sigma_Tresca <= sigma_y / S_F
  - review: cylinder-buckling
    clause: 1.2.3
    title: Stability under external pressure
    applies: p_o > 0 [MPa]
    text: Show that the wall does not buckle. The notes treat stress only, and a thin wall can collapse long before it yields.
