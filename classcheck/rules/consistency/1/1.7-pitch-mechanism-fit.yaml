id: pitch-mechanism-fit
title: The pitch mechanism against the hub and itself
for_each: shaft_lines.*.propeller.mechanism
if_absent: not-applicable
clauses:
  "1.7": The pitch mechanism against the hub and itself
inputs:
  type: {from: type}
  servo: {from: servo_location}
  R_crank: {from: crank_radius, unit: mm}
  d_pin: {from: crank_pin.diameter, unit: mm}
  H_pin: {from: crank_pin.height, unit: mm}
  phi_stop: {from: stop_angle, unit: deg}
  A_piston: {from: piston_area, unit: mm2}
  p_design: {from: design_pressure, unit: bar}
  block: {from: guide_block}
  B_block: {from: guide_block.breadth, unit: mm}
  wall: {from: retaining_wall}
  H_wall: {from: retaining_wall.height, unit: mm}
  t_wall: {from: retaining_wall.thickness, unit: mm}
  D_cyl: {from: cylinder.outer_diameter, unit: mm}
  t_cyl: {from: cylinder.wall_thickness, unit: mm}
  H_end: {from: cylinder.end_height, unit: mm}
  clamped: {from: cylinder.clamped}
  bolts: {from: cylinder.bolts}
  N_bolts: {from: cylinder.bolts.count}
  d_core: {from: cylinder.bolts.core_diameter, unit: mm}
  rod: {from: rod}
  joint: {from: rod.crosshead_joint}
  fit: {from: rod.shrink_fit}
  D: {from: shaft_lines.*.propeller.diameter, unit: m}
  P_07: {from: shaft_lines.*.propeller.pitch, unit: m}
  d_hub: {from: shaft_lines.*.propeller.hub.diameter, unit: mm}
  p_relief: {from: shaft_lines.*.propeller.servo_relief_pressure, unit: bar}
  H_block: {from: guide_block.height, unit: mm}
  sigma_y_cyl: {from: cylinder.material.yield_strength, unit: MPa}
  d_rod: {from: rod.diameter, unit: mm}
  d_rod_least: {from: rod.least_diameter, unit: mm}
rules:
  - check: crosshead-denied
    clause: "1.7"
    title: A mechanism with a guide block, a retaining wall or a rod is of the crosshead type
    applies: given(block) or given(wall) or given(rod)
    require: type == 'crosshead'
    on_failure: error
    caution: These parts are checked only in a crosshead mechanism. Correct `type`, or remove them.
    examples:
      - {given: {type: crosshead, rod: given}, expect: pass, source: model-computed}
      - {given: {type: other, block: given, rod: given}, expect: error, source: model-computed}
  - check: clamping-denied
    clause: "1.7"
    title: A cylinder with bolts is clamped
    applies: given(bolts)
    require: clamped
    on_failure: error
    caution: "The design says `clamped: no`, but describes the bolts. Correct one of the two."
    examples:
      - {given: {clamped: yes, bolts: given}, expect: pass, source: model-computed}
      - {given: {clamped: no, bolts: given}, expect: error, source: model-computed}
  - check: one-piece-with-fit
    clause: "1.7"
    title: A crosshead that is shrunk on is not of one piece with the rod
    applies: given(fit)
    require: joint != 'one piece'
    on_failure: error
    caution: The fit of such a crosshead is not checked for slipping. Correct `crosshead_joint`, or remove the fit.
    examples:
      - {given: {joint: thread, fit: given}, expect: pass, source: model-computed}
      - {given: {joint: one piece, fit: given}, expect: error, source: model-computed}
      - {given: {joint: bolts, fit: given}, expect: pass, source: model-computed}
      - {given: {joint: weld, fit: given}, expect: pass, source: model-computed}
      - {given: {joint: shrink fit, fit: given}, expect: pass, source: model-computed}
  - check: fit-holds-crosshead
    clause: "1.7"
    title: A crosshead that is shrunk on is held by that fit
    applies: given(fit) and joint != 'one piece'
    require: joint == 'shrink fit'
    on_failure: review
    caution: >-
      The fit is checked for slipping only if it holds the crosshead. Correct `crosshead_joint`, or show that the other
      joint carries the whole force.
    examples:
      - {given: {fit: given, joint: shrink fit}, expect: pass, source: model-computed}
      - {given: {fit: given, joint: thread}, expect: review, source: model-computed}
      - {given: {fit: given, joint: one piece}, expect: not-applicable, source: model-computed}
  - check: crank-within-hub
    clause: "1.7"
    title: The crank pin lies well within the hub
    require: R_crank + d_pin/2 <= 0.35 * d_hub
    on_failure: review
    caution: The hub seems too small for this crank. Correct `crank_radius` or the pin, or show how they fit.
    examples:
      - {given: {R_crank: 126.8 mm, d_pin: 94.46 mm, d_hub: 490.7 mm}, expect: review, utilisation: 1.0133, source: model-computed}
      - {given: {R_crank: 126.8 mm, d_pin: 94.46 mm, d_hub: 503.6 mm}, expect: pass, utilisation: 0.987348, source: model-computed}
  - check: slot-within-hub
    clause: "1.7"
    title: The guide block and the walls of its slot lie well within the hub
    require: max(B_block, d_pin + 2 * t_wall) <= 0.5 * d_hub
    on_failure: review
    caution: The hub seems too small for this block or these walls. Correct the figures, or show how they fit.
    examples:
      - {given: {B_block: 103.4 mm, d_pin: 72.5 mm, t_wall: 51.72 mm, d_hub: 352 mm}, expect: pass, utilisation: 0.999659, source: model-computed}
      - {given: {B_block: 104 mm, d_pin: 63.96 mm, t_wall: 52.93 mm, d_hub: 336.2 mm}, expect: review, utilisation: 1.01023, source: model-computed}
  - check: wall-suits-pin
    clause: "1.7"
    title: The retaining wall bears over no more than about the height of the pin
    require: H_wall <= 1.5 * H_pin
    on_failure: review
    caution: >-
      The pin's height sets the bending of pin and wall, and this pin is much lower than its wall. Correct the heights,
      or confirm them.
    examples:
      - {given: {H_wall: 59.29 mm, H_pin: 39.02 mm}, expect: review, utilisation: 1.01298, source: model-computed}
      - {given: {H_wall: 59.29 mm, H_pin: 52.87 mm}, expect: pass, utilisation: 0.74762, source: model-computed}
  - check: stop-beyond-pitch
    clause: "1.7"
    title: The mechanical stop allows the pitch in free running
    require: phi_stop >= atan(P_07 / (0.7 * pi * D))
    on_failure: review
    caution: >-
      The crank stops before the blade reaches its pitch. Correct `stop_angle`, or show where the crank has its zero.
    examples:
      - {given: {phi_stop: 19.31 deg, P_07: 0.9531 m, D: 1.221 m}, expect: review, utilisation: 1.01205, source: model-computed}
      - {given: {phi_stop: 25.35 deg, P_07: 1.244 m, D: 1.311 m}, expect: pass, utilisation: 0.920697, source: model-computed}
  - check: piston-within-cylinder
    clause: "1.7"
    title: The piston fits in its cylinder
    require: A_piston <= pi/4 * (D_cyl - 2 * t_cyl)**2
    on_failure: review
    caution: >-
      The piston's area is greater than the cylinder's bore. Correct the figures, or show that there are several
      pistons.
    examples:
      - {given: {A_piston: 69790 mm2, D_cyl: 361.2 mm, t_cyl: 30.61 mm}, expect: pass, utilisation: 0.987458, source: model-computed}
      - {given: {A_piston: 568600 mm2, D_cyl: 425.6 mm, t_cyl: 29.4 mm}, expect: review, utilisation: 5.38094, source: model-computed}
  - check: piston-within-hub
    clause: "1.7"
    title: A servo in the hub is narrower than the hub
    applies: not given(servo) or servo != 'inboard'
    require: A_piston <= pi/4 * d_hub**2
    on_failure: review
    caution: The piston's area is greater than the hub's section. Correct `piston_area` or `servo_location`.
    examples:
      - {given: {A_piston: 73390 mm2, d_hub: 307.6 mm, servo: integral}, expect: pass, utilisation: 0.987585, source: model-computed}
      - {given: {A_piston: 577500 mm2, d_hub: 314.3 mm}, expect: review, utilisation: 7.44343, source: model-computed}
  - check: cylinder-within-hub
    clause: "1.7"
    title: A cylinder on the hub is no wider than the hub
    applies: servo != 'inboard'
    require: D_cyl <= d_hub
    on_failure: review
    caution: The cylinder is wider than the hub. Correct its diameter or `servo_location`.
    examples:
      - {given: {D_cyl: 458.4 mm, d_hub: 277.5 mm, servo: integral}, expect: review, utilisation: 1.65189, source: model-computed}
      - {given: {D_cyl: 363.5 mm, d_hub: 366.9 mm}, expect: pass, utilisation: 0.990733, source: model-computed}
  - check: cylinder-end-height
    clause: "1.7"
    title: The cylinder's curved end is no higher than a half sphere
    require: H_end <= D_cyl/2
    on_failure: review
    caution: So high an end is unusual, and it lowers the shape factor. Correct `end_height`, or confirm it.
    examples:
      - {given: {H_end: 182.1 mm, D_cyl: 367.9 mm}, expect: pass, utilisation: 0.989943, source: model-computed}
      - {given: {H_end: 181.5 mm, D_cyl: 302.3 mm}, expect: review, utilisation: 1.20079, source: model-computed}
  - check: bolts-fit-cylinder
    clause: "1.7"
    title: The clamping bolts have room round the cylinder
    require: N_bolts * 1.5 * d_core <= pi * D_cyl
    on_failure: review
    caution: The heads of so many bolts would overlap. Correct `count`, or show how they fit.
    examples:
      - {given: {N_bolts: 14, d_core: 25.23 mm, D_cyl: 170.8 mm}, expect: pass, utilisation: 0.987413, source: model-computed}
      - {given: {N_bolts: 14, d_core: 25.23 mm, D_cyl: 166.5 mm}, expect: review, utilisation: 1.01291, source: model-computed}
  - check: relief-within-design-pressure
    clause: "1.7"
    title: The relief valve opens at or below the design pressure
    require: p_relief <= p_design
    on_failure: review
    caution: The servo can reach a pressure that it is not designed for. Correct one of the two pressures.
    examples:
      - {given: {p_relief: 72.57 bar, p_design: 61.43 bar}, expect: review, utilisation: 1.18134, source: model-computed}
      - {given: {p_relief: 75.99 bar, p_design: 77.7 bar}, expect: pass, utilisation: 0.977992, source: model-computed}
  - check: block-suits-pin
    clause: "1.7"
    title: The guide block is not much higher than its pin
    require: H_block <= 1.5 * H_pin
    on_failure: review
    caution: The pin's height sets its bending, and this pin is much lower than its block. Correct the heights, or confirm them.
    examples:
      - {given: {H_pin: 72 mm, H_block: 105 mm}, expect: pass, utilisation: 0.972222, source: model-computed}
      - {given: {H_pin: 72 mm, H_block: 111 mm}, expect: review, utilisation: 1.02778, source: model-computed}
  - check: cylinder-holds-pressure
    clause: "1.7"
    title: The mean hoop stress in the servo cylinder at its design pressure is within the yield strength
    unit: MPa
    require: p_design * (D_cyl - 2 * t_cyl) / (2 * t_cyl) <= sigma_y_cyl
    on_failure: error
    caution: The whole wall yields at the design pressure. Correct the wall or the pressure.
    examples:
      - {given: {p_design: 135 bar, D_cyl: 760 mm, sigma_y_cyl: 420 MPa, t_cyl: 12.1 mm}, expect: pass, utilisation: 0.977302, source: model-computed}
      - {given: {p_design: 135 bar, D_cyl: 760 mm, sigma_y_cyl: 420 MPa, t_cyl: 11.5 mm}, expect: error, utilisation: 1.02997, source: model-computed}
  - check: rod-suits-least-section
    clause: "1.7"
    title: The rod's diameter for buckling is near that of its smallest section
    require: 0.7 * d_rod <= d_rod_least
    on_failure: review
    caution: The rod is much thicker for buckling than at its smallest section. Correct `diameter`, or show that the neck is short.
    examples:
      - {given: {d_rod: 163 mm, d_rod_least: 117 mm}, expect: pass, utilisation: 0.975214, source: model-computed}
      - {given: {d_rod: 163 mm, d_rod_least: 111 mm}, expect: review, utilisation: 1.02793, source: model-computed}
