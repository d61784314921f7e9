# Ahead and astern stay apart as far as the stock. The other parts take the greater of the two.
id: rudder-governing-loads
title: Governing loads and diameters
for_each: rudders.*
applies: steered_by_rudder and metal_rules
inputs:
  type: {from: type}
  stock_kind: {from: stock.material.kind}
  bore: {from: stock.bore, unit: mm}
rules:
  - value: solid_metal_stock
    clause: Sec.2 [3.1.1]
    title: The stock is of metal and has no bore, as the formulas presume
    type: flag
    formula: stock_kind != 'composite' and (not given(bore) or bore == 0 [mm])
  - value: C_R_max
    clause: Sec.2 [2.1.1]
    title: Greater rudder force, ahead or astern
    unit: kN
    formula: max_of(C_R)
  - value: Q_R_max
    clause: Sec.2 [2.1.2]
    title: Greater rudder torque, ahead or astern
    unit: kNm
    formula: max_of(Q_R)
  - value: C_R2_max
    clause: Sec.2 [2.2.1]
    title: Greater force on the lower part, ahead or astern
    unit: kN
    applies: type == 'semi-spade'
    formula: max_of(C_R2)
  - value: D_t_max
    clause: Sec.2 [3.1.1]
    title: Greater diameter needed for torque, ahead or astern
    unit: mm
    formula: max_of(D_t)
  - value: D_1_max
    clause: Sec.2 [3.2.1]
    title: Greater diameter needed for torque and bending, ahead or astern
    unit: mm
    formula: max_of(D_1)
  - value: M_b_max
    clause: Sec.2 [3.3.3]
    title: Greater moment at the neck bearing, ahead or astern
    unit: kNm
    formula: max_of(M_b)
  - value: M_top_max
    clause: Sec.2 [3.3.3]
    title: Greater moment at the top of the blade, ahead or astern
    unit: kNm
    formula: max_of(M_top)
  - value: M_R_max
    clause: Sec.2 [3.3.3]
    title: Greater moment in the blade, ahead or astern
    unit: kNm
    formula: max_of(M_R)
  - value: Q_1_max
    clause: Sec.2 [3.3.3]
    title: Greater shear force in the blade, ahead or astern
    unit: kN
    formula: max_of(Q_1)
  - value: B_1_max
    clause: Sec.2 [3.3.3]
    title: Greater force on the pintle bearing, ahead or astern
    unit: kN
    applies: type != 'spade'
    formula: max_of(B_1)
  - value: B_2_max
    clause: Sec.2 [3.3.3]
    title: Greater force on the neck bearing, ahead or astern
    unit: kN
    formula: max_of(B_2)
  - value: B_3_max
    clause: Sec.2 [3.3.3]
    title: Greater force on the upper bearing, ahead or astern
    unit: kN
    formula: max_of(B_3)
  - review: stock-between-bearings
    clause: Sec.2 [3.3.3]
    title: Stock between the sections that are checked
    text: >-
      Show that wherever the stock tapers, steps or has a keyway, it still suits the torque and the bending moment at
      that height. A straight taper from neck to tiller may not.
