id: nozzles
title: Nozzles
for_each: shaft_lines.*
if_absent: not-applicable
clauses:
  "3.15": Nozzles
inputs:
  ducted: {from: propeller.ducted}
  D: {from: propeller.diameter, unit: m}
  nozzle: {from: propeller.nozzle_polar_ice}
  D_n: {from: propeller.nozzle_polar_ice.diameter, unit: m}
  A_side: {from: thruster.body.side_area, unit: m2}
  A_front: {from: thruster.body.front_area, unit: m2}
  A_nozzle_side: {from: thruster.ice_exposure.nozzle_side_area, unit: m2}
  A_nozzle_front: {from: thruster.ice_exposure.nozzle_front_area, unit: m2}
  L_body: {from: thruster.body.nozzle_length, unit: m}
  H_body: {from: thruster.body.nozzle_thickness, unit: m}
  L_polar: {from: propeller.nozzle_polar_ice.length, unit: m}
  H_polar: {from: propeller.nozzle_polar_ice.thickness, unit: m}
rules:
  - check: nozzle-denied
    clause: "3.15"
    title: A propeller whose nozzle is described, by any of its dimensions or areas, is ducted
    applies: given(nozzle) or given(L_body) or given(H_body) or given(A_nozzle_side) or given(A_nozzle_front)
    require: ducted
    on_failure: error
    caution: The design says that the propeller is open, yet describes a nozzle.
    examples:
      - {given: {ducted: yes, L_body: given}, expect: pass, source: model-computed}
      - {given: {ducted: no, L_body: given, H_body: given, A_nozzle_side: given}, expect: error, source: model-computed}
  - check: nozzle-around-propeller
    clause: "3.15"
    title: The nozzle's outer diameter is greater than the propeller's
    unit: m
    require: D_n > D
    on_failure: error
    caution: Correct one of the diameters.
    examples:
      - {given: {D_n: 4.176 m, D: 3.539 m}, expect: pass, source: model-computed}
      - {given: {D_n: 3.519 m, D: 3.656 m}, expect: error, source: model-computed}
  - check: nozzle-proportions
    clause: "3.15"
    title: The nozzle is at least a quarter of the propeller's diameter long, and its profile at least 4 % of it high
    require: L_polar >= 0.25 * D and H_polar >= 0.04 * D
    on_failure: review
    caution: The ice forces grow with these dimensions. Confirm them.
    examples:
      - {given: {L_polar: 1.446 m, D: 5.708 m, H_polar: 0.2431 m}, expect: pass, source: model-computed}
      - {given: {L_polar: 0.8625 m, D: 3.495 m, H_polar: 0.2737 m}, expect: review, source: model-computed}
  - check: thruster-nozzle-proportions
    clause: "3.15"
    title: >-
      The thruster's nozzle is at least a quarter of the propeller's diameter long, and its profile at least 4 % of it
      thick
    require: L_body >= 0.25 * D and H_body >= 0.04 * D
    on_failure: review
    caution: The ice forces grow with these dimensions. Confirm them.
    examples:
      - {given: {L_body: 0.8819 m, D: 3.482 m, H_body: 0.2303 m}, expect: pass, source: model-computed}
      - {given: {L_body: 0.8593 m, D: 3.482 m, H_body: 0.2303 m}, expect: review, source: model-computed}
      - {given: {L_body: 1.342 m, D: 2.593 m, H_body: 0.1051 m}, expect: pass, source: model-computed}
  - check: ridge-areas-hold-nozzle
    clause: "3.15"
    title: >-
      The unit's side area is at least the propeller's diameter times the nozzle's length, and its front area at least
      the propeller's circumference times the nozzle's thickness
    require: A_side >= D * L_body and A_front >= pi * D * H_body
    on_failure: review
    caution: The nozzle alone shows more area. Confirm the areas.
    examples:
      - {given: {A_side: 8.485 m2, D: 2.335 m, L_body: 1.304 m, A_front: 11.95 m2, H_body: 0.2945 m}, expect: pass, source: model-computed}
      - {given: {A_side: 8.485 m2, D: 6.589 m, L_body: 1.304 m, A_front: 11.95 m2, H_body: 0.2945 m}, expect: review, source: model-computed}
  - check: nozzle-areas
    clause: "3.15"
    title: >-
      The nozzle's side area is at least a quarter of the propeller's diameter squared, and its front area at least an
      eighth
    require: A_nozzle_side >= D**2 / 4 and A_nozzle_front >= D**2 / 8
    on_failure: review
    caution: A nozzle around this propeller usually shows more area. Confirm the areas.
    examples:
      - {given: {A_nozzle_side: 12.39 m2, D: 3.209 m, A_nozzle_front: 12.54 m2}, expect: pass, source: model-computed}
      - {given: {A_nozzle_side: 2.542 m2, D: 3.209 m, A_nozzle_front: 12.54 m2}, expect: review, source: model-computed}
      - {given: {A_nozzle_side: 12.71 m2, D: 3.811 m, A_nozzle_front: 1.792 m2}, expect: review, source: model-computed}
  - check: nozzle-bore-clears-propeller
    clause: "3.15"
    title: The nozzle's bore has room for the propeller, with 1 % allowed for rounding
    applies: D_n > D
    unit: m
    require: D_n - 2 * H_polar >= 0.99 * D
    on_failure: error
    caution: The outer diameter less the profile on both sides is smaller than the propeller. Correct the nozzle.
    examples:
      - {given: {D: 3.1 m, H_polar: 0.29 m, D_n: 3.66 m}, expect: pass, utilisation: 0.996429, source: model-computed}
      - {given: {D: 3.1 m, H_polar: 0.29 m, D_n: 3.63 m}, expect: error, utilisation: 1.00623, source: model-computed}
