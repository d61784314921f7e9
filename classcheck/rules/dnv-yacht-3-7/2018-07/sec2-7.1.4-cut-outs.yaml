# An access opening takes the limits of a cut-out, by [7.1.3]. Its place is not given, so it takes the blade's greatest loads.
id: rudder-cut-outs
title: Blade at a cut-out or an opening
for_each:
  cut-out: rudders.*.body.cut_out
  opening: rudders.*.body.opening
applies: steered_by_rudder and metal_rules and ((part == 'cut-out' and type == 'semi-spade') or (part == 'opening' and has_opening))
inputs:
  type: {from: rudders.*.type}
  has_opening: {use: body_has_opening}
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
    examples:
      - {given: {part: cut-out, C_R: 226.2 kN, f_1: 0.687 m, B_1: 326.9 kN, f_2: 0.2871 m}, expect: 202.326 kNm, source: model-computed}
      - {given: {part: opening, M_R_max: 22.23 kNm}, expect: 22.2300 kNm, source: model-computed}
  - value: Q_1_cut
    clause: Sec.2 [7.1.4]
    title: Shear force at the cut-out; at an opening, the greatest in the blade
    unit: kN
    cases:
      - {when: part == 'cut-out', formula: C_R2}
      - {formula: Q_1_max}
    examples:
      - {given: {part: cut-out, C_R2: 191.2 kN}, expect: 191.200 kN, source: model-computed}
      - {given: {part: opening, Q_1_max: 86.91 kN}, expect: 86.9100 kN, source: model-computed}
  - value: e_cut
    clause: Sec.2 [7.1.4]
    title: Distance between the box's centre line and the point where the force on the lower part acts
    unit: m
    applies: part == 'cut-out'
    formula: abs(x_box - 0.33 * c_2_part)
    examples:
      - {given: {x_box: 1.096 m, c_2_part: 2.227 m, part: cut-out}, expect: 0.361090 m, source: model-computed}
  - value: M_t
    clause: Sec.2 [7.1.4]
    title: Torsional moment at the cut-out; at an opening, the rudder torque
    unit: kNm
    cases:
      - {when: part == 'cut-out', formula: C_R2 * e_cut}
      - {formula: Q_R_max}
    examples:
      - {given: {part: cut-out, C_R2: 176.7 kN, e_cut: 0.3852 m}, expect: 68.0648 kNm, source: model-computed}
      - {given: {part: opening, Q_R_max: 9.693 kNm}, expect: 9.69300 kNm, source: model-computed}
  - value: sigma_b_cut
    clause: Sec.2 [7.1.4]
    title: Bending stress in the box
    unit: MPa
    formula: M_R_cut / W_box
    examples:
      - {given: {M_R_cut: 74.46 kNm, W_box: 742.9 cm3}, expect: 100.229 MPa, source: model-computed}
  - value: tau_cut
    clause: Sec.2 [7.1.4]
    title: Shear stress in the box
    unit: MPa
    formula: Q_1_cut / A_box
    examples:
      - {given: {Q_1_cut: 178 kN, A_box: 11080 mm2}, expect: 16.0650 MPa, source: model-computed}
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
    examples:
      - {given: {sigma_b_cut: 65.85 MPa, tau_cut: 16.02 MPa}, expect: 71.4573 MPa, source: model-computed}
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
    examples:
      - {given: {sigma_b_cut: 66.84 MPa, tau_t_cut: 6.683 MPa}, expect: 67.8349 MPa, source: model-computed}
  - check: cut-out-bending
    clause: Sec.2 [7.1.4]
    also: ["Sec.2 [7.1.3]"]
    title: Bending stress at the cut-out or opening
    unit: MPa
    require: sigma_b_cut <= sigma_b_perm_body
    examples:
      - {given: {sigma_b_cut: 67.45 MPa, sigma_b_perm_body: 75.45 MPa}, expect: pass, utilisation: 0.893970, source: model-computed}
      - {given: {sigma_b_cut: 76.43 MPa, sigma_b_perm_body: 75.45 MPa}, expect: fail, utilisation: 1.01299, source: model-computed}
  - check: cut-out-shear
    clause: Sec.2 [7.1.4]
    also: ["Sec.2 [7.1.3]"]
    title: Shear stress at the cut-out or opening
    unit: MPa
    require: tau_cut <= tau_perm_body
    examples:
      - {given: {tau_cut: 14.81 MPa, tau_perm_body: 44.2 MPa}, expect: pass, utilisation: 0.335068, source: model-computed}
      - {given: {tau_cut: 14.81 MPa, tau_perm_body: 14.62 MPa}, expect: fail, utilisation: 1.01300, source: model-computed}
  - check: cut-out-torsion
    clause: Sec.2 [7.1.4]
    also: ["Sec.2 [7.1.3]"]
    title: Torsional stress at the cut-out or opening
    unit: MPa
    require: tau_t_cut <= tau_perm_body
    examples:
      - {given: {tau_t_cut: 8.265 MPa, tau_perm_body: 51.75 MPa}, expect: pass, utilisation: 0.159710, source: model-computed}
      - {given: {tau_t_cut: 52.42 MPa, tau_perm_body: 51.75 MPa}, expect: fail, utilisation: 1.01295, source: model-computed}
  - check: cut-out-bending-and-shear
    clause: Sec.2 [7.1.4]
    also: ["Sec.2 [7.1.3]"]
    title: Bending with shear at the cut-out or opening
    unit: MPa
    require: sigma_v1 <= sigma_v_perm_body
    examples:
      - {given: {sigma_v1: 88.35 MPa, sigma_v_perm_body: 110 MPa}, expect: pass, utilisation: 0.803182, source: model-computed}
      - {given: {sigma_v1: 111.4 MPa, sigma_v_perm_body: 110 MPa}, expect: fail, utilisation: 1.01273, source: model-computed}
  - check: cut-out-bending-and-torsion
    clause: Sec.2 [7.1.4]
    also: ["Sec.2 [7.1.3]"]
    title: Bending with torsion at the cut-out or opening
    unit: MPa
    require: sigma_v2 <= sigma_v_perm_body
    examples:
      - {given: {sigma_v2: 84.76 MPa, sigma_v_perm_body: 128.9 MPa}, expect: pass, utilisation: 0.657564, source: model-computed}
      - {given: {sigma_v2: 130.6 MPa, sigma_v_perm_body: 128.9 MPa}, expect: fail, utilisation: 1.01319, source: model-computed}
  - check: cut-out-web-spacing
    clause: Sec.2 [7.1.4]
    title: Spacing of the box's vertical webs
    level: guidance
    unit: mm
    require: l <= 1.2 * h
    examples:
      - {given: {l: 286.5 mm, h: 233.5 mm}, expect: fail, utilisation: 1.02248, source: model-computed}
      - {given: {l: 273.4 mm, h: 248.3 mm}, expect: pass, utilisation: 0.917573, source: model-computed}
  - check: cut-out-radius
    clause: Sec.2 [7.1.4]
    title: Corner radius in the plating at a cut-out, against five plate thicknesses and 50 mm
    note: An access opening takes only the stresses from this clause. Its corners are judged by [7.1.3].
    unit: mm
    applies: part == 'cut-out'
    require: r_corner >= max(5 * t, 50 [mm])
    doubts:
      - The text gives a range of 4 to 5 plate thicknesses as the lower limit. Five is applied, which is the safe side.
    examples:
      - {given: {r_corner: 128.5 mm, t: 24.26 mm, part: cut-out}, expect: pass, utilisation: 0.943969, source: model-computed}
      - {given: {r_corner: 109.3 mm, t: 22.14 mm}, expect: fail, utilisation: 1.01281, source: model-computed}
      - {given: {r_corner: 54.64 mm, t: 10.79 mm}, expect: pass, utilisation: 0.987372, source: model-computed}
  - check: cut-out-plating
    clause: Sec.2 [7.2.1]
    title: Thickness of the plating at the cut-out or opening
    unit: mm
    require: t >= t_plating
    examples:
      - {given: {t: 9.049 mm, t_plating: 9.307 mm}, expect: fail, utilisation: 1.02851, source: model-computed}
      - {given: {t: 10.35 mm, t_plating: 6.583 mm}, expect: pass, utilisation: 0.636039, source: model-computed}
  - review: opening-sharp-corners
    clause: Sec.2 [7.1.3]
    title: Opening with corner radii below 0.15 of its height
    applies: part == 'opening' and r_corner < 0.15 * h_0
    text: With corners this tight, agree with class whether the permissible stresses must be lowered.
    examples:
      - {given: {part: opening, r_corner: 53.07 mm, h_0: 403.9 mm}, expect: review, source: model-computed}
      - {given: {part: opening, r_corner: 55.58 mm, h_0: 346.8 mm}, expect: not-applicable, source: model-computed}
