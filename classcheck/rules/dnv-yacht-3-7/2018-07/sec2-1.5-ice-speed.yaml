id: rudder-in-ice
title: Speed for the rudder of a yacht with a Baltic ice class
for_each: rudders.*
if_absent: not-applicable
applies: given(ice_class) and ice_class in ('IA Super', 'IA', 'IB', 'IC')
inputs:
  ice_class: {from: vessel.baltic_class, otherwise: vessel.ice_class}
rules:
  - value: v_ice
    like: fsicr@2021/v_class
    clause: Sec.2 [1.5]
    title: Least speed for sizing the rudder, by chapter 5 of the Finnish-Swedish Ice Class Regulations
  - check: rudder-ice-speed
    clause: Sec.2 [1.5]
    also: ["Sec.3 [2.2.1]"]
    title: The rudder is sized for the speed of the ice class
    unit: kn
    cases:
      - {when: metal_rules, require: v_0 >= v_ice}
      - {require: v_0_composite >= v_ice}
    on_failure: review
    caution: The ice class asks for {v_ice}. Give that as the rudder's `scantling_speed`.
