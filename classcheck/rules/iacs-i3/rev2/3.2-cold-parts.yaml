id: cold-parts
title: Materials of the other parts of the pitch mechanism and of the shaft bolts
for_each:
  retaining wall: shaft_lines.*.propeller.mechanism.retaining_wall
  servo cylinder: shaft_lines.*.propeller.mechanism.cylinder
  cylinder bolts: shaft_lines.*.propeller.mechanism.cylinder.bolts
  rod: shaft_lines.*.propeller.mechanism.rod
  rod bolts: shaft_lines.*.propeller.mechanism.rod.bolted_joints.*
  flange bolts: shaft_lines.*.shafts.*.propeller_flange.bolts
  flange pins: shaft_lines.*.shafts.*.propeller_flange.pins
if_absent: not-applicable
applies: may_have_flange if part in ('flange bolts', 'flange pins') else may_have_mechanism
inputs:
  kind: {from: material.kind}
  grade: {from: material.grade}
  austenitic: {from: material.austenitic}
  KV: {from: material.impact_energy, unit: J}
  T_test: {from: material.impact_temperature, unit: degC}
rules:
  - value: charpy_due_part
    like: fsicr@2021/charpy_due
    clause: "3.2"
    title: The material needs a Charpy test, as all do but bronze and austenitic steel
    type: flag
    examples:
      - {given: {kind: forged steel, grade: 12Cr 1Ni}, expect: yes, source: model-computed}
      - {given: {kind: aluminium, grade: 13Cr 4Ni, austenitic: no, ice_class: PC3}, expect: yes, source: model-computed}
      - {given: {kind: bronze, grade: 16Cr 5Ni}, expect: no, source: model-computed}
      - {given: {kind: composite, austenitic: no, ice_class: PC7}, expect: yes, source: model-computed}
      - {given: {kind: other, austenitic: yes, ice_class: PC3}, expect: yes, source: model-computed}
      - {given: {kind: cast steel}, expect: yes, source: model-computed}
      - {given: {kind: forged steel, grade: 16Cr 5Ni, austenitic: yes}, expect: no, source: model-computed}
      - {given: {kind: rolled steel}, expect: yes, source: model-computed}
      - {given: {kind: forged steel, grade: CU3}, expect: yes, source: model-computed}
      - {given: {kind: grey cast iron}, expect: yes, source: model-computed}
      - {given: {kind: nodular cast iron}, expect: yes, source: model-computed}
      - {given: {kind: lead, austenitic: no, ice_class: PC3}, expect: yes, source: model-computed}
      - {given: {grade: CU4}, expect: no, source: model-computed}
      - {given: {kind: titanium, austenitic: no, ice_class: PC3}, expect: yes, source: model-computed}
      - {given: {kind: forged steel, grade: CU2}, expect: yes, source: model-computed}
      - {given: {kind: forged steel, grade: other}, expect: yes, source: model-computed}
      - {given: {grade: CU1}, expect: no, source: model-computed}
      - {given: {kind: stainless steel, austenitic: yes}, expect: no, source: model-computed}
      - {given: {kind: bronze, grade: 13Cr 6Ni}, expect: no, source: model-computed}
      - {given: {kind: other, grade: 19Cr 10Ni, austenitic: no, ice_class: PC1}, expect: yes, source: model-computed}
  - check: part-impact-energy
    like: fsicr@2021/impact-energy
    clause: "3.2"
    also: ["3"]
    title: Charpy V energy at -10 °C of a part of the mechanism, or of shaft bolts
    applies: charpy_due_part
    examples:
      - {given: {kind: forged steel, KV: 10.4 J, T_test: -19.55 degC}, expect: fail, utilisation: 1.92308, source: model-computed}
      - {given: {kind: nodular cast iron, KV: 49.66 J, T_test: -19.35 degC}, expect: pass, utilisation: 0.201369, source: model-computed}
      - {given: {kind: bronze, KV: 20.26 J, T_test: -19.38 degC, charpy_due_part: yes}, expect: pass, utilisation: 0.987167, source: model-computed}
      - {given: {kind: titanium, KV: 48.84 J, T_test: -10.13 degC}, expect: pass, utilisation: 0.409500, source: model-computed}
      - {given: {kind: grey cast iron, KV: 49.57 J, T_test: -20.72 degC}, expect: pass, utilisation: 0.403470, source: model-computed}
      - {given: {kind: cast steel, KV: 54.81 J, T_test: -20.59 degC}, expect: pass, utilisation: 0.364897, source: model-computed}
      - {given: {kind: other, KV: 50.76 J, T_test: -23.93 degC}, expect: pass, utilisation: 0.394011, source: model-computed}
      - {given: {kind: composite, KV: 67.51 J, T_test: -19.43 degC}, expect: pass, utilisation: 0.296252, source: model-computed}
      - {given: {kind: stainless steel, KV: 44.88 J, T_test: -20.64 degC}, expect: pass, utilisation: 0.445633, source: model-computed}
      - {given: {kind: lead, KV: 11.62 J, T_test: -23.33 degC}, expect: fail, utilisation: 1.72117, source: model-computed}
      - {given: {kind: aluminium, KV: 8.76 J, T_test: -21.56 degC}, expect: fail, utilisation: 2.28311, source: model-computed}
      - {given: {kind: rolled steel, KV: 9.448 J, T_test: -65.65 degC}, expect: fail, utilisation: 2.11685, source: model-computed}
  - check: part-ductility
    like: fsicr@2021/part-ductility
    clause: "3"
    title: The part is not of grey cast iron, nor a bolt of any cast iron
    examples:
      - {given: {part: rod, kind: aluminium}, expect: pass, source: model-computed}
      - {given: {part: rod bolts, kind: forged steel}, expect: pass, source: model-computed}
      - {given: {part: rod, kind: grey cast iron}, expect: fail, source: model-computed}
      - {given: {part: flange pins, kind: nodular cast iron, may_have_flange: yes}, expect: pass, source: model-computed}
      - {given: {part: flange bolts, kind: lead, may_have_flange: yes}, expect: pass, source: model-computed}
      - {given: {part: cylinder bolts, kind: rolled steel}, expect: pass, source: model-computed}
      - {given: {part: servo cylinder, kind: bronze}, expect: pass, source: model-computed}
      - {given: {part: retaining wall, kind: forged steel}, expect: pass, source: model-computed}
      - {given: {part: flange pins, kind: cast steel, may_have_flange: yes}, expect: pass, source: model-computed}
      - {given: {part: flange pins, kind: titanium, may_have_flange: yes}, expect: pass, source: model-computed}
      - {given: {part: flange pins, kind: composite, may_have_flange: yes}, expect: pass, source: model-computed}
      - {given: {part: flange pins, kind: stainless steel, may_have_flange: yes}, expect: pass, source: model-computed}
      - {given: {part: servo cylinder, kind: other}, expect: pass, source: model-computed}
