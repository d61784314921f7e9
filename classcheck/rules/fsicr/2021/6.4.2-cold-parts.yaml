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
applies: may_have_flange if part in ('flange bolts', 'flange pins') else may_have_mechanism
inputs:
  kind: {from: material.kind}
  KV: {from: material.impact_energy, unit: J}
  T_test: {from: material.impact_temperature, unit: degC}
rules:
  - check: part-impact-energy
    like: fsicr@2021/cold-impact-energy
    clause: 6.4.2
    title: Charpy V energy at -10 °C of a part of the mechanism, or of shaft bolts
    examples:
      - {given: {kind: rolled steel, KV: 47.96 J, T_test: -10.21 degC}, expect: pass, utilisation: 0.417014, source: model-computed}
      - {given: {kind: nodular cast iron, KV: 51.12 J, T_test: -10.13 degC}, expect: pass, utilisation: 0.195618, source: model-computed}
      - {given: {kind: lead, KV: 46.2 J, T_test: -11.55 degC}, expect: pass, utilisation: 0.432900, source: model-computed}
      - {given: {kind: stainless steel, KV: 52.94 J, T_test: -10.39 degC}, expect: pass, utilisation: 0.377786, source: model-computed}
      - {given: {kind: forged steel, KV: 48.11 J, T_test: -10.42 degC}, expect: pass, utilisation: 0.415714, source: model-computed}
      - {given: {kind: cast steel, KV: 26.51 J, T_test: -11.76 degC}, expect: pass, utilisation: 0.754432, source: model-computed}
      - {given: {kind: composite, KV: 47.79 J, T_test: -12.29 degC}, expect: pass, utilisation: 0.418498, source: model-computed}
      - {given: {kind: bronze, KV: 47.78 J, T_test: -12.45 degC}, expect: pass, utilisation: 0.418585, source: model-computed}
      - {given: {kind: grey cast iron, KV: 32.88 J, T_test: -10.2 degC}, expect: pass, utilisation: 0.608273, source: model-computed}
      - {given: {kind: forged steel, KV: 9.262 J, T_test: -12.77 degC}, expect: fail, utilisation: 2.15936, source: model-computed}
      - {given: {kind: aluminium, KV: 30.13 J, T_test: -10.9 degC}, expect: pass, utilisation: 0.663790, source: model-computed}
      - {given: {kind: forged steel, KV: 20 J, T_test: -13.67 degC}, expect: pass, utilisation: 1.00000, source: model-computed}
      - {given: {kind: other, KV: 25.35 J, T_test: -11.14 degC}, expect: pass, utilisation: 0.788955, source: model-computed}
      - {given: {kind: forged steel, KV: 18.38 J, T_test: -10.29 degC}, expect: fail, utilisation: 1.08814, source: model-computed}
      - {given: {kind: titanium, KV: 63.9 J, T_test: -17.26 degC}, expect: pass, utilisation: 0.312989, source: model-computed}
  - check: part-ductility
    clause: 6.4.2
    title: The part is not of grey cast iron, nor a bolt of any cast iron
    cases:
      - when: part in ('cylinder bolts', 'rod bolts', 'flange bolts')
        require: kind not in ('nodular cast iron', 'grey cast iron')
      - require: kind != 'grey cast iron'
    examples:
      - {given: {part: rod, kind: forged steel}, expect: pass, source: model-computed}
      - {given: {part: flange bolts, kind: nodular cast iron, may_have_flange: yes}, expect: fail, source: model-computed}
      - {given: {part: flange pins, kind: stainless steel, may_have_flange: yes}, expect: pass, source: model-computed}
      - {given: {part: servo cylinder, kind: titanium}, expect: pass, source: model-computed}
      - {given: {part: cylinder bolts, kind: composite}, expect: pass, source: model-computed}
      - {given: {part: retaining wall, kind: grey cast iron}, expect: fail, source: model-computed}
      - {given: {part: servo cylinder, kind: lead}, expect: pass, source: model-computed}
      - {given: {part: retaining wall, kind: aluminium}, expect: pass, source: model-computed}
      - {given: {part: cylinder bolts, kind: bronze}, expect: pass, source: model-computed}
      - {given: {part: rod, kind: rolled steel}, expect: pass, source: model-computed}
      - {given: {part: rod bolts, kind: titanium}, expect: pass, source: model-computed}
      - {given: {part: flange bolts, kind: cast steel, may_have_flange: yes}, expect: pass, source: model-computed}
      - {given: {part: flange bolts, kind: other, may_have_flange: yes}, expect: pass, source: model-computed}
  - review: part-iron-ferritic
    clause: 6.4.2
    title: The nodular cast iron is ferritic
    holds_at_any_load: yes
    applies: kind == 'nodular cast iron'
    text: Show from the certificate that its structure is ferritic. No other nodular iron may be used.
