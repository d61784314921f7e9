id: implied-parts
title: Parts that the design describes or implies
rules:
  - value: has_bolts
    clause: 2.2.4
    title: The propeller has blade bolts, as they are described or the blades are said to be bolted
    for_each: shaft_lines.*.propeller
    type: flag
    formula: given(bolts) or attachment == 'bolted'
    examples:
      - {given: {attachment: integral}, expect: no, source: model-computed}
      - {given: {bolts: given, attachment: bolted}, expect: yes, source: model-computed}
      - {given: {bolts: given, attachment: other}, expect: yes, source: model-computed}
