id: sole-piece
title: Sections of the sole piece
for_each:
  root: rudders.*.sole_piece.root
  section: rudders.*.sole_piece.sections.*
applies: steered_by_rudder and type == 'sole piece' and metal_rules
clauses:
  Sec.2 [4]: Sole piece
  Sec.2 [4.1]: Section modulus about the vertical axis
  Sec.2 [4.2]: Section modulus about the transverse axis
  Sec.2 [4.3]: Sectional area
  Sec.2 [4.4]: Equivalent stress
inputs:
  type: {from: rudders.*.type}
  f_m: {from: rudders.*.sole_piece.material.material_factor}
  R_eH: {from: rudders.*.sole_piece.material.yield_strength, unit: MPa}
  l_50: {from: rudders.*.sole_piece.length, unit: m}
  has_post: {from: rudders.*.sole_piece.has_rudder_post}
  x_section: {from: position, unit: m}
  W_z_actual: {from: modulus_vertical_axis, unit: cm3}
  W_y_actual: {from: modulus_transverse_axis, unit: cm3}
  A_s_actual: {from: area, unit: mm2}
  B_1: {use: B_1_max}
rules:
  - value: x_sole
    clause: Sec.2 [4.1]
    title: Lever of the pintle force at the section, within its limits; the whole length at the root
    unit: m
    valid: part == 'root' or x_section <= l_50
    cases:
      - {when: part == 'root', formula: l_50}
      - formula: max(x_section, 0.5 * l_50)
    examples:
      - {given: {part: section, l_50: 1.155 m, x_section: 0.1854 m}, expect: 0.577500 m, source: model-computed}
      - {given: {part: root, l_50: 0.9942 m, x_section: 0.2029 m}, expect: 0.994200 m, source: model-computed}
  - value: W_z
    clause: Sec.2 [4.1]
    title: Section modulus needed about the vertical axis
    unit: cm3
    formula: B_1 * x_sole / (0.35 * f_m * R_eH)
    errata:
      - printed: B_1 from [5.1]
        applied: B_1 from [3.3]
        reason: Clause [5.1] is about horns, and [3.3.3] says that its forces size the sole piece.
        unsafe: no
    examples:
      - {given: {B_1: 22.55 kN, x_sole: 0.5985 m, f_m: 1.052, R_eH: 250.4 MPa}, expect: 146.384 cm3, source: model-computed}
  - check: sole-piece-modulus-z
    clause: Sec.2 [4.1]
    title: Section modulus of the sole piece about the vertical axis
    unit: cm3
    require: W_z_actual >= W_z
    examples:
      - {given: {W_z_actual: 181.4 cm3, W_z: 124.9 cm3}, expect: pass, utilisation: 0.688534, source: model-computed}
      - {given: {W_z_actual: 181.4 cm3, W_z: 183.8 cm3}, expect: fail, utilisation: 1.01323, source: model-computed}
  - value: W_y
    clause: Sec.2 [4.2]
    title: Section modulus needed about the transverse axis
    unit: cm3
    cases:
      - {when: has_post, formula: W_z / 3}
      - {formula: W_z / 2}
    examples:
      - {given: {has_post: yes, W_z: 139.7 cm3}, expect: 46.5667 cm3, source: model-computed}
      - {given: {has_post: no, W_z: 123.7 cm3}, expect: 61.8500 cm3, source: model-computed}
  - check: sole-piece-modulus-y
    clause: Sec.2 [4.2]
    title: Section modulus of the sole piece about the transverse axis
    unit: cm3
    require: W_y_actual >= W_y
    examples:
      - {given: {W_y_actual: 187.1 cm3, W_y: 85.19 cm3}, expect: pass, utilisation: 0.455318, source: model-computed}
      - {given: {W_y_actual: 187.1 cm3, W_y: 189.5 cm3}, expect: fail, utilisation: 1.01283, source: model-computed}
  - value: A_s
    clause: Sec.2 [4.3]
    title: Sectional area needed at the root of the sole piece
    unit: mm2
    applies: part == 'root'
    formula: B_1 * sqrt(3) / (0.35 * f_m * R_eH)
    examples:
      - {given: {B_1: 18.62 kN, f_m: 0.9406, R_eH: 239.3 MPa, part: root}, expect: 409.378 mm2, source: model-computed}
  - check: sole-piece-area
    clause: Sec.2 [4.3]
    title: Sectional area at the root of the sole piece
    unit: mm2
    applies: part == 'root'
    require: A_s_actual >= A_s
    examples:
      - {given: {A_s_actual: 13580 mm2, A_s: 396.1 mm2, part: root}, expect: pass, utilisation: 0.0291679, source: model-computed}
      - {given: {A_s_actual: 7991 mm2, A_s: 8093 mm2}, expect: fail, utilisation: 1.01276, source: model-computed}
  - value: sigma_b_sole
    clause: Sec.2 [4.4]
    title: Bending stress in the actual section
    unit: MPa
    formula: B_1 * x_sole / W_z_actual
    examples:
      - {given: {B_1: 22.17 kN, x_sole: 0.683 m, W_z_actual: 288.7 cm3}, expect: 52.4493 MPa, source: model-computed}
  - value: tau_sole
    clause: Sec.2 [4.4]
    title: Shear stress in the actual section
    unit: MPa
    formula: B_1 / A_s_actual
    examples:
      - {given: {B_1: 17.7 kN, A_s_actual: 8651 mm2}, expect: 2.04601 MPa, source: model-computed}
  - value: sigma_v_sole
    clause: Sec.2 [4.4]
    title: Equivalent stress in the actual section
    unit: MPa
    formula: sqrt(sigma_b_sole**2 + 3 * tau_sole**2)
    examples:
      - {given: {sigma_b_sole: 50.14 MPa, tau_sole: 1.344 MPa}, expect: 50.1940 MPa, source: model-computed}
  - check: sole-piece-stress
    clause: Sec.2 [4.4]
    title: Equivalent stress in the sole piece
    unit: MPa
    require: sigma_v_sole <= 0.5 * f_m * R_eH
    errata:
      - {printed: length λ50, applied: ℓ50, reason: "No λ50 is defined, and [4.1] has ℓ50 for this length.", unsafe: no}
    examples:
      - {given: {sigma_v_sole: 59.38 MPa, f_m: 0.7994, R_eH: 146.6 MPa}, expect: fail, utilisation: 1.01338, source: model-computed}
      - {given: {sigma_v_sole: 59.38 MPa, f_m: 0.7994, R_eH: 241.8 MPa}, expect: pass, utilisation: 0.614398, source: model-computed}
  - review: sole-piece-sections
    clause: Sec.2 [4.4]
    title: The sections given govern the sole piece
    applies: part == 'root'
    text: Show from the drawing that no section of the sole piece is worse off than those that are checked.
    examples:
      - {given: {part: root}, expect: review, source: model-computed}
