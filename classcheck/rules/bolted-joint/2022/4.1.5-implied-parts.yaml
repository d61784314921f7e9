id: implied-parts
title: Parts that the design describes or implies
rules:
  - value: has_bolts
    clause: 4.1.5
    title: The propeller has blade bolts, as they are described or the blades are said to be bolted
    for_each: shaft_lines.*.propeller
    type: flag
    formula: given(bolts) or attachment == 'bolted'
    examples:
      - {given: {attachment: bolted}, expect: yes, source: model-computed}
      - {given: {bolts: given, attachment: integral}, expect: yes, source: model-computed}
      - {given: {attachment: other}, expect: no, source: model-computed}
