id: rudder
title: Rudder and steering gear
for_each: rudders.*
applies: rudder_due
clauses:
  "5": {title: Rudder and steering arrangements, needs: the society's rules for rudders and steering gear}
inputs:
  v_used: {from: scantling_speed, unit: kn}
  v_ship: {from: vessel.speed_ahead, unit: kn}
rules:
  - value: v_class
    clause: "5"
    title: Least speed of the ice class for sizing rudder and steering gear
    unit: kn
    table:
      keys: [ice_class]
      rows: {IA Super: 20, IA: 18, IB: 16, IC: 14}
    examples:
      - {given: {ice_class: IA}, expect: 18.0000 kn, source: model-computed}
      - {given: {ice_class: IA Super}, expect: 20.0000 kn, source: model-computed}
      - {given: {ice_class: IB}, expect: 16.0000 kn, source: model-computed}
      - {given: {ice_class: IC}, expect: 14.0000 kn, source: model-computed}
  - value: v_rudder
    clause: "5"
    title: Speed for sizing rudder and steering gear, that of the class or the ship's own if higher
    load: yes
    unit: kn
    formula: max(v_class, v_ship)
    examples:
      - {given: {v_class: 16.11 kn, v_ship: 20.19 kn}, expect: 20.1900 kn, source: model-computed}
  - check: rudder-speed
    clause: "5"
    title: Speed for which rudder and steering gear are sized
    unit: kn
    require: v_used >= v_rudder
    examples:
      - {given: {v_used: 22.47 kn, v_rudder: 18.77 kn}, expect: pass, utilisation: 0.835336, source: model-computed}
      - {given: {v_used: 17.43 kn, v_rudder: 18.93 kn}, expect: fail, utilisation: 1.08606, source: model-computed}
  - review: rudder-scantlings
    clause: "5"
    title: Rudder and steering gear meet the society's rules at that speed
    documents: [side-structure-analysis]
    text: >-
      Show the calculation of post, stock, pintles and steering engine by the society's rules, which are not on file.
      It must also support any boundary factor given for the rudder's frames.
  - review: ice-knife
    clause: "5"
    title: Ice knife
    applies: ice_class in ('IA Super', 'IA')
    text: >-
      Show an ice knife, reaching below the lower ice waterline where practicable, or an equal means that keeps unbroken
      ice off the stock and the top of the rudder. A flap rudder needs particular care.
  - review: rudder-stoppers
    clause: "5"
    title: Loads on the rudder when backing into ice
    applies: ice_class in ('IA Super', 'IA')
    text: Show stoppers or the like that take the load when ice forces the rudder over.
  - review: steering-overload
    clause: "5"
    title: Overload of the steering gear
    text: >-
      Show relief valves in the hydraulic turning gear, and that coupling, horn and the other parts bear the load at
      which a stock of the required diameter yields.
