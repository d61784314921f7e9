id: ice-load
title: Ice load on the hull
clauses:
  "4.2": Ice load
  "4.2.1": Height of the loaded area
inputs:
  Delta: {from: hull.upper_waterline.displacement, unit: t}
rules:
  - value: h_i
    clause: 4.2.1
    title: Thickness of the level ice
    unit: m
    table:
      name: Table 4-1
      keys: [ice_class]
      rows: {IA Super: 1.0, IA: 0.8, IB: 0.6, IC: 0.4}
    examples:
      - {given: {ice_class: IB}, expect: 0.600000 m, source: model-computed}
      - {given: {ice_class: IC}, expect: 0.400000 m, source: model-computed}
      - {given: {ice_class: IA Super}, expect: 1.00000 m, source: model-computed}
      - {given: {ice_class: IA}, expect: 0.800000 m, source: model-computed}
  - value: h_load
    clause: 4.2.1
    title: Height h of the area under ice pressure
    unit: m
    table:
      name: Table 4-1
      keys: [ice_class]
      rows: {IA Super: 0.35, IA: 0.30, IB: 0.25, IC: 0.22}
    examples:
      - {given: {ice_class: IA Super}, expect: 0.350000 m, source: model-computed}
      - {given: {ice_class: IA}, expect: 0.300000 m, source: model-computed}
      - {given: {ice_class: IB}, expect: 0.250000 m, source: model-computed}
      - {given: {ice_class: IC}, expect: 0.220000 m, source: model-computed}
  - value: k_hull
    clause: 4.2.2
    title: Measure k of the ship's size and output, Eq. 4.3
    empirical: yes
    formula: sqrt(Delta * P_engine) / 1000
    examples:
      - {given: {Delta: 27230 t, P_engine: 14670 kW}, expect: 19.9866, source: model-computed}
  - value: p_0
    clause: 4.2.2
    title: Nominal ice pressure
    unit: MPa
    formula: 5.6
    examples:
      - {given: {}, expect: 5.60000 MPa, source: model-computed}
