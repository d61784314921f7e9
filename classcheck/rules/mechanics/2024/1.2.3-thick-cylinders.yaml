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
    examples:
      - {given: {place: middle, a: 53.48 mm, b: 46.66 mm}, expect: 50.0700 mm, source: model-computed}
      - {given: {place: inner, a: 47.03 mm}, expect: 47.0300 mm, source: model-computed}
      - {given: {place: outer, b: 139.7 mm}, expect: 139.700 mm, source: model-computed}
  - value: sigma_r
    clause: 1.2.3
    title: Radial stress by Lamé, tension positive
    over: place
    unit: MPa
    formula: (a**2*p_i - b**2*p_o) / (b**2 - a**2) - (p_i - p_o) * a**2 * b**2 / (r_wall**2 * (b**2 - a**2))
    valid: a < b
    examples:
      - {given: {a: 47.24 mm, p_i: 1.998 MPa, b: 56.64 mm, p_o: 0 MPa, r_wall: 58.08 mm}, expect: 0.223617 MPa, source: model-computed}
  - value: sigma_t
    clause: 1.2.3
    title: Hoop stress by Lamé, tension positive
    over: place
    unit: MPa
    formula: (a**2*p_i - b**2*p_o) / (b**2 - a**2) + (p_i - p_o) * a**2 * b**2 / (r_wall**2 * (b**2 - a**2))
    valid: a < b
    examples:
      - {given: {a: 61.58 mm, p_i: 39.57 MPa, b: 81.61 mm, p_o: 15.38 MPa, r_wall: 75.51 mm}, expect: 53.9625 MPa, source: model-computed}
  - value: sigma_l
    clause: 1.2.3
    title: Axial stress from the pressures on the ends
    unit: MPa
    cases:
      - when: closed
        formula: (a**2*p_i - b**2*p_o) / (b**2 - a**2)
      - formula: 0
    examples:
      - {given: {closed: no}, expect: 0.00000 MPa, source: model-computed}
      - {given: {closed: yes, a: 52.06 mm, p_i: 1.969 MPa, b: 50.7 mm, p_o: 0 MPa}, expect: -38.1848 MPa, source: model-computed}
  - value: sigma_Tresca
    clause: 1.2.4
    title: Greatest difference between the three principal stresses at the bore
    unit: MPa
    formula: max(sigma_t['inner'], sigma_r['inner'], sigma_l) - min(sigma_t['inner'], sigma_r['inner'], sigma_l)
    examples:
      - {given: {"sigma_t[inner]": 110.8 MPa, "sigma_r[inner]": -7.168 MPa, sigma_l: 0 MPa}, expect: 117.968 MPa, source: model-computed}
  - value: sigma_Mises
    clause: 1.2.4
    title: Von Mises stress at the bore
    unit: MPa
    formula: sqrt(((sigma_t['inner'] - sigma_l)**2 + (sigma_l - sigma_r['inner'])**2 + (sigma_t['inner'] - sigma_r['inner'])**2) / 2)
    examples:
      - {given: {"sigma_t[inner]": 132.3 MPa, sigma_l: 0.3679 MPa, "sigma_r[inner]": -5.735 MPa}, expect: 135.087 MPa, source: model-computed}
  - value: p_y_Tresca
    clause: 1.2.4
    title: Internal pressure that alone starts yield, by the greatest shear stress
    unit: MPa
    formula: sigma_y * (K**2 - 1) / (2 * K**2)
    examples:
      - {given: {sigma_y: 851.5 MPa, K: 2.238}, expect: 340.747 MPa, source: model-computed}
  - value: p_y_stress
    clause: 1.2.4
    title: Internal pressure that alone starts yield, by the greatest normal stress
    unit: MPa
    formula: sigma_y * (K**2 - 1) / (K**2 + 1)
    examples:
      - {given: {sigma_y: 444.2 MPa, K: 1.028}, expect: 12.2635 MPa, source: model-computed}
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
    examples:
      - {given: {closed: yes, sigma_y: 882 MPa, K: 2.334, nu: 0.3123}, expect: 521.348 MPa, source: model-computed}
      - {given: {closed: no, sigma_y: 456.5 MPa, K: 1.244, nu: 0.256}, expect: 92.9976 MPa, source: model-computed}
  - value: p_y_Mises
    clause: 1.2.4
    title: Internal pressure that alone starts yield, by the distortion energy
    unit: MPa
    cases:
      - when: closed
        formula: sigma_y * (K**2 - 1) / (sqrt(3) * K**2)
      - formula: sigma_y * (K**2 - 1) / sqrt(3*K**4 + 1)
    errata: [*open-ends]
    examples:
      - {given: {closed: no, sigma_y: 344.4 MPa, K: 1.158}, expect: 46.4373 MPa, source: model-computed}
      - {given: {closed: yes, sigma_y: 506.5 MPa, K: 1.2}, expect: 89.3530 MPa, source: model-computed}
  - value: p_y_thin
    clause: 1.2.4
    title: Internal pressure that alone starts yield in a thin wall (Hamburg formula)
    applies: thin
    unit: MPa
    formula: sigma_y * (K - 1)
    examples:
      - {given: {sigma_y: 376.4 MPa, K: 0.9997}, expect: -0.112920 MPa, source: model-computed}
  - value: p_plastic
    clause: 1.2.4
    title: Internal pressure that alone makes the whole wall plastic
    unit: MPa
    formula: sigma_y * ln(K)
    examples:
      - {given: {sigma_y: 373.7 MPa, K: 1.057}, expect: 20.7159 MPa, source: model-computed}
  - value: t_Tresca
    clause: 1.2.4
    title: Wall needed for the internal pressure alone, by the greatest shear stress at the bore
    note: No single wall is enough once the pressure reaches half the allowed stress.
    applies: p_i > 0 [MPa]
    unit: mm
    formula: a * (sqrt(sigma_y / (sigma_y - 2*S_F*p_i)) - 1)
    valid: 2*S_F*p_i < sigma_y
    examples:
      - {given: {a: 65.59 mm, sigma_y: 481.6 MPa, S_F: 2.209, p_i: 107.6 MPa}, expect: 511.408 mm, source: model-computed}
  - check: cylinder-yield
    clause: 1.2.4
    title: Tresca stress at the cylinder's bore
    unit: MPa
    require: sigma_Tresca <= sigma_y / S_F
    examples:
      - {given: {sigma_Tresca: 102 MPa, sigma_y: 410.4 MPa, S_F: 2.264}, expect: pass, utilisation: 0.562690, source: model-computed}
      - {given: {sigma_Tresca: 560.6 MPa, sigma_y: 822.9 MPa, S_F: 1.543}, expect: fail, utilisation: 1.05117, source: model-computed}
  - review: cylinder-buckling
    clause: 1.2.3
    title: Stability under external pressure
    applies: p_o > 0 [MPa]
    text: Show that the wall does not buckle. The notes treat stress only, and a thin wall can collapse long before it yields.
    examples:
      - {given: {p_o: 13.1 MPa}, expect: review, source: model-computed}
