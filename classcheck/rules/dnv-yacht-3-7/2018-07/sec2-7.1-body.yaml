id: rudder-body
title: Strength of the blade
for_each: rudders.*.body
applies: steered_by_rudder and metal_rules
clauses:
  Sec.2 [7]: Body and bearings
  Sec.2 [7.1]: Strength of the body
  Sec.2 [7.1.1]: Webs
  Sec.2 [7.1.2]: Direct calculation
  Sec.2 [7.1.3]: Stresses without cut-outs
  Sec.2 [7.1.4]: Stresses with cut-outs
inputs:
  type: {from: rudders.*.type}
  body_kind: {from: material.kind}
  R_eH: {from: material.yield_strength, unit: MPa}
  opening: {from: opening}
  said_to_have_opening: {from: has_opening}
  has_opening: {use: body_has_opening}
  W_body: {from: section_modulus, unit: cm3}
  A_shear: {from: shear_area, unit: mm2}
  f_natural: {from: natural_frequency, unit: Hz}
  n_each: {from: shaft_lines.*.speed, unit: Hz}
  Z_each: {from: shaft_lines.*.propeller.blades}
  M_R: {use: M_R_max}
  Q_1: {use: Q_1_max}
rules:
  - review: body-webs
    clause: Sec.2 [7.1.1]
    also: ["Sec.2 [7.1.2]"]
    title: The blade works as a beam
    text: Show that webs both ways make the blade act as one beam, and that no section is worse off than those that are checked.
  - review: body-trailing-edge
    clause: Sec.2 [7.1.1]
    title: Stiffening of the trailing edge
    level: guidance
    text: Consider extra stiffening along the trailing edge.
  - value: body_has_opening
    clause: Sec.2 [7.1.3]
    title: The plating has an access opening, as one is described or the design says so
    type: flag
    formula: given(opening) or said_to_have_opening
    examples:
      - {given: {opening: given, said_to_have_opening: no}, expect: yes, source: model-computed}
  - value: hull_steel_body
    clause: Sec.2 [1.4.4]
    title: The blade is of a steel with a yield strength of at least 235 MPa, as the permissible stresses presume
    type: flag
    formula: body_kind in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel') and R_eH >= 235 [MPa]
    examples:
      - {given: {body_kind: rolled steel, R_eH: 257.1 MPa}, expect: yes, source: model-computed}
      - {given: {body_kind: composite, R_eH: 261.7 MPa}, expect: no, source: model-computed}
      - {given: {body_kind: other, R_eH: 221.1 MPa}, expect: no, source: model-computed}
      - {given: {body_kind: titanium, R_eH: 217.4 MPa}, expect: no, source: model-computed}
      - {given: {body_kind: nodular cast iron, R_eH: 221.5 MPa}, expect: no, source: model-computed}
      - {given: {body_kind: lead, R_eH: 251.8 MPa}, expect: no, source: model-computed}
      - {given: {body_kind: cast steel, R_eH: 247.7 MPa}, expect: yes, source: model-computed}
      - {given: {body_kind: aluminium, R_eH: 260.9 MPa}, expect: no, source: model-computed}
      - {given: {body_kind: bronze, R_eH: 209.2 MPa}, expect: no, source: model-computed}
      - {given: {body_kind: grey cast iron, R_eH: 235 MPa}, expect: no, source: model-computed}
      - {given: {body_kind: forged steel, R_eH: 237.4 MPa}, expect: yes, source: model-computed}
      - {given: {body_kind: stainless steel, R_eH: 235.4 MPa}, expect: yes, source: model-computed}
  - value: sigma_b_perm_body
    clause: Sec.2 [7.1.3]
    also: ["Sec.2 [7.1.4]"]
    title: Permissible bending stress in the blade, which is lower with a cut-out or an access opening
    unit: MPa
    substantiable: yes
    valid: hull_steel_body
    cases:
      - {when: type == 'semi-spade' or has_opening, formula: 90}
      - {formula: 110}
    errata:
      - &limit {printed: stress = limit, applied: stress ≤ limit, reason: The sentence before it sets an upper limit., unsafe: no}
    examples:
      - {given: {type: semi-spade, has_opening: no, hull_steel_body: yes}, expect: 90.0000 MPa, source: model-computed}
      - {given: {type: spade, has_opening: no, hull_steel_body: yes}, expect: 110.000 MPa, source: model-computed}
      - {given: {type: sole piece, has_opening: yes, hull_steel_body: yes}, expect: 90.0000 MPa, source: model-computed}
  - value: tau_perm_body
    clause: Sec.2 [7.1.3]
    also: ["Sec.2 [7.1.4]"]
    title: Permissible shear or torsional stress in the blade
    unit: MPa
    substantiable: yes
    valid: hull_steel_body
    formula: 50
    errata: [*limit]
    examples:
      - {given: {hull_steel_body: yes}, expect: 50.0000 MPa, source: model-computed}
  - value: sigma_v_perm_body
    clause: Sec.2 [7.1.3]
    also: ["Sec.2 [7.1.4]"]
    title: Permissible equivalent stress in the blade
    unit: MPa
    substantiable: yes
    valid: hull_steel_body
    formula: 120
    errata: [*limit]
    examples:
      - {given: {hull_steel_body: yes}, expect: 120.000 MPa, source: model-computed}
  - value: sigma_b_body
    clause: Sec.2 [7.1.3]
    also: ["Sec.2 [7.1.2]"]
    title: Bending stress in the blade
    unit: MPa
    formula: M_R / W_body
    errata:
      - {printed: "M_R and Q_1 from [3.2.3]", applied: "from [3.3.3]", reason: "There is no [3.2.3].", unsafe: no}
    examples:
      - {given: {M_R: 59.31 kNm, W_body: 1115 cm3}, expect: 53.1928 MPa, source: model-computed}
  - value: tau_body
    clause: Sec.2 [7.1.3]
    title: Shear stress in the blade
    unit: MPa
    formula: Q_1 / A_shear
    examples:
      - {given: {Q_1: 92.92 kN, A_shear: 4399 mm2}, expect: 21.1230 MPa, source: model-computed}
  - value: sigma_v_body
    clause: Sec.2 [7.1.3]
    title: Equivalent stress in the blade, taking the greatest bending and shear together
    unit: MPa
    formula: sqrt(sigma_b_body**2 + 3 * tau_body**2)
    examples:
      - {given: {sigma_b_body: 25.5 MPa, tau_body: 8.858 MPa}, expect: 29.7597 MPa, source: model-computed}
  - check: body-bending
    clause: Sec.2 [7.1.3]
    title: Bending stress in the blade
    unit: MPa
    require: sigma_b_body <= sigma_b_perm_body
    examples:
      - {given: {sigma_b_body: 54.73 MPa, sigma_b_perm_body: 103.7 MPa}, expect: pass, utilisation: 0.527772, source: model-computed}
      - {given: {sigma_b_body: 54.73 MPa, sigma_b_perm_body: 54.03 MPa}, expect: fail, utilisation: 1.01296, source: model-computed}
  - check: body-shear
    clause: Sec.2 [7.1.3]
    title: Shear stress in the blade
    unit: MPa
    require: tau_body <= tau_perm_body
    examples:
      - {given: {tau_body: 19.17 MPa, tau_perm_body: 49.2 MPa}, expect: pass, utilisation: 0.389634, source: model-computed}
      - {given: {tau_body: 19.17 MPa, tau_perm_body: 18.93 MPa}, expect: fail, utilisation: 1.01268, source: model-computed}
  - check: body-stress
    clause: Sec.2 [7.1.3]
    title: Equivalent stress in the blade
    unit: MPa
    require: sigma_v_body <= sigma_v_perm_body
    examples:
      - {given: {sigma_v_body: 59.48 MPa, sigma_v_perm_body: 105.6 MPa}, expect: pass, utilisation: 0.563258, source: model-computed}
      - {given: {sigma_v_body: 59.48 MPa, sigma_v_perm_body: 58.72 MPa}, expect: fail, utilisation: 1.01294, source: model-computed}
  - value: f_blade_rate
    clause: Sec.2 [7.1.4]
    title: Exciting frequency, from the highest speed and the most blades among the propellers
    unit: Hz
    formula: max_of(n_each) * max_of(Z_each)
    examples:
      - {given: {n_each: [5.152 Hz, 5.417 Hz, 4.207 Hz], Z_each: [4, 4, 4]}, expect: 21.6680 Hz, source: model-computed}
  - check: body-frequency
    clause: Sec.2 [7.1.4]
    title: Natural frequency above the propeller's blade rate
    level: guidance
    unit: Hz
    require: f_natural >= 1.1 * f_blade_rate
    examples:
      - {given: {f_natural: 27.1 Hz, f_blade_rate: 23.38 Hz}, expect: pass, utilisation: 0.949004, source: model-computed}
      - {given: {f_natural: 49.26 Hz, f_blade_rate: 45.19 Hz}, expect: fail, utilisation: 1.00911, source: model-computed}
