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
  - check: sole-piece-modulus-z
    clause: Sec.2 [4.1]
    title: Section modulus of the sole piece about the vertical axis
    unit: cm3
    require: W_z_actual >= W_z
  - value: W_y
    clause: Sec.2 [4.2]
    title: Section modulus needed about the transverse axis
    unit: cm3
    cases:
      - {when: has_post, formula: W_z / 3}
      - {formula: W_z / 2}
  - check: sole-piece-modulus-y
    clause: Sec.2 [4.2]
    title: Section modulus of the sole piece about the transverse axis
    unit: cm3
    require: W_y_actual >= W_y
  - value: A_s
    clause: Sec.2 [4.3]
    title: Sectional area needed at the root of the sole piece
    unit: mm2
    applies: part == 'root'
    formula: B_1 * sqrt(3) / (0.35 * f_m * R_eH)
  - check: sole-piece-area
    clause: Sec.2 [4.3]
    title: Sectional area at the root of the sole piece
    unit: mm2
    applies: part == 'root'
    require: A_s_actual >= A_s
  - value: sigma_b_sole
    clause: Sec.2 [4.4]
    title: Bending stress in the actual section
    unit: MPa
    formula: B_1 * x_sole / W_z_actual
  - value: tau_sole
    clause: Sec.2 [4.4]
    title: Shear stress in the actual section
    unit: MPa
    formula: B_1 / A_s_actual
  - value: sigma_v_sole
    clause: Sec.2 [4.4]
    title: Equivalent stress in the actual section
    unit: MPa
    formula: sqrt(sigma_b_sole**2 + 3 * tau_sole**2)
  - check: sole-piece-stress
    clause: Sec.2 [4.4]
    title: Equivalent stress in the sole piece
    unit: MPa
    require: sigma_v_sole <= 0.5 * f_m * R_eH
  - review: sole-piece-sections
    clause: Sec.2 [4.4]
    title: The sections given govern the sole piece
    applies: part == 'root'
    text: Show from the drawing that no section of the sole piece is worse off than those that are checked.
