id: implied-parts
title: Parts that the design describes or implies
rules:
  - value: has_bolts
    clause: "1.3"
    title: The propeller has blade bolts, as they are described or the blades are said to be bolted
    for_each: shaft_lines.*.propeller
    type: flag
    formula: given(bolts) or attachment == 'bolted'
    examples:
      - {given: {attachment: other}, expect: no, source: model-computed}
      - {given: {bolts: given, attachment: integral}, expect: yes, source: model-computed}
      - {given: {bolts: given, attachment: bolted}, expect: yes, source: model-computed}
  - value: has_flange
    clause: 4.1.4
    title: The blade has a flange, as one or its bolts are described, or the blades are not integral
    for_each: shaft_lines.*.propeller
    inputs:
      flange: {from: blade.flange}
    type: flag
    formula: given(flange) or given(bolts) or attachment != 'integral'
    examples:
      - {given: {attachment: other}, expect: yes, source: model-computed}
      - {given: {bolts: given, attachment: bolted}, expect: yes, source: model-computed}
      - {given: {flange: given, bolts: given, attachment: integral}, expect: yes, source: model-computed}
