id: shaft-flanges
title: The pins and bolts of a shaft flange
for_each:
  propeller pins: shaft_lines.*.shafts.*.propeller_flange.pins
  propeller bolts: shaft_lines.*.shafts.*.propeller_flange.bolts
  coupling pins: shaft_lines.*.shafts.*.couplings.*.flange.pins
  coupling bolts: shaft_lines.*.shafts.*.couplings.*.flange.bolts
if_absent: not-applicable
clauses:
  "2.8": The pins and bolts of a shaft flange
inputs:
  d: {from: shaft_lines.*.shafts.*.outer_diameter, unit: mm}
  d_hub: {from: shaft_lines.*.propeller.hub.diameter, unit: mm}
  PCD: {from: pitch_circle, unit: mm}
  z: {from: count}
  d_pin: {from: diameter, unit: mm}
  d_core: {from: core_diameter, unit: mm}
  d_shank: {from: shank_diameter, unit: mm}
  d_thread: {from: thread.diameter, unit: mm}
  pitch: {from: thread.pitch, unit: mm}
rules:
  - value: flange_fastener_width
    clause: "2.8"
    title: Least width of a pin or bolt; the diameter of a pin, or the greater of core and shank of a bolt
    unit: mm
    cases:
      - when: part in ('propeller pins', 'coupling pins')
        formula: d_pin
      - formula: max(d_core, d_shank)

  - check: flange-circle-holds-fasteners
    clause: "2.8"
    title: The pins or bolts fit side by side on their circle
    unit: mm
    require: z * flange_fastener_width < pi * PCD
    on_failure: error
    caution: Correct their number, their diameter or the circle.

  - check: flange-circle-within-hub
    clause: "2.8"
    title: The circle of a propeller flange's pins or bolts lies within the hub
    unit: mm
    applies: part in ('propeller pins', 'propeller bolts')
    require: PCD < d_hub
    on_failure: error
    caution: Correct the circle, or the hub's diameter.

  - check: flange-circle-plausible
    clause: "2.8"
    title: The circle of a flange's pins or bolts is no wider than three diameters of the shaft
    unit: mm
    require: PCD <= 3 * d
    on_failure: review
    caution: A wider circle lowers their load. Check it against the drawing.

  - check: flange-bolt-core
    like: consistency@1/core-within-thread
    with: {d: d_thread, p: pitch}
    clause: "2.8"
    title: The core of a flange bolt is no wider than its thread allows
    applies: part in ('propeller bolts', 'coupling bolts')
    on_failure: error
    caution: A metric thread is cut at least 0.54 pitches deep on each side. Correct `core_diameter` or `thread`.
