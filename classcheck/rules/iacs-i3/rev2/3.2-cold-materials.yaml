id: cold-materials
title: Materials at the temperature of the sea
for_each:
  blade bolts: shaft_lines.*.propeller.blade_bolts
  shaft: shaft_lines.*.shafts.*
  shear pins: shaft_lines.*.propeller.shear_pins
  crank pin: shaft_lines.*.propeller.mechanism.crank_pin
applies: at_sea_temperature
clauses:
  "3.2": {title: Materials at sea water temperature, needs: IACS UR W7 and I2}
inputs:
  kind: {from: material.kind}
  grade: {from: material.grade}
  austenitic: {from: material.austenitic}
  KV: {from: material.impact_energy, unit: J}
  T_test: {from: material.impact_temperature, unit: degC}
rules:
  - value: charpy_due_cold
    like: fsicr@2021/charpy_due
    clause: "3.2"
    title: The material needs a Charpy test, as all do but bronze and austenitic steel
    type: flag
    examples:
      - {given: {kind: forged steel}, expect: yes, source: model-computed}
      - {given: {kind: stainless steel, grade: 16Cr 5Ni, austenitic: no}, expect: yes, source: model-computed}
      - {given: {kind: bronze}, expect: no, source: model-computed}
      - {given: {kind: cast steel, austenitic: yes}, expect: no, source: model-computed}
      - {given: {kind: composite, austenitic: no, ice_class: PC5, at_sea_temperature: yes}, expect: yes, source: model-computed}
      - {given: {kind: nodular cast iron, austenitic: no, ice_class: PC5, at_sea_temperature: yes}, expect: yes, source: model-computed}
      - {given: {kind: aluminium, austenitic: no, ice_class: PC3, at_sea_temperature: yes}, expect: yes, source: model-computed}
      - {given: {kind: rolled steel}, expect: yes, source: model-computed}
      - {given: {kind: grey cast iron, grade: CU3}, expect: yes, source: model-computed}
      - {given: {grade: CU4}, expect: no, source: model-computed}
      - {given: {kind: forged steel, grade: 13Cr 6Ni, austenitic: yes}, expect: no, source: model-computed}
      - {given: {kind: grey cast iron, grade: 19Cr 10Ni}, expect: yes, source: model-computed}
      - {given: {kind: lead}, expect: yes, source: model-computed}
      - {given: {kind: aluminium, grade: 13Cr 4Ni, austenitic: yes, ice_class: PC3, at_sea_temperature: yes}, expect: yes, source: model-computed}
      - {given: {kind: forged steel, grade: CU2}, expect: yes, source: model-computed}
      - {given: {kind: composite, grade: other}, expect: yes, source: model-computed}
      - {given: {kind: other}, expect: yes, source: model-computed}
      - {given: {kind: composite, grade: 12Cr 1Ni, austenitic: no, ice_class: PC1, at_sea_temperature: yes}, expect: yes, source: model-computed}
      - {given: {kind: titanium, grade: 13Cr 6Ni}, expect: yes, source: model-computed}
  - check: cold-impact-energy
    like: fsicr@2021/impact-energy
    clause: "3.2"
    also: ["3"]
    title: Charpy V energy at -10 °C of a part at sea temperature
    applies: charpy_due_cold
    examples:
      - {given: {kind: lead, KV: 41.73 J, T_test: -10.8 degC, austenitic: yes}, expect: pass, utilisation: 0.479272, source: model-computed}
      - {given: {kind: nodular cast iron, KV: 44.12 J, T_test: -19.29 degC}, expect: pass, utilisation: 0.226655, source: model-computed}
      - {given: {kind: forged steel, KV: 19.75 J, T_test: -22.35 degC}, expect: fail, utilisation: 1.01266, source: model-computed}
      - {given: {kind: rolled steel, KV: 50.96 J, T_test: -19.66 degC}, expect: pass, utilisation: 0.392465, source: model-computed}
      - {given: {kind: composite, KV: 43.56 J, T_test: -20.42 degC}, expect: pass, utilisation: 0.459137, source: model-computed}
      - {given: {kind: forged steel, KV: 20.27 J, T_test: -22.35 degC}, expect: pass, utilisation: 0.986680, source: model-computed}
      - {given: {kind: grey cast iron, KV: 53.62 J, T_test: -12.82 degC}, expect: pass, utilisation: 0.372995, source: model-computed}
      - {given: {kind: stainless steel, KV: 29.92 J, T_test: -10.47 degC}, expect: pass, utilisation: 0.668449, source: model-computed}
      - {given: {kind: aluminium, KV: 60.37 J, T_test: -10.46 degC}, expect: pass, utilisation: 0.331290, source: model-computed}
      - {given: {kind: titanium, KV: 75.4 J, T_test: -21.37 degC}, expect: pass, utilisation: 0.265252, source: model-computed}
      - {given: {kind: other, KV: 20 J, T_test: -20.07 degC}, expect: pass, utilisation: 1.00000, source: model-computed}
      - {given: {kind: nodular cast iron, KV: 10.13 J, T_test: -10.64 degC}, expect: pass, utilisation: 0.987167, source: model-computed}
      - {given: {kind: cast steel, KV: 60.57 J, T_test: -10.13 degC}, expect: pass, utilisation: 0.330196, source: model-computed}
      - {given: {kind: bronze, KV: 82.19 J, T_test: -23.13 degC, charpy_due_cold: yes}, expect: pass, utilisation: 0.243339, source: model-computed}

  - check: blade-bolt-material
    like: fsicr@2021/blade-bolt-material
    clause: "3"
    title: Blade bolts are not of cast iron
    applies: part == 'blade bolts'
    examples:
      - {given: {kind: stainless steel, part: blade bolts}, expect: pass, source: model-computed}
      - {given: {kind: cast steel}, expect: pass, source: model-computed}
      - {given: {kind: other}, expect: pass, source: model-computed}
      - {given: {kind: titanium}, expect: pass, source: model-computed}
      - {given: {kind: forged steel}, expect: pass, source: model-computed}
      - {given: {kind: bronze}, expect: pass, source: model-computed}
      - {given: {kind: aluminium}, expect: pass, source: model-computed}
      - {given: {kind: nodular cast iron}, expect: fail, source: model-computed}
      - {given: {kind: composite}, expect: pass, source: model-computed}
      - {given: {kind: rolled steel}, expect: pass, source: model-computed}
      - {given: {kind: lead}, expect: pass, source: model-computed}
      - {given: {kind: grey cast iron}, expect: fail, source: model-computed}
  - check: cold-ductility
    like: fsicr@2021/cold-ductility
    clause: "3"
    title: A part at sea temperature is not of grey cast iron, which is brittle
    examples:
      - {given: {kind: forged steel}, expect: pass, source: model-computed}
      - {given: {kind: grey cast iron}, expect: fail, source: model-computed}
      - {given: {kind: other}, expect: pass, source: model-computed}
      - {given: {kind: nodular cast iron}, expect: pass, source: model-computed}
      - {given: {kind: stainless steel}, expect: pass, source: model-computed}
      - {given: {kind: aluminium}, expect: pass, source: model-computed}
      - {given: {kind: bronze}, expect: pass, source: model-computed}
      - {given: {kind: composite}, expect: pass, source: model-computed}
      - {given: {kind: titanium}, expect: pass, source: model-computed}
      - {given: {kind: cast steel}, expect: pass, source: model-computed}
      - {given: {kind: lead}, expect: pass, source: model-computed}
      - {given: {kind: rolled steel}, expect: pass, source: model-computed}
