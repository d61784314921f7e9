id: ice-brackets
title: Shaft brackets in ice
for_each: shaft_lines.*.brackets.*
if_absent: not-applicable
clauses:
  "3.17": Shaft brackets in ice
inputs:
  D_exposed: {from: polar_ice.shaft_diameter, unit: mm}
  d_shaft: {from: shaft_lines.*.shafts.*.outer_diameter, unit: mm}
  w: {from: polar_ice.width, unit: m}
  t_arm: {from: arm_thickness, unit: mm}
  A_arm: {from: arm_area, unit: cm2}
rules:
  - check: exposed-shaft-diameter
    clause: "3.17"
    title: The exposed shaft is at least as thick as the thickest shaft of its line
    unit: mm
    require: D_exposed >= max_of(d_shaft)
    on_failure: review
    caution: The ice force grows with this diameter. Confirm it.
    examples:
      - {given: {D_exposed: 351.7 mm, d_shaft: [161.6 mm, 141.4 mm, 151.9 mm]}, expect: pass, source: model-computed}
      - {given: {D_exposed: 159.5 mm, d_shaft: [161.6 mm, 141.4 mm, 151.9 mm]}, expect: review, source: model-computed}
  - check: bracket-width
    clause: "3.17"
    title: The arm's width is at least its section's area over its thickness
    unit: m
    require: w >= A_arm / t_arm
    on_failure: review
    caution: The ice force grows with this width. Confirm it.
    examples:
      - {given: {w: 0.8755 m, A_arm: 97.72 cm2, t_arm: 43.86 mm}, expect: pass, source: model-computed}
      - {given: {w: 0.8755 m, A_arm: 388.9 cm2, t_arm: 43.86 mm}, expect: review, source: model-computed}

  - check: bracket-width-suits-shaft
    clause: "3.17"
    title: The arm is at least as wide as the thickest shaft of the line
    note: The ice force on the arm falls with its width.
    unit: mm
    require: w >= max_of(d_shaft)
    on_failure: review
    caution: The arm is unusually narrow for this shaft. Correct `width`, or show the drawing.
    examples:
      - {given: {w: 0.347 m, d_shaft: [283 mm, 341 mm]}, expect: pass, utilisation: 0.982709, source: model-computed}
      - {given: {w: 0.334 m, d_shaft: [283 mm, 341 mm]}, expect: review, utilisation: 1.02096, source: model-computed}
