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
        height of its profile.
  - value: F_nozzle
    clause: Sec.8 [1.3]
    also: ["Sec.8 [1.4]"]
    title: Ice force on the nozzle, by equation (2)
    unit: kN
    empirical: yes
    formula: 580 * C_6 * A_nozzle**0.85 * sigma_ice
  - value: F_nozzle_capacity
    clause: Sec.8 [1.4]
    title: Ice force that the nozzle is shown to bear in a load case
    unit: kN
    table:
      keys: [nozzle_case]
      rows: {LC1: transverse, LC2: asymmetric, LC3: symmetric, LC4: lower_edge}
  - check: nozzle-ice-force
    clause: Sec.8 [1.4]
    title: The nozzle is designed for the ice force of each load case
    require: F_nozzle_capacity >= F_nozzle
  - review: nozzle-analysis
    clause: Sec.8 [1.4]
    title: The analysis covers the nozzle and what holds it
    over: []
    text: >-
      With each force placed where it bends and shears most, assess the whole ring, both ends of its struts, and the shaft
      with its brackets.
