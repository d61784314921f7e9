id: ice-classes
title: Ice classes and dates
for_each: vessel
if_absent: not-applicable
clauses:
  "3.1": Ice classes and dates
inputs:
  ice_class: {from: ice_class}
  baltic_class: {from: baltic_class}
  polar_class: {from: polar_class}
  belt: {from: hull.bow}
  ice_boxes: {from: ice_boxes}
  contracted: {from: contract_date}
  keel_laid: {from: keel_date}
rules:
  - check: one-baltic-class
    clause: "3.1"
    title: The ice class and the Baltic class do not contradict each other
    require: ice_class == baltic_class or ice_class in ('PC1', 'PC2', 'PC3', 'PC4', 'PC5', 'PC6', 'PC7')
    on_failure: error
    caution: A ship holds one Baltic class. Beside baltic_class, ice_class must be the same class or a polar one.
    examples:
      - {given: {ice_class: IA, baltic_class: IA}, expect: pass, source: model-computed}
      - {given: {ice_class: IC, baltic_class: IA Super}, expect: error, source: model-computed}
      - {given: {ice_class: PC6, baltic_class: IB}, expect: pass, source: model-computed}
      - {given: {ice_class: PC3, baltic_class: IC}, expect: pass, source: model-computed}
      - {given: {ice_class: PC2, baltic_class: IA Super}, expect: pass, source: model-computed}
      - {given: {ice_class: IA Super, baltic_class: IA Super}, expect: pass, source: model-computed}
      - {given: {ice_class: IB, baltic_class: IB}, expect: pass, source: model-computed}
      - {given: {ice_class: PC5, baltic_class: IC}, expect: pass, source: model-computed}
      - {given: {ice_class: none, baltic_class: IB}, expect: error, source: model-computed}
      - {given: {ice_class: PC4, baltic_class: IA}, expect: pass, source: model-computed}
      - {given: {ice_class: PC7, baltic_class: IA Super}, expect: pass, source: model-computed}
      - {given: {ice_class: PC1, baltic_class: IB}, expect: pass, source: model-computed}
  - check: one-polar-class
    clause: "3.1"
    title: The ice class and the polar class do not contradict each other
    require: ice_class == polar_class or ice_class in ('IA Super', 'IA', 'IB', 'IC')
    on_failure: error
    caution: A ship holds one polar class. Beside polar_class, ice_class must be the same class or a Baltic one.
    examples:
      - {given: {ice_class: PC5, polar_class: PC5}, expect: pass, source: model-computed}
      - {given: {ice_class: PC6, polar_class: PC3}, expect: error, source: model-computed}
      - {given: {ice_class: PC2, polar_class: PC2}, expect: pass, source: model-computed}
      - {given: {ice_class: IC, polar_class: PC7}, expect: pass, source: model-computed}
      - {given: {ice_class: PC4, polar_class: PC4}, expect: pass, source: model-computed}
      - {given: {ice_class: IB, polar_class: PC1}, expect: pass, source: model-computed}
      - {given: {ice_class: PC1, polar_class: PC1}, expect: pass, source: model-computed}
      - {given: {ice_class: PC6, polar_class: PC6}, expect: pass, source: model-computed}
      - {given: {ice_class: IA Super, polar_class: PC5}, expect: pass, source: model-computed}
      - {given: {ice_class: IA, polar_class: PC4}, expect: pass, source: model-computed}
      - {given: {ice_class: PC7, polar_class: PC5}, expect: error, source: model-computed}
      - {given: {ice_class: PC3, polar_class: PC3}, expect: pass, source: model-computed}
      - {given: {ice_class: none, polar_class: PC7}, expect: error, source: model-computed}
  - check: ice-class-denied
    clause: "3.1"
    title: A vessel with the ice class none describes no ice belt at the bow and no ice box
    applies: ice_class == 'none'
    require: not given(belt) and not given(ice_boxes)
    on_failure: review
    caution: With the ice class none, no ice rule is applied to these parts. Give the class, or confirm that there is none.
    examples:
      - {given: {ice_boxes: given, ice_class: none}, expect: review, source: model-computed}
      - {given: {ice_class: none}, expect: pass, source: model-computed}
      - {given: {ice_class: none, belt: given}, expect: review, source: model-computed}
      - {given: {ice_class: IA, belt: given}, expect: not-applicable, source: model-computed}
  - check: keel-after-contract
    clause: "3.1"
    title: The keel was not laid before the contract
    require: keel_laid >= contracted
    on_failure: review
    caution: The two dates choose the rules, and an early keel date can lower them. Confirm both dates.
    examples:
      - {given: {keel_laid: 2023-05-01, contracted: 2025-03-29}, expect: review, source: model-computed}
      - {given: {keel_laid: 2024-08-17, contracted: 2024-04-08}, expect: pass, source: model-computed}
  - check: second-ice-class
    clause: "3.1"
    title: The ship does not hold both a Baltic and a polar class, which need a pack each
    level: guidance
    inputs:
      baltic: {from: baltic_class, otherwise: ice_class}
      polar: {from: polar_class, otherwise: ice_class}
    applies: given(baltic_class) or given(polar_class)
    require: baltic not in ('IA Super', 'IA', 'IB', 'IC') or polar not in ('PC1', 'PC2', 'PC3', 'PC4', 'PC5', 'PC6', 'PC7')
    on_failure: review
    caution: >-
      The ship holds {baltic} and {polar}. Only the pack fsicr checks the Baltic class, and only iacs-i3 the polar class. The
      verdict says nothing of a class whose pack is not among the rules of this report.
    examples:
      - {given: {baltic: PC3, polar: PC1, polar_class: given}, expect: pass, source: model-computed}
      - {given: {baltic: IB, polar: PC2, baltic_class: given}, expect: review, source: model-computed}
      - {given: {baltic: PC6, polar: IA Super, baltic_class: given, polar_class: given}, expect: pass, source: model-computed}
      - {given: {baltic: PC1, polar: none, polar_class: given}, expect: pass, source: model-computed}
      - {given: {baltic: PC7, polar: PC7, baltic_class: given}, expect: pass, source: model-computed}
      - {given: {baltic: PC5, polar: PC3, polar_class: given}, expect: pass, source: model-computed}
      - {given: {baltic: PC2, polar: IC, baltic_class: given}, expect: pass, source: model-computed}
      - {given: {baltic: none, polar: PC6, baltic_class: given}, expect: pass, source: model-computed}
      - {given: {baltic: IA Super, polar: PC5, baltic_class: given}, expect: review, source: model-computed}
      - {given: {baltic: PC4, polar: IB, baltic_class: given, polar_class: given}, expect: pass, source: model-computed}
      - {given: {baltic: PC3, polar: PC4, baltic_class: given, polar_class: given}, expect: pass, source: model-computed}
      - {given: {baltic: IC, polar: PC4, baltic_class: given}, expect: review, source: model-computed}
      - {given: {baltic: PC6, polar: IA, baltic_class: given}, expect: pass, source: model-computed}
      - {given: {baltic: IA, polar: PC3, baltic_class: given, polar_class: given}, expect: review, source: model-computed}
