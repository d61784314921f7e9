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
  - check: part-impact-energy
    like: fsicr@2021/impact-energy
    clause: "3.2"
    also: ["3"]
    title: Charpy V energy at -10 °C of a part of the mechanism, or of shaft bolts
    applies: charpy_due_part
  - check: part-ductility
    like: fsicr@2021/part-ductility
    clause: "3"
    title: The part is not of grey cast iron, nor a bolt of any cast iron
