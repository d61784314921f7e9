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
  has_opening: {from: has_opening}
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
  - value: hull_steel_body
    clause: Sec.2 [1.4.4]
    title: The blade is of a steel with a yield strength of at least 235 MPa, as the permissible stresses presume
    type: flag
    formula: body_kind in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel') and R_eH >= 235 [MPa]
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
  - value: tau_perm_body
    clause: Sec.2 [7.1.3]
    also: ["Sec.2 [7.1.4]"]
    title: Permissible shear or torsional stress in the blade
    unit: MPa
    substantiable: yes
    valid: hull_steel_body
    formula: 50
    errata: [*limit]
  - value: sigma_v_perm_body
    clause: Sec.2 [7.1.3]
    also: ["Sec.2 [7.1.4]"]
    title: Permissible equivalent stress in the blade
    unit: MPa
    substantiable: yes
    valid: hull_steel_body
    formula: 120
    errata: [*limit]
  - value: sigma_b_body
    clause: Sec.2 [7.1.3]
    also: ["Sec.2 [7.1.2]"]
    title: Bending stress in the blade
    unit: MPa
    formula: M_R / W_body
    errata:
      - {printed: "M_R and Q_1 from [3.2.3]", applied: "from [3.3.3]", reason: "There is no [3.2.3].", unsafe: no}
  - value: tau_body
    clause: Sec.2 [7.1.3]
    title: Shear stress in the blade
    unit: MPa
    formula: Q_1 / A_shear
  - value: sigma_v_body
    clause: Sec.2 [7.1.3]
    title: Equivalent stress in the blade, taking the greatest bending and shear together
    unit: MPa
    formula: sqrt(sigma_b_body**2 + 3 * tau_body**2)
  - check: body-bending
    clause: Sec.2 [7.1.3]
    title: Bending stress in the blade
    unit: MPa
    require: sigma_b_body <= sigma_b_perm_body
  - check: body-shear
    clause: Sec.2 [7.1.3]
    title: Shear stress in the blade
    unit: MPa
    require: tau_body <= tau_perm_body
  - check: body-stress
    clause: Sec.2 [7.1.3]
    title: Equivalent stress in the blade
    unit: MPa
    require: sigma_v_body <= sigma_v_perm_body
  - value: f_blade_rate
    clause: Sec.2 [7.1.4]
    title: Exciting frequency, from the highest speed and the most blades among the propellers
    unit: Hz
    formula: max_of(n_each) * max_of(Z_each)
  - check: body-frequency
    clause: Sec.2 [7.1.4]
    title: Natural frequency above the propeller's blade rate
    level: guidance
    unit: Hz
    require: f_natural >= 1.1 * f_blade_rate
