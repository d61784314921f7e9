id: engine-starting
title: Starting air
for_each: shaft_lines.*
if_absent: not-applicable
clauses:
  "3.3": Starting air
inputs:
  air_started: {from: air_started}
  receivers: {from: starting_air}
  reversing: {from: starting_air.reversing}
  direct: {from: direct_two_stroke}
  pitch_type: {from: propeller.type}
rules:
  - check: starting-air-denied
    clause: "3.3"
    title: An engine whose starting air is described is started by air
    applies: given(receivers)
    require: air_started
    on_failure: error
    caution: The design says that the engine is not started by air, yet describes its starting air.
    examples:
      - {given: {air_started: yes, receivers: given}, expect: pass, source: model-computed}
      - {given: {air_started: no, receivers: given}, expect: error, source: model-computed}
  - check: reversing-engine
    clause: "3.3"
    title: A directly coupled two-stroke engine with a fixed pitch propeller is reversed to go astern
    applies: direct and pitch_type == 'fixed pitch'
    require: reversing
    on_failure: error
    caution: Nothing else in this line can reverse the thrust. A reversing engine needs more starts.
    examples:
      - {given: {reversing: yes, direct: yes, pitch_type: fixed pitch}, expect: pass, source: model-computed}
      - {given: {reversing: no}, expect: error, source: model-computed}
