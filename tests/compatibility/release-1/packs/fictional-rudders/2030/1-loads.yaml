id: loads
title: Loads
for_each: rudders.*
clauses:
  "1": Loads
  "1.1": Force on the blade
  "1.2": Bending moment
inputs:
  vessel_type: {from: vessel.type}
  v: {from: vessel.speed_ahead, unit: kn}
  A: {from: area, unit: m2}
  h: {from: height, unit: m}
  e: {from: neck_distance, unit: m}
rules:
  - value: c
    clause: "1.1"
    title: Service factor
    table: {name: Table 1, keys: [vessel_type], rows: {motor yacht | sailing yacht: 118, tug: 140}}
    examples:
      - {given: {vessel_type: motor yacht}, expect: 118, source: model-computed}
      - {given: {vessel_type: tug}, expect: 140, source: model-computed}
  - value: F
    clause: "1.1"
    title: Force on the blade
    unit: kN
    empirical: yes
    formula: c * A * v**2 / 1000
    examples:
      - {given: {c: 118, A: 1.87 m2, v: 15.3 kn}, expect: 51.654 kN, source: model-computed}
  - value: M
    clause: "1.2"
    title: Bending moment at the neck bearing
    unit: kNm
    formula: F * (h/2 + e)
    examples:
      - {given: {F: 51.7 kN, h: 1.73 m, e: 0.21 m}, expect: 55.578 kNm, source: model-computed}
