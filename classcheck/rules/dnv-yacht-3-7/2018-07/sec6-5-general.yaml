id: windlass-expected
title: The yacht has a windlass or a chain stopper
inputs:
  foundations: {from: deck_foundations}
  no_foundations: {is_none: deck_foundations}
  has_windlass: {from: vessel.has_windlass}
rules:
  - value: windlass_expected
    clause: Sec.6 [5.1]
    title: The yacht has a windlass or a chain stopper
    type: flag
    formula: >-
      given(foundations) or (has_windlass if given(has_windlass) else not no_foundations)
    examples:
      - {given: {foundations: given, no_foundations: no}, expect: yes, source: model-computed}
