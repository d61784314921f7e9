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
  pin_kind: {from: kind}
  F_pre: {from: preload, unit: kN}
  sigma_y: {from: material.yield_strength, unit: MPa}
  sigma_u: {from: material.tensile_strength, unit: MPa}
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

  - check: flange-bolts-clear-shaft
    clause: "2.8"
    title: The bolts of a flange lie wholly outside the shaft
    note: Plain pins are left out, as they may stand in blind holes in the shaft's end.
    unit: mm
    applies: part in ('propeller bolts', 'coupling bolts') or pin_kind == 'fitted bolts'
    require: PCD >= d + flange_fastener_width
    on_failure: error
    caution: The holes would cut into the shaft. Correct the circle.
    examples:
      - {given: {PCD: 437.4 mm, d: 158.7 mm, flange_fastener_width: 5.646 mm, part: propeller pins, pin_kind: fitted bolts}, expect: pass, source: model-computed}
      - {given: {PCD: 347.7 mm, d: 346.3 mm, flange_fastener_width: 5.823 mm}, expect: error, source: model-computed}

  - check: flange-preload-within-strength
    like: consistency@1/preload-within-strength
    clause: "2.8"
    title: The preload of a flange bolt is at most the tensile strength times the area of its core
    applies: part in ('propeller bolts', 'coupling bolts') and given(F_pre)
    on_failure: error
    caution: The preload is above the breaking load of the core. Give the preload of one bolt.
    examples:
      - {given: {F_pre: 2035 kN, sigma_u: 188.9 MPa, d_core: 118.6 mm, part: coupling bolts}, expect: pass, source: model-computed}
      - {given: {F_pre: 2035 kN, sigma_u: 188.9 MPa, d_core: 20.01 mm, part: coupling bolts}, expect: error, source: model-computed}

  - check: flange-preload-plausible
    clause: "2.8"
    title: The preload of a flange bolt is 25 to 100 % of the load that yields the thinner of core and shank
    applies: part in ('propeller bolts', 'coupling bolts') and given(F_pre)
    require: 0.25 <= F_pre / (sigma_y * pi/4 * min(d_core, d_shank)**2) <= 1
    on_failure: review
    caution: The bolt is slack, or yields as it is tightened. Check the preload.
    examples:
      - {given: {F_pre: 1853 kN, sigma_y: 141.7 MPa, d_core: 24.34 mm, d_shank: 22.88 mm, part: propeller bolts}, expect: review, source: model-computed}
      - {given: {F_pre: 3178 kN, sigma_y: 1111 MPa, d_core: 72.58 mm, d_shank: 60.72 mm, part: coupling bolts}, expect: pass, source: model-computed}
      - {given: {F_pre: 3178 kN, sigma_y: 1083 MPa, d_core: 72.58 mm, d_shank: 60.72 mm, part: coupling bolts}, expect: review, source: model-computed}

  - check: flange-suits-shaft
    clause: "2.8"
    title: A flange's thickness is at least 15 % of the shaft's diameter, and its fillet radius at least 4 %
    for_each:
      propeller flange: shaft_lines.*.shafts.*.propeller_flange
      coupling flange: shaft_lines.*.shafts.*.couplings.*.flange
    inputs:
      t_flange: {from: thickness, unit: mm}
      r_fillet: {from: fillet_radius, unit: mm}
    require: t_flange >= 0.15 * d and r_fillet >= 0.04 * d
    on_failure: review
    caution: The flange is unusually thin, or its fillet unusually sharp. Correct it, or show its strength.
    examples:
      - {given: {t_flange: 20.73 mm, d: 136.4 mm, r_fillet: 35.22 mm}, expect: pass, source: model-computed}
      - {given: {t_flange: 20.2 mm, d: 136.4 mm, r_fillet: 35.22 mm}, expect: review, source: model-computed}
      - {given: {t_flange: 57.72 mm, d: 141.8 mm, r_fillet: 5.747 mm}, expect: pass, source: model-computed}

  - check: flange-fastener-material
    clause: "2.8"
    title: The pins or bolts of a flange are not of grey cast iron
    inputs:
      material_kind: {from: material.kind}
    require: material_kind != 'grey cast iron'
    on_failure: review
    caution: The rules for pins and bolts assume a ductile material. Check the material.
    examples:
      - {given: {material_kind: forged steel}, expect: pass, source: model-computed}
      - {given: {material_kind: grey cast iron}, expect: review, source: model-computed}

  - check: flange-fasteners-apart
    clause: "2.8"
    title: Along the pitch circle, the pins or bolts lie at least 1.25 times their width apart
    note: That leaves a quarter of a hole's width between two holes.
    unit: mm
    require: pi * PCD / z >= 1.25 * flange_fastener_width
    on_failure: review
    caution: Little of the flange is left between the holes. Correct `count` or `pitch_circle`, or show the joint.
    examples:
      - {given: {PCD: 623 mm, z: 32, flange_fastener_width: 48 mm}, expect: pass, utilisation: 0.980987, source: model-computed}
      - {given: {PCD: 623 mm, z: 33, flange_fastener_width: 48 mm}, expect: review, utilisation: 1.01164, source: model-computed}
