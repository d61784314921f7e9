id: stock-yield-moment
title: Design yield moment of the stock
for_each: rudders.*
applies: steered_by_rudder and metal_rules
clauses:
  Sec.2 [8]: Design yield moment
inputs:
  f_m: {from: stock.material.material_factor}
  R_eH: {from: stock.material.yield_strength, unit: MPa}
  D_ta: {from: stock.tiller_diameter, unit: mm}
  D_t: {use: D_t_max}
rules:
  - value: D_F
    clause: Sec.2 [8]
    title: Diameter for the yield moment, the actual one at the tiller held between D_t and its cap
    unit: mm
    formula: min(max(D_ta, D_t), 1.145 * D_t)
    doubts:
      - >-
        The text does not say where the actual diameter is measured. It is taken at the tiller, where the stock yields
        first in torsion. IACS UR S10 6.3.2 also refers to the diameter for torque alone.
    examples:
      - {given: {D_ta: 98.36 mm, D_t: 84.09 mm}, expect: 96.2831 mm, source: model-computed}
  - value: Q_F
    clause: Sec.2 [8]
    title: Design yield moment of the stock
    load: yes
    unit: kNm
    formula: 0.1134 * f_m * R_eH * D_F**3
    errata:
      - printed: factor 10⁶
        applied: factor 10⁻⁶
        reason: 0.1134 is π/(16√3), which gives the moment in Nmm.
        unsafe: no
        as_printed: 0.1134 * 1e6 * f_m * R_eH * D_F**3
    examples:
      - {given: {f_m: 0.85, R_eH: 450 MPa, D_ta: 95 mm, D_t: 75.99 mm}, expect: 28.57 kNm, source: model-computed}
