id: scope
title: Scope and application
clauses:
  Sec.1 [1]: {title: Scope, needs: "DNV-RU-SHIP Pt.6 Ch.6, for which fsicr and iacs-i3 stand in"}
  Sec.1 [2]: Application
rules:
  - value: polar
    clause: Sec.1 [1]
    title: The ship holds a polar class, PC1 to PC7
    type: flag
    formula: >-
      (given(ice_class) or not given(baltic_class)) and ice_class in ('PC1', 'PC2', 'PC3', 'PC4', 'PC5', 'PC6', 'PC7')
    examples:
      - {given: {ice_class: IA Super}, expect: no, source: model-computed}
      - {given: {ice_class: PC5}, expect: yes, source: model-computed}
      - {given: {ice_class: PC3}, expect: yes, source: model-computed}
      - {given: {ice_class: IA}, expect: no, source: model-computed}
      - {given: {ice_class: PC6}, expect: yes, source: model-computed}
      - {given: {ice_class: IC}, expect: no, source: model-computed}
      - {given: {ice_class: IB}, expect: no, source: model-computed}
      - {given: {ice_class: PC7}, expect: yes, source: model-computed}
      - {given: {ice_class: PC2}, expect: yes, source: model-computed}
      - {given: {ice_class: PC1}, expect: yes, source: model-computed}
      - {given: {ice_class: PC4}, expect: yes, source: model-computed}
      - {given: {ice_class: none, baltic_class: given}, expect: no, source: model-computed}
  - value: baltic
    clause: Sec.1 [1]
    title: The ship holds a Baltic class, IA Super to IC
    type: flag
    formula: given(baltic_class) and baltic_class in ('IA Super', 'IA', 'IB', 'IC')
    examples:
      - {given: {baltic_class: IA}, expect: yes, source: model-computed}
      - {given: {baltic_class: PC6}, expect: no, source: model-computed}
      - {given: {baltic_class: PC5}, expect: no, source: model-computed}
      - {given: {baltic_class: IB}, expect: yes, source: model-computed}
      - {given: {baltic_class: none}, expect: no, source: model-computed}
      - {given: {baltic_class: IA Super}, expect: yes, source: model-computed}
      - {given: {baltic_class: PC2}, expect: no, source: model-computed}
      - {given: {baltic_class: PC3}, expect: no, source: model-computed}
      - {given: {baltic_class: IC}, expect: yes, source: model-computed}
      - {given: {baltic_class: PC7}, expect: no, source: model-computed}
      - {given: {baltic_class: PC4}, expect: no, source: model-computed}
      - {given: {baltic_class: PC1}, expect: no, source: model-computed}
  - review: conventional-design
    clause: Sec.1 [2]
    title: The design is one that the formulas suit
    holds_at_any_load: yes
    level: guidance
    text: >-
      The formulas are partly empirical. Judge whether materials, shapes and sizes are conventional enough for them. Where
      another class rule asks for more, that rule decides.
