id: nozzle-ice
title: Polar ice on the nozzle
for_each: shaft_lines.*.propeller
applies: polar and ducted
clauses:
  Sec.8 [1.4]: Nozzles
load_cases:
  nozzle_case: [LC1, LC2, LC3, LC4]
over: nozzle_case
inputs:
  ducted: {from: ducted}
  D: {from: nozzle_polar_ice.diameter, unit: m}
  w: {from: nozzle_polar_ice.length, unit: m}
  h_n: {from: nozzle_polar_ice.thickness, unit: m}
  transverse: {from: nozzle_polar_ice.transverse_capacity, unit: kN}
  asymmetric: {from: nozzle_polar_ice.asymmetric_capacity, unit: kN}
  symmetric: {from: nozzle_polar_ice.symmetric_capacity, unit: kN}
  lower_edge: {from: nozzle_polar_ice.lower_edge_capacity, unit: kN}
rules:
  - value: A_nozzle
    clause: Sec.8 [1.4]
    title: Area of the ice patch on the nozzle
    unit: m2
    table:
      name: Sec.8 Figure 1
      keys: [nozzle_case]
      rows: {LC1: 0.35 * D * w, LC2 | LC3: 0.35 * D * h_n, LC4: 0.65 * D * h_n}
    doubts:
      - >-
        Only the missing figure defines D, w and h_n. They are read as the nozzle's outer diameter, its length and the radial
        height of its profile. The area of LC3 is taken as printed, for both sides together; the figure might give it to each.
        A nozzle that passes only on the first reading goes to review.
    examples:
      - {given: {nozzle_case: LC1, D: 4.093 m, w: 1.515 m}, expect: 2.17031 m2, source: model-computed}
      - {given: {nozzle_case: LC2, D: 3.591 m, h_n: 0.2839 m}, expect: 0.356820 m2, source: model-computed}
      - {given: {nozzle_case: LC4, D: 3.38 m, h_n: 0.2488 m}, expect: 0.546614 m2, source: model-computed}
      - {given: {nozzle_case: LC3, D: 3.136 m, h_n: 0.2665 m}, expect: 0.292510 m2, source: model-computed}
  - value: F_nozzle
    clause: Sec.8 [1.3]
    also: ["Sec.8 [1.4]"]
    title: Ice force on the nozzle, by equation (2)
    load: yes
    unit: kN
    empirical: yes
    formula: 580 * C_6 * A_nozzle**0.85 * sigma_ice
    examples:
      - {given: {C_6: 0.6366, A_nozzle: 0.3707 m2, sigma_ice: 4.649 MPa}, expect: 738.454 kN, source: model-computed}
  - value: F_nozzle_capacity
    clause: Sec.8 [1.4]
    title: Ice force that the nozzle is shown to bear in a load case
    unit: kN
    table:
      keys: [nozzle_case]
      rows: {LC1: transverse, LC2: asymmetric, LC3: symmetric, LC4: lower_edge}
    examples:
      - {given: {nozzle_case: LC2, asymmetric: 734.2 kN}, expect: 734.200 kN, source: model-computed}
      - {given: {nozzle_case: LC1, transverse: 3481 kN}, expect: 3481.00 kN, source: model-computed}
      - {given: {nozzle_case: LC3, symmetric: 1017 kN}, expect: 1017.00 kN, source: model-computed}
      - {given: {nozzle_case: LC4, lower_edge: 1362 kN}, expect: 1362.00 kN, source: model-computed}
  - check: nozzle-ice-force
    clause: Sec.8 [1.4]
    title: The nozzle is designed for the ice force of each load case
    require: F_nozzle_capacity >= F_nozzle
    examples:
      - {given: {F_nozzle_capacity: 3316 kN, F_nozzle: 2931 kN}, expect: pass, utilisation: 0.883896, source: model-computed}
      - {given: {F_nozzle_capacity: 2852 kN, F_nozzle: 2853 kN}, expect: fail, utilisation: 1.00035, source: model-computed}
  - check: nozzle-both-sides
    clause: Sec.8 [1.4]
    title: The nozzle also bears the force of LC3 on each of its two sides at once
    over: []
    inputs:
      F_symmetric: {use: "F_nozzle[LC3]", unit: kN}
    applies: symmetric >= F_symmetric
    unit: kN
    require: symmetric >= 2 * F_symmetric
    on_failure: review
    caution: The copy used lacks Figure 1. Show from it that the area of LC3 is that of both sides together.
    examples:
      - {given: {symmetric: 1561 kN, F_symmetric: 711.1 kN}, expect: pass, source: model-computed}
      - {given: {symmetric: 1739 kN, F_symmetric: 876.6 kN}, expect: review, source: model-computed}
  - review: nozzle-analysis
    clause: Sec.8 [1.4]
    title: The analysis covers the nozzle and what holds it
    documents: [appendage-analysis]
    over: []
    text: >-
      With each force placed where it bends and shears most, assess the whole ring, both ends of its struts, and the shaft
      with its brackets.
