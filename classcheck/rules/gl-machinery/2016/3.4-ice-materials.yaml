id: ice-materials
title: Materials for ice class
for_each:
  blade: shaft_lines.*.propeller.blade
  hub: shaft_lines.*.propeller.hub
  blade bolts: shaft_lines.*.propeller.blade_bolts
  shaft: shaft_lines.*.shafts.*
applies: >-
  ice_class in ('IA Super', 'IA', 'IB', 'IC')
  and (part != 'blade bolts' or given(bolts) or attachment == 'bolted')
  and (part != 'shaft' or shaft_kind == 'propeller shaft')
clauses:
  "3.4": Materials in sea water and at its temperature
inputs:
  bolts: {from: shaft_lines.*.propeller.blade_bolts}
  attachment: {from: shaft_lines.*.propeller.blade_attachment}
  shaft_kind: {from: kind}
  kind: {from: material.kind}
  grade: {from: material.grade}
  austenitic: {from: material.austenitic}
  A_5: {from: material.elongation, unit: "%"}
  KV: {from: material.impact_energy, unit: J}
  T_KV: {from: material.impact_temperature, unit: degC}
rules:
  - value: bronze
    clause: "3.4"
    title: The material is a bronze, by its kind or else by a grade from CU1 to CU4
    type: flag
    cases:
      - when: given(grade) and not given(kind) and grade != 'other'
        formula: grade in ('CU1', 'CU2', 'CU3', 'CU4')
      - formula: kind == 'bronze'
  - check: ice-material-kind
    clause: "3.4"
    title: No grey cast iron, and no bolts of nodular cast iron
    applies: not bronze
    require: kind != 'grey cast iron' and not (part == 'blade bolts' and kind == 'nodular cast iron')
  - review: ice-material-ductile
    clause: "3.4"
    title: A material other than steel or bronze is ductile
    applies: not bronze and kind not in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel')
    text: Show that the material is ductile at the temperature of the sea and, for nodular cast iron, that it is ferritic.
  - check: ice-elongation
    clause: "3.4"
    title: Elongation of a part in sea water, on a gauge length of five diameters
    note: Taken as a requirement, since the passage opens by making all its criteria binding.
    applies: part != 'shaft'
    unit: "%"
    require: A_5 >= 15 [%]
  - check: ice-impact-energy
    clause: "3.4"
    title: Mean Charpy V energy at −10 °C, except for bronze and austenitic steel
    note: A test at a lower temperature is accepted. One at a higher temperature shows nothing.
    applies: not bronze and not (kind == 'stainless steel' and austenitic)
    unit: J
    valid: T_KV <= -10 [degC]
    cases:
      - when: kind == 'nodular cast iron'
        require: KV >= 10 [J]
      - require: KV >= 20 [J]
