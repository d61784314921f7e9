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
  - check: sea-chest-volume
    clause: "7.2"
    title: Volume of the sea chest
    level: guidance
    unit: m3
    require: V >= V_chest
  - check: strainer-area
    clause: "7.2"
    title: Open area of the strainer plates
    unit: m2
    require: A_strainer >= 4 * A_pipe
