id: general
title: Documents and system design
clauses:
  "1": {title: Application, status: informative}
  "2": General
  "2.1": Documents to submit
  "2.1.1": Operating conditions
  "2.1.2": Drawings and descriptions
  "2.1.3": Location and protection of the systems
  "2.1.4": Calculations
  "2.2": System design
  "2.2.1": Drainage
  "2.2.2": Operation with a damaged propeller
  "2.2.3": Freeing a stuck propeller
  "2.2.4": Submergence of the propeller
  "4": Definitions
  "4.1": Symbols
  "4.2": {title: Loads defined, status: informative}
  "14": Alternative design
  "14.1": {title: A full study in place of these rules, status: informative}
rules:
  - review: documents
    clause: 2.1.1
    also: [2.1.2, 2.1.3, 2.1.4]
    title: Documents for the society
    text: >-
      Submit the conditions of operation, and the machinery's ice class if it is not the ship's; drawings, load control
      and operating limits of propulsion, steering, emergency and auxiliary plant; where these stand and how they are kept
      working in frost, ice and snow; and the calculations.

  - review: drainage
    clause: 2.2.1
    title: Systems can be drained
    holds_at_any_load: yes
    text: Confirm that whatever frost could burst can be emptied.

  - review: damaged-propeller
    clause: 2.2.2
    title: Reaching a safe place with a damaged propeller
    applies: ice_class not in ('PC6', 'PC7')
    text: >-
      Show how the ship gets to a place of repair after damage to a propeller or its pitch mechanism. Relying on repair at
      sea or on a tow makes that a condition of approval.

  - review: stuck-propeller
    clause: 2.2.3
    title: A stuck propeller can be freed
    holds_at_any_load: yes
    for_each: shaft_lines.*
    text: Show how the shaft is turned backwards, even in a plant that only runs one way.

  - check: propeller-submerged
    clause: 2.2.4
    title: The whole propeller is under water at the lower ice waterline
    for_each: shaft_lines.*.propeller
    inputs:
      h: {from: immersion, unit: m}
      D: {from: diameter, unit: m}
    require: h >= D/2
    examples:
      - {given: {h: 1.992 m, D: 4.037 m}, expect: fail, utilisation: 1.01330, source: model-computed}
      - {given: {h: 6.167 m, D: 4.037 m}, expect: pass, utilisation: 0.327307, source: model-computed}

  - review: approved-materials
    clause: "3"
    also: ["3.1", "3.2"]
    title: Approved, ductile materials
    holds_at_any_load: yes
    for_each: vessel
    text: >-
      Confirm that the materials are approved and ductile, that nodular iron is ferritic and in no bolt, and that the impact
      tests which UR W7 and W27 set for ice classes are met as well.
