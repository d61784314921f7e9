id: cold-materials
title: Materials at the temperature of the sea
for_each:
  blade bolts: shaft_lines.*.propeller.blade_bolts
  shaft: shaft_lines.*.shafts.*
  shear pins: shaft_lines.*.propeller.shear_pins
  crank pin: shaft_lines.*.propeller.mechanism.crank_pin
applies: >-
  (part == 'blade bolts' and bolted_blades) or (part == 'shaft' and place == 'propeller shaft')
  or (part in ('shear pins', 'crank pin') and type == 'controllable pitch') or (part == 'shear pins' and given(pins))
clauses:
  "3.2": {title: Materials at sea water temperature, needs: IACS UR W7 and I2}
inputs:
  type: {from: shaft_lines.*.propeller.type}
  pins: {from: shaft_lines.*.propeller.shear_pins}
  kind: {from: material.kind}
  grade: {from: material.grade}
  austenitic: {from: material.austenitic}
  KV: {from: material.impact_energy, unit: J}
  T_test: {from: material.impact_temperature, unit: degC}
  place: {from: shaft_lines.*.shafts.*.kind}
rules:
  - check: cold-impact-energy
    like: fsicr@2021/impact-energy
    clause: "3.2"
    also: ["3"]
    title: Charpy V energy at -10 °C of a part at sea temperature, other than bronze or austenitic steel
    applies: >-
      not (kind == 'bronze' or (given(grade) and grade in ('CU1', 'CU2', 'CU3', 'CU4'))
      or (kind == 'stainless steel' and austenitic))

  - check: blade-bolt-material
    like: fsicr@2021/blade-bolt-material
    clause: "3"
    title: Blade bolts are not of cast iron
    applies: part == 'blade bolts'
