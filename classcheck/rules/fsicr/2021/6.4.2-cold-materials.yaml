id: cold-materials
title: Materials at the temperature of the sea
for_each:
  blade bolts: shaft_lines.*.propeller.blade_bolts
  shaft: shaft_lines.*.shafts.*
  shear pins: shaft_lines.*.propeller.shear_pins
  crank pin: shaft_lines.*.propeller.mechanism.crank_pin
applies: at_sea_temperature
clauses:
  "6.4.2": Materials at sea water temperature
inputs:
  kind: {from: material.kind}
  KV: {from: material.impact_energy, unit: J}
  T_test: {from: material.impact_temperature, unit: degC}
rules:
  - check: cold-impact-energy
    clause: 6.4.2
    title: Charpy V energy at -10 °C of a part at sea temperature
    note: A colder test is accepted. A warmer one is out of range, unless it already falls short, since cold makes no metal tougher.
    valid: T_test <= -10 [degC] or KV < (10 [J] if kind == 'nodular cast iron' else 20 [J])
    cases:
      - when: kind == 'nodular cast iron'
        require: KV >= 10 [J]
      - require: KV >= 20 [J]
    doubts:
      - Unlike 6.4.1, this clause does not exempt bronze and austenitic steel. Applied as printed, which is the safe side.
    examples:
      - {given: {kind: stainless steel, KV: 45.94 J, T_test: -10.06 degC}, expect: pass, utilisation: 0.435350, source: model-computed}
      - {given: {kind: titanium, KV: 10 J, T_test: -11.71 degC}, expect: fail, utilisation: 2.00000, source: model-computed}
      - {given: {kind: forged steel, KV: 56.06 J, T_test: -10.31 degC}, expect: pass, utilisation: 0.356761, source: model-computed}
      - {given: {kind: stainless steel, KV: 20.27 J, T_test: -11.8 degC}, expect: pass, utilisation: 0.986680, source: model-computed}
      - {given: {kind: lead, KV: 25.61 J, T_test: -10.76 degC}, expect: pass, utilisation: 0.780945, source: model-computed}
      - {given: {kind: cast steel, KV: 35.98 J, T_test: -10.13 degC}, expect: pass, utilisation: 0.555864, source: model-computed}
      - {given: {kind: grey cast iron, KV: 25.85 J, T_test: -12.84 degC}, expect: pass, utilisation: 0.773694, source: model-computed}
      - {given: {kind: other, KV: 9.919 J, T_test: -10.02 degC}, expect: fail, utilisation: 2.01633, source: model-computed}
      - {given: {kind: aluminium, KV: 42.88 J, T_test: -29.71 degC}, expect: pass, utilisation: 0.466418, source: model-computed}
      - {given: {kind: nodular cast iron, KV: 73.88 J, T_test: -13.02 degC}, expect: pass, utilisation: 0.135355, source: model-computed}
      - {given: {kind: bronze, KV: 20 J, T_test: -42.31 degC}, expect: pass, utilisation: 1.00000, source: model-computed}
      - {given: {kind: rolled steel, KV: 10.62 J, T_test: -34.55 degC}, expect: fail, utilisation: 1.88324, source: model-computed}
      - {given: {kind: composite, KV: 42.65 J, T_test: -11.03 degC}, expect: pass, utilisation: 0.468933, source: model-computed}
      - {given: {kind: forged steel, KV: 42.72 J, T_test: -9.249 degC}, expect: out-of-range, source: model-computed}
      - {given: {kind: rolled steel, KV: 10 J, T_test: 10.52 degC}, expect: fail, utilisation: 2, source: model-computed}
      - {given: {kind: titanium, KV: 20 J, T_test: -9.87 degC}, expect: out-of-range, source: model-computed}
      - {given: {kind: nodular cast iron, KV: 10.38 J, T_test: 9.405 degC}, expect: out-of-range, source: model-computed}

  - check: blade-bolt-material
    clause: 6.4.2
    title: Blade bolts are not of cast iron
    applies: part == 'blade bolts'
    require: kind not in ('nodular cast iron', 'grey cast iron')
    examples:
      - {given: {kind: bronze, part: blade bolts}, expect: pass, source: model-computed}
      - {given: {kind: nodular cast iron}, expect: fail, source: model-computed}
      - {given: {kind: rolled steel}, expect: pass, source: model-computed}
      - {given: {kind: stainless steel}, expect: pass, source: model-computed}
      - {given: {kind: composite}, expect: pass, source: model-computed}
      - {given: {kind: other}, expect: pass, source: model-computed}
      - {given: {kind: forged steel}, expect: pass, source: model-computed}
      - {given: {kind: lead}, expect: pass, source: model-computed}
      - {given: {kind: aluminium}, expect: pass, source: model-computed}
      - {given: {kind: cast steel}, expect: pass, source: model-computed}
      - {given: {kind: titanium}, expect: pass, source: model-computed}
      - {given: {kind: grey cast iron}, expect: fail, source: model-computed}
  - check: cold-ductility
    clause: 6.4.2
    title: A part at sea temperature is not of grey cast iron, which is brittle
    require: kind != 'grey cast iron'
    examples:
      - {given: {kind: stainless steel}, expect: pass, source: model-computed}
      - {given: {kind: bronze}, expect: pass, source: model-computed}
      - {given: {kind: lead}, expect: pass, source: model-computed}
      - {given: {kind: aluminium}, expect: pass, source: model-computed}
      - {given: {kind: forged steel}, expect: pass, source: model-computed}
      - {given: {kind: titanium}, expect: pass, source: model-computed}
      - {given: {kind: cast steel}, expect: pass, source: model-computed}
      - {given: {kind: other}, expect: pass, source: model-computed}
      - {given: {kind: nodular cast iron}, expect: pass, source: model-computed}
      - {given: {kind: composite}, expect: pass, source: model-computed}
      - {given: {kind: grey cast iron}, expect: fail, source: model-computed}
      - {given: {kind: rolled steel}, expect: pass, source: model-computed}
  - review: cold-iron-ferritic
    clause: 6.4.2
    title: The nodular cast iron is ferritic
    holds_at_any_load: yes
    applies: kind == 'nodular cast iron'
    text: Show from the certificate that its structure is ferritic. No other nodular iron may be used.
