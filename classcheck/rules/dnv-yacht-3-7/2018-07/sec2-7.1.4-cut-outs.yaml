# An access opening takes the limits of a cut-out, by [7.1.3]. Its place is not given, so it takes the blade's greatest loads.
id: rudder-cut-outs
title: Blade at a cut-out or an opening
for_each:
  cut-out: rudders.*.body.cut_out
  opening: rudders.*.body.opening
applies: steered_by_rudder and metal_rules and ((part == 'cut-out' and type == 'semi-spade') or (part == 'opening' and has_opening))
inputs:
  type: {from: rudders.*.type}
  has_opening: {from: rudders.*.body.has_opening}
  f_1: {from: force_lever, unit: m}
  f_2: {from: support_lever, unit: m}
  x_box: {from: centre_distance, unit: m}
  h_0: {from: height, unit: mm}
  W_box: {from: section_modulus, unit: cm3}
  A_box: {from: shear_area, unit: mm2}
  l: {from: web_spacing, unit: mm}
  h: {from: depth, unit: mm}
  t: {from: thickness, unit: mm}
  r_corner: {from: corner_radius, unit: mm}
  C_R: {use: C_R_max}
  C_R2: {use: C_R2_max}
  B_1: {use: B_1_max}
rules:
  - value: M_R_cut
    clause: Sec.2 [7.1.4]
    title: Bending moment at the cut-out; at an opening, the greatest in the blade
    unit: kNm
    cases:
      - when: part == 'cut-out'
        formula: C_R * f_1 + B_1 * f_2 / 2
      - formula: M_R_max
    doubts:
      - The formula has the whole force C_R where the force C_R2 on the lower part would fit. Applied as printed, which is the safe side.
  - value: Q_1_cut
    clause: Sec.2 [7.1.4]
    title: Shear force at the cut-out; at an opening, the greatest in the blade
    unit: kN
    cases:
      - {when: part == 'cut-out', formula: C_R2}
      - {formula: Q_1_max}
  - value: e_cut
    clause: Sec.2 [7.1.4]
    title: Distance between the box's centre line and the point where the force on the lower part acts
    unit: m
    applies: part == 'cut-out'
    formula: abs(x_box - 0.33 * c_2_part)
  - value: M_t
    clause: Sec.2 [7.1.4]
    title: Torsional moment at the cut-out; at an opening, the rudder torque
    unit: kNm
    cases:
      - {when: part == 'cut-out', formula: C_R2 * e_cut}
      - {formula: Q_R_max}
  - value: sigma_b_cut
    clause: Sec.2 [7.1.4]
    title: Bending stress in the box
    unit: MPa
    formula: M_R_cut / W_box
  - value: tau_cut
    clause: Sec.2 [7.1.4]
    title: Shear stress in the box
    unit: MPa
    formula: Q_1_cut / A_box
  - value: tau_t_cut
    clause: Sec.2 [7.1.4]
    title: Torsional stress in the box
    unit: MPa
    formula: M_t / (2 * l * h * t)
    errata:
      - printed: no unit factor
        applied: times 10⁶
        reason: The moment is in kNm and the lengths are in mm.
        unsafe: yes
        as_printed: M_t / (2 * l * h * t)
    examples:
      - {given: {M_t: 12 kNm, l: 400 mm, h: 350 mm, t: 12 mm}, expect: 3.571 MPa, source: model-computed}
  - value: sigma_v1
    clause: Sec.2 [7.1.4]
    title: Equivalent stress of bending and shear in the box
    unit: MPa
    formula: sqrt(sigma_b_cut**2 + 3 * tau_cut**2)
  - value: sigma_v2
    clause: Sec.2 [7.1.4]
    title: Equivalent stress of bending and torsion in the box
    unit: MPa
    formula: sqrt(sigma_b_cut**2 + 3 * tau_t_cut**2)
    errata:
      - printed: τ
        applied: τ_t
        reason: The line above names bending and torsion, and with τ it would only repeat σ_v1.
        unsafe: yes
        as_printed: sqrt(sigma_b_cut**2 + 3 * tau_cut**2)
  - check: cut-out-bending
    clause: Sec.2 [7.1.4]
    title: Bending stress at the cut-out or opening
    unit: MPa
    require: sigma_b_cut <= sigma_b_perm_body
  - check: cut-out-shear
    clause: Sec.2 [7.1.4]
    title: Shear stress at the cut-out or opening
    unit: MPa
    require: tau_cut <= tau_perm_body
  - check: cut-out-torsion
    clause: Sec.2 [7.1.4]
    title: Torsional stress at the cut-out or opening
    unit: MPa
    require: tau_t_cut <= tau_perm_body
  - check: cut-out-bending-and-shear
    clause: Sec.2 [7.1.4]
    title: Bending with shear at the cut-out or opening
    unit: MPa
    require: sigma_v1 <= sigma_v_perm_body
  - check: cut-out-bending-and-torsion
    clause: Sec.2 [7.1.4]
    title: Bending with torsion at the cut-out or opening
    unit: MPa
    require: sigma_v2 <= sigma_v_perm_body
  - check: cut-out-web-spacing
    clause: Sec.2 [7.1.4]
    title: Spacing of the box's vertical webs
    level: guidance
    unit: mm
    require: l <= 1.2 * h
  - check: cut-out-radius
    clause: Sec.2 [7.1.4]
    title: Corner radius in the plating, against five plate thicknesses and 50 mm
    unit: mm
    require: r_corner >= max(5 * t, 50 [mm])
    doubts:
      - The text gives a range of 4 to 5 plate thicknesses as the lower limit. Five is applied, which is the safe side.
  - review: opening-sharp-corners
    clause: Sec.2 [7.1.3]
    title: Opening with corner radii below 0.15 of its height
    applies: part == 'opening' and r_corner < 0.15 * h_0
    text: With corners this tight, agree with class whether the permissible stresses must be lowered.
