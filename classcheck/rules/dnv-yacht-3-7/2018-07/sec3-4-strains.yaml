id: composite-rudder-laminates
title: Laminates of a composite rudder
for_each:
  blade: rudders.*.composite.blade_laminates.*
  stock: rudders.*.composite.stock_laminates.*
applies: >-
  steered_by_rudder and given(rudders) and not metal_rules
  and ((part == 'stock' and (given(epsilon) or stock_kind == 'composite'))
  or (part == 'blade' and (given(epsilon) or not given(body_kind) or body_kind == 'composite')))
inputs:
  rudders: {from: rudders}
  stock_kind: {from: rudders.*.stock.material.kind}
  body_kind: {from: rudders.*.body.material.kind}
  epsilon: {from: strain, unit: "%"}
  epsilon_perm: {from: permissible_strain, unit: "%"}
rules:
  - check: composite-rudder-strain
    clause: Sec.3 [4]
    title: Strain against the limit of Ch.5
    unit: "%"
    require: epsilon <= epsilon_perm
    examples:
      - {given: {epsilon: 0.2779 %, epsilon_perm: 0.2527 %, rudders: given, metal_rules: no, part: blade, stock_kind: aluminium}, expect: fail, utilisation: 1.09972, source: model-computed}
      - {given: {epsilon: 0.1974 %, epsilon_perm: 0.2443 %, rudders: given, metal_rules: no, part: blade, stock_kind: composite}, expect: pass, utilisation: 0.808023, source: model-computed}
