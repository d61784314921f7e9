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
  - check: nozzle-around-propeller
    clause: "3.15"
    title: The nozzle's outer diameter is greater than the propeller's
    unit: m
    require: D_n > D
    on_failure: error
    caution: Correct one of the diameters.
  - check: nozzle-proportions
    clause: "3.15"
    title: The nozzle is at least a quarter of the propeller's diameter long, and its profile at least 4 % of it high
    require: L_polar >= 0.25 * D and H_polar >= 0.04 * D
    on_failure: review
    caution: The ice forces grow with these dimensions. Confirm them.
  - check: thruster-nozzle-proportions
    clause: "3.15"
    title: >-
      The thruster's nozzle is at least a quarter of the propeller's diameter long, and its profile at least 4 % of it
      thick
    require: L_body >= 0.25 * D and H_body >= 0.04 * D
    on_failure: review
    caution: The ice forces grow with these dimensions. Confirm them.
  - check: ridge-areas-hold-nozzle
    clause: "3.15"
    title: >-
      The unit's side area is at least the propeller's diameter times the nozzle's length, and its front area at least
      the propeller's circumference times the nozzle's thickness
    require: A_side >= D * L_body and A_front >= pi * D * H_body
    on_failure: review
    caution: The nozzle alone shows more area. Confirm the areas.
  - check: nozzle-areas
    clause: "3.15"
    title: >-
      The nozzle's side area is at least a quarter of the propeller's diameter squared, and its front area at least an
      eighth
    require: A_nozzle_side >= D**2 / 4 and A_nozzle_front >= D**2 / 8
    on_failure: review
    caution: A nozzle around this propeller usually shows more area. Confirm the areas.
