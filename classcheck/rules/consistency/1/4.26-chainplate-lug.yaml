id: chainplate-lug
title: The lug of a chainplate
for_each: chainplates.*
if_absent: not-applicable
clauses:
  "4.26": The lug of a chainplate
inputs:
  A_net: {from: section_area, unit: mm2}
  t: {from: thickness, unit: mm}
  c: {from: side_distance, unit: mm}
rules:
  - check: chainplate-section-against-lug
    clause: "4.26"
    title: The least net section is at most 125 % of that beside the pin hole
    unit: mm2
    require: A_net <= 1.25 * 2 * c * t
    on_failure: review
    caution: The section through the hole is smaller than `section_area`, which must be the least. Check the sizes.
    examples:
      - {given: {A_net: 2830 mm2, c: 52.82 mm, t: 21.15 mm}, expect: review, utilisation: 1.0133, source: model-computed}
      - {given: {A_net: 2758 mm2, c: 52.82 mm, t: 21.15 mm}, expect: pass, utilisation: 0.987519, source: model-computed}
