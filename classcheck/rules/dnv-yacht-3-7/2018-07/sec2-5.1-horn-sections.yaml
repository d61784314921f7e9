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
  - value: M_T
    clause: Sec.2 [5.1]
    title: Torsional moment in the horn at the section
    unit: kNm
    formula: B_1 * e_z
  - value: W_x
    clause: Sec.2 [5.2]
    title: Section modulus needed in the horn
    unit: cm3
    formula: 3.5 * M_b_horn / (f_m * R_eH)
  - check: horn-modulus
    clause: Sec.2 [5.2]
    title: Section modulus of the horn
    unit: cm3
    require: W_x_actual >= W_x
  - value: tau_horn
    clause: Sec.2 [5.3]
    also: ["Sec.2 [5.1]"]
    title: Shear stress in the horn from the pintle force
    unit: MPa
    formula: B_1 / A_h
  - check: horn-shear
    clause: Sec.2 [5.3]
    title: Shear stress in the horn
    unit: MPa
    require: tau_horn <= 0.35 * f_m * R_eH
    doubts:
      - >-
        Beside [4.3], this limit seems to have lost a divisor √3. Applied as printed, which is the unsafe side, though
        [5.4] keeps the stress below 0.29·f_m·R_eH.
  - value: sigma_b_horn
    clause: Sec.2 [5.4]
    title: Bending stress in the horn's actual section
    unit: MPa
    formula: M_b_horn / W_x_actual
  - value: tau_T
    clause: Sec.2 [5.4]
    title: Torsional stress in the horn
    unit: MPa
    formula: M_T / (2 * A_T * t_h)
  - value: sigma_v_horn
    clause: Sec.2 [5.4]
    title: Equivalent stress in the horn
    unit: MPa
    formula: sqrt(sigma_b_horn**2 + 3 * (tau_horn**2 + tau_T**2))
  - check: horn-stress
    clause: Sec.2 [5.4]
    title: Equivalent stress in the horn
    unit: MPa
    require: sigma_v_horn <= 0.5 * f_m * R_eH
    errata:
      - {printed: stress = limit, applied: stress ≤ limit, reason: The sentence before it sets an upper limit., unsafe: no}
  - value: t_min_horn
    clause: Sec.2 [5.5]
    title: Least thickness of the horn's plating
    unit: mm
    empirical: yes
    formula: 36.8 * sqrt(L / (f_m * R_eH))
  - check: horn-plating
    clause: Sec.2 [5.5]
    title: Thickness of the horn's plating
    unit: mm
    require: t_h >= t_min_horn
  - check: horn-transition-webs
    clause: Sec.2 [5.10]
    title: Share of the webs in the modulus needed at the root, where the horn curves into the shell
    unit: cm3
    applies: part == 'root' and curved
    require: W_webs >= 0.5 * W_x
    doubts:
      - The text asks for about half. It is applied as at least half of the modulus needed at the root.
