id: composite-rudder-scantlings
title: Scantlings and equipment of a composite rudder
for_each: rudders.*
if_absent: not-applicable
applies: steered_by_rudder and not metal_rules
clauses:
  "Sec.3 [4]": {title: Scantlings, needs: "the strain limits of the yacht rules, Pt.3 Ch.5"}
  "Sec.3 [5]": Quadrant and emergency tiller
inputs:
  F_analysed: {from: composite.analysed_force, unit: kN}
  Q_analysed: {from: composite.analysed_torque, unit: kNm}
  Q_tiller: {from: composite.emergency_tiller_torque, unit: kNm}
  t: {from: composite.effort_distance, unit: m}
  stock_kind: {from: stock.material.kind}
  f_m: {from: stock.material.material_factor}
  R_eH: {from: stock.material.yield_strength, unit: MPa}
  R_m: {from: stock.material.tensile_strength, unit: MPa}
  D_neck: {from: stock.neck_diameter, unit: mm}
  D_head: {from: stock.tiller_diameter, unit: mm}
  D_bore: {from: stock.bore, unit: mm}
  high_lift: {from: high_lift}
  profile: {from: profile}
rules:
  - check: composite-rudder-force
    clause: Sec.3 [4]
    title: The rudder is analysed for the side force
    unit: kN
    require: F_analysed >= C_R_composite
    examples:
      - {given: {F_analysed: 103.1 kN, C_R_composite: 101 kN}, expect: pass, utilisation: 0.979631, source: model-computed}
      - {given: {F_analysed: 121.8 kN, C_R_composite: 134.4 kN}, expect: fail, utilisation: 1.10345, source: model-computed}
  - check: composite-rudder-torque
    clause: Sec.3 [4]
    title: The rudder is analysed for the torque
    unit: kNm
    require: Q_analysed >= Q_R_composite
    examples:
      - {given: {Q_analysed: 4.907 kNm, Q_R_composite: 4.138 kNm}, expect: pass, utilisation: 0.843285, source: model-computed}
      - {given: {Q_analysed: 2.123 kNm, Q_R_composite: 2.402 kNm}, expect: fail, utilisation: 1.13142, source: model-computed}
  - review: composite-rudder-analysis
    clause: Sec.3 [4]
    title: The analysis covers blade and stock
    documents: [rudder-analysis]
    text: >-
      Show that the places listed govern blade, stock and any metal part, with the side force spread as a pressure, and
      the torque at each place taken from the force beyond it and that force's own lever.
  - review: composite-rudder-high-lift
    clause: Sec.3 [2.2.1]
    also: ["Sec.3 [4]"]
    title: Side force of a composite high-lift rudder
    applies: (given(high_lift) and high_lift) or (given(profile) and profile == 'high lift')
    text: The lift formula is for a plain profile. Show the force and torque of this rudder, and that it is sized for them.
    examples:
      - {given: {profile: flat side}, expect: not-applicable, source: model-computed}
  - value: M_b_composite
    clause: Sec.3 [4]
    title: Bending moment of the side force in the stock at the lower bearing
    unit: kNm
    formula: C_R_composite * t
    examples:
      - {given: {C_R_composite: 93.87 kN, t: 1.346 m}, expect: 126.349 kNm, source: model-computed}
  - value: sigma_v_stock_composite
    clause: Sec.3 [4]
    title: Von Mises stress at the lower bearing in a composite rudder's round metal stock, with exact section moduli
    applies: stock_kind != 'composite'
    unit: MPa
    formula: sqrt((32 * M_b_composite)**2 + 3 * (16 * Q_R_composite)**2) * D_neck / (pi * (D_neck**4 - D_bore**4))
    examples:
      - {given: {M_b_composite: 16.3 kNm, Q_R_composite: 2.112 kNm, D_neck: 103.6 mm, D_bore: 0 mm, metal_rules: no, stock_kind: stainless steel}, expect: 150.254 MPa, source: model-computed}
  - value: sigma_perm_stock_composite
    clause: Sec.3 [4]
    title: Permissible von Mises stress in a composite rudder's metal stock, as in Sec.2 [3.2.1]
    applies: stock_kind != 'composite'
    unit: MPa
    formula: f_m * R_eH / (1.1 * 1.8)
    doubts:
      - >-
        For the stresses in metal parts the clause points to Sec.2 [1.4], which states none but limits the materials and
        points on to [7.1]. The stock takes the limit of Sec.2 [3.2.1], and other parts those of Sec.2 [7.1.3].
    examples:
      - {given: {f_m: 0.7516, R_eH: 385.2 MPa, metal_rules: no, stock_kind: stainless steel}, expect: 146.220 MPa, source: model-computed}
  - check: composite-rudder-stock-neck
    clause: Sec.3 [4]
    title: Metal stock in bending and torsion at the lower bearing
    applies: stock_kind != 'composite'
    unit: MPa
    require: sigma_v_stock_composite <= sigma_perm_stock_composite
    examples:
      - {given: {sigma_v_stock_composite: 154.1 MPa, sigma_perm_stock_composite: 202.8 MPa, metal_rules: no, stock_kind: stainless steel}, expect: pass, utilisation: 0.759862, source: model-computed}
      - {given: {sigma_v_stock_composite: 158.8 MPa, sigma_perm_stock_composite: 157.9 MPa}, expect: fail, utilisation: 1.00570, source: model-computed}
  - value: sigma_v_head_composite
    clause: Sec.3 [4]
    title: Von Mises stress in the metal stock at the quadrant
    note: From the torque alone, with the exact section modulus of the round, perhaps hollow, stock.
    applies: stock_kind != 'composite'
    unit: MPa
    formula: sqrt(3) * 16 * Q_R_composite * D_head / (pi * (D_head**4 - D_bore**4))
    examples:
      - {given: {Q_R_composite: 1.714 kNm, D_head: 71.77 mm, D_bore: 41.3 mm, metal_rules: no, stock_kind: stainless steel}, expect: 45.9361 MPa, source: model-computed}
  - check: composite-rudder-stock-head
    clause: Sec.3 [4]
    title: Metal stock in torsion at the quadrant
    applies: stock_kind != 'composite'
    unit: MPa
    require: sigma_v_head_composite <= sigma_perm_stock_composite
    examples:
      - {given: {sigma_v_head_composite: 47.15 MPa, sigma_perm_stock_composite: 197.9 MPa, metal_rules: no, stock_kind: other}, expect: pass, utilisation: 0.238252, source: model-computed}
      - {given: {sigma_v_head_composite: 200.5 MPa, sigma_perm_stock_composite: 197.9 MPa}, expect: fail, utilisation: 1.01314, source: model-computed}
  - check: composite-rudder-stock-yield
    clause: Sec.3 [4]
    title: Least yield strength of a metal stock, as in Sec.2 [1.4.2]
    applies: stock_kind != 'composite'
    unit: MPa
    require: R_eH >= 200 [MPa]
    examples:
      - {given: {R_eH: 202.6 MPa, metal_rules: no, stock_kind: nodular cast iron}, expect: pass, utilisation: 0.987167, source: model-computed}
      - {given: {R_eH: 197.4 MPa}, expect: fail, utilisation: 1.01317, source: model-computed}
  - check: composite-rudder-stock-tensile
    clause: Sec.3 [4]
    title: Range of tensile strength of a metal stock, as in Sec.2 [1.4.2]
    applies: stock_kind != 'composite'
    unit: MPa
    require: 400 [MPa] <= R_m <= 900 [MPa]
    examples:
      - {given: {R_m: 653.3 MPa, metal_rules: no, stock_kind: bronze}, expect: pass, utilisation: 0.725889, source: model-computed}
      - {given: {R_m: 911.6 MPa}, expect: fail, utilisation: 1.01289, source: model-computed}
      - {given: {R_m: 405.2 MPa}, expect: pass, utilisation: 0.987167, source: model-computed}
  - review: composite-rudder-quadrant
    clause: Sec.3 [5]
    title: The quadrant does not weaken the stock
    text: Show that the quadrant's fastening passes the torque on and leaves the stock its strength.
  - value: Q_emergency
    clause: Sec.3 [5]
    title: Torque on the stock at the reduced speed for an emergency tiller
    unit: kNm
    formula: 0.7**2 * Q_R_composite
    examples:
      - {given: {Q_R_composite: 2.102 kNm}, expect: 1.02998 kNm, source: model-computed}
  - check: emergency-tiller
    clause: Sec.3 [5]
    title: Torque that the emergency tiller is designed for
    level: guidance
    unit: kNm
    require: Q_tiller >= Q_emergency
    examples:
      - {given: {Q_tiller: 2.686 kNm, Q_emergency: 2.108 kNm}, expect: pass, utilisation: 0.784810, source: model-computed}
      - {given: {Q_tiller: 2.056 kNm, Q_emergency: 2.21 kNm}, expect: fail, utilisation: 1.07490, source: model-computed}
