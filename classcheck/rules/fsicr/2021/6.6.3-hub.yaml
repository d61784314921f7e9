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

  - check: hub-extreme-load
    clause: 6.6.3
    title: Safety against yield under the largest ice loads, by analysis
    applies: has_part
    require: S_hub_extreme > 1.3

  - check: hub-fatigue
    clause: 6.6.3
    title: Safety against fatigue, by analysis
    applies: has_part
    require: S_hub_fatigue > 1.5

  - check: hub-blade-failure
    clause: 6.6.3
    title: Safety against yield when a blade fails, by analysis
    applies: has_part
    require: S_hub_failure > 1.0
