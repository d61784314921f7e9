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
    examples:
      - {given: {D_pintle: 71.4 mm, type: sole piece}, expect: 127.574 cm4, source: model-computed}
  - value: I_30
    clause: Sec.2 [3.3.2]
    title: Second moment of area of the solid stock below the neck bearing
    unit: cm4
    formula: pi * D_neck**4 / 64
    examples:
      - {given: {D_neck: 88.56 mm}, expect: 301.940 cm4, source: model-computed}
  - value: I_40
    clause: Sec.2 [3.3.2]
    title: Second moment of area of the solid stock between its bearings
    unit: cm4
    formula: pi * D_span**4 / 64
    examples:
      - {given: {D_span: 80.86 mm}, expect: 209.848 cm4, source: model-computed}
  - value: f_b
    clause: Sec.2 [3.3.2]
    title: Deflection of a steel horn by bending, under a unit force at the pintle
    unit: m/kN
    applies: type == 'semi-spade'
    empirical: yes
    substantiable: yes
    valid: horn_kind in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel')
    formula: 0.21 * d**3 / I_n
    examples:
      - {given: {d: 1.705 m, I_n: 130200 cm4, horn_kind: rolled steel, type: semi-spade}, expect: 7.99432e-06 m/kN, source: model-computed}
  - value: sum_u_t
    clause: Sec.2 [3.3.2]
    title: Sum of breadth over thickness for the plates round the horn's mean section
    applies: type == 'semi-spade'
    formula: sum_of(u_t)
    examples:
      - {given: {u_t: [30.58, 25.53, 27.07], type: semi-spade}, expect: 83.1800, source: model-computed}
  - value: f_t
    clause: Sec.2 [3.3.2]
    title: Deflection of the horn by twisting, under a unit force at the pintle
    note: For a metal other than steel, with G from E and Poisson's ratio, and Bredt's J_t.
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
      - {given: {horn_kind: titanium, d: 1.649 m, e: 0.3761 m, E_horn: 175100 MPa, nu_horn: 0.02683, A_T: 0.2515 m2, sum_u_t: 85.51, type: semi-spade}, expect: 9.24593e-07 m/kN, source: model-computed}
      - {given: {horn_kind: rolled steel, d: 2.207 m, e: 0.3736 m, A_T: 0.1813 m2, sum_u_t: 81.06}, expect: 2.41934e-06 m/kN, source: model-computed}
      - {given: {horn_kind: grey cast iron, d: 1.651 m, e: 0.4506 m, E_horn: 194900 MPa, nu_horn: 0.02779, A_T: 0.2205 m2, sum_u_t: 88.82}, expect: 1.61468e-06 m/kN, source: model-computed}
      - {given: {horn_kind: composite, d: 1.58 m, e: 0.525 m, E_horn: 240100 MPa, nu_horn: 0.03185, A_T: 0.2209 m2, sum_u_t: 92.9}, expect: 1.78154e-06 m/kN, source: model-computed}
      - {given: {horn_kind: lead, d: 1.512 m, e: 0.5084 m, E_horn: 173700 MPa, nu_horn: 0.02204, A_T: 0.2017 m2, sum_u_t: 80.4}, expect: 2.27219e-06 m/kN, source: model-computed}
      - {given: {horn_kind: aluminium, d: 2.408 m, e: 0.3825 m, E_horn: 163000 MPa, nu_horn: 0.022, A_T: 0.2 m2, sum_u_t: 82.66}, expect: 2.28238e-06 m/kN, source: model-computed}
      - {given: {horn_kind: other, d: 1.629 m, e: 0.4373 m, E_horn: 143700 MPa, nu_horn: 0.02921, A_T: 0.2282 m2, sum_u_t: 78.63}, expect: 1.68444e-06 m/kN, source: model-computed}
      - {given: {horn_kind: forged steel, d: 1.723 m, e: 0.3531 m, A_T: 0.273 m2, sum_u_t: 84.81}, expect: 7.78525e-07 m/kN, source: model-computed}
      - {given: {horn_kind: stainless steel, d: 1.905 m, e: 0.3593 m, A_T: 0.1421 m2, sum_u_t: 116.8}, expect: 4.53038e-06 m/kN, source: model-computed}
      - {given: {horn_kind: cast steel, d: 2.133 m, e: 0.2875 m, A_T: 0.2144 m2, sum_u_t: 118.8}, expect: 1.45112e-06 m/kN, source: model-computed}
      - {given: {horn_kind: bronze, d: 0.8582 m, e: 0.8752 m, E_horn: 144600 MPa, nu_horn: 0.02265, A_T: 0.165 m2, sum_u_t: 2.993e8}, expect: 25.5547 m/kN, source: model-computed}
      - {given: {horn_kind: nodular cast iron, d: 1.099 m, e: 0.336 m, E_horn: 385700 MPa, nu_horn: 0.06939, A_T: 0.3473 m2, sum_u_t: 70.88}, expect: 1.01076e-07 m/kN, source: model-computed}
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
    examples:
      - {given: {type: sole piece, I_50: 3382 cm4, l_50: 0.9128 m, sole_kind: rolled steel}, expect: 27481.2 kN/m, source: model-computed}
      - {given: {type: semi-spade, f_b: 6.952e-6 m/kN, f_t: 1.662e-6 m/kN, sole_kind: titanium}, expect: 116090 kN/m, source: model-computed}
