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
    examples:
      - {given: {t_wall: 47.46 mm, D_pintle: 193.2 mm}, expect: fail, utilisation: 1.01770, source: model-computed}
      - {given: {t_wall: 20.9 mm, D_pintle: 78.03 mm}, expect: pass, utilisation: 0.933373, source: model-computed}
  - value: d_pintle
    clause: Sec.2 [7.5.1]
    title: Pintle diameter needed
    unit: mm
    empirical: yes
    formula: 170 * sqrt(B_1 / (f_m * R_eH))
    examples:
      - {given: {B_1: 300.8 kN, f_m: 0.8701, R_eH: 433.7 MPa}, expect: 151.778 mm, source: model-computed}
  - check: pintle-diameter
    clause: Sec.2 [7.5.1]
    title: Diameter of the pintle
    unit: mm
    require: D_pintle >= d_pintle
    examples:
      - {given: {D_pintle: 165.9 mm, d_pintle: 168.2 mm}, expect: fail, utilisation: 1.01386, source: model-computed}
      - {given: {D_pintle: 69.76 mm, d_pintle: 41.75 mm}, expect: pass, utilisation: 0.598481, source: model-computed}
  - value: t_lining
    clause: Sec.2 [7.5.2]
    title: Thickness of liner or bush needed for the pintle force, before the minimum
    unit: mm
    empirical: yes
    formula: 0.316 * sqrt(B_1)
    doubts:
      - >-
        The clause speaks of any liner or bush, but stands under pintles and uses their force. A thinner one at a stock
        bearing gets a review row.
    examples:
      - {given: {B_1: 22 kN}, expect: 1.48217 mm, source: model-computed}
  - check: pintle-bush
    clause: Sec.2 [7.5.2]
    title: Thickness of the pintle's bush
    unit: mm
    cases:
      - when: lining == 'lignum vitae'
        require: t_bush >= max(t_lining, 22 [mm])
      - require: t_bush >= max(t_lining, 8 [mm])
    examples:
      - {given: {lining: bronze-graphite, t_bush: 8.105 mm, t_lining: 1.318 mm}, expect: pass, utilisation: 0.987045, source: model-computed}
      - {given: {lining: lignum vitae, t_bush: 19.93 mm, t_lining: 1.325 mm}, expect: fail, utilisation: 1.10386, source: model-computed}
      - {given: {lining: steel, t_bush: 25.51 mm, t_lining: 1.329 mm}, expect: pass, utilisation: 0.313603, source: model-computed}
      - {given: {lining: other, t_bush: 17.71 mm, t_lining: 22.29 mm}, expect: fail, utilisation: 1.25861, source: model-computed}
      - {given: {lining: synthetic, t_bush: 7.977 mm, t_lining: 6.277 mm}, expect: fail, utilisation: 1.00288, source: model-computed}
      - {given: {lining: lignum vitae, t_bush: 22.29 mm, t_lining: 1.325 mm}, expect: pass, utilisation: 0.986990, source: model-computed}
      - {given: {lining: white metal, t_bush: 11.27 mm, t_lining: 4.477 mm}, expect: pass, utilisation: 0.709849, source: model-computed}
      - {given: {lining: bronze, t_bush: 21.63 mm, t_lining: 1.509 mm}, expect: pass, utilisation: 0.369857, source: model-computed}
  - check: pintle-liner
    clause: Sec.2 [7.5.2]
    title: Thickness of the pintle's metal liner
    unit: mm
    applies: t_liner > 0 [mm]
    require: t_liner >= max(t_lining, 8 [mm])
    examples:
      - {given: {t_liner: 8.464 mm, t_lining: 1.644 mm}, expect: pass, utilisation: 0.945180, source: model-computed}
      - {given: {t_liner: 7.416 mm, t_lining: 1.412 mm}, expect: fail, utilisation: 1.07875, source: model-computed}
  - review: pintle-securing
    clause: Sec.2 [7.5.4]
    title: The pintle stays in place
    holds_at_any_load: yes
    text: Show that the pintle can neither work loose nor drop out.
