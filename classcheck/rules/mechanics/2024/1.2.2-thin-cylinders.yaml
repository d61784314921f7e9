id: thin-cylinders
title: Thin-walled cylinders
for_each: cylinders.*
if_absent: not-applicable
clauses:
  "1.2": Thick cylinders
  "1.2.1": {title: Introduction, status: informative}
  "1.2.2": Thin-walled cylinders
inputs:
  d_i: {from: bore, unit: mm}
  d_e: {from: outer_diameter, unit: mm}
  p_i: {from: internal_pressure, unit: MPa}
  p_o: {from: external_pressure, unit: MPa}
  closed: {from: closed_ends}
  sigma_y: {from: material.yield_strength, unit: MPa}
  S_F: {from: safety_factor}
  r: {use: a_cylinder}
rules:
  - value: a_cylinder
    clause: 1.2.2
    title: Inner radius of the cylinder
    unit: mm
    formula: d_i / 2
    examples:
      - {given: {d_i: 196.7 mm}, expect: 98.3500 mm, source: model-computed}
  - value: b_cylinder
    clause: 1.2.2
    title: Outer radius of the cylinder
    unit: mm
    formula: d_e / 2
    examples:
      - {given: {d_e: 108.9 mm}, expect: 54.4500 mm, source: model-computed}
  - value: t_wall
    clause: 1.2.2
    title: Wall thickness
    unit: mm
    formula: (d_e - d_i) / 2
    examples:
      - {given: {d_e: 308.8 mm, d_i: 332.4 mm}, expect: -11.8000 mm, source: model-computed}
  - value: K
    clause: 1.2.2
    title: Outer over inner diameter
    formula: d_e / d_i
    examples:
      - {given: {d_e: 139.2 mm, d_i: 110.3 mm}, expect: 1.26201, source: model-computed}
  - value: thin
    clause: 1.2.2
    title: The wall counts as thin
    note: The notes' other form of the limit, t/d_i up to 0.051, is this one rounded.
    type: flag
    formula: K <= 1.101
    examples:
      - {given: {K: 1.147}, expect: no, source: model-computed}
  - value: sigma_t_thin
    clause: 1.2.2
    title: Hoop stress in a thin wall from both pressures, on the inner radius
    applies: thin
    unit: MPa
    formula: (p_i - p_o) * r / t_wall
    examples:
      - {given: {p_i: 7.183 MPa, p_o: 0 MPa, r: 158.4 mm, t_wall: 8.686 mm}, expect: 130.991 MPa, source: model-computed}
  - value: sigma_l_thin
    clause: 1.2.2
    title: Axial stress in a thin wall from both pressures, on the inner radius
    applies: thin
    unit: MPa
    cases:
      - when: closed
        formula: (p_i - p_o) * r / (2 * t_wall)
      - formula: 0
    errata:
      - printed: σ_t for the axial stress under external pressure
        applied: σ_l
        reason: It stands under the heading for axial stress, and is half the hoop stress given before.
        unsafe: no
    examples:
      - {given: {closed: yes, p_i: 2.291 MPa, p_o: 92.42 MPa, r: 49.3 mm, t_wall: 1.473 mm}, expect: -1508.27 MPa, source: model-computed}
      - {given: {closed: no}, expect: 0.00000 MPa, source: model-computed}
  - value: t_SNCTTI
    clause: 1.2.2
    title: Thin wall needed for the internal pressure, with a mean radial stress (SNCTTI)
    note: &beyond A result over 0.101·r shows only that no thin wall will do. The wall to fit is then t_Tresca.
    applies: thin and p_i > 0 [MPa]
    unit: mm
    formula: p_i * r / (sigma_y/S_F - 0.5*p_i)
    valid: sigma_y/S_F > 0.5*p_i
    examples:
      - {given: {p_i: 2.159 MPa, r: 54.24 mm, sigma_y: 392.3 MPa, S_F: 3}, expect: 0.902974 mm, source: model-computed}
      - {given: {p_i: 63.24 MPa, r: 214.7 mm, sigma_y: 76.17 MPa, S_F: 2.376}, expect: 30993.4 mm, source: model-computed}
  - value: t_ASME
    clause: 1.2.2
    title: Thin wall needed for the internal pressure, by the ASME formula as quoted
    note: *beyond
    applies: thin and p_i > 0 [MPa]
    unit: mm
    formula: p_i * r / (sigma_y/S_F - 0.6*p_i)
    valid: sigma_y/S_F > 0.6*p_i
    examples:
      - {given: {p_i: 7.314 MPa, r: 166.7 mm, sigma_y: 82.82 MPa, S_F: 18.62}, expect: 20489.6 mm, source: model-computed}
  - check: thin-wall-thickness
    clause: 1.2.2
    title: Thickness of a thin wall under the internal pressure alone
    applies: thin and p_i > 0 [MPa]
    unit: mm
    require: t_wall >= max(t_SNCTTI, t_ASME)
    caution: >-
      This is one formula of each code, as the notes quote it. It does not show that either code is met. A required wall
      over a twentieth of the bore is no longer thin: size it by t_Tresca.
    examples:
      - {given: {t_wall: 1.779 mm, t_SNCTTI: 0.7931 mm, t_ASME: 0.8232 mm, thin: yes, p_i: 2.139 MPa}, expect: pass, utilisation: 0.462732, source: model-computed}
      - {given: {t_wall: 0.8126 mm, t_SNCTTI: 0.7931 mm, t_ASME: 0.8232 mm}, expect: fail, utilisation: 1.01304, source: model-computed}
