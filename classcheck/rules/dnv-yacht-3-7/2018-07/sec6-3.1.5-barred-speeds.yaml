id: barred-speeds
title: Barred speed ranges of the main propulsion machinery
for_each: engine_foundations.*.barred_ranges.*
if_absent: not-applicable
inputs:
  n: {from: engine_foundations.*.speed, unit: rpm}
  n_low: {from: lowest_speed, unit: rpm}
  n_high: {from: highest_speed, unit: rpm}
rules:
  - check: barred-range-clear-of-rated-speed
    clause: Sec.6 [3.1.5]
    title: A barred range, n_low to n_high, keeps clear of the rated speed n
    unit: rpm
    cases:
      - when: n_low > n
        require: n_low >= 1.05 * n
      - require: n_high <= 0.9 * n
    examples:
      - {given: {n_low: 751.3 rpm, n: 1958 rpm, n_high: 726.1 rpm}, expect: pass, source: model-computed}
      - {given: {n_low: 1983 rpm, n: 1958 rpm}, expect: fail, source: model-computed}
      - {given: {n_low: 768 rpm, n: 784.8 rpm, n_high: 715.5 rpm}, expect: fail, source: model-computed}
      - {given: {n_low: 1440 rpm, n: 1354 rpm}, expect: pass, source: model-computed}
