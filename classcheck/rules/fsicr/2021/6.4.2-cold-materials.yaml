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
  "6.4.2": Materials at sea water temperature
inputs:
  type: {from: shaft_lines.*.propeller.type}
  pins: {from: shaft_lines.*.propeller.shear_pins}
  kind: {from: material.kind}
  KV: {from: material.impact_energy, unit: J}
  T_test: {from: material.impact_temperature, unit: degC}
  place: {from: shaft_lines.*.shafts.*.kind}
rules:
  - check: cold-impact-energy
    clause: 6.4.2
    title: Charpy V energy at -10 °C of a part at sea temperature
    note: A colder test is accepted. A warmer one says nothing of -10 °C, and is out of range.
    valid: T_test <= -10 [degC]
    cases:
      - when: kind == 'nodular cast iron'
        require: KV >= 10 [J]
      - require: KV >= 20 [J]
    doubts:
      - Unlike 6.4.1, this clause does not exempt bronze and austenitic steel. Applied as printed, which is the safe side.

  - check: blade-bolt-material
    clause: 6.4.2
    title: Blade bolts are not of cast iron
    applies: part == 'blade bolts'
    require: kind not in ('nodular cast iron', 'grey cast iron')
