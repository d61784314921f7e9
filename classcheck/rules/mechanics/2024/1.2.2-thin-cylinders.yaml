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
  - value: b_cylinder
    clause: 1.2.2
    title: Outer radius of the cylinder
    unit: mm
    formula: d_e / 2
  - value: t_wall
    clause: 1.2.2
    title: Wall thickness
    unit: mm
    formula: (d_e - d_i) / 2
  - value: K
    clause: 1.2.2
    title: Outer over inner diameter
    formula: d_e / d_i
  - value: thin
    clause: 1.2.2
    title: The wall counts as thin
    note: The notes' other form of the limit, t/d_i up to 0.051, is this one rounded.
    type: flag
    formula: K <= 1.101
  - value: sigma_t_thin
    clause: 1.2.2
    title: Hoop stress in a thin wall from both pressures, on the inner radius
    applies: thin
    unit: MPa
    formula: (p_i - p_o) * r / t_wall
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
  - value: t_SNCTTI
    clause: 1.2.2
    title: Thin wall needed for the internal pressure, with a mean radial stress (SNCTTI)
    applies: thin and p_i > 0 [MPa]
    unit: mm
    formula: p_i * r / (sigma_y/S_F - 0.5*p_i)
    valid: sigma_y/S_F > 0.5*p_i
  - value: t_ASME
    clause: 1.2.2
    title: Thin wall needed for the internal pressure, by the ASME formula as quoted
    applies: thin and p_i > 0 [MPa]
    unit: mm
    formula: p_i * r / (sigma_y/S_F - 0.6*p_i)
    valid: sigma_y/S_F > 0.6*p_i
  - check: thin-wall-thickness
    clause: 1.2.2
    title: Thickness of a thin wall under the internal pressure alone
    applies: thin and p_i > 0 [MPa]
    unit: mm
    require: t_wall >= max(t_SNCTTI, t_ASME)
    caution: This is one formula of each code, as the notes quote it. It does not show that either code is met.
