id: rudder-bearings
title: Rudder bearings
for_each:
  pintle: rudders.*.pintle.bearing
  neck: rudders.*.neck_bearing
  upper: rudders.*.upper_bearing
applies: steered_by_rudder and metal_rules and (part != 'pintle' or type != 'spade')
clauses:
  Sec.2 [7.4]: Bearings
  Sec.2 [7.4.1]: Liners and bushes
  Sec.2 [7.4.2]: Lubrication
  Sec.2 [7.4.3]: Bearing forces
  Sec.2 [7.4.4]: Bearing surface
  Sec.2 [7.4.5]: Galvanic action
  Sec.2 [7.4.6]: Bearing height
  Sec.2 [7.4.7]: Wall of a pintle bearing
  Sec.2 [7.6]: Bearing clearances
inputs:
  type: {from: rudders.*.type}
  lining: {from: lining}
  d_bearing: {from: diameter, unit: mm}
  h_bearing: {from: height, unit: mm}
  clearance: {from: clearance, unit: mm}
  q_tested: {from: tested_pressure, unit: MPa}
  t_bush: {from: bush_thickness, unit: mm}
  t_liner_given: {from: liner_thickness, unit: mm}
  D_neck: {from: rudders.*.stock.neck_diameter, unit: mm}
rules:
  - review: bearing-bush
    clause: Sec.2 [7.4.1]
    also: ["Sec.2 [7.4.2]"]
    title: Liner, bush and lubrication
    text: >-
      Show the liner, the bush, the clearance and the lubrication. A small yacht with no bush needs extra diameter on the
      stock there, for machining later. Show that a bush or liner whose thickness is not given is as thick as [7.5.2] asks.
  - value: B
    clause: Sec.2 [7.4.3]
    title: Force on this bearing, from the direct calculation
    unit: kN
    cases:
      - {when: part == 'pintle', formula: B_1_max}
      - {when: part == 'neck', formula: B_2_max}
      - {formula: B_3_max}
    examples:
      - {given: {part: upper, B_3_max: 67.58 kN}, expect: 67.5800 kN, source: model-computed}
      - {given: {part: pintle, B_1_max: 341.8 kN}, expect: 341.800 kN, source: model-computed}
      - {given: {part: neck, B_2_max: 56.12 kN}, expect: 56.1200 kN, source: model-computed}
  - value: q_table
    clause: Sec.2 [7.4.4]
    title: Permissible surface pressure of Table 2
    unit: MPa
    table:
      name: Table 2
      keys: [lining]
      rows: {lignum vitae: 2.5, white metal: 4.5, synthetic: 5.5, steel | bronze | bronze-graphite: 7.0}
    examples:
      - {given: {lining: bronze}, expect: 7.00000 MPa, source: model-computed}
      - {given: {lining: white metal}, expect: 4.50000 MPa, source: model-computed}
      - {given: {lining: synthetic}, expect: 5.50000 MPa, source: model-computed}
      - {given: {lining: lignum vitae}, expect: 2.50000 MPa, source: model-computed}
      - {given: {lining: steel}, expect: 7.00000 MPa, source: model-computed}
      - {given: {lining: bronze-graphite}, expect: 7.00000 MPa, source: model-computed}
  - value: q
    clause: Sec.2 [7.4.4]
    title: Permissible surface pressure
    note: That of Table 2, or a tested one where its footnotes allow it, which is for steel and, up to 10 MPa, for synthetic material.
    unit: MPa
    cases:
      - when: given(q_tested) and lining == 'synthetic'
        formula: min(q_tested, 10 [MPa])
      - when: given(q_tested) and lining == 'steel'
        formula: q_tested
      - formula: q_table
    examples:
      - {given: {q_tested: given, lining: white metal, q_table: 5.303 MPa}, expect: 5.30300 MPa, source: model-computed}
      - {given: {q_tested: 8.864 MPa, lining: steel}, expect: 8.86400 MPa, source: model-computed}
      - {given: {q_tested: 8.973 MPa, lining: synthetic}, expect: 8.97300 MPa, source: model-computed}
      - {given: {lining: lignum vitae, q_table: 5.551 MPa}, expect: 5.55100 MPa, source: model-computed}
      - {given: {lining: bronze, q_table: 6.94 MPa}, expect: 6.94000 MPa, source: model-computed}
      - {given: {q_tested: given, lining: bronze-graphite, q_table: 7.296 MPa}, expect: 7.29600 MPa, source: model-computed}
      - {given: {lining: other, q_table: 6.6 MPa}, expect: 6.60000 MPa, source: model-computed}
      - {given: {q_tested: 10.17 MPa, lining: synthetic}, expect: 10.0000 MPa, source: model-computed}
  - review: bearing-material-approval
    clause: Sec.2 [7.4.4]
    title: Approval of the bearing material
    holds_at_any_load: yes
    documents: [bearing-tests]
    applies: lining in ('synthetic', 'steel')
    text: >-
      Show the type approval of a synthetic bush, or that a steel one is stainless, wear resistant and approved with its
      liner. Show the tests behind any pressure above Table 2.
  - value: A_b
    clause: Sec.2 [7.4.4]
    title: Projected bearing surface needed
    unit: mm2
    formula: B / q
    examples:
      - {given: {B: 25.84 kN, q: 4.847 MPa}, expect: 5331.13 mm2, source: model-computed}
  - check: bearing-surface
    clause: Sec.2 [7.4.4]
    title: Projected surface of the bearing
    unit: mm2
    require: h_bearing * d_bearing >= A_b
    examples:
      - {given: {h_bearing: 193.9 mm, d_bearing: 171.2 mm, A_b: 29750 mm2}, expect: pass, utilisation: 0.896201, source: model-computed}
      - {given: {h_bearing: 96.5 mm, d_bearing: 65.42 mm, A_b: 8001 mm2}, expect: fail, utilisation: 1.26738, source: model-computed}
  - review: bearing-corrosion
    clause: Sec.2 [7.4.5]
    title: Galvanic action at the bearing
    holds_at_any_load: yes
    text: Where stainless steel, bronze or bronze-graphite lies near plain steel, show what stops the steel corroding.
  - check: bearing-height
    clause: Sec.2 [7.4.6]
    title: Greatest height of the bearing
    unit: mm
    require: h_bearing <= 1.2 * d_bearing
    examples:
      - {given: {h_bearing: 112.6 mm, d_bearing: 86.08 mm}, expect: fail, utilisation: 1.09007, source: model-computed}
      - {given: {h_bearing: 168.7 mm, d_bearing: 176.3 mm}, expect: pass, utilisation: 0.797410, source: model-computed}
  - check: bearing-height-least
    clause: Sec.2 [7.4.6]
    title: The bearing is as high as it is wide
    level: guidance
    unit: mm
    require: h_bearing >= d_bearing
    doubts:
      - The clause asks for a height equal to the diameter, then provides for lower bearings. So a lower one goes to review.
    examples:
      - {given: {h_bearing: 125.2 mm, d_bearing: 127.9 mm}, expect: fail, utilisation: 1.02157, source: model-computed}
      - {given: {h_bearing: 227.8 mm, d_bearing: 177.5 mm}, expect: pass, utilisation: 0.779192, source: model-computed}
  - review: bearing-low
    clause: Sec.2 [7.4.6]
    title: A bearing lower than its diameter is accepted
    applies: h_bearing < d_bearing
    text: The clause asks for a height equal to the diameter. Show that class accepts this lower bearing.
    examples:
      - {given: {h_bearing: 63.79 mm, d_bearing: 79.74 mm}, expect: review, source: model-computed}
  - value: t_stock_liner
    clause: Sec.2 [7.5.2]
    title: Thickness of the liner at a stock bearing; at the neck, unless given, what the running diameter adds to the stock
    unit: mm
    applies: part == 'neck' or (part == 'upper' and given(t_liner_given))
    cases:
      - {when: given(t_liner_given), formula: t_liner_given}
      - {formula: (d_bearing - D_neck) / 2}
    examples:
      - {given: {d_bearing: 127.2 mm, D_neck: 112 mm, part: neck}, expect: 7.6 mm, source: model-computed}
      - {given: {t_liner_given: 10.26 mm, part: upper}, expect: 10.26 mm, source: model-computed}
  - value: t_stock_lining
    like: t_lining
    with: {B_1: B}
    clause: Sec.2 [7.5.2]
    title: Thickness of liner or bush needed for the force on a stock bearing, before the minimum
    applies: part != 'pintle'
    examples:
      - {given: {B: 151.9 kN, part: neck}, expect: 3.89463 mm, source: model-computed}
  - check: stock-liner
    clause: Sec.2 [7.5.2]
    title: Thickness of the metal liner at a stock bearing, if it has one
    unit: mm
    applies: applies(t_stock_liner) and t_stock_liner > 0 [mm]
    require: t_stock_liner >= max(t_stock_lining, 8 [mm])
    on_failure: review
    caution: >-
      The clause may be meant for pintles alone. Thicken the liner, or agree it with class. If the stock itself is thicker
      here and has no liner, give a `liner_thickness` of 0 mm.
    examples:
      - {given: {t_stock_liner: 8.104 mm, t_stock_lining: 3.967 mm}, expect: pass, utilisation: 0.987167, source: model-computed}
      - {given: {t_stock_liner: 7.341 mm, t_stock_lining: 2.565 mm}, expect: review, utilisation: 1.08977, source: model-computed}
  - check: stock-bush
    clause: Sec.2 [7.5.2]
    title: Thickness of the bush at a stock bearing, where given
    unit: mm
    applies: part != 'pintle' and given(t_bush)
    cases:
      - when: lining == 'lignum vitae'
        require: t_bush >= max(t_stock_lining, 22 [mm])
      - require: t_bush >= max(t_stock_lining, 8 [mm])
    on_failure: review
    caution: The clause may be meant for pintles alone. Thicken the bush, or agree it with class.
    examples:
      - {given: {lining: white metal, t_bush: 8.105 mm, t_stock_lining: 2.181 mm, part: neck}, expect: pass, utilisation: 0.987045, source: model-computed}
      - {given: {lining: lignum vitae, t_bush: 12.58 mm, t_stock_lining: 2.877 mm, part: neck}, expect: review, utilisation: 1.74881, source: model-computed}
      - {given: {lining: synthetic, t_bush: 13.28 mm, t_stock_lining: 2.565 mm, part: upper}, expect: pass, utilisation: 0.60241, source: model-computed}
      - {given: {lining: other, t_bush: 14.69 mm, t_stock_lining: 2.776 mm, part: neck}, expect: pass, utilisation: 0.544588, source: model-computed}
      - {given: {lining: bronze, t_bush: 12.65 mm, t_stock_lining: 3.356 mm, part: neck}, expect: pass, utilisation: 0.632411, source: model-computed}
      - {given: {lining: bronze-graphite, t_bush: 8.703 mm, t_stock_lining: 3.019 mm, part: neck}, expect: pass, utilisation: 0.919223, source: model-computed}
      - {given: {lining: lignum vitae, t_bush: 22.28 mm, t_stock_lining: 2.599 mm, part: neck}, expect: pass, utilisation: 0.987433, source: model-computed}
      - {given: {lining: steel, t_bush: 9.761 mm, t_stock_lining: 3.823 mm, part: neck}, expect: pass, utilisation: 0.819588, source: model-computed}
  - value: clearance_min
    clause: Sec.2 [7.6]
    title: Least clearance on diameter
    note: 1.5 mm, and for a metal bearing also the formula, with the bush's bore as the running diameter plus the clearance.
    unit: mm
    empirical: yes
    substantiable: yes
    cases:
      - when: lining in ('lignum vitae', 'synthetic')
        formula: 1.5
      - formula: max((d_bearing + clearance) / 1000 + 1.0, 1.5)
    examples:
      - {given: {lining: bronze-graphite, d_bearing: 181.4 mm, clearance: 1.515 mm}, expect: 1.50000 mm, source: model-computed}
      - {given: {lining: lignum vitae}, expect: 1.50000 mm, source: model-computed}
      - {given: {lining: bronze, d_bearing: 92.47 mm, clearance: 1.443 mm}, expect: 1.50000 mm, source: model-computed}
      - {given: {lining: synthetic}, expect: 1.50000 mm, source: model-computed}
      - {given: {lining: other, d_bearing: 295.4 mm, clearance: 1.739 mm}, expect: 1.50000 mm, source: model-computed}
      - {given: {lining: white metal, d_bearing: 126.8 mm, clearance: 2.288 mm}, expect: 1.50000 mm, source: model-computed}
      - {given: {lining: steel, d_bearing: 132.1 mm, clearance: 1.783 mm}, expect: 1.50000 mm, source: model-computed}
      - {given: {lining: bronze, d_bearing: 509.8 mm, clearance: 3.606 mm}, expect: 1.51341 mm, source: model-computed}
  - check: bearing-clearance
    clause: Sec.2 [7.6]
    title: Clearance of the bearing
    level: guidance
    unit: mm
    require: clearance >= clearance_min
    examples:
      - {given: {clearance: 1.342 mm, clearance_min: 1.233 mm}, expect: pass, utilisation: 0.918778, source: model-computed}
      - {given: {clearance: 1.48 mm, clearance_min: 1.665 mm}, expect: fail, utilisation: 1.12500, source: model-computed}
  - check: bearing-clearance-agreed
    clause: Sec.2 [7.6]
    title: A clearance below 1.5 mm, where one is given, is agreed
    unit: mm
    applies: given(clearance)
    require: clearance >= 1.5 [mm]
    on_failure: review
    caution: Less is allowed only for a self-lubricating bush. Show the maker's specification, and that class agrees.
    examples:
      - {given: {clearance: 1.609 mm}, expect: pass, utilisation: 0.932256, source: model-computed}
      - {given: {clearance: 1.385 mm}, expect: review, utilisation: 1.08303, source: model-computed}
  - review: bearing-swelling
    clause: Sec.2 [7.6]
    title: Clearance of a non-metallic bearing
    holds_at_any_load: yes
    level: guidance
    applies: lining in ('lignum vitae', 'synthetic', 'other')
    text: Set the clearance with the bush's swelling and its growth with temperature in mind.
