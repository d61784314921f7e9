id: scope
title: Scope and application
clauses:
  Sec.1 [1]: {title: Scope, needs: "DNV-RU-SHIP Pt.6 Ch.6, for which fsicr and iacs-i3 stand in"}
  Sec.1 [2]: Application
rules:
  - value: polar
    clause: Sec.1 [1]
    title: The ice class is a polar class, PC1 to PC7
    type: flag
    formula: ice_class in ('PC1', 'PC2', 'PC3', 'PC4', 'PC5', 'PC6', 'PC7')
  - review: conventional-design
    clause: Sec.1 [2]
    title: The design is one that the formulas suit
    level: guidance
    text: >-
      The formulas are partly empirical. Judge whether materials, shapes and sizes are conventional enough for them. Where
      another class rule asks for more, that rule decides.
