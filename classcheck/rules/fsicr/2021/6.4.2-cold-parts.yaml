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
  KV: {from: material.impact_energy, unit: J}
  T_test: {from: material.impact_temperature, unit: degC}
rules:
  - check: part-impact-energy
    like: fsicr@2021/cold-impact-energy
    clause: 6.4.2
    title: Charpy V energy at -10 °C of a part of the mechanism, or of shaft bolts
  - check: part-ductility
    clause: 6.4.2
    title: The part is not of grey cast iron, nor a bolt of any cast iron
    cases:
      - when: part in ('cylinder bolts', 'rod bolts', 'flange bolts')
        require: kind not in ('nodular cast iron', 'grey cast iron')
      - require: kind != 'grey cast iron'
