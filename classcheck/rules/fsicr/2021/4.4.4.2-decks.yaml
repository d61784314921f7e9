id: decks
title: Decks and bulkheads in place of a frame
for_each:
  bow: hull.bow.panels.*.decks.*
  midbody: hull.midbody.panels.*.decks.*
  stern: hull.stern.panels.*.decks.*
if_absent: not-applicable
inputs:
  framing: {use: panel_framing}
  s: {use: panel_spacing}
  t: {from: thickness, unit: mm}
  depth: {from: depth, unit: mm}
  sigma_y: {from: material.yield_strength, unit: MPa}
  kind: {from: material.kind}
rules:
  - value: h_w_adjacent
    clause: 4.4.4.2
    title: Web height of the adjacent frames, the greatest in the panel
    for_each:
      bow: hull.bow.panels.*
      midbody: hull.midbody.panels.*
      stern: hull.stern.panels.*
    inputs:
      h_w: {from: frames.*.web_height, unit: mm}
    unit: mm
    formula: max_of(h_w)
    examples:
      - {given: {h_w: [292 mm, 321.6 mm, 271.1 mm]}, expect: 321.600 mm, source: model-computed}
  - value: t_net_deck
    like: fsicr@2021/t_net
    clause: 4.4.4.2
    title: Required shell thickness before the increment t_c, worked out with the yield stress of the deck or bulkhead
    examples:
      - {given: {framing: transverse, s: 0.4103 m, f_1_plate: 0.777, p_plate: 4.33 MPa, sigma_y: 234.3 MPa}, expect: 28.4005 mm, source: model-computed}
      - {given: {framing: longitudinal, s: 0.4036 m, p_plate: 3.395 MPa, sigma_y: 208.5 MPa, f_2_plate: 1.038}, expect: 33.7167 mm, source: model-computed}
  - value: t_deck
    clause: 4.4.4.2
    title: Required thickness of a deck or bulkhead in place of a frame
    unit: mm
    empirical: yes
    formula: max(h_w_adjacent * sqrt(sigma_y) / 805, t_net_deck/2, 9)
    examples:
      - {given: {h_w_adjacent: 268 mm, sigma_y: 202.6 MPa, t_net_deck: 23.52 mm}, expect: 11.7600 mm, source: model-computed}
      - {given: {h_w_adjacent: 298.5 mm, sigma_y: 234.4 MPa, t_net_deck: 17.48 mm}, expect: 9.00000 mm, source: model-computed}
      - {given: {h_w_adjacent: 467.7 mm, sigma_y: 276.7 MPa, t_net_deck: 17.48 mm}, expect: 9.66443 mm, source: model-computed}
  - check: deck-thickness
    clause: 4.4.4.2
    title: Thickness of the deck or bulkhead at the shell
    unit: mm
    require: t >= t_deck
    examples:
      - {given: {t: 14.28 mm, t_deck: 12.85 mm}, expect: pass, utilisation: 0.899860, source: model-computed}
      - {given: {t: 13.4 mm, t_deck: 14.14 mm}, expect: fail, utilisation: 1.05522, source: model-computed}
  - check: deck-depth
    clause: 4.4.4.2
    title: Depth over which the deck or bulkhead has that thickness
    unit: mm
    require: depth >= h_w_adjacent
    examples:
      - {given: {depth: 686.1 mm, h_w_adjacent: 266.1 mm}, expect: pass, utilisation: 0.387844, source: model-computed}
      - {given: {depth: 262.7 mm, h_w_adjacent: 266.1 mm}, expect: fail, utilisation: 1.01294, source: model-computed}
  - review: deck-steel
    clause: 4.3.2
    title: Material of the deck or bulkhead that is not an ordinary hull steel
    holds_at_any_load: yes
    applies: kind != 'rolled steel' or (sigma_y != 235 [MPa] and sigma_y < 315 [MPa])
    text: Show that the society accepts this material, and its actual yield stress in the formulas.
    examples:
      - {given: {kind: rolled steel, sigma_y: 239.8 MPa}, expect: review, source: model-computed}
      - {given: {kind: stainless steel, sigma_y: 368.2 MPa}, expect: review, source: model-computed}
      - {given: {kind: rolled steel, sigma_y: 330.3 MPa}, expect: not-applicable, source: model-computed}
      - {given: {kind: rolled steel, sigma_y: 235 MPa}, expect: not-applicable, source: model-computed}
