id: sea-water-materials
title: Materials exposed to sea water
for_each:
  blade: shaft_lines.*.propeller.blade
  hub: shaft_lines.*.propeller.hub
  thruster body: shaft_lines.*.thruster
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
  - review: approved-materials
    clause: "3"
    also: ["3.1", "3.2"]
    title: Approved, ductile materials
    for_each: vessel
    text: >-
      Confirm that the materials are approved and ductile, that nodular iron is ferritic and in no bolt, and that the impact
      tests which UR W7 and W27 set for ice classes are met as well.

  - check: elongation
    like: fsicr@2021/elongation
    clause: "3.1"
    title: Elongation of a material in sea water

  - check: impact-energy
    like: fsicr@2021/impact-energy
    clause: "3.1"
    also: ["3"]
    title: Charpy V energy at -10 °C of a material in sea water, other than bronze or austenitic steel
    applies: >-
      not (kind == 'bronze' or (given(grade) and grade in ('CU1', 'CU2', 'CU3', 'CU4'))
      or (kind == 'stainless steel' and austenitic))
