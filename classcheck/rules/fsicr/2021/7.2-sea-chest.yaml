id: sea-chest
title: Sea inlet and cooling water
for_each: hull.sea_chest
clauses:
  "7.2": Sea inlet and cooling water
inputs:
  V: {from: volume, unit: m3}
  P_aux: {from: auxiliary_power, unit: kW}
  A_strainer: {from: strainer_area, unit: m2}
  A_pipe: {from: pipe_area, unit: m2}
rules:
  - review: sea-chest-layout
    clause: "7.2"
    title: Cooling water is assured in ice
    holds_at_any_load: yes
    text: >-
      Show a chest near the centreline and as far aft as can be, with room for ice above the inlet pipe and a return
      line for the full flow of cooling water. Two smaller chests used in turn may do where one is hard to fit; ballast
      water is no substitute.
  - value: V_chest
    clause: "7.2"
    title: Guide figure for the volume of the sea chest
    unit: m3
    empirical: yes
    formula: (P_engine + P_aux) / 750
    examples:
      - {given: {P_engine: 19770 kW, P_aux: 2016 kW}, expect: 29.0480 m3, source: model-computed}
  - check: sea-chest-volume
    clause: "7.2"
    title: Volume of the sea chest
    level: guidance
    unit: m3
    require: V >= V_chest
    examples:
      - {given: {V: 10.79 m3, V_chest: 10.8 m3}, expect: fail, utilisation: 1.00093, source: model-computed}
      - {given: {V: 33.93 m3, V_chest: 29.32 m3}, expect: pass, utilisation: 0.864132, source: model-computed}
  - check: strainer-area
    clause: "7.2"
    title: Open area of the strainer plates
    unit: m2
    require: A_strainer >= 4 * A_pipe
    examples:
      - {given: {A_strainer: 1.135 m2, A_pipe: 0.2822 m2}, expect: pass, utilisation: 0.994537, source: model-computed}
      - {given: {A_strainer: 0.5724 m2, A_pipe: 0.1439 m2}, expect: fail, utilisation: 1.00559, source: model-computed}
