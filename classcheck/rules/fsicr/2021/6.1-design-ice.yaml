id: design-ice
title: Scope of the machinery rules, and the design ice
for_each: shaft_lines.*.propeller
clauses:
  "6": Propulsion machinery
  "6.1": Scope
  "6.2": {title: Symbols and loads defined, status: informative}
  "6.3": Design ice conditions
  "6.5": Design loads
  "6.7": {title: Alternative design by a full study, status: informative}
  "6.7.1": {title: Scope of such a study, status: informative}
  "6.7.2": {title: Loads in such a study, status: informative}
  "6.7.3": {title: Design levels in such a study, status: informative}
inputs:
  D: {from: diameter, unit: m}
rules:
  - review: thruster-local-strength
    clause: "6.1"
    title: Local strength of a thruster body
    for_each: shaft_lines.*.thruster
    applies: has_thruster
    text: Show that the shell of the body, sized for the extreme loads, also bears the local pressure of the ice.

  - value: tip_depth
    clause: "6.5"
    title: Depth of the propeller's highest point below the water surface, in ballast
    applies: ice_class in ('IB', 'IC')
    unit: m
    inputs:
      h_ballast: {from: ballast_immersion, unit: m}
    formula: h_ballast - D/2
    examples:
      - {given: {h_ballast: 2.141 m, D: 2.359 m}, expect: 0.961500 m, source: model-computed}

  - value: tip_depth_min
    clause: "6.5"
    title: Depth of the tip that lets class IB or IC keep its own loads, the level ice thickness h_i of Table 4-1
    applies: ice_class in ('IB', 'IC')
    unit: m
    table: {name: Table 4-1, keys: [ice_class], rows: {IB: 0.6, IC: 0.4}}
    examples:
      - {given: {ice_class: IB}, expect: 0.600000 m, source: model-computed}
      - {given: {ice_class: IC}, expect: 0.400000 m, source: model-computed}

  - value: design_class
    clause: "6.5"
    title: Ice class that the propulsion system is designed to, IA for a ship of IB or IC whose propeller is too shallow
    type: text
    cases:
      - when: ice_class in ('IB', 'IC') and tip_depth < tip_depth_min
        formula: "'IA'"
      - formula: ice_class
    examples:
      - {given: {ice_class: IC, tip_depth: 0.5476 m, tip_depth_min: 0.5732 m}, expect: IA, source: model-computed}
      - {given: {ice_class: IA, tip_depth: 0.4437 m, tip_depth_min: 0.6706 m}, expect: IA, source: model-computed}
      - {given: {ice_class: IA Super, tip_depth: 0.4453 m, tip_depth_min: 0.7768 m}, expect: IA Super, source: model-computed}
      - {given: {ice_class: IB, tip_depth: 0.4682 m, tip_depth_min: 0.5541 m}, expect: IA, source: model-computed}

  - value: H_ice
    clause: "6.3"
    title: Thickness of the largest ice block that enters the propeller
    unit: m
    table:
      name: Table 6-3
      keys: [design_class]
      rows: {IA Super: 1.75, IA: 1.5, IB: 1.2, IC: 1.0}
    examples:
      - {given: {ice_class: IA Super}, expect: 1.75 m, source: "Zar Ni (2022), Table 20"}
      - {given: {design_class: IA}, expect: 1.50000 m, source: model-computed}
      - {given: {design_class: IB}, expect: 1.20000 m, source: model-computed}
      - {given: {design_class: IA Super}, expect: 1.75000 m, source: model-computed}
      - {given: {design_class: IC}, expect: 1.00000 m, source: model-computed}
