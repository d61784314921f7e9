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
  - check: air-impact-energy
    like: fsicr@2021/impact-energy
    clause: "3.3"
    also: ["3"]
    title: Charpy V energy, 10 °C below the lowest design temperature, of a part other than bronze or austenitic steel
    note: A warmer test is out of range. Surface-hardened parts are exempt, and need not be listed.
    applies: >-
      not (kind == 'bronze' or (given(grade) and grade in ('CU1', 'CU2', 'CU3', 'CU4'))
      or (kind == 'stainless steel' and austenitic))
    valid: T_test <= T_air - 10 [degC]
    examples: []
