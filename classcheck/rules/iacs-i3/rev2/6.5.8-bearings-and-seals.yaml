id: bearings-and-seals
title: Crankshaft, bearings, seals and azimuthing units
for_each: shaft_lines.*
clauses:
  "6.5.8": Crankshafts
  "6.5.9": {title: Bearings, needs: ISO 281}
  "6.5.10": Seals
  "6.6": Azimuthing main propulsors
inputs:
  prime_mover: {from: prime_mover}
  azimuthing: {from: azimuthing}
  F_capacity: {from: bearings.thrust_capacity, unit: kN}
  rolling: {from: bearings.rolling}
  L_10a: {from: bearings.rolling_life, unit: h}
  S_failure: {from: ice_safety.blade_failure}
rules:
  - check: shafting-blade-failure
    like: fsicr@2021/shafting-blade-failure
    clause: "6.5"
    title: Safety of the shafting components against yield when a blade fails, by analysis
    examples:
      - {given: {S_failure: 1.038}, expect: pass, utilisation: 0.963391, source: model-computed}
      - {given: {S_failure: 0.9842}, expect: fail, utilisation: 1.01605, source: model-computed}

  - review: shafting-components
    clause: "6.5"
    also: ["6.1"]
    title: Every part of the shaft line is covered
    documents: [shaft-line-strength]
    text: >-
      Confirm that the design lists each shaft, connection, gear, clutch and elastic coupling of the line, and that
      bearings, couplings and flanges bear the ice loads in service, thrust cycles included.
  - review: no-propeller-shaft
    clause: 6.5.2
    title: None of the shafts described is the propeller shaft
    applies: not any_of(carries_propeller)
    text: The propeller shaft and its fitting have not been checked. Describe it, or show their strength and material.

  - review: crankshaft
    clause: 6.5.8
    title: Large inertia at the engine's free end
    applies: prime_mover == 'diesel'
    text: If a flywheel, tuning wheel or power take-off sits there, show that the crankshaft bears the ice torque.
    examples:
      - {given: {prime_mover: diesel}, expect: review, source: model-computed}

  - review: aft-bearings
    clause: 6.5.9
    title: The two aftmost bearings survive the loss of a blade
    documents: [bearing-calculation]
    text: Show that the ship can still run after they have taken F_ex.

  - check: rolling-bearing-life
    clause: 6.5.9
    also: [6.5.5.3]
    title: Life of the rolling bearings
    applies: given(L_10a) or rolling
    require: L_10a >= 40000 [h]
    examples:
      - {given: {L_10a: 41450 h}, expect: pass, utilisation: 0.965018, source: model-computed}
      - {given: {L_10a: 39480 h}, expect: fail, utilisation: 1.01317, source: model-computed}

  - check: thrust-bearing
    clause: 6.5.9
    title: Axial capacity of the thrust bearing and its housing
    note: The design thrust and the whole blade failure load, as an axial force, are taken one at a time.
    require: F_capacity >= 1.0 * max(T_r, F_ex)
    examples:
      - {given: {F_capacity: 3924 kN, T_r: 2006 kN, F_ex: 3644 kN}, expect: pass, utilisation: 0.928644, source: model-computed}
      - {given: {F_capacity: 3250 kN, T_r: 1936 kN, F_ex: 3364 kN}, expect: fail, utilisation: 1.03508, source: model-computed}

  - review: seals
    clause: 6.5.10
    title: Seals
    holds_at_any_load: yes
    text: >-
      Show from the maker's tests or service record that they suit the duty and the cold and let no pollutant out, and
      document what is done if one fails.

  - review: azimuthing-unit
    clause: "6.6"
    title: Loads peculiar to an azimuthing unit
    applies: azimuthing
    text: >-
      Show that body, mounting and steering survive the loss of a blade in its worst position, oblique flow, and the
      design ice block striking body or hub at the ship's speed in ice. A sheet of thickness H_ice pressing on the body
      should be covered too.

  - review: other-cold-materials
    clause: "3.2"
    title: The other parts at sea temperature
    holds_at_any_load: yes
    text: >-
      Confirm that parts with no row of their own (such as crank disk, coupling bolts, or bolts between strut and pod) reach
      the same impact energy, and in sea water the same elongation. Surface-hardened parts and cooling lines are exempt.
