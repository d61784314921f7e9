id: ice-mechanism-materials
title: Materials of the pitch mechanism and the shaft bolts for ice class
for_each:
  crank pin: shaft_lines.*.propeller.mechanism.crank_pin
  retaining wall: shaft_lines.*.propeller.mechanism.retaining_wall
  servo cylinder: shaft_lines.*.propeller.mechanism.cylinder
  cylinder bolts: shaft_lines.*.propeller.mechanism.cylinder.bolts
  rod: shaft_lines.*.propeller.mechanism.rod
  rod bolts: shaft_lines.*.propeller.mechanism.rod.bolted_joints.*
  flange bolts: shaft_lines.*.shafts.*.propeller_flange.bolts
if_absent: not-applicable
applies: ice_class in ('IA Super', 'IA', 'IB', 'IC')
inputs:
  kind: {from: material.kind}
  austenitic: {from: material.austenitic}
  KV: {from: material.impact_energy, unit: J}
  T_test: {from: material.impact_temperature, unit: degC}
rules:
  - check: part-impact-energy
    like: fsicr@2021/cold-impact-energy
    clause: "3.4"
    title: Mean Charpy V energy at −10 °C of a part of the mechanism, or of shaft bolts
    applies: kind != 'bronze' and not (kind == 'stainless steel' and austenitic)
    doubts: []
  - check: part-ductility
    like: fsicr@2021/part-ductility
    clause: "3.4"
    title: The part is not of grey cast iron, nor a bolt of any cast iron
  - review: mechanism-materials
    clause: "3.4"
    title: The rest of the pitch mechanism is as tough
    for_each: shaft_lines.*.propeller
    inputs: {pitch_type: {from: type}}
    applies: pitch_type == 'controllable pitch'
    text: Only the parts that the design describes are checked. Show the same ductility and impact energy for the others.
