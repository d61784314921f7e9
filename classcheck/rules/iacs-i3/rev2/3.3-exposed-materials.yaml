id: exposed-materials
title: Materials exposed to cold air
for_each: vessel.exposed_parts.*
clauses:
  "3.3": {title: Materials in cold air, needs: IACS UR I2 for the extent of the exposed structure}
inputs:
  kind: {from: material.kind}
  grade: {from: material.grade}
  austenitic: {from: material.austenitic}
  KV: {from: material.impact_energy, unit: J}
  T_test: {from: material.impact_temperature, unit: degC}
  T_air: {from: vessel.lowest_air_temperature, unit: degC}
rules:
  - value: charpy_due_air
    like: fsicr@2021/charpy_due
    clause: "3.3"
    title: The material needs a Charpy test, as all do but bronze and austenitic steel
    type: flag
    examples:
      - {given: {kind: lead, grade: 13Cr 4Ni}, expect: yes, source: model-computed}
      - {given: {kind: rolled steel, grade: 13Cr 6Ni}, expect: yes, source: model-computed}
      - {given: {kind: grey cast iron, grade: 12Cr 1Ni, austenitic: no, ice_class: PC2}, expect: yes, source: model-computed}
      - {given: {kind: nodular cast iron, grade: 16Cr 5Ni}, expect: yes, source: model-computed}
      - {given: {kind: aluminium, grade: CU2}, expect: yes, source: model-computed}
      - {given: {kind: titanium, grade: 16Cr 5Ni}, expect: yes, source: model-computed}
      - {given: {kind: cast steel, austenitic: no}, expect: yes, source: model-computed}
      - {given: {kind: bronze}, expect: no, source: model-computed}
      - {given: {kind: stainless steel, grade: other, austenitic: yes}, expect: no, source: model-computed}
      - {given: {kind: forged steel}, expect: yes, source: model-computed}
      - {given: {kind: composite}, expect: yes, source: model-computed}
      - {given: {kind: rolled steel, grade: CU1, austenitic: no}, expect: yes, source: model-computed}
      - {given: {kind: other, austenitic: no, ice_class: PC2}, expect: yes, source: model-computed}
      - {given: {kind: forged steel, grade: CU3}, expect: yes, source: model-computed}
      - {given: {kind: rolled steel, grade: CU4}, expect: yes, source: model-computed}
      - {given: {grade: CU4}, expect: no, source: model-computed}
  - check: air-impact-energy
    like: fsicr@2021/impact-energy
    clause: "3.3"
    also: ["3"]
    title: Charpy V energy at 10 °C below the lowest design temperature of the air
    note: A warmer test is out of range, unless it already falls short. Surface-hardened parts are exempt, and need not be listed.
    applies: charpy_due_air
    valid: T_test <= T_air - 10 [degC] or KV < (10 [J] if kind == 'nodular cast iron' else 20 [J])
    examples:
      - {given: {kind: other, KV: 21.21 J, T_test: -60.47 degC, T_air: -39.21 degC}, expect: pass, utilisation: 0.942951, source: model-computed}
      - {given: {kind: nodular cast iron, KV: 34.62 J, T_test: -48.3 degC, T_air: -37.68 degC}, expect: pass, utilisation: 0.288850, source: model-computed}
      - {given: {kind: rolled steel, KV: 37.92 J, T_test: -51.16 degC, T_air: -33.54 degC, austenitic: yes}, expect: not-applicable, source: model-computed}
      - {given: {kind: other, KV: 19.74 J, T_test: -60.47 degC, T_air: -39.21 degC}, expect: fail, utilisation: 1.01317, source: model-computed}
      - {given: {kind: lead, KV: 28.74 J, T_test: -58.52 degC, T_air: -32.59 degC}, expect: pass, utilisation: 0.695894, source: model-computed}
      - {given: {kind: composite, KV: 44.71 J, T_test: -58.01 degC, T_air: -37.46 degC}, expect: pass, utilisation: 0.447327, source: model-computed}
      - {given: {kind: grey cast iron, KV: 10 J, T_test: -63.73 degC, T_air: -43.41 degC}, expect: fail, utilisation: 2.00000, source: model-computed}
      - {given: {kind: titanium, KV: 35.21 J, T_test: -94.46 degC, T_air: -30.06 degC}, expect: pass, utilisation: 0.568020, source: model-computed}
      - {given: {kind: forged steel, KV: 37.53 J, T_test: -40.11 degC, T_air: -24.34 degC}, expect: pass, utilisation: 0.532907, source: model-computed}
      - {given: {kind: cast steel, KV: 28.5 J, T_test: -50.23 degC, T_air: -40.12 degC}, expect: pass, utilisation: 0.701754, source: model-computed}
      - {given: {kind: stainless steel, KV: 25.34 J, T_test: -45.43 degC, T_air: -31.06 degC}, expect: pass, utilisation: 0.789266, source: model-computed}
      - {given: {kind: aluminium, KV: 45.83 J, T_test: -55.38 degC, T_air: -36.62 degC}, expect: pass, utilisation: 0.436395, source: model-computed}
      - {given: {kind: bronze, KV: 34.7 J, T_test: -64.65 degC, T_air: -37.7 degC, charpy_due_air: yes}, expect: pass, utilisation: 0.576369, source: model-computed}
      - {given: {kind: rolled steel, KV: 19.74 J, T_test: -40.84 degC, T_air: -30.99 degC}, expect: fail, utilisation: 1.01317, source: model-computed}
      - {given: {kind: rolled steel, KV: 21.1 J, T_test: -40.84 degC, T_air: -30.99 degC}, expect: out-of-range, source: model-computed}
  - check: air-ductility
    like: fsicr@2021/cold-ductility
    clause: "3.3"
    title: A part in cold air is not of grey cast iron, which is brittle
    examples:
      - {given: {kind: cast steel}, expect: pass, source: model-computed}
      - {given: {kind: grey cast iron}, expect: fail, source: model-computed}
      - {given: {kind: lead}, expect: pass, source: model-computed}
      - {given: {kind: bronze}, expect: pass, source: model-computed}
      - {given: {kind: rolled steel}, expect: pass, source: model-computed}
      - {given: {kind: titanium}, expect: pass, source: model-computed}
      - {given: {kind: other}, expect: pass, source: model-computed}
      - {given: {kind: nodular cast iron}, expect: pass, source: model-computed}
      - {given: {kind: forged steel}, expect: pass, source: model-computed}
      - {given: {kind: aluminium}, expect: pass, source: model-computed}
      - {given: {kind: stainless steel}, expect: pass, source: model-computed}
      - {given: {kind: composite}, expect: pass, source: model-computed}
