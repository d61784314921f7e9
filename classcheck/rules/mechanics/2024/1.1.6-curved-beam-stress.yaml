# A moment is positive if it straightens the beam, and so stretches the inner fibre.
id: curved-beam-stress
title: Stress in curved beams
for_each: curved_beams.*
if_absent: not-applicable
clauses:
  "1.1.6": Stress concentration factors
  "1.1.7": Bending by forces
  "1.1.9": Crane hooks
  "1.1.10": {title: Exercises, status: informative}
inputs:
  form: {from: form}
  section: {from: section}
  r_i: {from: inner_radius, unit: mm}
  P: {from: load, unit: kN}
  M_section: {from: moment, unit: kNm}
  N_section: {from: normal_force, unit: kN}
  V: {from: shear_force, unit: kN}
  E: {from: material.elastic_modulus, unit: GPa}
  sigma_y: {from: material.yield_strength, unit: MPa}
  S_F: {from: safety_factor}
rules:
  - value: M
    clause: 1.1.7
    also: [1.1.8, 1.1.9]
    title: Bending moment at the section considered, positive if it straightens the beam
    note: That section is the back of a hook, the fixed end of a quarter circle, or the point where a ring is loaded.
    unit: kNm
    cases:
      - when: form == 'section'
        formula: M_section
      - when: form == 'hook'
        clause: 1.1.9
        formula: P * r_c
      - when: form == 'quarter circle'
        clause: 1.1.8
        formula: -P * r_c
      - when: form == 'ring'
        clause: 1.1.8
        formula: -P * r_c / pi
    errata:
      - printed: M = +P·r/π where a ring is loaded
        applied: M = −P·r/π
        reason: The general moment P·r·(cos φ − 2/π)/2 is negative at φ = π/2, and the same line gives −0.318·P·r.
        unsafe: no
    examples:
      - {given: {form: ring, P: 108.6 kN, r_c: 93.93 mm}, expect: -3.24701 kNm, source: model-computed}
      - {given: {form: quarter circle, P: 98.03 kN, r_c: 108.9 mm}, expect: -10.6755 kNm, source: model-computed}
      - {given: {form: section, M_section: -59.34 kNm}, expect: -59.3400 kNm, source: model-computed}
      - {given: {form: hook, P: 0.8463 kN, r_c: 72.97 mm}, expect: 0.0617545 kNm, source: model-computed}
  - value: N
    clause: 1.1.7
    title: Normal force at that section, tension positive
    unit: kN
    cases:
      - when: form == 'section'
        formula: N_section
      - when: form == 'hook'
        clause: 1.1.9
        formula: P
      - when: form == 'quarter circle'
        clause: 1.1.8
        formula: -P
      - when: form == 'ring'
        clause: 1.1.8
        formula: 0
    examples:
      - {given: {form: ring}, expect: 0.00000 kN, source: model-computed}
      - {given: {form: quarter circle, P: 1.047 kN}, expect: -1.04700 kN, source: model-computed}
      - {given: {form: section, N_section: 10.22 kN}, expect: 10.2200 kN, source: model-computed}
      - {given: {form: hook, P: 95.44 kN}, expect: 95.4400 kN, source: model-computed}
  - value: K_t
    clause: 1.1.6
    title: Wilson and Quereau's stress concentration factor for the inner fibre
    cases:
      - when: section == 'circle'
        formula: 1 + 1.05 * I / (b_max * h_1**2) * (1/(r_c - h_1) + 1/r_c)
      - formula: 1 + 0.5 * I / (b_max * h_1**2) * (1/(r_c - h_1) + 1/r_c)
    examples:
      - {given: {section: T, I: 410000 mm4, b_max: 40.84 mm, h_1: 25.84 mm, r_c: 66.25 mm}, expect: 1.29951, source: model-computed}
      - {given: {section: circle, I: 21610 mm4, b_max: 31.25 mm, h_1: 14.12 mm, r_c: 124.9 mm}, expect: 1.06203, source: model-computed}
      - {given: {section: rectangle, I: 559.3 mm4, b_max: 29.62 mm, h_1: 2.98 mm, r_c: 75.29 mm}, expect: 1.02882, source: model-computed}
      - {given: {section: I, I: 34420 mm4, b_max: 27.91 mm, h_1: 15.11 mm, r_c: 151.7 mm}, expect: 1.03758, source: model-computed}
      - {given: {section: trapezium, I: 7005000 mm4, b_max: 90.84 mm, h_1: 48.41 mm, r_c: 112.6 mm}, expect: 1.40242, source: model-computed}
      - {given: {section: box, I: 7.655e7 mm4, b_max: 156.9 mm, h_1: 130.8 mm, r_c: 802.4 mm}, expect: 1.03900, source: model-computed}
  - value: sigma_K
    clause: 1.1.6
    also: [1.1.2]
    title: Bending stress at the inner fibre, estimated from the straight beam's by that factor
    unit: MPa
    formula: K_t * M * h_1 / I
    examples:
      - {given: {K_t: 0.9693, M: -64.45 kNm, h_1: 118.3 mm, I: 6.857e7 mm4}, expect: -107.778 MPa, source: model-computed}
  - value: sigma_A
    clause: 1.1.7
    also: [1.1.3, 1.1.9]
    title: Stress at the inner fibre from moment and normal force, tension positive
    note: For a round hook this equals the notes' F·h/(2·A·m·r_1).
    unit: MPa
    formula: M * (h_1 - e) / (A * e * r_i) + N / A
    examples:
      - {given: {M: 10.37 kNm, h_1: 48.28 mm, e: 10.54 mm, A: 6264 mm2, r_i: 56.9 mm, N: 99.17 kN}, expect: 120.010 MPa, source: model-computed}
  - value: sigma_B
    clause: 1.1.7
    also: [1.1.3, 1.1.9]
    title: Stress at the outer fibre from moment and normal force, tension positive
    unit: MPa
    formula: -M * (h_2 + e) / (A * e * r_o) + N / A
    examples:
      - {given: {M: -0.09148 kNm, h_2: 2.71 mm, e: 0.03671 mm, A: 169.8 mm2, r_o: 91.84 mm, N: -0.8348 kN}, expect: 434.003 MPa, source: model-computed}
  - value: tau
    clause: 1.1.7
    title: Shear stress at the centroidal axis
    applies: given(V) and section in ('rectangle', 'circle')
    unit: MPa
    cases:
      - when: section == 'rectangle'
        formula: 3/2 * V / A
      - formula: 4/3 * V / A
    examples:
      - {given: {section: circle, V: 3.62 kN, A: 637 mm2}, expect: 7.57718 MPa, source: model-computed}
      - {given: {section: rectangle, V: 0.9741 kN, A: 183.6 mm2}, expect: 7.95833 MPa, source: model-computed}
  - value: dphi_ds
    clause: 1.1.7
    title: Change of angle between adjacent sections per length of centre line, straightening positive
    unit: rad/m
    formula: M / (A * e * r_c * E) - N / (A * E * r_c)
    examples:
      - {given: {M: 217.6 kNm, A: 28260 mm2, e: 47.75 mm, r_c: 359.4 mm, E: 163.3 GPa, N: 310.6 kN}, expect: 0.00256030 rad/m, source: model-computed}
  - value: M_0
    clause: 1.1.8
    title: Bending moment in a thin ring, a quarter turn from the load
    applies: form == 'ring'
    unit: kNm
    formula: P * r_c / 2 * (1 - 2/pi)
    examples:
      - {given: {P: 7.381 kN, r_c: 136.8 mm, form: ring}, expect: 0.183456 kNm, source: model-computed}
  - value: sigma_0
    clause: 1.1.8
    title: Greater magnitude of the two fibre stresses there, with the normal force P/2
    applies: form == 'ring'
    unit: MPa
    formula: max(abs(M_0*(h_1 - e)/(A*e*r_i) + P/(2*A)), abs(-M_0*(h_2 + e)/(A*e*r_o) + P/(2*A)))
    examples:
      - {given: {M_0: 0.1954 kNm, h_1: 13.35 mm, e: 0.2958 mm, A: 670.7 mm2, r_i: 130.4 mm, P: 7.31 kN, h_2: 14 mm, r_o: 152.2 mm, form: ring}, expect: 104.048 MPa, source: model-computed}
      - {given: {M_0: 0.2175 kNm, h_1: 12.94 mm, e: 0.3905 mm, A: 618.2 mm2, r_i: 165.3 mm, P: 6.395 kN, h_2: 16.22 mm, r_o: 159.2 mm}, expect: 88.8323 MPa, source: model-computed}
  - value: sigma_beam
    clause: 1.1.7
    title: Greatest magnitude of normal stress in the beam
    unit: MPa
    cases:
      - when: form == 'ring'
        formula: max(abs(sigma_A), abs(sigma_B), sigma_0)
      - formula: max(abs(sigma_A), abs(sigma_B))
    examples:
      - {given: {form: ring, sigma_A: 101.8 MPa, sigma_B: -91.69 MPa, sigma_0: 107.1 MPa}, expect: 107.100 MPa, source: model-computed}
      - {given: {form: section, sigma_A: 115.2 MPa, sigma_B: -73.91 MPa}, expect: 115.200 MPa, source: model-computed}
      - {given: {form: quarter circle, sigma_A: -484.1 MPa, sigma_B: 379.8 MPa}, expect: 484.100 MPa, source: model-computed}
      - {given: {form: hook, sigma_A: 90.59 MPa, sigma_B: -94.08 MPa}, expect: 94.0800 MPa, source: model-computed}
  - check: curved-beam-yield
    clause: 1.1.7
    title: Normal stress in the curved beam
    unit: MPa
    require: sigma_beam <= sigma_y / S_F
    caution: Shear, radial stress and the sideways bending of thin flanges are not included.
    examples:
      - {given: {sigma_beam: 157.7 MPa, sigma_y: 339.9 MPa, S_F: 2.147}, expect: pass, utilisation: 0.996122, source: model-computed}
      - {given: {sigma_beam: 119.6 MPa, sigma_y: 341.7 MPa, S_F: 3.089}, expect: fail, utilisation: 1.08120, source: model-computed}
