id: pintle
title: Pintle
for_each: rudders.*.pintle
applies: steered_by_rudder and type != 'spade' and metal_rules
clauses:
  Sec.2 [7.5]: Pintles
  Sec.2 [7.5.1]: Pintle diameter
  Sec.2 [7.5.2]: Liner and bush
  Sec.2 [7.5.3]: Taper
  Sec.2 [7.5.4]: Securing
inputs:
  type: {from: rudders.*.type}
  f_m: {from: material.material_factor}
  R_eH: {from: material.yield_strength, unit: MPa}
  D_pintle: {from: diameter, unit: mm}
  lining: {from: bearing.lining}
  t_bush: {from: bearing.bush_thickness, unit: mm}
  t_liner: {from: bearing.liner_thickness, unit: mm}
  t_wall: {from: bearing.wall_thickness, unit: mm}
  B_1: {use: B_1_max}
rules:
  - check: pintle-bearing-wall
    clause: Sec.2 [7.4.7]
    title: Wall thickness of the pintle bearing
    unit: mm
    require: t_wall >= D_pintle / 4
    doubts:
      - The text asks for about a quarter of the diameter. It is applied as at least a quarter.
  - value: d_pintle
    clause: Sec.2 [7.5.1]
    title: Pintle diameter needed
    unit: mm
    empirical: yes
    formula: 170 * sqrt(B_1 / (f_m * R_eH))
  - check: pintle-diameter
    clause: Sec.2 [7.5.1]
    title: Diameter of the pintle
    unit: mm
    require: D_pintle >= d_pintle
  - value: t_lining
    clause: Sec.2 [7.5.2]
    title: Thickness of liner or bush needed for the pintle force, before the minimum
    unit: mm
    empirical: yes
    formula: 0.316 * sqrt(B_1)
    doubts:
      - The clause speaks of any liner or bush, but stands under pintles and uses their force. It is applied to pintle bearings only.
  - check: pintle-bush
    clause: Sec.2 [7.5.2]
    title: Thickness of the pintle's bush
    unit: mm
    cases:
      - when: lining == 'lignum vitae'
        require: t_bush >= max(t_lining, 22 [mm])
      - require: t_bush >= max(t_lining, 8 [mm])
  - check: pintle-liner
    clause: Sec.2 [7.5.2]
    title: Thickness of the pintle's metal liner
    unit: mm
    applies: t_liner > 0 [mm]
    require: t_liner >= max(t_lining, 8 [mm])
  - review: pintle-securing
    clause: Sec.2 [7.5.4]
    title: The pintle stays in place
    text: Show that the pintle can neither work loose nor drop out.
