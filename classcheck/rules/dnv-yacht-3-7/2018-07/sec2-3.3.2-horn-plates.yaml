id: horn-plates
title: Plates of the horn's mean section
for_each: rudders.*.horn.plates.*
applies: steered_by_rudder and type == 'semi-spade' and metal_rules
inputs:
  type: {from: rudders.*.type}
  u_i: {from: breadth, unit: mm}
  t_i: {from: thickness, unit: mm}
  t_min: {use: "t_min_horn[root]"}
rules:
  - value: u_t
    clause: Sec.2 [3.3.2]
    title: Breadth over thickness of one plate
    formula: u_i / t_i
    examples:
      - {given: {u_i: 590.3 mm, t_i: 22.17 mm}, expect: 26.6261, source: model-computed}
  - check: horn-mean-section-plating
    clause: Sec.2 [5.5]
    title: Thickness of a plate of the horn's mean section
    unit: mm
    require: t_i >= t_min
    examples:
      - {given: {t_i: 25.28 mm, t_min: 19.84 mm}, expect: pass, utilisation: 0.78481, source: model-computed}
      - {given: {t_i: 19.14 mm, t_min: 21.16 mm}, expect: fail, utilisation: 1.10554, source: model-computed}
