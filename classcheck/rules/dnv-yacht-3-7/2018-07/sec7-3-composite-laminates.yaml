id: composite-bracket-laminates
title: Laminates of a composite shaft bracket
for_each: shaft_lines.*.brackets.*.laminates.*
applies: given(epsilon) or given(S) or (given(brackets) and kind == 'composite')
inputs:
  brackets: {from: shaft_lines.*.brackets}
  kind: {from: shaft_lines.*.brackets.*.material.kind}
  epsilon: {from: strain, unit: "%"}
  epsilon_perm: {from: permissible_strain, unit: "%"}
  S: {from: safety_factor}
  S_required: {from: required_safety_factor}
rules:
  - check: composite-bracket-strain
    clause: Sec.7 [3]
    title: Strain under the design force, against the limit of Ch.5 reduced for brackets
    unit: "%"
    require: epsilon <= epsilon_perm / 1.2
    examples:
      - {given: {epsilon: 0.1684 %, epsilon_perm: 0.2086 %, brackets: given, kind: composite}, expect: pass, utilisation: 0.968744, source: model-computed}
      - {given: {epsilon: 0.188 %, epsilon_perm: 0.2177 %, brackets: given, kind: composite}, expect: fail, utilisation: 1.03629, source: model-computed}
  - check: composite-bracket-safety-factor
    clause: Sec.7 [3]
    title: Safety factor under the design force, against that of Ch.5 raised for brackets
    require: S >= 1.2 * S_required
    examples:
      - {given: {S: 3.827, S_required: 2.967, kind: other}, expect: pass, utilisation: 0.930337, source: model-computed}
      - {given: {S: 1.29, S_required: 2.251, brackets: given, kind: aluminium}, expect: fail, utilisation: 2.09395, source: model-computed}
