id: shaft-in-hub
title: The propeller shaft against the hub and the push-pull rod
for_each: shaft_lines.*.shafts.*
if_absent: not-applicable
clauses:
  "1.13": The propeller shaft against the hub and the push-pull rod
inputs:
  kind: {from: kind}
  connection: {from: connection}
  d_o: {from: outer_diameter, unit: mm}
  d_i: {from: bore, unit: mm}
  d_hub: {from: shaft_lines.*.propeller.hub.diameter, unit: mm}
  servo: {from: shaft_lines.*.propeller.mechanism.servo_location}
  d_rod: {from: shaft_lines.*.propeller.mechanism.rod.diameter, unit: mm}
rules:
  - check: rod-passes-shaft
    clause: "1.13"
    title: The rod of an inboard servo passes through the propeller shaft
    applies: kind == 'propeller shaft' and servo == 'inboard'
    unit: mm
    require: d_i > (d_rod if given(d_rod) else 0 [mm])
    on_failure: error
    caution: The rod cannot reach the hub through this shaft. Correct the shaft's `bore`, the rod or `servo_location`.
    examples:
      - {given: {kind: propeller shaft, servo: inboard, d_i: 138 mm, d_rod: 135 mm}, expect: pass, source: model-computed}
      - {given: {kind: propeller shaft, servo: inboard, d_i: 135 mm, d_rod: 135 mm}, expect: error, source: model-computed}
      - {given: {kind: propeller shaft, servo: inboard, d_i: 132 mm, d_rod: 135 mm}, expect: error, source: model-computed}
      - {given: {kind: propeller shaft, servo: inboard, d_i: 0 mm}, expect: error, source: model-computed}
      - {given: {kind: propeller shaft, servo: inboard, d_i: 1 mm}, expect: pass, source: model-computed}
      - {given: {kind: propeller shaft, servo: hub, d_i: 0 mm, d_rod: 135 mm}, expect: not-applicable, source: model-computed}
      - {given: {kind: intermediate shaft, servo: inboard, d_i: 0 mm, d_rod: 135 mm}, expect: not-applicable, source: model-computed}
  - check: hub-wall-usual
    clause: "1.13"
    title: A shaft that enters the hub is at most three quarters as wide as the hub
    applies: connection in ('keyless', 'keyed')
    unit: mm
    require: d_o <= 0.75 * d_hub
    on_failure: review
    caution: The hub has only a thin wall under the blades. Correct the shaft or the hub, or show that the wall holds.
    examples:
      - {given: {connection: keyless, d_o: 505 mm, d_hub: 690 mm}, expect: pass, utilisation: 0.975845, source: model-computed}
      - {given: {connection: keyed, d_o: 530 mm, d_hub: 690 mm}, expect: review, utilisation: 1.02415, source: model-computed}
      - {given: {connection: flange, d_o: 640 mm, d_hub: 690 mm}, expect: not-applicable, source: model-computed}
