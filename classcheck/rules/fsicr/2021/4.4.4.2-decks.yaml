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
  - value: t_net_deck
    like: fsicr@2021/t_net
    clause: 4.4.4.2
    title: Required shell thickness before the increment t_c, worked out with the yield stress of the deck or bulkhead
  - value: t_deck
    clause: 4.4.4.2
    title: Required thickness of a deck or bulkhead in place of a frame
    unit: mm
    empirical: yes
    formula: max(h_w_adjacent * sqrt(sigma_y) / 805, t_net_deck/2, 9)
  - check: deck-thickness
    clause: 4.4.4.2
    title: Thickness of the deck or bulkhead at the shell
    unit: mm
    require: t >= t_deck
  - check: deck-depth
    clause: 4.4.4.2
    title: Depth over which the deck or bulkhead has that thickness
    unit: mm
    require: depth >= h_w_adjacent
