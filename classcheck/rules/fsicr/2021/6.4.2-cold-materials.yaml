id: cold-materials
title: Materials at the temperature of the sea
for_each:
  blade bolts: shaft_lines.*.propeller.blade_bolts
  shaft: shaft_lines.*.shafts.*
  shear pins: shaft_lines.*.propeller.shear_pins
  crank pin: shaft_lines.*.propeller.mechanism.crank_pin
clauses:
  "6.4.2": Materials at sea water temperature
inputs:
  kind: {from: material.kind}
  KV: {from: material.impact_energy, unit: J}
  T_test: {from: material.impact_temperature, unit: degC}
  place: {from: shaft_lines.*.shafts.*.kind}
rules:
  - check: cold-impact-energy
    clause: 6.4.2
    title: Charpy V energy at -10 °C of a part at sea temperature
    note: A colder test is accepted. A warmer one says nothing of -10 °C, and is out of range.
    applies: part != 'shaft' or place == 'propeller shaft'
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

  - review: other-cold-materials
    clause: 6.4.2
    title: Ductility, and the other parts at sea temperature
    for_each: shaft_lines.*
    text: >-
      Confirm that all parts at sea temperature are ductile, that nodular iron is ferritic and in no bolt, and that those
      with no row of their own (the rest of the pitch mechanism, shaft bolts, bolts between strut and pod) reach the same
      impact energy. Surface-hardened parts are exempt.
