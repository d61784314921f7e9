id: immersion
title: Depth of a propeller
for_each: shaft_lines.*.propeller
if_absent: not-applicable
clauses:
  "3.6": Depth of a propeller
inputs:
  h_0: {from: immersion, unit: m}
  h_ballast: {from: ballast_immersion, unit: m}
  D: {from: diameter, unit: m}
  T: {from: hull.upper_waterline.draught, otherwise: vessel.draught, unit: m}
rules:
  - check: immersion-within-draught
    clause: "3.6"
    title: At the lower ice waterline, the lowest point of the propeller is no deeper than 110 % of the loaded draught
    unit: m
    require: h_0 + D/2 <= 1.1 * T
    on_failure: review
    caution: The propeller would reach well below the keel. A deep propeller gets lower ice loads, so confirm its depth.
    examples:
      - {given: {h_0: 5.327 m, D: 3.904 m, T: 6.555 m}, expect: review, source: model-computed}
      - {given: {h_0: 4.073 m, D: 3.904 m, T: 6.555 m}, expect: pass, source: model-computed}
  - check: ballast-immersion-within-draught
    clause: "3.6"
    title: In ballast, the lowest point of the propeller is no deeper than 110 % of the loaded draught
    unit: m
    require: h_ballast + D/2 <= 1.1 * T
    on_failure: review
    caution: The propeller would reach well below the keel. A deep propeller gets lower ice loads, so confirm its depth.
    examples:
      - {given: {h_ballast: 1.696 m, D: 2.236 m, T: 2.545 m}, expect: review, source: model-computed}
      - {given: {h_ballast: 1.766 m, D: 6.95 m, T: 8.065 m}, expect: pass, source: model-computed}
