id: deck-foundations
title: Foundations of windlasses and chain stoppers
for_each: deck_foundations.*
applies: windlass_expected
clauses:
  "Sec.6 [5]": Deck machinery and mooring equipment
  "Sec.6 [5.1]": Windlasses and chain stoppers
  "Sec.6 [5.2]": {title: Further rules, status: external, needs: DNVGL-RU-SHIP Pt.3 Ch.11 Sec.1 and Sec.2}
inputs:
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
    documents: [windlass-analysis]
    text: >-
      Show that the stress given is the governing one of foundation and supporting structure, that the stiffness suits the
      equipment, and fatigue strength where the hull girder is highly stressed.
  - check: deck-foundation-load
    clause: Sec.6 [5.1]
    title: The foundation is analysed for the chain's full breaking load
    unit: kN
    require: F_analysed >= F_chain
    examples:
      - {given: {F_analysed: 143.9 kN, F_chain: 173.6 kN}, expect: fail, utilisation: 1.20639, source: model-computed}
      - {given: {F_analysed: 560.7 kN, F_chain: 497.8 kN}, expect: pass, utilisation: 0.887819, source: model-computed}
  - check: windlass-holding-load
    clause: Sec.6 [5.1]
    title: Holding load of a windlass with a separate chain stopper
    applies: equipment == 'windlass' and not integral_stopper
    unit: kN
    require: F_holding >= 0.6 * F_chain
    examples:
      - {given: {F_holding: 126.9 kN, F_chain: 198.2 kN, equipment: windlass, integral_stopper: no}, expect: pass, utilisation: 0.937116, source: model-computed}
      - {given: {F_holding: 124.5 kN, F_chain: 224.1 kN}, expect: fail, utilisation: 1.08000, source: model-computed}
  - value: is_chain_stopper
    clause: Sec.6 [5.1]
    title: This foundation carries a chain stopper of its own
    type: flag
    formula: equipment == 'chain stopper'
    examples:
      - {given: {equipment: windlass}, expect: no, source: model-computed}
      - {given: {equipment: chain stopper}, expect: yes, source: model-computed}
  - value: has_chain_stopper
    for_each: ""
    clause: Sec.6 [5.1]
    title: Some foundation carries a chain stopper of its own
    type: flag
    formula: any_of(is_chain_stopper)
    examples:
      - {given: {is_chain_stopper: [yes, yes, no]}, expect: yes, source: model-computed}
  - check: chain-stopper-described
    clause: Sec.6 [5.1]
    title: The separate chain stopper of a windlass is described
    applies: equipment == 'windlass' and not integral_stopper
    require: has_chain_stopper
    on_failure: incomplete
    needs: deck_foundations
    caution: This windlass has a separate chain stopper. Describe the stopper's foundation too.
    examples:
      - {given: {has_chain_stopper: yes, equipment: windlass, integral_stopper: no}, expect: pass, source: model-computed}
      - {given: {has_chain_stopper: no}, expect: incomplete, source: model-computed}
  - value: sigma_deck_perm
    clause: Sec.6 [5.1]
    title: Permissible stress in the structure under a windlass or chain stopper
    unit: MPa
    cases:
      - when: kind == 'composite'
        formula: 0.6 * sigma_ultimate
      - formula: R_y
    examples:
      - {given: {kind: composite, sigma_ultimate: 222.3 MPa}, expect: 133.380 MPa, source: model-computed}
      - {given: {kind: bronze, R_y: 128.6 MPa}, expect: 128.600 MPa, source: model-computed}
      - {given: {kind: rolled steel, R_y: 310.8 MPa}, expect: 310.800 MPa, source: model-computed}
      - {given: {kind: stainless steel, R_y: 399.4 MPa}, expect: 399.400 MPa, source: model-computed}
      - {given: {kind: nodular cast iron, R_y: 503.3 MPa}, expect: 503.300 MPa, source: model-computed}
      - {given: {kind: aluminium, R_y: 389.5 MPa}, expect: 389.500 MPa, source: model-computed}
      - {given: {kind: forged steel, R_y: 348.8 MPa}, expect: 348.800 MPa, source: model-computed}
      - {given: {kind: lead, R_y: 126.3 MPa}, expect: 126.300 MPa, source: model-computed}
      - {given: {kind: other, R_y: 446.2 MPa}, expect: 446.200 MPa, source: model-computed}
      - {given: {kind: cast steel, R_y: 131.3 MPa}, expect: 131.300 MPa, source: model-computed}
      - {given: {kind: titanium, R_y: 386.5 MPa}, expect: 386.500 MPa, source: model-computed}
      - {given: {kind: grey cast iron, R_y: 406.6 MPa}, expect: 406.600 MPa, source: model-computed}
  - check: deck-foundation-stress
    clause: Sec.6 [5.1]
    title: Stress in the supporting structure
    unit: MPa
    require: sigma <= sigma_deck_perm
    examples:
      - {given: {sigma: 125.9 MPa, sigma_deck_perm: 120.7 MPa}, expect: fail, utilisation: 1.04308, source: model-computed}
      - {given: {sigma: 119.7 MPa, sigma_deck_perm: 138.5 MPa}, expect: pass, utilisation: 0.864260, source: model-computed}
