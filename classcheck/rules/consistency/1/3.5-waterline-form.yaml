id: waterline-form
title: Form of an ice waterline
for_each:
  UIWL: hull.upper_waterline
  LIWL: hull.lower_waterline
if_absent: not-applicable
clauses:
  "3.5": Form of an ice waterline
inputs:
  L: {from: hull.upper_waterline.length, unit: m}
  B: {from: hull.upper_waterline.breadth, unit: m}
  L_BOW: {from: bow_length, unit: m}
  L_PAR: {from: parallel_length, unit: m}
  A_wf: {from: bow_area, unit: m2}
rules:
  - check: bow-and-midbody-length
    clause: "3.5"
    title: Bow and parallel midbody together are no longer than the ship
    unit: m
    require: L_BOW + L_PAR <= L
    on_failure: error
    caution: Correct the lengths.
    examples:
      - {given: {L_BOW: 64.88 m, L_PAR: 85.4 m, L: 214.3 m}, expect: pass, source: model-computed}
      - {given: {L_BOW: 130.6 m, L_PAR: 85.4 m, L: 214.3 m}, expect: error, source: model-computed}
  - check: bow-area
    clause: "3.5"
    title: The bow's waterplane area is 40 to 100 % of the bow's length times the ship's breadth
    unit: m2
    require: 0.4 * L_BOW * B <= A_wf <= L_BOW * B
    on_failure: review
    caution: A bow with straight sides has 50 %. The area is that of both sides. Confirm it.
    examples:
      - {given: {L_BOW: 67.23 m, B: 24.93 m, A_wf: 679.3 m2}, expect: pass, source: model-computed}
      - {given: {L_BOW: 69 m, B: 24.93 m, A_wf: 679.3 m2}, expect: review, source: model-computed}
