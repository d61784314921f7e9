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
  - value: K_t
    clause: 1.1.6
    title: Wilson and Quereau's stress concentration factor for the inner fibre
    cases:
      - when: section == 'circle'
        formula: 1 + 1.05 * I / (b_max * h_1**2) * (1/(r_c - h_1) + 1/r_c)
      - formula: 1 + 0.5 * I / (b_max * h_1**2) * (1/(r_c - h_1) + 1/r_c)
  - value: sigma_K
    clause: 1.1.6
    also: [1.1.2]
    title: Bending stress at the inner fibre, estimated from the straight beam's by that factor
    unit: MPa
    formula: K_t * M * h_1 / I
  - value: sigma_A
    clause: 1.1.7
    also: [1.1.3, 1.1.9]
    title: Stress at the inner fibre from moment and normal force, tension positive
    note: For a round hook this equals the notes' F·h/(2·A·m·r_1).
    unit: MPa
    formula: M * (h_1 - e) / (A * e * r_i) + N / A
  - value: sigma_B
    clause: 1.1.7
    also: [1.1.3, 1.1.9]
    title: Stress at the outer fibre from moment and normal force, tension positive
    unit: MPa
    formula: -M * (h_2 + e) / (A * e * r_o) + N / A
  - value: tau
    clause: 1.1.7
    title: Shear stress at the centroidal axis
    applies: given(V) and section in ('rectangle', 'circle')
    unit: MPa
    cases:
      - when: section == 'rectangle'
        formula: 3/2 * V / A
      - formula: 4/3 * V / A
  - value: dphi_ds
    clause: 1.1.7
    title: Change of angle between adjacent sections per length of centre line, straightening positive
    unit: rad/m
    formula: M / (A * e * r_c * E) - N / (A * E * r_c)
  - value: M_0
    clause: 1.1.8
    title: Bending moment in a thin ring, a quarter turn from the load
    applies: form == 'ring'
    unit: kNm
    formula: P * r_c / 2 * (1 - 2/pi)
  - value: sigma_0
    clause: 1.1.8
    title: Greater magnitude of the two fibre stresses there, with the normal force P/2
    applies: form == 'ring'
    unit: MPa
    formula: max(abs(M_0*(h_1 - e)/(A*e*r_i) + P/(2*A)), abs(-M_0*(h_2 + e)/(A*e*r_o) + P/(2*A)))
  - value: sigma_beam
    clause: 1.1.7
    title: Greatest magnitude of normal stress in the beam
    unit: MPa
    cases:
      - when: form == 'ring'
        formula: max(abs(sigma_A), abs(sigma_B), sigma_0)
      - formula: max(abs(sigma_A), abs(sigma_B))
  - check: curved-beam-yield
    clause: 1.1.7
    title: Normal stress in the curved beam
    unit: MPa
    require: sigma_beam <= sigma_y / S_F
    caution: Shear, radial stress and the sideways bending of thin flanges are not included.
