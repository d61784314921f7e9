id: thin-beam-deflection
title: Deflection of thin curved beams
for_each: curved_beams.*
if_absent: not-applicable
clauses:
  "1.1.8": Deflection of thin curved beams
inputs:
  form: {from: form}
  P: {from: load, unit: kN}
  E: {from: material.elastic_modulus, unit: GPa}
rules:
  - value: delta_along
    clause: 1.1.8
    title: Deflection along the load, of a quarter circle's free end or of a ring's diameter
    applies: form in ('quarter circle', 'ring')
    unit: mm
    cases:
      - when: form == 'quarter circle'
        formula: pi/4 * P * r_c**3 / (E * I)
      - formula: (pi/4 - 2/pi) * P * r_c**3 / (E * I)
    doubts:
      - &thin The notes set no limit to "thin". Only bending is counted, so a stocky beam deflects more.
    examples:
      - {given: {form: ring, P: 1 kN, r_c: 100 mm, E: 100 GPa, I: 10000 mm4}, expect: 0.149 mm, source: "Fernandes (2024), 1.1, example 2b"}
      - {given: {form: quarter circle, P: 0.7682 kN, r_c: 79.47 mm, E: 225.1 GPa, I: 579.8 mm4}, expect: 2.32017 mm, source: model-computed}
      - {given: {form: ring, P: 6.669 kN, r_c: 150.8 mm, E: 193.6 GPa, I: 31350 mm4}, expect: 0.560611 mm, source: model-computed}
  - value: delta_across
    clause: 1.1.8
    title: Deflection across the load, of a quarter circle's free end or as the narrowing of a ring
    applies: form in ('quarter circle', 'ring')
    unit: mm
    cases:
      - when: form == 'quarter circle'
        formula: P * r_c**3 / (2 * E * I)
      - formula: (2/pi - 1/2) * P * r_c**3 / (E * I)
    doubts: [*thin]
    examples:
      - {given: {form: ring, P: 1 kN, r_c: 100 mm, E: 100 GPa, I: 10000 mm4}, expect: 0.137 mm, source: "Fernandes (2024), 1.1, example 2c"}
      - {given: {form: quarter circle, P: 0.9805 kN, r_c: 75.77 mm, E: 208.4 GPa, I: 623.4 mm4}, expect: 1.64152 mm, source: model-computed}
      - {given: {form: ring, P: 7.414 kN, r_c: 127.9 mm, E: 207.5 GPa, I: 30390 mm4}, expect: 0.336069 mm, source: model-computed}
