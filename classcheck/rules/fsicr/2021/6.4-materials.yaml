id: sea-water-materials
title: Materials exposed to sea water
for_each:
  blade: shaft_lines.*.propeller.blade
  hub: shaft_lines.*.propeller.hub
  thruster body: shaft_lines.*.thruster
applies: part != 'thruster body' or given(thruster) or azimuthing
clauses:
  "6.4": Materials
  "6.4.1": Materials in sea water
inputs:
  thruster: {from: shaft_lines.*.thruster}
  azimuthing: {from: shaft_lines.*.azimuthing}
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

  - check: impact-energy
    clause: 6.4.1
    title: Charpy V energy at -10 °C of a material in sea water, other than bronze or austenitic steel
    note: A colder test is accepted. A warmer one says nothing of -10 °C, and is out of range.
    applies: >-
      not (kind == 'bronze' or (given(grade) and grade in ('CU1', 'CU2', 'CU3', 'CU4'))
      or (kind == 'stainless steel' and austenitic))
    valid: T_test <= -10 [degC]
    cases:
      - when: kind == 'nodular cast iron'
        require: KV >= 10 [J]
      - require: KV >= 20 [J]
