id: appendage-ice
title: Polar ice on appendages
applies: polar
clauses:
  Sec.8 [1]: Ice loads on nozzle, rudder and shaft brackets
  Sec.8 [1.1]: {title: General, status: informative}
  Sec.8 [1.2]: {title: Load on the rudder below the ice horn, needs: DNV-RU-SHIP Pt.6 Ch.6 Sec.2 for the Baltic loads of PC6 and PC7}
  Sec.8 [1.3]: Load on the upper rudder and other appendages
inputs:
  icebreaker: {from: vessel.icebreaker}
rules:
  - value: sigma_ice
    clause: Sec.8 [1.2]
    title: Strength of the ice
    unit: MPa
    table:
      name: Sec.8 Table 1
      keys: [ice_class]
      rows: {PC1: 10, PC2: 8.5, PC3: 7.3, PC4: 7, PC5: 5.6, PC6: 4.8, PC7: 4.2}
    examples:
      - {given: {ice_class: PC6}, expect: 4.80000 MPa, source: model-computed}
      - {given: {ice_class: PC5}, expect: 5.60000 MPa, source: model-computed}
      - {given: {ice_class: PC1}, expect: 10.0000 MPa, source: model-computed}
      - {given: {ice_class: PC7}, expect: 4.20000 MPa, source: model-computed}
      - {given: {ice_class: PC4}, expect: 7.00000 MPa, source: model-computed}
      - {given: {ice_class: PC3}, expect: 7.30000 MPa, source: model-computed}
      - {given: {ice_class: PC2}, expect: 8.50000 MPa, source: model-computed}
  - value: h_patch
    clause: Sec.8 [1.2]
    title: Effective height h of the ice patch
    unit: m
    table:
      name: Sec.8 Table 1
      keys: [ice_class]
      rows: {PC1: 1.2, PC2: 0.8, PC3: 0.7, PC4: 0.6, PC5: 0.4, PC6: 0.28, PC7: 0.2}
    examples:
      - {given: {ice_class: PC5}, expect: 0.400000 m, source: model-computed}
      - {given: {ice_class: PC1}, expect: 1.20000 m, source: model-computed}
      - {given: {ice_class: PC7}, expect: 0.200000 m, source: model-computed}
      - {given: {ice_class: PC4}, expect: 0.600000 m, source: model-computed}
      - {given: {ice_class: PC6}, expect: 0.280000 m, source: model-computed}
      - {given: {ice_class: PC2}, expect: 0.800000 m, source: model-computed}
      - {given: {ice_class: PC3}, expect: 0.700000 m, source: model-computed}
  - value: C_6
    clause: Sec.8 [1.2]
    also: ["Sec.8 [1.3]"]
    title: Area mode factor, C_6 of equation (1) and k of equation (2)
    formula: 0.8 if icebreaker else 0.6
    errata:
      - printed: C_6 in the formula, C in the list of symbols
        applied: one factor
        reason: No other symbol of the formula is left undefined.
        unsafe: no
    examples:
      - {given: {icebreaker: no}, expect: 0.600000, source: model-computed}
      - {given: {icebreaker: yes}, expect: 0.800000, source: model-computed}
  - review: baltic-appendage-loads
    clause: Sec.8 [1.2]
    title: The appendages also bear the ice loads of the matching Baltic class
    applies: ice_class in ('PC6', 'PC7')
    text: Work out the loads of Ice(1A*) for PC6, or of Ice(1A) for PC7, and design for whichever are greater.
  - review: rudder-described
    clause: Sec.8 [1.5.2]
    title: The design describes no rudder, although it declares one, or a shaft line does not steer
    for_each: shaft_lines.*
    inputs:
      rudders: {from: rudders}
      azimuthing: {from: azimuthing}
      has_rudder: {from: vessel.has_rudder}
    applies: not given(rudders) and (not azimuthing or (given(has_rudder) and has_rudder))
    text: Add the rudders to the design, or name the document that checks them for ice or shows that there are none.
  - review: brackets-described
    clause: Sec.8 [1.6]
    title: The design describes no bracket for the shaft of a wing propeller
    for_each: shaft_lines.*
    inputs:
      brackets: {from: brackets}
      no_brackets: {is_none: brackets}
      azimuthing: {from: azimuthing}
      position: {from: propeller.position}
    applies: not given(brackets) and not no_brackets and not azimuthing and position == 'wing'
    text: Add the brackets to the design, say that there are none, or name the document that checks them for ice.
    examples:
      - {given: {azimuthing: no, position: centre}, expect: not-applicable, source: model-computed}
