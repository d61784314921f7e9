id: bracket-shaft
title: Diameters of the propeller shaft that size its brackets
for_each: shaft_lines.*.shafts.*
applies: given(brackets) and shaft_kind == 'propeller shaft'
clauses:
  "Sec.7 [2]": Metal brackets
  "Sec.7 [2.1]": Symbols
inputs:
  brackets: {from: shaft_lines.*.brackets}
  shaft_kind: {from: kind}
  P_w: {from: shaft_lines.*.power, unit: kW}
  n: {from: shaft_lines.*.speed, unit: rpm}
  R_m: {from: material.tensile_strength, unit: MPa}
  E: {from: material.elastic_modulus, unit: MPa}
  d_a: {from: outer_diameter, unit: mm}
  d_i: {from: bore, unit: mm}
  yacht_type: {from: vessel.type}
  service_area: {from: vessel.service_area}
  propulsion_shafts: {from: vessel.propulsion_shafts}
rules:
  - value: C_w
    clause: Sec.7 [2.1]
    title: Material factor of the propeller shaft
    empirical: yes
    formula: 560 / (160 + R_m)
    examples:
      - {given: {R_m: 562.7 MPa, brackets: given, shaft_kind: propeller shaft}, expect: 0.774872, source: model-computed}
  - value: f_1_shaft
    clause: Sec.7 [2.1]
    title: Factor f_1 for the type of yacht
    cases:
      - when: yacht_type == 'sailing yacht'
        formula: 90
      - formula: 95
    examples:
      - {given: {yacht_type: motor yacht, brackets: given, shaft_kind: propeller shaft}, expect: 95.0000, source: model-computed}
      - {given: {yacht_type: sailing yacht, brackets: given, shaft_kind: propeller shaft}, expect: 90.0000, source: model-computed}
      - {given: {yacht_type: cargo ship, brackets: given, shaft_kind: propeller shaft}, expect: 95.0000, source: model-computed}
      - {given: {yacht_type: tug, brackets: given, shaft_kind: propeller shaft}, expect: 95.0000, source: model-computed}
      - {given: {yacht_type: other, brackets: given, shaft_kind: propeller shaft}, expect: 95.0000, source: model-computed}
      - {given: {yacht_type: passenger ship, brackets: given, shaft_kind: propeller shaft}, expect: 95.0000, source: model-computed}
  - value: f_2_shaft
    clause: Sec.7 [2.1]
    title: Factor f_2 for the service area
    table:
      keys: [service_area]
      rows: {unlimited | R0: 1.1, R1: 1.0, R3 | RE: 0.95}
    doubts:
      - The copy used gives no factor for service area R2, which is therefore out of range.
    examples:
      - {given: {service_area: R1, brackets: given, shaft_kind: propeller shaft}, expect: 1.00000, source: model-computed}
      - {given: {service_area: R3, brackets: given, shaft_kind: propeller shaft}, expect: 0.950000, source: model-computed}
      - {given: {service_area: R0, brackets: given, shaft_kind: propeller shaft}, expect: 1.10000, source: model-computed}
      - {given: {service_area: unlimited, brackets: given, shaft_kind: propeller shaft}, expect: 1.10000, source: model-computed}
      - {given: {service_area: RE, brackets: given, shaft_kind: propeller shaft}, expect: 0.950000, source: model-computed}
  - value: f_3_shaft
    clause: Sec.7 [2.1]
    title: Factor f_3 for the number of propulsion shafts
    cases:
      - when: propulsion_shafts == 1
        formula: 1.0
      - formula: 0.9
    examples:
      - {given: {propulsion_shafts: 1, brackets: given, shaft_kind: propeller shaft}, expect: 1.00000, source: model-computed}
      - {given: {propulsion_shafts: 2, brackets: given, shaft_kind: propeller shaft}, expect: 0.900000, source: model-computed}
  - value: d_0_shaft
    clause: Sec.7 [2.1]
    title: Rule diameter d_0 of the propeller shaft
    unit: mm
    empirical: yes
    valid: d_i < d_a
    formula: f_1_shaft * f_2_shaft * f_3_shaft * cbrt(P_w * C_w / (n * (1 - (d_i / d_a)**4)))
    examples:
      - {given: {f_1_shaft: 92.82, f_2_shaft: 1.006, f_3_shaft: 0.8072, P_w: 172.9 kW, C_w: 0.6319, n: 893.6 rpm, d_i: 16.5 mm, d_a: 57.77 mm, brackets: given, shaft_kind: propeller shaft}, expect: 37.4933 mm, source: model-computed}
  - value: d_shaft
    clause: Sec.7 [2.1]
    title: Diameter d of a solid shaft with the section modulus of the one fitted
    unit: mm
    valid: d_i < d_a
    formula: cbrt((d_a**4 - d_i**4) / d_a)
    errata:
      - printed: d_1
        applied: d_i
        reason: No d_1 is defined. With the bore d_i, the formula gives the solid shaft of equal section modulus.
        unsafe: no
    examples:
      - {given: {d_a: 135.5 mm, d_i: 0 mm, brackets: given, shaft_kind: propeller shaft}, expect: 135.500 mm, source: model-computed}
  - value: d_0_unbalance
    clause: Sec.7 [3]
    title: Shaft diameter d_0 for the load on a composite bracket, the greater of the rule diameter and the outer diameter fitted
    unit: mm
    formula: max(d_0_shaft, d_a)
    doubts:
      - >-
        [3] calls d_0 the shaft's diameter, and wants the bracket to outlast the shaft; in [2.1] d_0 is a rule diameter. The
        greater of the two is taken, the safe side.
    examples:
      - {given: {d_0_shaft: 53.61 mm, d_a: 63.77 mm, brackets: given, shaft_kind: propeller shaft}, expect: 63.7700 mm, source: model-computed}
  - value: E_s
    clause: Sec.7 [3]
    title: Modulus of elasticity of the propeller shaft
    unit: MPa
    formula: E
    examples:
      - {given: {E: 215000 MPa, brackets: given, shaft_kind: propeller shaft}, expect: 215000 MPa, source: model-computed}
  - check: bracket-shaft-diameter
    clause: Sec.7 [2.1]
    title: The shaft that sizes the brackets has the rule diameter d_0
    also: ["Sec.7 [2.2]", "Sec.7 [2.4.1]", "Sec.7 [2.5]"]
    unit: mm
    require: d_a >= d_0_shaft
    on_failure: review
    caution: A thinner shaft lowers the sizes asked of arms and boss. Check its diameter, or show that it meets Pt.4.
    examples:
      - {given: {d_a: 45.8 mm, d_0_shaft: 37.68 mm, brackets: given, shaft_kind: propeller shaft}, expect: pass, utilisation: 0.822707, source: model-computed}
      - {given: {d_a: 45.8 mm, d_0_shaft: 46.39 mm, brackets: given, shaft_kind: propeller shaft}, expect: review, utilisation: 1.01288, source: model-computed}
