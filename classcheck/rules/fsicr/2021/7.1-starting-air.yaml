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
applies: given(starts) or (air_started if given(air_started) else prime_mover == 'diesel')
rules:
  - check: engine-starts
    clause: "7.1"
    title: Consecutive starts from the air receivers
    cases:
      - {when: reversing, require: starts >= 12}
      - {require: starts >= 6}
  - review: other-air-users
    clause: "7.1"
    title: Other users of the starting air
    text: Show that the receivers serve starting alone, or hold enough beyond that for whatever else they feed.
  - check: charging-time
    clause: "7.1"
    title: Time for the compressors to charge the receivers
    unit: min
    cases:
      - when: ice_class == 'IA Super' and reversing
        require: t_charge <= 30 [min]
      - require: t_charge <= 60 [min]
