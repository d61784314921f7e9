id: starting-air
title: Starting air
for_each: shaft_lines.*
clauses:
  "7": Other machinery
  "7.1": Starting arrangements
inputs:
  prime_mover: {from: prime_mover}
  air_started: {from: air_started}
  reversing: {from: starting_air.reversing}
  starts: {from: starting_air.starts}
  t_charge: {from: starting_air.charging_time, unit: min}
applies: given(starts) or given(t_charge) or (air_started if given(air_started) else prime_mover != 'electric')
rules:
  - check: engine-starts
    clause: "7.1"
    title: Consecutive starts from the air receivers
    cases:
      - {when: reversing, require: starts >= 12}
      - {require: starts >= 6}
    examples:
      - {given: {reversing: yes, starts: 13}, expect: pass, utilisation: 0.923077, source: model-computed}
      - {given: {reversing: no, starts: 13}, expect: pass, utilisation: 0.461538, source: model-computed}
      - {given: {reversing: yes, starts: 8}, expect: fail, utilisation: 1.50000, source: model-computed}
      - {given: {reversing: no, starts: 6}, expect: pass, utilisation: 1.00000, source: model-computed}
  - review: other-air-users
    clause: "7.1"
    title: Other users of the starting air
    documents: [starting-air-calculation]
    holds_at_any_load: yes
    text: Show that the receivers serve starting alone, or hold enough beyond that for whatever else they feed.
  - check: charging-time
    clause: "7.1"
    title: Time for the compressors to charge the receivers
    unit: min
    cases:
      - when: ice_class == 'IA Super' and reversing
        require: t_charge <= 30 [min]
      - require: t_charge <= 60 [min]
    examples:
      - {given: {ice_class: IA Super, reversing: yes, t_charge: 31.83 min}, expect: fail, utilisation: 1.06100, source: model-computed}
      - {given: {ice_class: IA, reversing: yes, t_charge: 23.62 min}, expect: pass, utilisation: 0.393667, source: model-computed}
      - {given: {ice_class: IC, reversing: no, t_charge: 48.82 min}, expect: pass, utilisation: 0.813667, source: model-computed}
      - {given: {ice_class: IB, reversing: yes, t_charge: 44.46 min}, expect: pass, utilisation: 0.741000, source: model-computed}
      - {given: {ice_class: IA, reversing: yes, t_charge: 60.78 min}, expect: fail, utilisation: 1.01300, source: model-computed}
