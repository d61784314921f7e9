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
rules:
  - check: bolt-circle-within-hub
    clause: "1.6"
    title: The bolt circle is narrower than the hub
    require: PCD < d_hub
    on_failure: error
    caution: The bolt circle of one blade is wider than the hub. Correct `pitch_circle` or the hub.
  - value: B_blade
    clause: "1.6"
    title: Breadth of hub that one blade has, the chord between its neighbours with 10 % to spare
    unit: mm
    formula: 1.1 * d_hub * sin(pi / Z)
  - check: bolt-circles-clear
    clause: "1.6"
    title: The bolt circles of neighbouring blades clear each other
    applies: PCD < d_hub
    require: PCD <= B_blade
    on_failure: review
    caution: The hub seems too small for this circle on every blade. Correct the figures, or show how the joints fit.
  - check: bolt-plane-inside-root
    clause: "1.6"
    title: The bolt plane lies inside the root section
    require: r_plane < r_root
    on_failure: error
    caution: The bolts cannot lie outside the blade root. Correct `plane_radius`.
  - check: bolt-plane-inside-hub
    clause: "1.6"
    title: The bolt plane lies within the hub
    applies: r_plane < r_root
    require: r_plane <= d_hub/2
    on_failure: review
    caution: >-
      The bolt plane lies outside the hub's surface, which lowers the moment on the bolts. Correct it, or confirm it.
  - check: even-circle-with-positions
    clause: "1.6"
    title: Bolts with positions or tilting lines have a listed pattern
    applies: given(positions) or given(e_face) or given(e_back)
    require: pattern == 'listed'
    on_failure: error
    caution: "An even circle reads no positions or tilting lines. Say `pattern: listed`, or remove them."
  - check: positions-match-count
    clause: "1.6"
    title: Each bolt has one position
    applies: given(positions)
    require: count_of(offset) == N
    on_failure: error
    caution: The number of positions differs from `count`. Correct one of the two.
  - check: tilting-lines-within-hub
    clause: "1.6"
    title: The tilting lines lie within the breadth of hub that one blade has
    require: e_face + e_back <= B_blade
    on_failure: review
    caution: >-
      The tilting lines lie farther apart than the hub seems to allow. Correct them, or show how the joints fit.
  - check: pins-fit-circle
    clause: "1.6"
    title: The shear pins have room on their circle
    require: z_pin * d_pin <= pi * PCD_pin
    on_failure: error
    caution: So many pins overlap on this circle. Correct the pins.
  - check: pins-within-hub
    clause: "1.6"
    title: The shear pins lie within the breadth of hub that one blade has
    require: PCD_pin + d_pin <= B_blade
    on_failure: review
    caution: The hub seems too small for these pins. Correct them, or show how they fit.
  - check: carriers-clear
    clause: "1.6"
    title: The blade carriers of neighbouring blades clear each other
    require: D_carrier + B_carrier <= B_blade
    on_failure: review
    caution: >-
      The hub seems too small for this carrier on every blade. Correct the figures, or show how the carriers fit.
  - check: carrier-face-at-bore
    clause: "1.6"
    title: The carrier's bearing face lies next to its bore
    require: 0.5 * B_carrier <= D_carrier - D_inner <= 3 * B_carrier
    on_failure: review
    caution: >-
      The face's effective diameter is usually the inner diameter plus one breadth. Correct the figures, or confirm
      them.
  - check: carrier-within-hub
    clause: "1.6"
    title: The carrier is thin beside the hub
    require: T_carrier <= 0.2 * d_hub
    on_failure: review
    caution: So thick a carrier leaves no room for the mechanism. Correct its thickness, or confirm it.
  - check: bolts-within-carrier
    clause: "1.6"
    title: The blade bolts pass through the carrier's bore
    require: PCD + d_core <= D_inner
    on_failure: review
    caution: The bolts would cut through the blade carrier. Correct the figures, or show how the joint is built.
  - check: pins-within-carrier
    clause: "1.6"
    title: The shear pins lie within the carrier's bore
    require: PCD_pin + d_pin <= D_inner
    on_failure: review
    caution: The pins would cut through the blade carrier. Correct the figures, or show how the joint is built.
