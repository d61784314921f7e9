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
    examples:
      - {given: {d_bore: 191.3 mm}, expect: 95.6500 mm, source: model-computed}
  - value: b_compound
    clause: 1.2.6
    title: Radius at which the cylinders meet
    unit: mm
    formula: d_fit / 2
    examples:
      - {given: {d_fit: 227.7 mm}, expect: 113.850 mm, source: model-computed}
  - value: c_compound
    clause: 1.2.6
    title: Outer radius
    unit: mm
    formula: d_outer / 2
    examples:
      - {given: {d_outer: 420 mm}, expect: 210.000 mm, source: model-computed}
  - value: delta_compound
    like: mechanics@2024/delta
    clause: 1.2.6
    title: Radial interference, half of that on the diameter
    over: interference
    examples:
      - {given: {interference: greatest, U_greatest: 0.274 mm}, expect: 0.137000 mm, source: model-computed}
      - {given: {interference: least, U_least: 0.2603 mm}, expect: 0.130150 mm, source: model-computed}
  - value: p_c_compound
    like: mechanics@2024/p_c
    with: {delta: delta_compound}
    clause: 1.2.6
    title: Contact pressure from the interference alone
    over: interference
    examples:
      - {given: {delta_compound: 0.1247 mm, b: 155.1 mm, E_2: 233.3 GPa, c: 183.8 mm, nu_2: 0.2617, E_1: 181.6 GPa, a: 89.8 mm, nu_1: 0.2836}, expect: 22.2659 MPa, source: model-computed}
      - {given: {delta_compound: 0.08818 mm, b: 103.8 mm, E_2: 188.5 GPa, c: 211.4 mm, nu_2: 0.2867, E_1: 189.9 GPa, a: 96.36 mm, nu_1: 0.3039}, expect: 10.6818 MPa, source: model-computed}
  - value: sigma_eA
    clause: 1.2.6
    title: Hoop less radial stress at the inner cylinder's bore, under pressure
    note: The pressure acts on the pair as on one wall, which needs equal elastic constants.
    over: interference
    unit: MPa
    formula: p_i * 2*c**2 / (c**2 - a**2) - p_c_compound * 2*b**2 / (b**2 - a**2)
    valid: &alike E_1 == E_2 and nu_1 == nu_2
    examples:
      - {given: {p_i: 209.9 MPa, c: 191.6 mm, a: 102.7 mm, p_c_compound: 24.45 MPa, b: 150.4 mm, E_1: 198.1 GPa, E_2: 198.1 GPa, nu_1: 0.2669, nu_2: 0.2669}, expect: 497.415 MPa, source: model-computed}
  - value: sigma_eB
    clause: 1.2.6
    title: Hoop less radial stress at the outer cylinder's bore, under pressure
    over: interference
    unit: MPa
    formula: 2*c**2 / b**2 * (p_i * a**2 / (c**2 - a**2) + p_c_compound * b**2 / (c**2 - b**2))
    valid: *alike
    examples:
      - {given: {c: 199.5 mm, b: 154.1 mm, p_i: 183.6 MPa, a: 96.86 mm, p_c_compound: 26.03 MPa, E_1: 207.6 GPa, E_2: 207.6 GPa, nu_1: 0.3145, nu_2: 0.3145}, expect: 318.886 MPa, source: model-computed}
  - value: sigma_eA_rest
    clause: 1.2.6
    title: Tresca stress at the inner cylinder's bore with no pressure and the greatest interference
    unit: MPa
    formula: p_c_compound['greatest'] * 2*b**2 / (b**2 - a**2)
    examples:
      - {given: {"p_c_compound[greatest]": 32.55 MPa, b: 192.7 mm, a: 105.1 mm}, expect: 92.6650 MPa, source: model-computed}
  - value: sigma_eA_axial
    clause: 1.2.6
    title: Axial less radial stress at the inner cylinder's bore, under pressure and with closed ends
    note: No interference lowers this difference, so it governs a heavily shrunk cylinder. It is less with open ends.
    unit: MPa
    formula: p_i * c**2 / (c**2 - a**2)
    examples:
      - {given: {p_i: 191.2 MPa, c: 200.7 mm, a: 87.4 mm}, expect: 235.944 MPa, source: model-computed}
  - value: delta_opt
    clause: 1.2.6
    title: Radial interference that gives both cylinders the same Tresca stress under pressure
    unit: mm
    formula: 2*p_i/E_1 * b * c**2 * (b**2 - a**2) / (b**2 * (c**2 - b**2) + c**2 * (b**2 - a**2))
    valid: *alike
    examples:
      - {given: {p_i: 174.6 MPa, E_1: 217.5 GPa, b: 168.4 mm, c: 221 mm, a: 97.38 mm, E_2: 217.5 GPa, nu_1: 0.2739, nu_2: 0.2739}, expect: 0.165865 mm, source: model-computed}
  - value: sigma_e_opt
    clause: 1.2.6
    title: Tresca stress in both cylinders with that interference
    unit: MPa
    formula: p_i * 2*c**2 / (c**2 - a**2) * (1 - 1 / (b**2/(b**2 - a**2) + c**2/(c**2 - b**2)))
    valid: *alike
    examples:
      - {given: {p_i: 224.6 MPa, c: 180.2 mm, a: 107.9 mm, b: 141.3 mm, E_1: 228.3 GPa, E_2: 228.3 GPa, nu_1: 0.2461, nu_2: 0.2461}, expect: 560.085 MPa, source: model-computed}
  - value: b_opt
    clause: 1.2.6
    title: Radius of the fit that makes that stress least (Gadolin)
    unit: mm
    formula: sqrt(a * c)
    valid: *alike
    examples:
      - {given: {a: 111.1 mm, c: 236 mm, E_1: 167.5 GPa, E_2: 167.5 GPa, nu_1: 0.3302, nu_2: 0.3302}, expect: 161.925 mm, source: model-computed}
  - value: sigma_e_min
    clause: 1.2.6
    title: Tresca stress with the best radius and interference
    unit: MPa
    formula: p_i * c / (c - a)
    valid: *alike
    examples:
      - {given: {p_i: 208.9 MPa, c: 187.7 mm, a: 97.7 mm, E_1: 195.4 GPa, E_2: 195.4 GPa, nu_1: 0.2813, nu_2: 0.2813}, expect: 435.673 MPa, source: model-computed}
  - check: inner-cylinder-yield
    clause: 1.2.6
    title: Tresca stress in the inner cylinder, with and without pressure
    unit: MPa
    require: max(sigma_eA['least'], sigma_eA_rest, sigma_eA_axial) <= sigma_y1 / S_F
    examples:
      - {given: {"sigma_eA[least]": 413 MPa, sigma_eA_rest: 127.5 MPa, sigma_eA_axial: 276.9 MPa, sigma_y1: 878.7 MPa, S_F: 1.538}, expect: pass, utilisation: 0.722879, source: model-computed}
      - {given: {"sigma_eA[least]": 443.9 MPa, sigma_eA_rest: 121.8 MPa, sigma_eA_axial: 246.8 MPa, sigma_y1: 685.3 MPa, S_F: 1.575}, expect: fail, utilisation: 1.02020, source: model-computed}
  - check: outer-cylinder-yield
    clause: 1.2.6
    title: Tresca stress in the outer cylinder, under pressure and with the greatest interference
    unit: MPa
    require: sigma_eB['greatest'] <= sigma_y2 / S_F
    examples:
      - {given: {"sigma_eB[greatest]": 343.3 MPa, sigma_y2: 864.8 MPa, S_F: 1.46}, expect: pass, utilisation: 0.579577, source: model-computed}
      - {given: {"sigma_eB[greatest]": 343.3 MPa, sigma_y2: 864.8 MPa, S_F: 2.552}, expect: fail, utilisation: 1.01307, source: model-computed}
