id: prime-movers
title: Prime movers and their starting
for_each: shaft_lines.*
clauses:
  "7": Prime movers
  "7.1": Propulsion engines
  "7.2": Starting air
inputs:
  prime_mover: {from: prime_mover}
  air_started: {from: air_started}
  reversing: {from: starting_air.reversing}
  starts: {from: starting_air.starts}
  t_charge: {from: starting_air.charging_time, unit: min}
rules:
  - review: bollard-running
    clause: "7.1"
    title: Starting and running at the bollard
    documents: [prime-mover-rating]
    holds_at_any_load: yes
    text: Show that the plant starts and runs with the ship held still, and with a controllable pitch at its stop.

  - check: air-starts
    clause: "7.2"
    title: Consecutive starts from the air receivers
    applies: given(starts) or (air_started if given(air_started) else prime_mover != 'electric')
    cases:
      - when: reversing
        require: starts >= 12
      - require: starts >= 6
    examples:
      - {given: {reversing: no, starts: 6, prime_mover: diesel, air_started: yes}, expect: pass, utilisation: 1.00000, source: model-computed}
      - {given: {reversing: yes, starts: 8}, expect: fail, utilisation: 1.50000, source: model-computed}
      - {given: {reversing: no, starts: 8}, expect: pass, utilisation: 0.750000, source: model-computed}
      - {given: {reversing: yes, starts: 13}, expect: pass, utilisation: 0.923077, source: model-computed}
      - {given: {prime_mover: electric}, expect: not-applicable, source: model-computed}

  - review: air-other-users
    clause: "7.2"
    title: Other users of the starting air
    documents: [starting-air-calculation]
    holds_at_any_load: yes
    applies: given(starts) or (air_started if given(air_started) else prime_mover != 'electric')
    text: Confirm that the receivers hold enough extra for whatever else they feed.
    examples:
      - {given: {prime_mover: diesel, air_started: yes}, expect: review, source: model-computed}
      - {given: {prime_mover: diesel}, expect: review, source: model-computed}

  - check: air-charging
    clause: "7.2"
    title: Time to charge the air receivers
    applies: given(starts) or (air_started if given(air_started) else prime_mover != 'electric')
    cases:
      - when: reversing and ice_class != 'PC7'
        require: t_charge <= 30 [min]
      - require: t_charge <= 60 [min]
    examples:
      - {given: {reversing: yes, ice_class: PC2, t_charge: 52.45 min, prime_mover: diesel, air_started: yes}, expect: fail, utilisation: 1.74833, source: model-computed}
      - {given: {reversing: no, ice_class: PC3, t_charge: 41.04 min}, expect: pass, utilisation: 0.684000, source: model-computed}
      - {given: {reversing: yes, ice_class: PC5, t_charge: 43.96 min}, expect: fail, utilisation: 1.46533, source: model-computed}
      - {given: {reversing: no, ice_class: PC7, t_charge: 52.26 min}, expect: pass, utilisation: 0.871000, source: model-computed}
      - {given: {reversing: no, ice_class: PC3, t_charge: 60.77 min}, expect: fail, utilisation: 1.01283, source: model-computed}
      - {given: {reversing: no, ice_class: PC1, t_charge: 68.67 min}, expect: fail, utilisation: 1.14450, source: model-computed}
      - {given: {reversing: yes, ice_class: PC6, t_charge: 60.23 min}, expect: fail, utilisation: 2.00767, source: model-computed}
      - {given: {reversing: yes, ice_class: PC4, t_charge: 38.52 min}, expect: fail, utilisation: 1.28400, source: model-computed}
      - {given: {reversing: yes, ice_class: PC3, t_charge: 30.39 min}, expect: fail, utilisation: 1.01300, source: model-computed}
      - {given: {prime_mover: electric}, expect: not-applicable, source: model-computed}
