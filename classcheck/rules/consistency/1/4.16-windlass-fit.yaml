id: windlass-fit
title: Windlass and chain stopper
for_each: deck_foundations.*
if_absent: not-applicable
clauses:
  "4.16": Windlass and chain stopper
inputs:
  equipment: {from: equipment}
  integral: {from: integral_stopper}
  F_chain: {from: chain_breaking_load, unit: kN}
  F_holding: {from: holding_load, unit: kN}
rules:
  - value: separate_windlass_chain
    clause: "4.16"
    title: Breaking load of the chain on a windlass with a separate stopper
    applies: equipment == 'windlass' and not integral
    unit: kN
    formula: F_chain
    examples:
      - {given: {F_chain: 203.7 kN, equipment: windlass, integral: no}, expect: 203.7 kN, source: model-computed}
  - value: stopper_chain
    clause: "4.16"
    title: Breaking load of the chain in a separate stopper
    applies: equipment == 'chain stopper'
    unit: kN
    formula: F_chain
    examples:
      - {given: {F_chain: 220.2 kN, equipment: chain stopper}, expect: 220.2 kN, source: model-computed}
  - check: stopper-has-windlass
    clause: "4.16"
    title: A separate chain stopper has a windlass without one
    for_each: ""
    applies: count_of(stopper_chain) >= 1
    require: count_of(separate_windlass_chain) >= 1
    on_failure: review
    caution: >-
      A chain stopper is described, but no windlass with `integral_stopper: no`. Describe it, or show that there is none.
    examples:
      - {given: {separate_windlass_chain: [291.4 kN, 264.1 kN, 213.5 kN], stopper_chain: [223.8 kN, 176.6 kN, 187.1 kN]}, expect: pass, source: model-computed}
      - {given: {separate_windlass_chain: [not-applicable], stopper_chain: [213.4 kN]}, expect: review, source: model-computed}
  - check: chain-loads-agree
    clause: "4.16"
    title: Windlass and stopper are sized for the same chain
    for_each: ""
    applies: count_of(stopper_chain) >= 1 and count_of(separate_windlass_chain) >= 1
    unit: kN
    require: >-
      min(min_of(stopper_chain), min_of(separate_windlass_chain)) >=
      0.98 * max(max_of(stopper_chain), max_of(separate_windlass_chain))
    on_failure: review
    caution: They give different breaking loads. Correct one of them, or show that the chains differ.
    examples:
      - {given: {stopper_chain: [412 kN], separate_windlass_chain: [415 kN, 409 kN]}, expect: pass, utilisation: 0.994377, source: model-computed}
      - {given: {stopper_chain: [412 kN], separate_windlass_chain: [415 kN, 401 kN]}, expect: review, utilisation: 1.01421, source: model-computed}
  - check: holding-load-with-integral-stopper
    clause: "4.16"
    title: A holding load that is given suits the chain
    applies: equipment == 'windlass' and integral
    unit: kN
    require: F_holding >= 0.6 * F_chain
    on_failure: review
    caution: This would be too little with a separate stopper. Show that the stopper is part of the windlass.
    examples:
      - {given: {F_holding: 129.2 kN, F_chain: 213.3 kN, equipment: windlass, integral: yes}, expect: pass, utilisation: 0.990557, source: model-computed}
      - {given: {F_holding: 130.2 kN, F_chain: 227.5 kN}, expect: review, utilisation: 1.04839, source: model-computed}
