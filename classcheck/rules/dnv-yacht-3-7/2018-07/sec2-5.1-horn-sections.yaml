id: horn-sections
title: Sections of the rudder horn
for_each:
  root: rudders.*.horn.root
  section: rudders.*.horn.sections.*
applies: steered_by_rudder and type == 'semi-spade' and metal_rules
clauses:
  Sec.2 [5]: Rudder horn
  Sec.2 [5.1]: Loads on the horn
  Sec.2 [5.2]: Section modulus
  Sec.2 [5.3]: Shear stress
  Sec.2 [5.4]: Equivalent stress
  Sec.2 [5.5]: Plate thickness
inputs:
  type: {from: rudders.*.type}
  L: {from: vessel.length, unit: m}
  f_m: {from: rudders.*.horn.material.material_factor}
  R_eH: {from: rudders.*.horn.material.yield_strength, unit: MPa}
  d: {from: rudders.*.horn.height, unit: m}
  curved: {from: rudders.*.horn.curved_transition}
  W_webs: {from: rudders.*.horn.web_modulus, unit: cm3}
  z: {from: position, unit: m}
  e_z: {from: torsion_lever, unit: m}
  W_x_actual: {from: section_modulus, unit: cm3}
  A_h: {from: shear_area, unit: mm2}
  A_T: {from: enclosed_area, unit: m2}
  t_h: {from: thickness, unit: mm}
  B_1: {use: B_1_max}
rules:
  - value: M_b_horn
    clause: Sec.2 [5.1]
    title: Bending moment in the horn at the section; the root lies the horn's whole height above the pintle bearing
    unit: kNm
    valid: part == 'root' or z <= d
    cases:
      - {when: part == 'root', formula: B_1 * d}
      - {formula: B_1 * z}
    examples:
      - {given: {part: section, B_1: 387.6 kN, d: 1.704 m, z: 0.8974 m}, expect: 347.832 kNm, source: model-computed}
      - {given: {part: root, B_1: 240.9 kN, d: 1.696 m, z: 0.9325 m}, expect: 408.566 kNm, source: model-computed}
      - {given: {part: section, d: 0.7599 m, z: 0.7697 m}, expect: out-of-range, source: model-computed}
  - value: M_T
    clause: Sec.2 [5.1]
    title: Torsional moment in the horn at the section
    unit: kNm
    formula: B_1 * e_z
    examples:
      - {given: {B_1: 323.6 kN, e_z: 0.3972 m}, expect: 128.534 kNm, source: model-computed}
  - value: W_x
    clause: Sec.2 [5.2]
    title: Section modulus needed in the horn
    unit: cm3
    formula: 3.5 * M_b_horn / (f_m * R_eH)
    examples:
      - {given: {M_b_horn: 604.8 kNm, f_m: 0.9093, R_eH: 230.7 MPa}, expect: 10090.8 cm3, source: model-computed}
  - check: horn-modulus
    clause: Sec.2 [5.2]
    title: Section modulus of the horn
    unit: cm3
    require: W_x_actual >= W_x
    examples:
      - {given: {W_x_actual: 9656 cm3, W_x: 9220 cm3}, expect: pass, utilisation: 0.954847, source: model-computed}
      - {given: {W_x_actual: 9827 cm3, W_x: 10600 cm3}, expect: fail, utilisation: 1.07866, source: model-computed}
  - value: tau_horn
    clause: Sec.2 [5.3]
    also: ["Sec.2 [5.1]"]
    title: Shear stress in the horn from the pintle force
    unit: MPa
    formula: B_1 / A_h
    examples:
      - {given: {B_1: 321.2 kN, A_h: 14780 mm2}, expect: 21.7321 MPa, source: model-computed}
  - check: horn-shear
    clause: Sec.2 [5.3]
    title: Shear stress in the horn
    unit: MPa
    require: tau_horn <= 0.35 * f_m * R_eH
    doubts:
      - >-
        Beside [4.3], this limit seems to have lost a divisor √3. It is applied as printed, and a stress between the two
        readings gets a review row.
    examples:
      - {given: {tau_horn: 21.95 MPa, f_m: 0.9645, R_eH: 64.2 MPa}, expect: fail, utilisation: 1.01281, source: model-computed}
      - {given: {tau_horn: 21.95 MPa, f_m: 0.9645, R_eH: 248.7 MPa}, expect: pass, utilisation: 0.261450, source: model-computed}
  - check: horn-shear-strict
    clause: Sec.2 [5.3]
    title: Shear stress in the horn, with the limit divided by √3 as in [4.3]
    unit: MPa
    require: tau_horn <= 0.35 * f_m * R_eH / sqrt(3)
    on_failure: review
    caution: The printed limit seems to have lost a divisor √3; IACS UR S10 allows 48 MPa in mild steel. Agree the limit with class.
    examples:
      - {given: {tau_horn: 38.79 MPa, f_m: 0.9644, R_eH: 201.7 MPa}, expect: pass, utilisation: 0.986846, source: model-computed}
      - {given: {tau_horn: 39.81 MPa, f_m: 0.9644, R_eH: 201.7 MPa}, expect: review, utilisation: 1.0128, source: model-computed}
  - value: sigma_b_horn
    clause: Sec.2 [5.4]
    title: Bending stress in the horn's actual section
    unit: MPa
    formula: M_b_horn / W_x_actual
    examples:
      - {given: {M_b_horn: 587.7 kNm, W_x_actual: 11930 cm3}, expect: 49.2624 MPa, source: model-computed}
  - value: tau_T
    clause: Sec.2 [5.4]
    title: Torsional stress in the horn
    unit: MPa
    formula: M_T / (2 * A_T * t_h)
    examples:
      - {given: {M_T: 197.7 kNm, A_T: 0.3254 m2, t_h: 23.08 mm}, expect: 13.1620 MPa, source: model-computed}
  - value: sigma_v_horn
    clause: Sec.2 [5.4]
    title: Equivalent stress in the horn
    unit: MPa
    formula: sqrt(sigma_b_horn**2 + 3 * (tau_horn**2 + tau_T**2))
    examples:
      - {given: {sigma_b_horn: 43.48 MPa, tau_horn: 21.53 MPa, tau_T: 13.78 MPa}, expect: 62.0548 MPa, source: model-computed}
  - check: horn-stress
    clause: Sec.2 [5.4]
    title: Equivalent stress in the horn
    unit: MPa
    require: sigma_v_horn <= 0.5 * f_m * R_eH
    errata:
      - {printed: stress = limit, applied: stress ≤ limit, reason: The sentence before it sets an upper limit., unsafe: no}
    examples:
      - {given: {sigma_v_horn: 89.95 MPa, f_m: 0.8102, R_eH: 219.2 MPa}, expect: fail, utilisation: 1.01297, source: model-computed}
      - {given: {sigma_v_horn: 66.91 MPa, f_m: 0.8102, R_eH: 219.2 MPa}, expect: pass, utilisation: 0.753509, source: model-computed}
  - value: t_min_horn
    clause: Sec.2 [5.5]
    title: Least thickness of the horn's plating
    unit: mm
    empirical: yes
    formula: 36.8 * sqrt(L / (f_m * R_eH))
    examples:
      - {given: {L: 79.68 m, f_m: 0.8689, R_eH: 269.7 MPa}, expect: 21.4584 mm, source: model-computed}
  - check: horn-plating
    clause: Sec.2 [5.5]
    title: Thickness of the horn's plating
    unit: mm
    require: t_h >= t_min_horn
    examples:
      - {given: {t_h: 20.1 mm, t_min_horn: 18.24 mm}, expect: pass, utilisation: 0.907463, source: model-computed}
      - {given: {t_h: 21.1 mm, t_min_horn: 22.93 mm}, expect: fail, utilisation: 1.08673, source: model-computed}
  - check: horn-transition-webs
    clause: Sec.2 [5.10]
    title: Share of the webs in the modulus needed at the root, where the horn curves into the shell
    unit: cm3
    applies: part == 'root' and (given(W_webs) or curved)
    require: W_webs >= 0.5 * W_x
    doubts:
      - The text asks for about half. It is applied as at least half of the modulus needed at the root.
    examples:
      - {given: {W_webs: 4392 cm3, W_x: 8671 cm3, part: root, curved: yes}, expect: pass, utilisation: 0.987136, source: model-computed}
      - {given: {W_webs: 4775 cm3, W_x: 9762 cm3}, expect: fail, utilisation: 1.02220, source: model-computed}
