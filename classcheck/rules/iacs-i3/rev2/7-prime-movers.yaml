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
    text: Show that the plant starts and runs with the ship held still, and with a controllable pitch at its stop.

  - check: air-starts
    clause: "7.2"
    title: Consecutive starts from the air receivers
    applies: prime_mover != 'electric' and air_started
    cases:
      - when: reversing
        require: starts >= 12
      - require: starts >= 6

  - review: air-other-users
    clause: "7.2"
    title: Other users of the starting air
    applies: prime_mover != 'electric' and air_started
    text: Confirm that the receivers hold enough extra for whatever else they feed.

  - check: air-charging
    clause: "7.2"
    title: Time to charge the air receivers
    applies: prime_mover != 'electric' and air_started
    cases:
      - when: reversing and ice_class != 'PC7'
        require: t_charge <= 30 [min]
      - require: t_charge <= 60 [min]
