id: blade-joint-fit
title: The blade joint against the hub
for_each: shaft_lines.*.propeller
if_absent: not-applicable
clauses:
  "1.6": The blade joint against the hub
inputs:
  Z: {from: blades}
  d_hub: {from: hub.diameter, unit: mm}
  r_root: {from: blade.root.radius, unit: mm}
  PCD: {from: blade_bolts.pitch_circle, unit: mm}
  d_core: {from: blade_bolts.core_diameter, unit: mm}
  r_plane: {from: blade_bolts.plane_radius, unit: mm}
  pattern: {from: blade_bolts.pattern}
  positions: {from: blade_bolts.positions}
  N: {from: blade_bolts.count}
  e_face: {from: blade_bolts.tilting_line_face, unit: mm}
  e_back: {from: blade_bolts.tilting_line_back, unit: mm}
  offset: {from: blade_bolts.positions.*.offset, unit: mm}
  PCD_pin: {from: shear_pins.pitch_circle, unit: mm}
  d_pin: {from: shear_pins.diameter, unit: mm}
  z_pin: {from: shear_pins.count}
  D_carrier: {from: hub.blade_carrier.diameter, unit: mm}
  D_inner: {from: hub.blade_carrier.inner_diameter, unit: mm}
  B_carrier: {from: hub.blade_carrier.breadth, unit: mm}
  T_carrier: {from: hub.blade_carrier.thickness, unit: mm}
  c_root: {from: blade.root.chord, unit: mm}
  t_root: {from: blade.root.thickness, unit: mm}
  t_flange: {from: blade.flange.thickness, unit: mm}
  sigma_y_blade: {from: blade.material.yield_strength, unit: MPa}
  sigma_u_blade: {from: blade.material.tensile_strength, unit: MPa}
  sigma_y_bolts: {from: blade_bolts.material.yield_strength, unit: MPa}
  d_shank: {from: blade_bolts.shank_diameter, otherwise: blade_bolts.core_diameter, unit: mm}
rules:
  - check: bolt-circle-within-hub
    clause: "1.6"
    title: The bolt circle is narrower than the hub
    require: PCD < d_hub
    on_failure: error
    caution: The bolt circle of one blade is wider than the hub. Correct `pitch_circle` or the hub.
    examples:
      - {given: {PCD: 389.8 mm, d_hub: 328.9 mm}, expect: error, utilisation: 1.18516, source: model-computed}
      - {given: {PCD: 389.8 mm, d_hub: 394.9 mm}, expect: pass, utilisation: 0.987085, source: model-computed}
  - value: B_blade
    clause: "1.6"
    title: Breadth of hub that one blade has, the chord between its neighbours with 10 % to spare
    unit: mm
    formula: 1.1 * d_hub * sin(pi / Z)
    examples:
      - {given: {d_hub: 313.3 mm, Z: 5}, expect: 202.568 mm, source: model-computed}
  - check: bolt-circles-clear
    clause: "1.6"
    title: The bolt circles of neighbouring blades clear each other
    applies: PCD < d_hub
    require: PCD <= B_blade
    on_failure: review
    caution: The hub seems too small for this circle on every blade. Correct the figures, or show how the joints fit.
    examples:
      - {given: {PCD: 417.3 mm, B_blade: 6.515 mm, d_hub: 422.7 mm}, expect: review, utilisation: 64.0522, source: model-computed}
      - {given: {PCD: 147.8 mm, B_blade: 149.7 mm}, expect: pass, utilisation: 0.987308, source: model-computed}
  - check: bolt-plane-inside-root
    clause: "1.6"
    title: The bolt plane lies inside the root section
    require: r_plane < r_root
    on_failure: error
    caution: The bolts cannot lie outside the blade root. Correct `plane_radius`.
    examples:
      - {given: {r_plane: 145.5 mm, r_root: 243.7 mm}, expect: pass, utilisation: 0.597046, source: model-computed}
      - {given: {r_plane: 145.5 mm, r_root: 143.6 mm}, expect: error, utilisation: 1.01323, source: model-computed}
  - check: bolt-plane-inside-hub
    clause: "1.6"
    title: The bolt plane lies within the hub
    applies: r_plane < r_root
    require: r_plane <= d_hub/2
    on_failure: review
    caution: >-
      The bolt plane lies outside the hub's surface, which lowers the moment on the bolts. Correct it, or confirm it.
    examples:
      - {given: {r_plane: 164.4 mm, d_hub: 337.5 mm, r_root: 216.6 mm}, expect: pass, utilisation: 0.974222, source: model-computed}
      - {given: {r_plane: 153.4 mm, d_hub: 299.5 mm}, expect: review, utilisation: 1.02437, source: model-computed}
  - check: even-circle-with-positions
    clause: "1.6"
    title: Bolts with positions or tilting lines have a listed pattern
    applies: given(positions) or given(e_face) or given(e_back)
    require: pattern == 'listed'
    on_failure: error
    caution: "An even circle reads no positions or tilting lines. Say `pattern: listed`, or remove them."
    examples:
      - {given: {pattern: listed, e_face: given}, expect: pass, source: model-computed}
      - {given: {pattern: even circle, positions: given, e_back: given}, expect: error, source: model-computed}
  - check: positions-match-count
    clause: "1.6"
    title: Each bolt has one position
    applies: given(positions)
    require: count_of(offset) == N
    on_failure: error
    caution: The number of positions differs from `count`. Correct one of the two.
    examples:
      - {given: {offset: [125.2 mm, 116.9 mm, 107.1 mm], N: 14, positions: given}, expect: error, source: model-computed}
      - {given: {offset: [58.45 mm, 340.8 mm, 140.7 mm], N: 3, positions: given}, expect: pass, source: model-computed}
  - check: tilting-lines-within-hub
    clause: "1.6"
    title: The tilting lines lie within the breadth of hub that one blade has
    require: e_face + e_back <= B_blade
    on_failure: review
    caution: >-
      The tilting lines lie farther apart than the hub seems to allow. Correct them, or show how the joints fit.
    examples:
      - {given: {e_face: 130.4 mm, e_back: 143.9 mm, B_blade: 5.625 mm}, expect: review, utilisation: 48.7644, source: model-computed}
      - {given: {e_face: 299.9 mm, e_back: 22.22 mm, B_blade: 326.2 mm}, expect: pass, utilisation: 0.987492, source: model-computed}
  - check: pins-fit-circle
    clause: "1.6"
    title: The shear pins have room on their circle
    require: z_pin * d_pin <= pi * PCD_pin
    on_failure: error
    caution: So many pins overlap on this circle. Correct the pins.
    examples:
      - {given: {z_pin: 5, d_pin: 45.33 mm, PCD_pin: 242.7 mm}, expect: pass, utilisation: 0.29726, source: model-computed}
      - {given: {z_pin: 5, d_pin: 154.5 mm, PCD_pin: 242.7 mm}, expect: error, utilisation: 1.01316, source: model-computed}
  - check: pins-within-hub
    clause: "1.6"
    title: The shear pins lie within the breadth of hub that one blade has
    require: PCD_pin + d_pin <= B_blade
    on_failure: review
    caution: The hub seems too small for these pins. Correct them, or show how they fit.
    examples:
      - {given: {PCD_pin: 295.3 mm, d_pin: 39.53 mm, B_blade: 5.73 mm}, expect: review, utilisation: 58.4346, source: model-computed}
      - {given: {PCD_pin: 192.7 mm, d_pin: 31.57 mm, B_blade: 227.2 mm}, expect: pass, utilisation: 0.987104, source: model-computed}
  - check: carriers-clear
    clause: "1.6"
    title: The blade carriers of neighbouring blades clear each other
    require: D_carrier + B_carrier <= B_blade
    on_failure: review
    caution: >-
      The hub seems too small for this carrier on every blade. Correct the figures, or show how the carriers fit.
    examples:
      - {given: {D_carrier: 359.9 mm, B_carrier: 40 mm, B_blade: 6.989 mm}, expect: review, utilisation: 57.2185, source: model-computed}
      - {given: {D_carrier: 148.8 mm, B_carrier: 12.76 mm, B_blade: 163.6 mm}, expect: pass, utilisation: 0.987531, source: model-computed}
  - check: carrier-face-at-bore
    clause: "1.6"
    title: The carrier's bearing face lies next to its bore
    require: 0.5 * B_carrier <= D_carrier - D_inner <= 3 * B_carrier
    on_failure: review
    caution: >-
      The face's effective diameter is usually the inner diameter plus one breadth. Correct the figures, or confirm
      them.
    examples:
      - {given: {B_carrier: 40.17 mm, D_carrier: 410.4 mm, D_inner: 389.2 mm}, expect: pass, source: model-computed}
      - {given: {B_carrier: 40.01 mm, D_carrier: 383 mm, D_inner: 259.3 mm}, expect: review, source: model-computed}
  - check: carrier-within-hub
    clause: "1.6"
    title: The carrier is thin beside the hub
    require: T_carrier <= 0.2 * d_hub
    on_failure: review
    caution: So thick a carrier leaves no room for the mechanism. Correct its thickness, or confirm it.
    examples:
      - {given: {T_carrier: 57.26 mm, d_hub: 267.2 mm}, expect: review, utilisation: 1.07148, source: model-computed}
      - {given: {T_carrier: 49.82 mm, d_hub: 309.7 mm}, expect: pass, utilisation: 0.804327, source: model-computed}
  - check: bolts-within-carrier
    clause: "1.6"
    title: The blade bolts pass through the carrier's bore
    require: PCD + d_core <= D_inner
    on_failure: review
    caution: The bolts would cut through the blade carrier. Correct the figures, or show how the joint is built.
    examples:
      - {given: {PCD: 512.2 mm, d_core: 21.21 mm, D_inner: 319.9 mm}, expect: review, utilisation: 1.66743, source: model-computed}
      - {given: {PCD: 512.2 mm, d_core: 21.21 mm, D_inner: 540.3 mm}, expect: pass, utilisation: 0.987248, source: model-computed}
  - check: pins-within-carrier
    clause: "1.6"
    title: The shear pins lie within the carrier's bore
    require: PCD_pin + d_pin <= D_inner
    on_failure: review
    caution: The pins would cut through the blade carrier. Correct the figures, or show how the joint is built.
    examples:
      - {given: {PCD_pin: 302.8 mm, d_pin: 35.15 mm, D_inner: 376.1 mm}, expect: pass, utilisation: 0.898564, source: model-computed}
      - {given: {PCD_pin: 293.2 mm, d_pin: 41.66 mm, D_inner: 249.4 mm}, expect: review, utilisation: 1.34266, source: model-computed}
  - check: bolts-outlast-root
    clause: "1.6"
    title: The blade bolts, all at yield, carry the moment at which the blade's root fails
    note: The root's moment is that of formula 6.35 in the Finnish-Swedish rules. The bolts tilt about the edge of their circle.
    unit: kNm
    require: >-
      N * pi/4 * min(d_core, d_shank)**2 * sigma_y_bolts * ((e_face + e_back) if given(e_face) and given(e_back) else PCD)/2
      >= 0.15 * c_root * t_root**2 * (0.6 * sigma_y_blade + 0.4 * sigma_u_blade)
    on_failure: review
    caution: The bolts give way before the blade bends, whatever stress is stated. Correct them, or show that they suffice.
    examples:
      - {given: {d_core: 90.1 mm, d_shank: 83 mm, sigma_y_bolts: 640 MPa, c_root: 849 mm, t_root: 328 mm, sigma_y_blade: 270 MPa, sigma_u_blade: 590 MPa, N: 4, PCD: 810 mm}, expect: pass, utilisation: 0.97205, source: model-computed}
      - {given: {d_core: 90.1 mm, d_shank: 83 mm, sigma_y_bolts: 640 MPa, c_root: 849 mm, t_root: 328 mm, sigma_y_blade: 270 MPa, sigma_u_blade: 590 MPa, N: 4, PCD: 765 mm}, expect: review, utilisation: 1.02923, source: model-computed}
      - {given: {d_core: 90.1 mm, d_shank: 83 mm, sigma_y_bolts: 640 MPa, c_root: 849 mm, t_root: 328 mm, sigma_y_blade: 270 MPa, sigma_u_blade: 590 MPa, N: 4, PCD: 700 mm, e_face: 430 mm, e_back: 385 mm}, expect: pass, utilisation: 0.966087, source: model-computed}
  - check: bolt-stress-suits-root
    clause: "1.6"
    title: The stated bolt stress at blade yield is enough to hold the moment at which the root fails
    note: By statics. The floor puts the same stress in every bolt, and tilts the joint about its edge.
    inputs:
      sigma_at_yield: {from: blade_bolts.stress_at_blade_yield, unit: MPa}
    unit: MPa
    require: >-
      sigma_at_yield >= 0.15 * c_root * t_root**2 * (0.6 * sigma_y_blade + 0.4 * sigma_u_blade)
      / (N * pi/4 * min(d_core, d_shank)**2 * ((e_face + e_back) if given(e_face) and given(e_back) else PCD)/2)
    on_failure: review
    caution: At this stress the bolts cannot bend the blade. Correct `stress_at_blade_yield` or the bolts, or explain it.
    examples:
      - {given: {d_core: 90.1 mm, d_shank: 83 mm, c_root: 849 mm, t_root: 328 mm, sigma_y_blade: 270 MPa, sigma_u_blade: 590 MPa, PCD: 900 mm, N: 5, sigma_at_yield: 460 MPa}, expect: pass, utilisation: 0.973741, source: model-computed}
      - {given: {d_core: 90.1 mm, d_shank: 83 mm, c_root: 849 mm, t_root: 328 mm, sigma_y_blade: 270 MPa, sigma_u_blade: 590 MPa, PCD: 900 mm, N: 5, sigma_at_yield: 435 MPa}, expect: review, utilisation: 1.0297, source: model-computed}
      - {given: {d_core: 90.1 mm, d_shank: 95 mm, c_root: 849 mm, t_root: 328 mm, sigma_y_blade: 270 MPa, sigma_u_blade: 590 MPa, PCD: 900 mm, e_face: 430 mm, e_back: 385 mm, N: 8, sigma_at_yield: 270 MPa}, expect: pass, utilisation: 0.971648, source: model-computed}
  - check: outer-bolt-outlasts-root
    clause: "1.6"
    title: Where a working stress is stated, the outermost bolt does not yield before the blade's root fails
    note: By statics, for an even ring of bolts with no preload, under a rigid flange that tilts about the ring's edge.
    inputs:
      sigma_work: {from: blade_bolts.working_stress, unit: MPa}
    applies: given(sigma_work)
    unit: MPa
    require: >-
      0.15 * c_root * t_root**2 * (0.6 * sigma_y_blade + 0.4 * sigma_u_blade)
      / (3/8 * N * pi/4 * min(d_core, d_shank)**2 * ((e_face + e_back) if given(e_face) and given(e_back) else PCD))
      <= sigma_y_bolts
    on_failure: review
    caution: >-
      The bolts are weak for this blade, which puts `working_stress` in doubt. Correct them, or show that the analysis is
      of these bolts.
    examples:
      - {given: {d_core: 90.1 mm, d_shank: 83 mm, c_root: 849 mm, t_root: 328 mm, sigma_y_blade: 270 MPa, sigma_u_blade: 590 MPa, PCD: 900 mm, N: 5, sigma_y_bolts: 610 MPa, sigma_work: 438 MPa}, expect: pass, utilisation: 0.979062, source: model-computed}
      - {given: {d_core: 90.1 mm, d_shank: 83 mm, c_root: 849 mm, t_root: 328 mm, sigma_y_blade: 270 MPa, sigma_u_blade: 590 MPa, PCD: 900 mm, N: 5, sigma_y_bolts: 580 MPa, sigma_work: 438 MPa}, expect: review, utilisation: 1.0297, source: model-computed}
      - {given: {d_core: 90.1 mm, d_shank: 95 mm, c_root: 849 mm, t_root: 328 mm, sigma_y_blade: 270 MPa, sigma_u_blade: 590 MPa, PCD: 900 mm, e_face: 430 mm, e_back: 385 mm, N: 8, sigma_y_bolts: 360 MPa, sigma_work: 300 MPa}, expect: pass, utilisation: 0.971648, source: model-computed}
  - check: flange-suits-bolts
    clause: "1.6"
    title: The blade flange is at least half as thick as the core of its bolts
    require: t_flange >= 0.5 * d_core
    on_failure: review
    caution: So thin a flange gives way before its bolts do. Correct its thickness, or show that it holds.
    examples:
      - {given: {d_core: 90.1 mm, t_flange: 46 mm}, expect: pass, utilisation: 0.979348, source: model-computed}
      - {given: {d_core: 90.1 mm, t_flange: 44 mm}, expect: review, utilisation: 1.02386, source: model-computed}
