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
    examples:
      - {given: {part: propeller pins, d_pin: 37.58 mm}, expect: 37.58 mm, source: model-computed}
      - {given: {part: propeller bolts, d_core: 24.5 mm, d_shank: 23.5 mm}, expect: 24.5 mm, source: model-computed}
      - {given: {part: coupling bolts, d_core: 28.28 mm, d_shank: 21.41 mm}, expect: 28.28 mm, source: model-computed}
      - {given: {part: coupling pins, d_pin: 46.37 mm}, expect: 46.37 mm, source: model-computed}

  - check: flange-circle-holds-fasteners
    clause: "2.8"
    title: The pins or bolts fit side by side on their circle
    unit: mm
    require: z * flange_fastener_width < pi * PCD
    on_failure: error
    caution: Correct their number, their diameter or the circle.
    examples:
      - {given: {z: 9, flange_fastener_width: 7.236 mm, PCD: 407.2 mm}, expect: pass, utilisation: 0.0509077, source: model-computed}
      - {given: {z: 9, flange_fastener_width: 106.1 mm, PCD: 300.2 mm}, expect: error, utilisation: 1.01251, source: model-computed}

  - check: flange-circle-within-hub
    clause: "2.8"
    title: The circle of a propeller flange's pins or bolts lies within the hub
    unit: mm
    applies: part in ('propeller pins', 'propeller bolts')
    require: PCD < d_hub
    on_failure: error
    caution: Correct the circle, or the hub's diameter.
    examples:
      - {given: {PCD: 352.1 mm, d_hub: 319.5 mm}, expect: error, utilisation: 1.10203, source: model-computed}
      - {given: {PCD: 355.7 mm, d_hub: 381.9 mm}, expect: pass, utilisation: 0.931396, source: model-computed}

  - check: flange-circle-plausible
    clause: "2.8"
    title: The circle of a flange's pins or bolts is no wider than three diameters of the shaft
    unit: mm
    require: PCD <= 3 * d
    on_failure: review
    caution: A wider circle lowers their load. Check it against the drawing.
    examples:
      - {given: {PCD: 417.7 mm, d: 136.7 mm}, expect: review, utilisation: 1.01853, source: model-computed}
      - {given: {PCD: 394.8 mm, d: 143.3 mm}, expect: pass, utilisation: 0.918353, source: model-computed}

  - check: flange-bolt-core
    like: consistency@1/core-within-thread
    with: {d: d_thread, p: pitch}
    clause: "2.8"
    title: The core of a flange bolt is no wider than its thread allows
    applies: part in ('propeller bolts', 'coupling bolts')
    on_failure: error
    caution: A metric thread is cut at least 0.54 pitches deep on each side. Correct `core_diameter` or `thread`.
    examples:
      - {given: {d_core: 27.46 mm, d_thread: 56.7 mm, pitch: 26.7 mm}, expect: pass, utilisation: 0.986124, source: model-computed}
      - {given: {d_core: 27.46 mm, d_thread: 56.7 mm, pitch: 27.41 mm}, expect: error, utilisation: 1.01411, source: model-computed}
      - {given: {d_core: 86.19 mm, d_thread: 88.28 mm, pitch: 1.981 mm}, expect: error, utilisation: 1.00005, source: model-computed}
