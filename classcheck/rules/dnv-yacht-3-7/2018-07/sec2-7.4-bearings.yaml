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
rules:
  - review: bearing-bush
    clause: Sec.2 [7.4.1]
    also: ["Sec.2 [7.4.2]"]
    title: Liner, bush and lubrication
    text: >-
      Show the liner, the bush and how they are lubricated. A small yacht with no bush needs extra diameter on the stock
      there, for machining later.
  - value: B
    clause: Sec.2 [7.4.3]
    title: Force on this bearing, from the direct calculation
    unit: kN
    cases:
      - {when: part == 'pintle', formula: B_1_max}
      - {when: part == 'neck', formula: B_2_max}
      - {formula: B_3_max}
  - value: q_table
    clause: Sec.2 [7.4.4]
    title: Permissible surface pressure of Table 2
    unit: MPa
    table:
      name: Table 2
      keys: [lining]
      rows: {lignum vitae: 2.5, white metal: 4.5, synthetic: 5.5, steel | bronze | bronze-graphite: 7.0}
  - value: q
    clause: Sec.2 [7.4.4]
    title: >-
      Permissible surface pressure: that of Table 2, or a tested one where its footnotes allow it, which is for steel and,
      up to their cap, for synthetic material
    unit: MPa
    cases:
      - when: given(q_tested) and lining == 'synthetic'
        formula: min(q_tested, 10 [MPa])
      - when: given(q_tested) and lining == 'steel'
        formula: q_tested
      - formula: q_table
  - review: bearing-material-approval
    clause: Sec.2 [7.4.4]
    title: Approval of the bearing material
    applies: lining in ('synthetic', 'steel')
    text: >-
      Show the type approval of a synthetic bush, or that a steel one is stainless, wear resistant and approved with its
      liner. Show the tests behind any pressure above Table 2.
  - value: A_b
    clause: Sec.2 [7.4.4]
    title: Projected bearing surface needed
    unit: mm2
    formula: B / q
  - check: bearing-surface
    clause: Sec.2 [7.4.4]
    title: Projected surface of the bearing
    unit: mm2
    require: h_bearing * d_bearing >= A_b
  - review: bearing-corrosion
    clause: Sec.2 [7.4.5]
    title: Galvanic action at the bearing
    text: Where stainless steel, bronze or bronze-graphite lies near plain steel, show what stops the steel corroding.
  - check: bearing-height
    clause: Sec.2 [7.4.6]
    title: Greatest height of the bearing
    unit: mm
    require: h_bearing <= 1.2 * d_bearing
  - check: bearing-height-least
    clause: Sec.2 [7.4.6]
    title: The bearing is as high as it is wide
    level: guidance
    unit: mm
    require: h_bearing >= d_bearing
    doubts:
      - The clause asks for a height equal to the diameter, then provides for lower bearings. So a lower one is only reported.
  - value: clearance_min
    clause: Sec.2 [7.6]
    title: >-
      Least clearance on diameter: 1.5 mm, and for a metal bearing also the formula, in which the bush's bore is the running
      diameter plus the clearance
    unit: mm
    empirical: yes
    substantiable: yes
    cases:
      - when: lining in ('lignum vitae', 'synthetic')
        formula: 1.5
      - formula: max((d_bearing + clearance) / 1000 + 1.0, 1.5)
  - check: bearing-clearance
    clause: Sec.2 [7.6]
    title: Clearance of the bearing
    level: guidance
    unit: mm
    require: clearance >= clearance_min
  - review: bearing-swelling
    clause: Sec.2 [7.6]
    title: Clearance of a non-metallic bearing
    level: guidance
    applies: lining in ('lignum vitae', 'synthetic', 'other')
    text: Set the clearance with the bush's swelling and its growth with temperature in mind.
