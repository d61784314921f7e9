id: deck-foundations
title: Foundations of windlasses and chain stoppers
for_each: deck_foundations.*
applies: given(foundations) or not given(has_windlass) or has_windlass
clauses:
  "Sec.6 [5]": Deck machinery and mooring equipment
  "Sec.6 [5.1]": Windlasses and chain stoppers
  "Sec.6 [5.2]": {title: Further rules, status: external, needs: DNVGL-RU-SHIP Pt.3 Ch.11 Sec.1 and Sec.2}
inputs:
  foundations: {from: deck_foundations}
  has_windlass: {from: vessel.has_windlass}
  equipment: {from: equipment}
  integral_stopper: {from: integral_stopper}
  kind: {from: material.kind}
  R_y: {from: material.yield_strength, unit: MPa}
  sigma_ultimate: {from: ultimate_strength, unit: MPa}
  F_chain: {from: chain_breaking_load, unit: kN}
  F_holding: {from: holding_load, unit: kN}
  F_analysed: {from: analysed_force, unit: kN}
  sigma: {from: stress, unit: MPa}
rules:
  - review: deck-foundation-analysis
    clause: Sec.6 [2.2.1]
    also: ["Sec.6 [2.2.2]"]
    title: The foundation is analysed with the deck under it
    text: >-
      Show that the stress given is the governing one of foundation and supporting structure, that the stiffness suits the
      equipment, and fatigue strength where the hull girder is highly stressed.
  - check: deck-foundation-load
    clause: Sec.6 [5.1]
    title: The foundation is analysed for the chain's full breaking load
    unit: kN
    require: F_analysed >= F_chain
  - check: windlass-holding-load
    clause: Sec.6 [5.1]
    title: Holding load of a windlass with a separate chain stopper
    applies: equipment == 'windlass' and not integral_stopper
    unit: kN
    require: F_holding >= 0.6 * F_chain
  - value: sigma_deck_perm
    clause: Sec.6 [5.1]
    title: Permissible stress in the structure under a windlass or chain stopper
    unit: MPa
    cases:
      - when: kind == 'composite'
        formula: 0.6 * sigma_ultimate
      - formula: R_y
  - check: deck-foundation-stress
    clause: Sec.6 [5.1]
    title: Stress in the supporting structure
    unit: MPa
    require: sigma <= sigma_deck_perm
