id: composite-rudder-metal-parts
title: Metal parts of a composite rudder, other than the stock
for_each: rudders.*.composite.metal_parts.*
applies: given(rudders) and not metal_rules and (given(metal_parts) or (given(body_kind) and body_kind != 'composite'))
inputs:
  rudders: {from: rudders}
  metal_parts: {from: rudders.*.composite.metal_parts}
  body_kind: {from: rudders.*.body.material.kind}
  kind: {from: material.kind}
  R_eH: {from: material.yield_strength, unit: MPa}
  sigma_b: {from: bending_stress, unit: MPa}
  tau: {from: shear_stress, unit: MPa}
rules:
  - value: k_insert
    clause: Sec.3 [4]
    title: Factor on the stress limits of Sec.2 [7.1.3] for a metal part; 1 for a steel of 235 MPa or more, else out of range
    note: Sec.2 [1.4.4] lets the Society allow more for a stronger steel.
    substantiable: yes
    valid: kind in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel') and R_eH >= 235 [MPa]
    formula: 1
  - check: composite-rudder-part-bending
    clause: Sec.3 [4]
    title: Bending stress in a metal part, against the limit of Sec.2 [7.1.3]
    unit: MPa
    require: sigma_b <= k_insert * 110 [MPa]
  - check: composite-rudder-part-shear
    clause: Sec.3 [4]
    title: Shear stress in a metal part, against the limit of Sec.2 [7.1.3]
    unit: MPa
    require: tau <= k_insert * 50 [MPa]
  - check: composite-rudder-part-equivalent
    clause: Sec.3 [4]
    title: Von Mises stress in a metal part, against the limit of Sec.2 [7.1.3]
    unit: MPa
    require: sqrt(sigma_b**2 + 3 * tau**2) <= k_insert * 120 [MPa]
