id: clutches
title: Clutches
for_each: shaft_lines.*.clutches.*
if_absent: not-applicable
inputs:
  Q_static: {from: static_torque, unit: kNm}
rules:
  - check: clutch-static
    clause: 6.6.4
    title: Static friction torque of the clutch, for the peak torque with a safety factor of 1.3
    applies: given(Q_static)
    require: Q_static >= 1.3 * Q_peak
    examples:
      - {given: {Q_static: 11310 kNm, Q_peak: 8585 kNm}, expect: pass, utilisation: 0.986782, source: model-computed}
      - {given: {Q_static: 11310 kNm, Q_peak: 8812 kNm}, expect: fail, utilisation: 1.01287, source: model-computed}
