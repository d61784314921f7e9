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
applies: ice_class in ('IA Super', 'IA', 'IB', 'IC') and (may_have_flange if part == 'flange bolts' else may_have_mechanism)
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
    examples:
      - {given: {kind: titanium, KV: 49.81 J, T_test: -10.08 degC, austenitic: yes}, expect: pass, utilisation: 0.401526, source: model-computed}
      - {given: {kind: composite, KV: 9.829 J, T_test: -10.56 degC}, expect: fail, utilisation: 2.03479, source: model-computed}
      - {given: {kind: rolled steel, KV: 52.09 J, T_test: -11.24 degC}, expect: pass, utilisation: 0.383951, source: model-computed}
      - {given: {kind: cast steel, KV: 55.92 J, T_test: -10.29 degC}, expect: pass, utilisation: 0.357654, source: model-computed}
      - {given: {kind: stainless steel, KV: 51.64 J, T_test: -10.34 degC}, expect: pass, utilisation: 0.387297, source: model-computed}
      - {given: {kind: forged steel, KV: 53.23 J, T_test: -10.05 degC}, expect: pass, utilisation: 0.375728, source: model-computed}
      - {given: {kind: aluminium, KV: 25.29 J, T_test: -10.13 degC}, expect: pass, utilisation: 0.790826, source: model-computed}
      - {given: {kind: grey cast iron, KV: 19.74 J, T_test: -11.18 degC}, expect: fail, utilisation: 1.01317, source: model-computed}
      - {given: {kind: other, KV: 9.514 J, T_test: -10.55 degC}, expect: fail, utilisation: 2.10217, source: model-computed}
      - {given: {kind: grey cast iron, KV: 20.26 J, T_test: -11.18 degC}, expect: pass, utilisation: 0.987167, source: model-computed}
      - {given: {kind: lead, KV: 20.71 J, T_test: -18.3 degC}, expect: pass, utilisation: 0.965717, source: model-computed}
      - {given: {kind: nodular cast iron, KV: 69.57 J, T_test: -12.43 degC}, expect: pass, utilisation: 0.143740, source: model-computed}
  - check: part-ductility
    like: fsicr@2021/part-ductility
    clause: "3.4"
    title: The part is not of grey cast iron, nor a bolt of any cast iron
    examples:
      - {given: {part: rod, kind: bronze}, expect: pass, source: model-computed}
      - {given: {part: rod bolts, kind: forged steel}, expect: pass, source: model-computed}
      - {given: {part: flange bolts, kind: rolled steel, may_have_flange: yes}, expect: pass, source: model-computed}
      - {given: {part: servo cylinder, kind: aluminium}, expect: pass, source: model-computed}
      - {given: {part: cylinder bolts, kind: lead}, expect: pass, source: model-computed}
      - {given: {part: cylinder bolts, kind: titanium}, expect: pass, source: model-computed}
      - {given: {part: servo cylinder, kind: composite}, expect: pass, source: model-computed}
      - {given: {part: retaining wall, kind: bronze}, expect: pass, source: model-computed}
      - {given: {part: rod, kind: stainless steel}, expect: pass, source: model-computed}
      - {given: {part: cylinder bolts, kind: nodular cast iron}, expect: fail, source: model-computed}
      - {given: {part: crank pin, kind: forged steel}, expect: pass, source: model-computed}
      - {given: {part: cylinder bolts, kind: other}, expect: pass, source: model-computed}
      - {given: {part: rod bolts, kind: grey cast iron}, expect: fail, source: model-computed}
      - {given: {part: servo cylinder, kind: cast steel}, expect: pass, source: model-computed}
  - review: part-iron-ferritic
    clause: "3.4"
    title: The nodular cast iron is ferritic
    holds_at_any_load: yes
    applies: kind == 'nodular cast iron'
    text: Show from the certificate that its structure is ferritic. No other nodular iron may be used.
