id: sea-water-materials
title: Materials exposed to sea water
for_each:
  blade: shaft_lines.*.propeller.blade
  hub: shaft_lines.*.propeller.hub
  thruster body: shaft_lines.*.thruster
applies: part != 'thruster body' or given(thruster) or azimuthing
clauses:
  "3": Materials
  "3.1": {title: Materials in sea water, needs: "IACS UR W2, W7 and W27"}
inputs:
  thruster: {from: shaft_lines.*.thruster}
  azimuthing: {from: shaft_lines.*.azimuthing}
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

  - check: impact-energy
    like: fsicr@2021/impact-energy
    clause: "3.1"
    also: ["3"]
    title: Charpy V energy at -10 °C of a material in sea water, other than bronze or austenitic steel
    applies: >-
      not (kind == 'bronze' or (given(grade) and grade in ('CU1', 'CU2', 'CU3', 'CU4'))
      or (kind == 'stainless steel' and austenitic))
