id: sea-water-materials
title: Materials exposed to sea water
for_each:
  blade: shaft_lines.*.propeller.blade
  hub: shaft_lines.*.propeller.hub
  thruster body: shaft_lines.*.thruster
applies: part != 'thruster body' or has_thruster
clauses:
  "6.4": Materials
  "6.4.1": Materials in sea water
inputs:
  kind: {from: material.kind}
  grade: {from: material.grade}
  austenitic: {from: material.austenitic}
  A_5: {from: material.elongation, unit: "%"}
  KV: {from: material.impact_energy, unit: J}
  T_test: {from: material.impact_temperature, unit: degC}
rules:
  - check: elongation
    clause: 6.4.1
    title: Elongation of a material in sea water
    require: A_5 >= 15 [%]
    examples:
      - {given: {A_5: 16.45 %}, expect: pass, utilisation: 0.911854, source: model-computed}
      - {given: {A_5: 14.06 %}, expect: fail, utilisation: 1.06686, source: model-computed}

  - value: charpy_due
    clause: 6.4.1
    title: The material needs a Charpy test, as all do but bronze and austenitic steel
    note: Where the kind is not given, a grade from CU1 to CU4 shows a bronze. A stainless steel must say if it is austenitic.
    type: flag
    cases:
      - when: not given(kind) and given(grade) and grade in ('CU1', 'CU2', 'CU3', 'CU4')
        formula: no
      - when: kind == 'stainless steel' or (given(austenitic) and kind in ('forged steel', 'rolled steel', 'cast steel'))
        formula: not austenitic
      - formula: kind != 'bronze'
    examples:
      - {given: {kind: cast steel, grade: CU2}, expect: yes, source: model-computed}
      - {given: {grade: CU3}, expect: no, source: model-computed}
      - {given: {kind: rolled steel, grade: other}, expect: yes, source: model-computed}
      - {given: {kind: nodular cast iron, grade: 12Cr 1Ni, austenitic: no, ice_class: IA Super, part: blade, azimuthing: yes}, expect: yes, source: model-computed}
      - {given: {kind: bronze, grade: 13Cr 4Ni}, expect: no, source: model-computed}
      - {given: {kind: forged steel}, expect: yes, source: model-computed}
      - {given: {grade: CU4}, expect: no, source: model-computed}
      - {given: {kind: other, grade: CU3}, expect: yes, source: model-computed}
      - {given: {kind: grey cast iron, grade: CU3}, expect: yes, source: model-computed}
      - {given: {kind: bronze, grade: 13Cr 6Ni}, expect: no, source: model-computed}
      - {given: {kind: composite, grade: CU3}, expect: yes, source: model-computed}
      - {given: {kind: aluminium}, expect: yes, source: model-computed}
      - {given: {kind: forged steel, grade: 16Cr 5Ni, austenitic: no}, expect: yes, source: model-computed}
      - {given: {kind: titanium, grade: CU3}, expect: yes, source: model-computed}
      - {given: {kind: bronze, grade: 19Cr 10Ni}, expect: no, source: model-computed}
      - {given: {kind: lead}, expect: yes, source: model-computed}
      - {given: {kind: nodular cast iron, grade: CU1}, expect: yes, source: model-computed}
      - {given: {kind: stainless steel, grade: CU3, austenitic: no}, expect: yes, source: model-computed}
  - check: impact-energy
    clause: 6.4.1
    title: Charpy V energy at -10 °C of a material in sea water
    note: A colder test is accepted. A warmer one is out of range, unless it already falls short, since cold makes no metal tougher.
    applies: charpy_due
    valid: T_test <= -10 [degC] or KV < (10 [J] if kind == 'nodular cast iron' else 20 [J])
    cases:
      - when: kind == 'nodular cast iron'
        require: KV >= 10 [J]
      - require: KV >= 20 [J]
    examples:
      - {given: {kind: lead, KV: 24.19 J, T_test: -10.13 degC, austenitic: yes}, expect: pass, utilisation: 0.826788, source: model-computed}
      - {given: {kind: cast steel, KV: 19.74 J, T_test: -22.6 degC}, expect: fail, utilisation: 1.01317, source: model-computed}
      - {given: {kind: aluminium, KV: 20.26 J, T_test: -22.33 degC}, expect: pass, utilisation: 0.987167, source: model-computed}
      - {given: {kind: grey cast iron, KV: 31.92 J, T_test: -19.08 degC}, expect: pass, utilisation: 0.626566, source: model-computed}
      - {given: {kind: rolled steel, KV: 23.97 J, T_test: -18.17 degC}, expect: pass, utilisation: 0.834376, source: model-computed}
      - {given: {kind: stainless steel, KV: 33.14 J, T_test: -18.1 degC}, expect: pass, utilisation: 0.603500, source: model-computed}
      - {given: {kind: titanium, KV: 28.95 J, T_test: -25.06 degC}, expect: pass, utilisation: 0.690846, source: model-computed}
      - {given: {kind: other, KV: 32.05 J, T_test: -23.85 degC}, expect: pass, utilisation: 0.624025, source: model-computed}
      - {given: {kind: nodular cast iron, KV: 10.33 J, T_test: -13.79 degC}, expect: pass, utilisation: 0.968054, source: model-computed}
      - {given: {kind: composite, KV: 34.28 J, T_test: -33.24 degC}, expect: pass, utilisation: 0.583431, source: model-computed}
      - {given: {kind: forged steel, KV: 19.02 J, T_test: -23.32 degC}, expect: fail, utilisation: 1.05152, source: model-computed}
      - {given: {kind: bronze, KV: 32.84 J, T_test: -19.82 degC, charpy_due: yes}, expect: pass, utilisation: 0.609013, source: model-computed}
      - {given: {kind: lead, KV: 24.19 J, T_test: -9.87 degC}, expect: out-of-range, source: model-computed}
      - {given: {kind: cast steel, KV: 13.01 J, T_test: -6.285 degC}, expect: fail, utilisation: 1.53728, source: model-computed}
      - {given: {kind: rolled steel, KV: 21.69 J, T_test: 10.02 degC}, expect: out-of-range, source: model-computed}
      - {given: {kind: nodular cast iron, KV: 10.11 J, T_test: 10 degC}, expect: out-of-range, source: model-computed}
      - {given: {kind: cast steel, KV: 18.7 J, T_test: 20 degC}, expect: fail, utilisation: 1.06952, source: model-computed}
      - {given: {kind: cast steel, KV: 21.3 J, T_test: 20 degC}, expect: out-of-range, source: model-computed}
      - {given: {kind: nodular cast iron, KV: 9.4 J, T_test: 0 degC}, expect: fail, utilisation: 1.06383, source: model-computed}
      - {given: {kind: nodular cast iron, KV: 10.6 J, T_test: 0 degC}, expect: out-of-range, source: model-computed}
