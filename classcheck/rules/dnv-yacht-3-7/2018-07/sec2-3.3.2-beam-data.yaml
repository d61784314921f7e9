id: rudder-beam-data
title: Stiffness of the stock and its supports
for_each: rudders.*
applies: steered_by_rudder and type != 'spade' and metal_rules
clauses:
  Sec.2 [3.3]: Analysis
  Sec.2 [3.3.1]: {title: Types of rudder that the beam model covers, status: informative}
  Sec.2 [3.3.2]: Data for the analysis
inputs:
  type: {from: type}
  D_neck: {from: stock.neck_diameter, unit: mm}
  D_span: {from: stock.span_diameter, unit: mm}
  D_pintle: {from: pintle.diameter, unit: mm}
  sole_kind: {from: sole_piece.material.kind}
  I_50: {from: sole_piece.inertia, unit: cm4}
  l_50: {from: sole_piece.length, unit: m}
  horn_kind: {from: horn.material.kind}
  E_horn: {from: horn.material.elastic_modulus, unit: MPa}
  nu_horn: {from: horn.material.poisson_ratio}
  d: {from: horn.height, unit: m}
  e: {from: horn.torsion_lever, unit: m}
  I_n: {from: horn.inertia, unit: cm4}
  A_T: {from: horn.enclosed_area, unit: m2}
rules:
  - value: I_20
    clause: Sec.2 [3.3.2]
    title: Second moment of area of the solid round pintle in a sole piece
    unit: cm4
    applies: type == 'sole piece'
    formula: pi * D_pintle**4 / 64
  - value: I_30
    clause: Sec.2 [3.3.2]
    title: Second moment of area of the solid stock below the neck bearing
    unit: cm4
    formula: pi * D_neck**4 / 64
  - value: I_40
    clause: Sec.2 [3.3.2]
    title: Second moment of area of the solid stock between its bearings
    unit: cm4
    formula: pi * D_span**4 / 64
  - value: f_b
    clause: Sec.2 [3.3.2]
    title: Deflection of a steel horn by bending, under a unit force at the pintle
    unit: m/kN
    applies: type == 'semi-spade'
    empirical: yes
    substantiable: yes
    valid: horn_kind in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel')
    formula: 0.21 * d**3 / I_n
  - value: sum_u_t
    clause: Sec.2 [3.3.2]
    title: Sum of breadth over thickness for the plates round the horn's mean section
    applies: type == 'semi-spade'
    formula: sum_of(u_t)
  - value: f_t
    clause: Sec.2 [3.3.2]
    title: >-
      Deflection of the horn by twisting, under a unit force at the pintle; for a metal other than steel, with G from E and
      Poisson's ratio and Bredt's J_t
    unit: m/kN
    applies: type == 'semi-spade'
    cases:
      - when: given(horn_kind) and horn_kind not in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel')
        formula: d * e**2 / (E_horn / (2 * (1 + nu_horn)) * 4 * A_T**2 / sum_u_t)
      - empirical: yes
        formula: d * e**2 * sum_u_t / (3.14e8 * A_T**2)
    errata:
      - printed: divided by A
        applied: divided by A_T²
        reason: By Bredt, J_t is 4·A_T² over Σ(u/t), and 3.14·10⁸ is four times the shear modulus of steel.
        unsafe: no
        as_printed: d * e**2 * sum_u_t / (3.14e8 * A_T)
    examples:
      - {given: {d: 2 m, e: 0.5 m, sum_u_t: 160, A_T: 0.18 m2}, expect: 7.863e-6 m/kN, source: model-computed}
  - value: Z
    clause: Sec.2 [3.3.2]
    title: Spring constant of the support in the horn, or in a steel sole piece
    unit: kN/m
    valid: type == 'semi-spade' or sole_kind in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel')
    cases:
      - when: type == 'semi-spade'
        formula: 1 / (f_b + f_t)
      - empirical: yes
        formula: 6.18 * I_50 / l_50**3
    errata:
      - printed: Z in kNm
        applied: Z in kN/m
        reason: It is the inverse of a deflection in m/kN.
        unsafe: no
