id: sea-water-materials
title: Materials exposed to sea water
for_each:
  blade: shaft_lines.*.propeller.blade
  hub: shaft_lines.*.propeller.hub
  thruster body: shaft_lines.*.thruster
applies: part != 'thruster body' or has_thruster
clauses:
  "3": Materials
  "3.1": {title: Materials in sea water, needs: "IACS UR W2, W7 and W27"}
inputs:
  kind: {from: material.kind}
  grade: {from: material.grade}
  austenitic: {from: material.austenitic}
  KV: {from: material.impact_energy, unit: J}
  T_test: {from: material.impact_temperature, unit: degC}
  A_5: {from: material.elongation, unit: "%"}
rules:
  - check: elongation
    like: fsicr@2021/elongation
    clause: "3.1"
    title: Elongation of a material in sea water
    examples:
      - {given: {A_5: 15.15 %}, expect: pass, utilisation: 0.990099, source: model-computed}
      - {given: {A_5: 14.33 %}, expect: fail, utilisation: 1.04676, source: model-computed}

  - value: charpy_due
    like: fsicr@2021/charpy_due
    clause: "3.1"
    title: The material needs a Charpy test, as all do but bronze and austenitic steel
    type: flag
    examples:
      - {given: {kind: composite, grade: 13Cr 6Ni}, expect: yes, source: model-computed}
      - {given: {kind: stainless steel, grade: 16Cr 5Ni, austenitic: no}, expect: yes, source: model-computed}
      - {given: {grade: CU3}, expect: no, source: model-computed}
      - {given: {kind: aluminium, grade: other, austenitic: no, ice_class: PC5, part: blade, thruster: given, azimuthing: yes}, expect: yes, source: model-computed}
      - {given: {kind: titanium, grade: 13Cr 4Ni, austenitic: no, ice_class: PC5, part: hub, azimuthing: yes}, expect: yes, source: model-computed}
      - {given: {kind: lead, grade: 16Cr 5Ni, austenitic: no, ice_class: PC6, part: blade, azimuthing: no}, expect: yes, source: model-computed}
      - {given: {kind: grey cast iron}, expect: yes, source: model-computed}
      - {given: {kind: nodular cast iron, grade: 16Cr 5Ni, austenitic: yes, ice_class: PC3, part: blade, azimuthing: no}, expect: yes, source: model-computed}
      - {given: {kind: bronze, austenitic: no, ice_class: PC3, part: hub, azimuthing: no}, expect: no, source: model-computed}
      - {given: {kind: rolled steel, grade: 13Cr 4Ni, austenitic: no}, expect: yes, source: model-computed}
      - {given: {kind: other, grade: 13Cr 6Ni, austenitic: no, ice_class: PC3, part: blade, thruster: given, azimuthing: no}, expect: yes, source: model-computed}
      - {given: {kind: cast steel}, expect: yes, source: model-computed}
      - {given: {kind: stainless steel, grade: CU4, austenitic: yes}, expect: no, source: model-computed}
      - {given: {grade: CU2}, expect: no, source: model-computed}
      - {given: {kind: forged steel, grade: 16Cr 5Ni, austenitic: yes}, expect: no, source: model-computed}
      - {given: {kind: stainless steel, grade: 19Cr 10Ni, austenitic: yes}, expect: no, source: model-computed}
      - {given: {kind: stainless steel, grade: 12Cr 1Ni, austenitic: no}, expect: yes, source: model-computed}
      - {given: {kind: rolled steel, grade: CU1, austenitic: yes}, expect: no, source: model-computed}
  - check: impact-energy
    like: fsicr@2021/impact-energy
    clause: "3.1"
    also: ["3"]
    title: Charpy V energy at -10 °C of a material in sea water
    applies: charpy_due
    examples:
      - {given: {kind: lead, KV: 10 J, T_test: -10.55 degC, grade: 12Cr 1Ni, austenitic: yes}, expect: fail, utilisation: 2.00000, source: model-computed}
      - {given: {kind: grey cast iron, KV: 21.53 J, T_test: -10.13 degC}, expect: pass, utilisation: 0.928936, source: model-computed}
      - {given: {kind: cast steel, KV: 33.37 J, T_test: -10.88 degC}, expect: pass, utilisation: 0.599341, source: model-computed}
      - {given: {kind: composite, KV: 37.92 J, T_test: -10.99 degC}, expect: pass, utilisation: 0.527426, source: model-computed}
      - {given: {kind: other, KV: 36.8 J, T_test: -34.69 degC}, expect: pass, utilisation: 0.543478, source: model-computed}
      - {given: {kind: forged steel, KV: 30.3 J, T_test: -43.25 degC}, expect: pass, utilisation: 0.660066, source: model-computed}
      - {given: {kind: rolled steel, KV: 34.35 J, T_test: -43.42 degC}, expect: pass, utilisation: 0.582242, source: model-computed}
      - {given: {kind: titanium, KV: 37.28 J, T_test: -11.09 degC}, expect: pass, utilisation: 0.536481, source: model-computed}
      - {given: {kind: stainless steel, KV: 39.77 J, T_test: -10.71 degC}, expect: pass, utilisation: 0.502892, source: model-computed}
      - {given: {kind: aluminium, KV: 38.95 J, T_test: -10.44 degC}, expect: pass, utilisation: 0.513479, source: model-computed}
      - {given: {kind: nodular cast iron, KV: 48.23 J, T_test: -13.82 degC}, expect: pass, utilisation: 0.207340, source: model-computed}
      - {given: {kind: bronze, KV: 37.53 J, T_test: -20.62 degC, charpy_due: yes}, expect: pass, utilisation: 0.532907, source: model-computed}
