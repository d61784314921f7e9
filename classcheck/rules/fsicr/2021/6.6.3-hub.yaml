id: hub-strength
title: Blade bolts, pitch mechanism, hub and its fitting
for_each: shaft_lines.*.propeller
clauses:
  "6.6.3": Hub and pitch mechanism
load_cases:
  hub_part: [blade bolts, mechanism, hub, fitting]
over: hub_part
inputs:
  type: {from: type}
rules:
  - value: has_part
    clause: 6.6.3
    title: The propeller has this part
    type: flag
    cases:
      - when: hub_part == 'blade bolts'
        formula: bolted_blades
      - formula: hub_part != 'mechanism' or type == 'controllable pitch'
    examples:
      - {given: {hub_part: mechanism, type: fixed pitch}, expect: no, source: model-computed}
      - {given: {hub_part: fitting, type: controllable pitch}, expect: yes, source: model-computed}
      - {given: {hub_part: blade bolts, bolted_blades: no}, expect: no, source: model-computed}
      - {given: {hub_part: hub, type: fixed pitch}, expect: yes, source: model-computed}

  - value: S_hub_extreme
    clause: 6.6.3
    title: Safety factor of the part against yield under the largest ice loads, as the design gives it
    applies: has_part
    inputs:
      S_bolts: {from: ice_safety.blade_bolts.extreme_load}
      S_mechanism: {from: ice_safety.mechanism.extreme_load}
      S_hub: {from: ice_safety.hub.extreme_load}
      S_fitting: {from: ice_safety.fitting.extreme_load}
    table: {name: Analysis, keys: [hub_part], rows: {blade bolts: S_bolts, mechanism: S_mechanism, hub: S_hub, fitting: S_fitting}}
    examples:
      - {given: {hub_part: hub, S_hub: 2.121}, expect: 2.12100, source: model-computed}
      - {given: {hub_part: mechanism, S_mechanism: 1.923}, expect: 1.92300, source: model-computed}
      - {given: {hub_part: blade bolts, S_bolts: 1.762}, expect: 1.76200, source: model-computed}
      - {given: {hub_part: fitting, S_fitting: 1.662}, expect: 1.66200, source: model-computed}

  - value: S_hub_fatigue
    clause: 6.6.3
    title: Safety factor of the part against fatigue, as the design gives it
    applies: has_part
    inputs:
      S_bolts: {from: ice_safety.blade_bolts.fatigue}
      S_mechanism: {from: ice_safety.mechanism.fatigue}
      S_hub: {from: ice_safety.hub.fatigue}
      S_fitting: {from: ice_safety.fitting.fatigue}
    table: {name: Analysis, keys: [hub_part], rows: {blade bolts: S_bolts, mechanism: S_mechanism, hub: S_hub, fitting: S_fitting}}
    examples:
      - {given: {hub_part: mechanism, S_mechanism: 1.51}, expect: 1.51000, source: model-computed}
      - {given: {hub_part: fitting, S_fitting: 2.016}, expect: 2.01600, source: model-computed}
      - {given: {hub_part: blade bolts, S_bolts: 1.883}, expect: 1.88300, source: model-computed}
      - {given: {hub_part: hub, S_hub: 1.733}, expect: 1.73300, source: model-computed}

  - value: S_hub_failure
    clause: 6.6.3
    title: Safety factor of the part against yield under the blade failure load, as the design gives it
    applies: has_part
    inputs:
      S_bolts: {from: ice_safety.blade_bolts.blade_failure}
      S_mechanism: {from: ice_safety.mechanism.blade_failure}
      S_hub: {from: ice_safety.hub.blade_failure}
      S_fitting: {from: ice_safety.fitting.blade_failure}
    table: {name: Analysis, keys: [hub_part], rows: {blade bolts: S_bolts, mechanism: S_mechanism, hub: S_hub, fitting: S_fitting}}
    examples:
      - {given: {hub_part: mechanism, S_mechanism: 1.278}, expect: 1.27800, source: model-computed}
      - {given: {hub_part: blade bolts, S_bolts: 1.152}, expect: 1.15200, source: model-computed}
      - {given: {hub_part: fitting, S_fitting: 1.222}, expect: 1.22200, source: model-computed}
      - {given: {hub_part: hub, S_hub: 1.097}, expect: 1.09700, source: model-computed}

  - check: hub-extreme-load
    clause: 6.6.3
    title: Safety against yield under the largest ice loads, by analysis
    applies: has_part
    require: S_hub_extreme > 1.3
    examples:
      - {given: {S_hub_extreme: 1.414}, expect: pass, utilisation: 0.919378, source: model-computed}
      - {given: {S_hub_extreme: 1.297}, expect: fail, utilisation: 1.00231, source: model-computed}

  - check: hub-fatigue
    clause: 6.6.3
    title: Safety against fatigue, by analysis
    applies: has_part
    require: S_hub_fatigue > 1.5
    examples:
      - {given: {S_hub_fatigue: 1.529}, expect: pass, utilisation: 0.981033, source: model-computed}
      - {given: {S_hub_fatigue: 1.491}, expect: fail, utilisation: 1.00604, source: model-computed}

  - check: hub-blade-failure
    clause: 6.6.3
    title: Safety against yield when a blade fails, by analysis
    applies: has_part
    require: S_hub_failure > 1.0
    examples:
      - {given: {S_hub_failure: 1.04}, expect: pass, utilisation: 0.961538, source: model-computed}
      - {given: {S_hub_failure: 0.938}, expect: fail, utilisation: 1.06610, source: model-computed}
  - review: hub-analysis-loads
    clause: 6.6.3
    title: The analysis of a hub with bolted blades uses the loads of this report
    documents: [hub-strength]
    note: The row stays incomplete until the design gives what those loads need.
    over: []
    applies: bolted_blades and Q_smax > 0 [kNm] and Q_sex > 0 [kNm]
    text: Confirm that the safety factors given hold for the blade forces and spindle torques found here.
    caution: The spindle torque is {Q_smax} from ice, and {Q_sex} when a blade fails under {F_ex}.
    examples:
      - {given: {Q_smax: 237.4 kNm, Q_sex: 590.4 kNm, bolted_blades: yes}, expect: review, source: model-computed}
