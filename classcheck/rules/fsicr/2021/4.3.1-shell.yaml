id: shell
title: The shell as a whole
for_each: hull
rules:
  - review: output-on-drawing
    clause: 4.2.2
    title: The shell expansion states the engine output behind the scantlings
    text: Show that the drawing gives this output, and that it counts all shaft lines and any shaft motor.
    caution: The scantlings rest on {P_engine}.
  - review: belt-openings
    clause: 4.3.1
    title: Sidescuttles, bulwarks and freeing ports
    text: >-
      Show that the ice belt has no sidescuttle. Where it rises above the weather deck, show that bulwark and freeing
      ports are as strong as the belt.
  - value: upper_belt_due
    clause: 4.3.1
    title: The ship needs an upper bow ice belt
    for_each: vessel
    inputs:
      v: {from: service_speed, unit: kn}
    type: flag
    formula: ice_class in ('IA Super', 'IA') and v >= 18 [kn]
    examples:
      - {given: {ice_class: IA Super, v: 18.88 kn}, expect: yes, source: model-computed}
      - {given: {ice_class: IC, v: 14.04 kn}, expect: no, source: model-computed}
      - {given: {ice_class: IA, v: 18.87 kn}, expect: yes, source: model-computed}
      - {given: {ice_class: IB, v: 18.58 kn}, expect: no, source: model-computed}
  - value: upper_belt_top
    clause: 4.3.1
    title: Required height of an upper bow ice belt's top above the upper ice waterline
    applies: upper_belt_due
    unit: m
    formula: belt_above_min + 2 [m]
    examples:
      - {given: {belt_above_min: 0.6562 m}, expect: 2.65620 m, source: model-computed}
  - review: upper-belt-framing
    clause: 4.4.1
    title: Framing behind the whole upper bow ice belt
    applies: upper_belt_due
    text: The bow's framing has its own row. Where the belt runs on into the midbody, show that the framing there is as high.
  - review: bow-wave
    clause: 4.3.1
    title: Strengthening against a high bow wave
    level: guidance
    applies: not upper_belt_due
    text: Consider an upper bow ice belt all the same if model tests or experience point to a high bow wave.
