id: ice-materials
title: Materials for ice class
for_each:
  blade: shaft_lines.*.propeller.blade
  hub: shaft_lines.*.propeller.hub
  blade bolts: shaft_lines.*.propeller.blade_bolts
  shaft: shaft_lines.*.shafts.*
applies: >-
  ice_class in ('IA Super', 'IA', 'IB', 'IC')
  and (part != 'blade bolts' or has_bolts)
  and (part != 'shaft' or shaft_kind == 'propeller shaft')
clauses:
  "3.4": Materials in sea water and at its temperature
inputs:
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
    examples:
      - {given: {grade: 13Cr 6Ni, kind: aluminium}, expect: no, source: model-computed}
      - {given: {grade: CU3}, expect: yes, source: model-computed}
      - {given: {grade: 12Cr 1Ni, kind: stainless steel}, expect: no, source: model-computed}
      - {given: {grade: CU2, kind: forged steel}, expect: no, source: model-computed}
      - {given: {grade: CU3, kind: rolled steel}, expect: no, source: model-computed}
      - {given: {grade: CU3, kind: cast steel}, expect: no, source: model-computed}
      - {given: {kind: bronze}, expect: yes, source: model-computed}
      - {given: {grade: 13Cr 4Ni}, expect: no, source: model-computed}
      - {given: {grade: CU3, kind: composite}, expect: no, source: model-computed}
      - {given: {kind: lead}, expect: no, source: model-computed}
      - {given: {grade: CU1, kind: titanium}, expect: no, source: model-computed}
      - {given: {grade: CU3, kind: other}, expect: no, source: model-computed}
      - {given: {grade: 16Cr 5Ni, kind: stainless steel}, expect: no, source: model-computed}
      - {given: {grade: 19Cr 10Ni, kind: grey cast iron}, expect: no, source: model-computed}
      - {given: {grade: CU4, kind: nodular cast iron}, expect: no, source: model-computed}
      - {given: {grade: other, kind: forged steel}, expect: no, source: model-computed}
  - check: ice-material-kind
    clause: "3.4"
    title: No grey cast iron, and no bolts of nodular cast iron
    applies: not bronze
    require: kind != 'grey cast iron' and not (part == 'blade bolts' and kind == 'nodular cast iron')
    examples:
      - {given: {kind: bronze, part: blade bolts, bronze: no}, expect: pass, source: model-computed}
      - {given: {kind: nodular cast iron, part: blade bolts}, expect: fail, source: model-computed}
      - {given: {kind: aluminium, part: blade}, expect: pass, source: model-computed}
      - {given: {kind: forged steel, part: shaft}, expect: pass, source: model-computed}
      - {given: {kind: titanium, part: blade bolts}, expect: pass, source: model-computed}
      - {given: {kind: stainless steel, part: blade bolts}, expect: pass, source: model-computed}
      - {given: {kind: lead, part: blade bolts}, expect: pass, source: model-computed}
      - {given: {kind: other, part: blade}, expect: pass, source: model-computed}
      - {given: {kind: cast steel, part: blade bolts}, expect: pass, source: model-computed}
      - {given: {kind: bronze, part: hub, bronze: no}, expect: pass, source: model-computed}
      - {given: {kind: rolled steel, part: blade}, expect: pass, source: model-computed}
      - {given: {kind: composite, part: shaft}, expect: pass, source: model-computed}
      - {given: {kind: grey cast iron, part: blade bolts}, expect: fail, source: model-computed}
  - review: ice-material-ductile
    clause: "3.4"
    title: A material other than steel or bronze is ductile
    holds_at_any_load: yes
    applies: not bronze and kind not in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel')
    text: Show that the material is ductile at the temperature of the sea and, for nodular cast iron, that it is ferritic.
  - check: ice-elongation
    clause: "3.4"
    title: Elongation of a part in sea water, on a gauge length of five diameters
    note: Taken as a requirement, since the passage opens by making all its criteria binding.
    applies: part != 'shaft'
    unit: "%"
    require: A_5 >= 15 [%]
    examples:
      - {given: {A_5: 16.07 %, part: blade}, expect: pass, utilisation: 0.933416, source: model-computed}
      - {given: {A_5: 14.57 %}, expect: fail, utilisation: 1.02951, source: model-computed}
  - check: ice-impact-energy
    clause: "3.4"
    title: Mean Charpy V energy at −10 °C, except for bronze and austenitic steel
    note: A colder test is accepted. A warmer one is out of range, unless it already falls short, since cold makes no metal tougher.
    applies: not bronze and not (kind == 'stainless steel' and austenitic)
    unit: J
    valid: T_KV <= -10 [degC] or KV < (10 [J] if kind == 'nodular cast iron' else 20 [J])
    cases:
      - when: kind == 'nodular cast iron'
        require: KV >= 10 [J]
      - require: KV >= 20 [J]
    examples:
      - {given: {kind: nodular cast iron, KV: 30.21 J, T_KV: -12.1 degC}, expect: pass, utilisation: 0.331016, source: model-computed}
      - {given: {kind: bronze, KV: 29.1 J, T_KV: -10 degC, bronze: no, austenitic: no}, expect: pass, utilisation: 0.687285, source: model-computed}
      - {given: {kind: lead, KV: 48.08 J, T_KV: -10.13 degC}, expect: pass, utilisation: 0.415973, source: model-computed}
      - {given: {kind: stainless steel, KV: 53.99 J, T_KV: -10.13 degC}, expect: pass, utilisation: 0.370439, source: model-computed}
      - {given: {kind: lead, KV: 19.74 J, T_KV: -13.46 degC}, expect: fail, utilisation: 1.01317, source: model-computed}
      - {given: {kind: composite, KV: 61 J, T_KV: -16.18 degC}, expect: pass, utilisation: 0.327869, source: model-computed}
      - {given: {kind: lead, KV: 20.26 J, T_KV: -13.46 degC}, expect: pass, utilisation: 0.987167, source: model-computed}
      - {given: {kind: rolled steel, KV: 32.86 J, T_KV: -10.47 degC}, expect: pass, utilisation: 0.608643, source: model-computed}
      - {given: {kind: aluminium, KV: 78.85 J, T_KV: -21.17 degC}, expect: pass, utilisation: 0.253646, source: model-computed}
      - {given: {kind: cast steel, KV: 62.88 J, T_KV: -10.13 degC}, expect: pass, utilisation: 0.318066, source: model-computed}
      - {given: {kind: grey cast iron, KV: 135.5 J, T_KV: -15.8 degC}, expect: pass, utilisation: 0.147601, source: model-computed}
      - {given: {kind: other, KV: 36.54 J, T_KV: -13.78 degC}, expect: pass, utilisation: 0.547345, source: model-computed}
      - {given: {kind: nodular cast iron, KV: 10.13 J, T_KV: -11.2 degC}, expect: pass, utilisation: 0.987167, source: model-computed}
      - {given: {kind: titanium, KV: 47.05 J, T_KV: -19.73 degC}, expect: pass, utilisation: 0.425080, source: model-computed}
      - {given: {kind: forged steel, KV: 19.74 J, T_KV: -9.364 degC}, expect: fail, utilisation: 1.01317, source: model-computed}
      - {given: {kind: aluminium, KV: 30.3 J, T_KV: -10.56 degC, bronze: no, austenitic: yes}, expect: pass, utilisation: 0.660066, source: model-computed}
      - {given: {kind: forged steel, KV: 20.26 J, T_KV: -9.364 degC}, expect: out-of-range, source: model-computed}
      - {given: {kind: nodular cast iron, KV: 10.13 J, T_KV: 10 degC}, expect: out-of-range, source: model-computed}
