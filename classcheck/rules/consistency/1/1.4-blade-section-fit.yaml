id: blade-section-fit
title: Further sections of the blade
for_each: shaft_lines.*.propeller.blade.sections.*
if_absent: not-applicable
clauses:
  "1.4": Further sections of the blade
inputs:
  r: {from: radius, unit: mm}
  d_hub: {from: shaft_lines.*.propeller.hub.diameter, unit: mm}
  D: {from: shaft_lines.*.propeller.diameter, unit: mm}
rules:
  - check: section-on-blade
    clause: "1.4"
    title: A section lies between the hub and the tip
    require: d_hub/2 <= r < D/2
    on_failure: error
    caution: The section lies inside the hub or beyond the tip. Correct its radius.
    examples:
      - {given: {d_hub: 286.2 mm, r: 578.3 mm, D: 1172 mm}, expect: pass, source: model-computed}
      - {given: {d_hub: 416.5 mm, r: 205.6 mm, D: 1026 mm}, expect: error, source: model-computed}
