id: permissible-strains
title: The strains of the laminates
for_each:
  blade: rudders.*.composite.blade_laminates.*
  stock: rudders.*.composite.stock_laminates.*
  bracket: shaft_lines.*.brackets.*.laminates.*
  keel: keels.*.locations.*
if_absent: not-applicable
clauses:
  "4.22": The strains of the laminates
inputs:
  limit: {from: permissible_strain, unit: "%"}
  strain: {from: strain, unit: "%"}
  heeling: {from: heeling.strain, unit: "%"}
  pounding: {from: pounding.strain, unit: "%"}
  grounding: {from: grounding.strain, unit: "%"}
rules:
  - value: stated_strain_limit
    clause: "4.22"
    title: Permissible strain, where this place gives one
    applies: given(limit)
    unit: "%"
    formula: limit
    examples:
      - {given: {limit: 0.1953 %}, expect: 0.1953 %, source: model-computed}
  - check: permissible-strains-agree
    clause: "4.22"
    title: The permissible strains of the design are within a factor of 1.5
    note: A cautious limit in one place casts no doubt on limits up to 0.25 %. This threshold is not from a class rule.
    for_each: ""
    applies: count_of(stated_strain_limit) >= 2
    unit: "%"
    require: max_of(stated_strain_limit) <= max(1.5 * min_of(stated_strain_limit), 0.25 [%])
    on_failure: review
    caution: One laminate is allowed far more strain than another. Correct it, or show that the materials differ so much.
    examples:
      - {given: {stated_strain_limit: [0.14 %, 0.24 %]}, expect: pass, utilisation: 0.96, source: model-computed}
      - {given: {stated_strain_limit: [0.14 %, 0.26 %]}, expect: review, utilisation: 1.04, source: model-computed}
      - {given: {stated_strain_limit: [0.27 %, 0.39 %]}, expect: pass, utilisation: 0.962963, source: model-computed}
      - {given: {stated_strain_limit: [0.27 %, 0.42 %]}, expect: review, utilisation: 1.03704, source: model-computed}
  - check: loaded-laminate-is-strained
    clause: "4.22"
    title: The governing strain is at least 2 % of the permissible one
    applies: given(limit)
    unit: "%"
    cases:
      - {when: part == 'keel', require: "max(heeling, pounding, grounding) >= 0.02 * limit"}
      - {require: strain >= 0.02 * limit}
    on_failure: review
    caution: This is next to no strain under the design load. Check the figure and its unit.
    examples:
      - {given: {part: keel, heeling: 0.5327 %, pounding: 0.5303 %, grounding: 0.5362 %, limit: 0.2362 %}, expect: pass, utilisation: 0.00881015, source: model-computed}
      - {given: {part: blade, limit: 0.2129 %, strain: 0.6737 %}, expect: pass, utilisation: 0.00632032, source: model-computed}
      - {given: {part: bracket, limit: 0.2786 %, strain: 0.5903 %}, expect: pass, utilisation: 0.00943927, source: model-computed}
      - {given: {part: stock, limit: 0.232 %, strain: 0.5366 %}, expect: pass, utilisation: 0.00864704, source: model-computed}
      - {given: {part: keel, heeling: 0.0031 %, pounding: 0.0012 %, grounding: 0.0046 %, limit: 0.27 %}, expect: review, utilisation: 1.17391, source: model-computed}
      - {given: {part: blade, strain: 0.0049 %, limit: 0.26 %}, expect: review, utilisation: 1.06122, source: model-computed}
