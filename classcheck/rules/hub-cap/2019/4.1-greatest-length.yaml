id: greatest-length
title: The greatest length and what governs it
for_each: shaft_lines.*.propeller.hub_cap
if_absent: not-applicable
clauses:
  "4.1": The twelve greatest lengths
load_cases:
  limit:
    - vibration stress
    - weld fatigue
    - vibration slip
    - vibration bolts
    - vibration deflection
    - impact stress
    - impact bolts
    - impact deflection
    - ice stress
    - ice slip
    - ice bolts
    - ice deflection
rules:
  - value: impact_exposure
    clause: "4.1"
    title: The impact load applies
    from: exposed_to_impact
    type: flag
    formula: "yes"
    examples:
      - {given: {}, expect: yes, source: model-computed}
  - value: ice_exposure
    clause: "4.1"
    title: The ice load applies
    from: exposed_to_ice
    type: flag
    formula: "yes"
    examples:
      - {given: {}, expect: yes, source: model-computed}
  - value: L_limit
    clause: "4.1"
    title: Greatest length by each of the twelve limits
    over: limit
    applies: >-
      (impact_exposure or limit not in ('impact stress', 'impact bolts', 'impact deflection'))
      and (ice_exposure or limit not in ('ice stress', 'ice slip', 'ice bolts', 'ice deflection'))
    unit: m
    table:
      name: Figures 4.1 to 4.4
      keys: [limit]
      rows:
        vibration stress: L_vib_stress
        weld fatigue: L_vib_fatigue
        vibration slip: L_vib_slip
        vibration bolts: L_vib_bolts
        vibration deflection: L_vib_deflection
        impact stress: L_imp_stress
        impact bolts: L_imp_bolts
        impact deflection: L_imp_deflection
        ice stress: L_ice_stress
        ice slip: L_ice_slip
        ice bolts: L_ice_bolts
        ice deflection: L_ice_deflection
    examples:
      - {given: {limit: ice stress, L_ice_stress: 7.027 m}, expect: 7.02700 m, source: model-computed}
      - {given: {limit: vibration bolts, L_vib_bolts: 4.811 m}, expect: 4.81100 m, source: model-computed}
      - {given: {limit: weld fatigue, L_vib_fatigue: 7.588 m}, expect: 7.58800 m, source: model-computed}
      - {given: {limit: ice slip, L_ice_slip: 0.4303 m}, expect: 0.430300 m, source: model-computed}
      - {given: {limit: vibration stress, L_vib_stress: 8.527 m}, expect: 8.52700 m, source: model-computed}
      - {given: {limit: impact stress, L_imp_stress: 407.1 m}, expect: 407.100 m, source: model-computed}
      - {given: {limit: impact deflection, L_imp_deflection: 5.204 m}, expect: 5.20400 m, source: model-computed}
      - {given: {limit: vibration slip, L_vib_slip: 0.9977 m}, expect: 0.997700 m, source: model-computed}
      - {given: {limit: ice bolts, L_ice_bolts: 5.478 m}, expect: 5.47800 m, source: model-computed}
      - {given: {limit: vibration deflection, L_vib_deflection: 3.576 m}, expect: 3.57600 m, source: model-computed}
      - {given: {limit: impact bolts, L_imp_bolts: 7.933 m}, expect: 7.93300 m, source: model-computed}
      - {given: {limit: ice deflection, L_ice_deflection: 3.004 m}, expect: 3.00400 m, source: model-computed}
  - value: L_max
    clause: "4.1"
    title: Greatest length of the cap, the least of those lengths
    note: Slip under impact does not depend on the length, so it is not among them. It has a check of its own.
    unit: m
    formula: min_of(L_limit)
    doubts:
      - For 15 mm and 15 bolts the thesis reads a peak of 1.6 m, where its formulas give 1.7 m. Its other three peaks agree.
    examples:
      - {given: {L_limit: [7.186 m, 4.821 m, 5.629 m]}, expect: 4.82100 m, source: model-computed}
  - value: governing_limit
    clause: "4.1"
    title: The limit that sets that length
    type: text
    formula: which_min(L_limit)
    examples:
      - {given: {L_limit: [6.331 m, 7.468 m, 2.207 m]}, expect: 3, source: model-computed}
  - figure: greatest-lengths
    clause: "4.1"
    title: Greatest length by each limit
    inputs: {L: {from: length, unit: m}}
    panels:
      - x: {label: Limit}
        y: {label: Length, unit: m, log: yes}
        series:
          - {label: Greatest length, y: L_limit, style: bar}
          - {label: Length of the cap, y: L}
