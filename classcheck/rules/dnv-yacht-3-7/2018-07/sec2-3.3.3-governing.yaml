# Ahead and astern stay apart as far as the stock. The other parts take the greater of the two.
id: rudder-governing-loads
title: Governing loads and diameters
for_each: rudders.*
applies: steered_by_rudder and metal_rules
inputs:
  type: {from: type}
  stock_kind: {from: stock.material.kind}
  bore: {use: stock_bore, unit: mm}
rules:
  - value: stock_bore
    clause: Sec.2 [3.1.1]
    title: Bore of the stock; none unless given, as the clause's formulas are for a solid stock
    unit: mm
    from: stock.bore
    formula: 0
    examples:
      - {given: {}, expect: 0 mm, source: model-computed}
  - value: solid_metal_stock
    clause: Sec.2 [3.1.1]
    title: The stock is of metal and has no bore, as the formulas presume
    type: flag
    formula: stock_kind != 'composite' and bore == 0 [mm]
    examples:
      - {given: {stock_kind: other, bore: 0 mm}, expect: yes, source: model-computed}
      - {given: {stock_kind: grey cast iron}, expect: yes, source: model-computed}
      - {given: {stock_kind: composite}, expect: no, source: model-computed}
      - {given: {stock_kind: rolled steel}, expect: yes, source: model-computed}
      - {given: {stock_kind: stainless steel}, expect: yes, source: model-computed}
      - {given: {stock_kind: nodular cast iron}, expect: yes, source: model-computed}
      - {given: {stock_kind: lead}, expect: yes, source: model-computed}
      - {given: {stock_kind: aluminium}, expect: yes, source: model-computed}
      - {given: {stock_kind: cast steel}, expect: yes, source: model-computed}
      - {given: {stock_kind: titanium, bore: 59.32 mm}, expect: no, source: model-computed}
      - {given: {stock_kind: forged steel}, expect: yes, source: model-computed}
      - {given: {stock_kind: bronze}, expect: yes, source: model-computed}
  - value: small_stock_bore
    clause: Sec.2 [3.1.1]
    title: The stock is of metal, with a bore of at most a quarter of its least diameter
    note: By geometry such a bore takes under 0.4 % of the section modulus. A check with 1 % to spare still holds.
    inputs:
      D_tiller: {from: stock.tiller_diameter, unit: mm}
      D_neck: {from: stock.neck_diameter, unit: mm}
    type: flag
    formula: stock_kind != 'composite' and bore <= 0.25 * min(D_tiller, D_neck)
    examples:
      - {given: {stock_kind: forged steel, bore: 23 mm, D_tiller: 97 mm, D_neck: 168 mm}, expect: yes, source: model-computed}
      - {given: {stock_kind: forged steel, bore: 25 mm, D_tiller: 97 mm, D_neck: 168 mm}, expect: no, source: model-computed}
      - {given: {stock_kind: composite, bore: 23 mm, D_tiller: 97 mm, D_neck: 168 mm}, expect: no, source: model-computed}
  - value: C_R_max
    clause: Sec.2 [2.1.1]
    title: Greater rudder force, ahead or astern
    unit: kN
    formula: max_of(C_R)
    examples:
      - {given: {C_R: [37.11 kN, 36.95 kN, 34.16 kN]}, expect: 37.1100 kN, source: model-computed}
  - value: Q_R_max
    clause: Sec.2 [2.1.2]
    title: Greater rudder torque, ahead or astern
    unit: kNm
    formula: max_of(Q_R)
    examples:
      - {given: {Q_R: [53.52 kNm, 72.87 kNm, 82.92 kNm]}, expect: 82.9200 kNm, source: model-computed}
  - value: C_R2_max
    clause: Sec.2 [2.2.1]
    title: Greater force on the lower part, ahead or astern
    unit: kN
    applies: type == 'semi-spade'
    formula: max_of(C_R2)
    examples:
      - {given: {C_R2: [39.08 kN, 203.3 kN, 163.5 kN], type: semi-spade}, expect: 203.300 kN, source: model-computed}
  - value: D_t_max
    clause: Sec.2 [3.1.1]
    title: Greater diameter needed for torque, ahead or astern
    unit: mm
    formula: max_of(D_t)
    examples:
      - {given: {D_t: [62.7 mm, 74.99 mm, 74.06 mm]}, expect: 74.9900 mm, source: model-computed}
  - value: D_increased_max
    clause: Sec.2 [3.2.1]
    title: Greater increased diameter for the coupling, ahead or astern
    unit: mm
    formula: max_of(D_increased)
    examples:
      - {given: {D_increased: [64.6 mm, 113.6 mm, 132 mm]}, expect: 132.000 mm, source: model-computed}
  - value: M_b_max
    clause: Sec.2 [3.3.3]
    title: Greater moment at the neck bearing, ahead or astern
    unit: kNm
    formula: max_of(M_b)
    examples:
      - {given: {M_b: [92.75 kNm, 78.13 kNm, 93.12 kNm]}, expect: 93.1200 kNm, source: model-computed}
  - value: M_top_max
    clause: Sec.2 [3.3.3]
    title: Greater moment at the top of the blade, ahead or astern
    unit: kNm
    formula: max_of(M_top)
    examples:
      - {given: {M_top: [24.7 kNm, 31.56 kNm, 27.36 kNm]}, expect: 31.5600 kNm, source: model-computed}
  - value: M_R_max
    clause: Sec.2 [3.3.3]
    title: Greater moment in the blade, ahead or astern
    unit: kNm
    formula: max_of(M_R)
    examples:
      - {given: {M_R: [76.06 kNm, 15.24 kNm, 16.38 kNm]}, expect: 76.0600 kNm, source: model-computed}
  - value: Q_1_max
    clause: Sec.2 [3.3.3]
    title: Greater shear force in the blade, ahead or astern
    unit: kN
    formula: max_of(Q_1)
    examples:
      - {given: {Q_1: [21.64 kN, 20.01 kN, 23.82 kN]}, expect: 23.8200 kN, source: model-computed}
  - value: B_1_max
    clause: Sec.2 [3.3.3]
    title: Greater force on the pintle bearing, ahead or astern
    unit: kN
    applies: type != 'spade'
    formula: max_of(B_1)
    examples:
      - {given: {B_1: [19.99 kN, 16.76 kN, 17.12 kN], type: sole piece}, expect: 19.9900 kN, source: model-computed}
  - value: B_2_max
    clause: Sec.2 [3.3.3]
    title: Greater force on the neck bearing, ahead or astern
    unit: kN
    formula: max_of(B_2)
    examples:
      - {given: {B_2: [162.2 kN, 148.6 kN, 35.71 kN]}, expect: 162.200 kN, source: model-computed}
  - value: B_3_max
    clause: Sec.2 [3.3.3]
    title: Greater force on the upper bearing, ahead or astern
    unit: kN
    formula: max_of(B_3)
    examples:
      - {given: {B_3: [2.66 kN, 2.028 kN, 1.946 kN]}, expect: 2.66000 kN, source: model-computed}
  - review: stock-between-bearings
    clause: Sec.2 [3.3.3]
    title: Stock between the sections that are checked
    text: >-
      Show that wherever the stock tapers, steps or has a keyway, it still suits the torque and the bending moment at
      that height. A straight taper from neck to tiller may not.
