id: rod-feature-fit
title: The features of the push-pull rod against the rod
for_each:
  thread: shaft_lines.*.propeller.mechanism.rod.threads.*
  notch: shaft_lines.*.propeller.mechanism.rod.notches.*
  weld: shaft_lines.*.propeller.mechanism.rod.welds.*
  shrink fit: shaft_lines.*.propeller.mechanism.rod.shrink_fit
if_absent: not-applicable
clauses:
  "1.8": The features of the push-pull rod against the rod
inputs:
  d: {from: diameter, unit: mm}
  bore: {from: bore, unit: mm}
  d_rod: {from: shaft_lines.*.propeller.mechanism.rod.diameter, unit: mm}
  bore_rod: {from: shaft_lines.*.propeller.mechanism.rod.bore, unit: mm}
rules:
  - check: feature-suits-rod
    clause: "1.8"
    title: A feature of the rod is about as wide as the rod
    require: d <= 1.5 * d_rod
    on_failure: review
    caution: The feature is much wider than the rod, which lowers its stress. Correct its diameter, or confirm it.
    examples:
      - {given: {d: 143.2 mm, d_rod: 94.23 mm}, expect: review, utilisation: 1.01312, source: model-computed}
      - {given: {d: 94.81 mm, d_rod: 94.23 mm}, expect: pass, utilisation: 0.67077, source: model-computed}
  - check: feature-has-bore
    clause: "1.8"
    title: A feature of a hollow rod has its bore
    require: bore >= bore_rod
    on_failure: review
    caution: The bore is less than the rod's, which lowers the stress. Correct it, or confirm it.
    examples:
      - {given: {bore: 45.99 mm, bore_rod: 34.14 mm}, expect: pass, utilisation: 0.742335, source: model-computed}
      - {given: {bore: 36.94 mm, bore_rod: 42.63 mm}, expect: review, utilisation: 1.15403, source: model-computed}
