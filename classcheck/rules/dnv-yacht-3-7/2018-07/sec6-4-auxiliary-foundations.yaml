id: auxiliary-foundations
title: Foundations of auxiliary engines
for_each: auxiliary_foundations.*
if_absent: not-applicable
clauses:
  "Sec.6 [4]": Auxiliary engines
inputs:
  P: {from: power, unit: kW}
  A_top: {from: top_plate_area, unit: cm2}
rules:
  - review: auxiliary-foundation-analysis
    clause: Sec.6 [4]
    also: ["Sec.6 [2.2.1]", "Sec.6 [2.2.2]"]
    title: The foundation carries weight and operating loads
    text: >-
      Analyse it with the structure around it, under the machine's weight and its worst reactions in service. Show the
      stiffness that the maker specifies, and fatigue strength where the hull girder is highly stressed.
  - value: A_T_auxiliary
    clause: Sec.6 [4]
    title: Least cross-sectional area of the top plate under an auxiliary engine, by the formulas of [3.2.4]
    note: The clause offers these formulas as one way to size the plate.
    unit: cm2
    empirical: yes
    substantiable: yes
    cases:
      - when: P <= 750 [kW]
        formula: P / 40 + 14
      - formula: P / 200 + 29
    examples:
      - {given: {P: 766.1 kW}, expect: 32.8305 cm2, source: model-computed}
      - {given: {P: 741.8 kW}, expect: 32.5450 cm2, source: model-computed}
  - check: auxiliary-top-plate-area
    clause: Sec.6 [4]
    title: Cross-sectional area of the top plate
    unit: cm2
    require: A_top >= A_T_auxiliary
    examples:
      - {given: {A_top: 18.88 cm2, A_T_auxiliary: 13.81 cm2}, expect: pass, utilisation: 0.731462, source: model-computed}
      - {given: {A_top: 33.45 cm2, A_T_auxiliary: 33.92 cm2}, expect: fail, utilisation: 1.01405, source: model-computed}
