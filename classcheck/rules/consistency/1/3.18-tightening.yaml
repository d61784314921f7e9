id: tightening
title: Tightening torque of the blade bolts
for_each: shaft_lines.*.propeller.blade_bolts
if_absent: not-applicable
clauses:
  "3.18": Tightening torque of the blade bolts
inputs:
  M_A: {from: tightening_torque, unit: Nm}
  F_pre: {from: preload, unit: kN}
  d: {from: thread.diameter, unit: mm}
rules:
  - check: torque-gives-preload
    clause: "3.18"
    title: The tightening torque over the preload times the thread's diameter is 0.12 to 0.3
    note: This ratio is the nut factor. The pack bolted-joint takes 0.2 for a dry steel bolt.
    require: 0.12 <= M_A / (F_pre * d) <= 0.3
    on_failure: review
    caution: The class rules are checked with the preload, but this torque is unlikely to give it. Confirm both.
    examples:
      - {given: {M_A: 55610 Nm, F_pre: 2168 kN, d: 96.93 mm}, expect: pass, source: model-computed}
      - {given: {M_A: 54170 Nm, F_pre: 2257 kN, d: 79.76 mm}, expect: review, source: model-computed}
      - {given: {M_A: 37680 Nm, F_pre: 2597 kN, d: 112.9 mm}, expect: pass, source: model-computed}
