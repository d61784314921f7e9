# Cylinder 1 reaches from radius a to b, and cylinder 2 from b to c. Point A is the bore of 1, and B the bore of 2.
id: compound-cylinders
title: Compound cylinders
for_each: compound_cylinders.*
if_absent: not-applicable
clauses:
  "1.2.6": Compound cylinders and their optimum
inputs:
  d_bore: {from: bore, unit: mm}
  d_fit: {from: fit_diameter, unit: mm}
  d_outer: {from: outer_diameter, unit: mm}
  U_least: {from: least_interference, unit: mm}
  U_greatest: {from: greatest_interference, unit: mm}
  p_i: {from: internal_pressure, unit: MPa}
  E_1: {from: inner_material.elastic_modulus, unit: GPa}
  E_2: {from: outer_material.elastic_modulus, unit: GPa}
  nu_1: {from: inner_material.poisson_ratio}
  nu_2: {from: outer_material.poisson_ratio}
  sigma_y1: {from: inner_material.yield_strength, unit: MPa}
  sigma_y2: {from: outer_material.yield_strength, unit: MPa}
  S_F: {from: safety_factor}
  a: {use: a_compound}
  b: {use: b_compound}
  c: {use: c_compound}
rules:
  - value: a_compound
    clause: 1.2.6
    title: Radius of the bore
    unit: mm
    formula: d_bore / 2
  - value: b_compound
    clause: 1.2.6
    title: Radius at which the cylinders meet
    unit: mm
    formula: d_fit / 2
  - value: c_compound
    clause: 1.2.6
    title: Outer radius
    unit: mm
    formula: d_outer / 2
  - value: delta_compound
    like: mechanics@2024/delta
    clause: 1.2.6
    title: Radial interference, half of that on the diameter
    over: interference
  - value: p_c_compound
    like: mechanics@2024/p_c
    with: {delta: delta_compound}
    clause: 1.2.6
    title: Contact pressure from the interference alone
    over: interference
  - value: sigma_eA
    clause: 1.2.6
    title: Hoop less radial stress at the inner cylinder's bore, under pressure
    note: The pressure acts on the pair as on one wall, which needs equal elastic constants.
    over: interference
    unit: MPa
    formula: p_i * 2*c**2 / (c**2 - a**2) - p_c_compound * 2*b**2 / (b**2 - a**2)
    valid: &alike E_1 == E_2 and nu_1 == nu_2
  - value: sigma_eB
    clause: 1.2.6
    title: Hoop less radial stress at the outer cylinder's bore, under pressure
    over: interference
    unit: MPa
    formula: 2*c**2 / b**2 * (p_i * a**2 / (c**2 - a**2) + p_c_compound * b**2 / (c**2 - b**2))
    valid: *alike
  - value: sigma_eA_rest
    clause: 1.2.6
    title: Tresca stress at the inner cylinder's bore with no pressure and the greatest interference
    unit: MPa
    formula: p_c_compound['greatest'] * 2*b**2 / (b**2 - a**2)
  - value: sigma_eA_axial
    clause: 1.2.6
    title: Axial less radial stress at the inner cylinder's bore, under pressure and with closed ends
    note: No interference lowers this difference, so it governs a heavily shrunk cylinder. It is less with open ends.
    unit: MPa
    formula: p_i * c**2 / (c**2 - a**2)
  - value: delta_opt
    clause: 1.2.6
    title: Radial interference that gives both cylinders the same Tresca stress under pressure
    unit: mm
    formula: 2*p_i/E_1 * b * c**2 * (b**2 - a**2) / (b**2 * (c**2 - b**2) + c**2 * (b**2 - a**2))
    valid: *alike
  - value: sigma_e_opt
    clause: 1.2.6
    title: Tresca stress in both cylinders with that interference
    unit: MPa
    formula: p_i * 2*c**2 / (c**2 - a**2) * (1 - 1 / (b**2/(b**2 - a**2) + c**2/(c**2 - b**2)))
    valid: *alike
  - value: b_opt
    clause: 1.2.6
    title: Radius of the fit that makes that stress least (Gadolin)
    unit: mm
    formula: sqrt(a * c)
    valid: *alike
  - value: sigma_e_min
    clause: 1.2.6
    title: Tresca stress with the best radius and interference
    unit: MPa
    formula: p_i * c / (c - a)
    valid: *alike
  - check: inner-cylinder-yield
    clause: 1.2.6
    title: Tresca stress in the inner cylinder, with and without pressure
    unit: MPa
    require: max(sigma_eA['least'], sigma_eA_rest, sigma_eA_axial) <= sigma_y1 / S_F
  - check: outer-cylinder-yield
    clause: 1.2.6
    title: Tresca stress in the outer cylinder, under pressure and with the greatest interference
    unit: MPa
    require: sigma_eB['greatest'] <= sigma_y2 / S_F
