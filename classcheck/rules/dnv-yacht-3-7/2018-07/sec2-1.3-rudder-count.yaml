id: rudder-count
title: Number of rudders
inputs:
  rudders: {from: rudders}
  has_rudder: {from: vessel.has_rudder}
  A_each: {from: rudders.*.area, unit: m2}
  no_rudders: {is_none: rudders}
rules:
  - value: steered_by_rudder
    clause: Sec.2 [1.1.3]
    title: The yacht has a rudder
    note: This holds unless none is described and the design says that it has none.
    type: flag
    formula: given(rudders) or (has_rudder if given(has_rudder) else not no_rudders)
    examples:
      - {given: {rudders: given, has_rudder: no, no_rudders: no}, expect: yes, source: model-computed}
  - value: n_rudders
    clause: Sec.2 [1.3]
    title: Number of rudders, counted from their areas
    applies: steered_by_rudder
    formula: count_of(A_each)
    examples:
      - {given: {A_each: [0.5226 m2, 0.4199 m2, 0.4466 m2]}, expect: 3.00000, source: model-computed}
