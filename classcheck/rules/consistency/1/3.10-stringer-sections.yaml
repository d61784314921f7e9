id: stringer-sections
title: Stringers, and the spans between web frames
for_each:
  bow: hull.bow.stringers.*
  midbody: hull.midbody.stringers.*
  stern: hull.stern.stringers.*
if_absent: not-applicable
clauses:
  "3.10": Stringers, and the spans between web frames
inputs:
  A: {from: shear_area, unit: cm2}
  Z: {from: section_modulus, unit: cm3}
  l: {from: span, unit: m}
  l_hatch: {from: hatch_length, unit: m}
rules:
  - check: stringer-modulus-fits-area
    clause: "3.10"
    title: The stringer's section modulus is at most twice its shear area times the depth of a 7 mm web of that area
    unit: cm3
    require: Z <= 2 * A * A / 7 [mm]
    on_failure: review
    caution: A section with this web is unlikely to be so strong. Confirm the modulus.
    examples:
      - {given: {Z: 1804 cm3, A: 24.81 cm2}, expect: review, source: model-computed}
      - {given: {Z: 1804 cm3, A: 25.46 cm2}, expect: pass, source: model-computed}
  - check: deck-strip-span
    clause: "3.10"
    title: The span of a deck strip is at least 90 % of the length of its hatch
    unit: m
    require: l >= 0.9 * l_hatch
    on_failure: review
    caution: A deck strip spans the hatch opening. Show what supports it in between.
    examples:
      - {given: {l: 15.13 m, l_hatch: 15.78 m}, expect: pass, source: model-computed}
      - {given: {l: 17.98 m, l_hatch: 21.77 m}, expect: review, source: model-computed}
  - value: S_web_frames
    clause: "3.10"
    title: Greatest distance between the web frames of the region
    for_each:
      bow: hull.bow
      midbody: hull.midbody
      stern: hull.stern
    inputs:
      S: {from: web_frames.*.spacing, unit: m}
      web_frames: {from: web_frames}
    applies: given(web_frames)
    unit: m
    formula: max_of(S)
    examples:
      - {given: {S: [2.242 m, 2.456 m, 2.614 m], web_frames: given}, expect: 2.614 m, source: model-computed}
  - check: stringer-span
    clause: "3.10"
    title: The span of a stringer that is not a deck strip is 75 to 110 % of the greatest distance between web frames
    applies: applies(S_web_frames) and not given(l_hatch)
    unit: m
    require: 0.75 * S_web_frames <= l <= 1.1 * S_web_frames
    on_failure: review
    caution: A stringer spans from one web frame to the next. Confirm the span and the distance.
    examples:
      - {given: {S_web_frames: 2.835 m, l: 2.183 m}, expect: pass, source: model-computed}
      - {given: {S_web_frames: 2.316 m, l: 2.598 m}, expect: review, source: model-computed}
  - value: l_longitudinal
    clause: "3.10"
    title: Greatest span of the frames of a panel
    for_each:
      bow: hull.bow.panels.*
      midbody: hull.midbody.panels.*
      stern: hull.stern.panels.*
    inputs:
      l_frame: {from: frames.*.span, unit: m}
    unit: m
    formula: max_of(l_frame)
    examples:
      - {given: {l_frame: [2.638 m, 3.76 m, 3.088 m]}, expect: 3.76 m, source: model-computed}
  - check: longitudinal-span
    clause: "3.10"
    title: The greatest span in a longitudinally framed panel is 75 to 110 % of the greatest distance between web frames
    for_each:
      bow: hull.bow.panels.*
      midbody: hull.midbody.panels.*
      stern: hull.stern.panels.*
    applies: longitudinal_panel and applies(S_web_frames)
    unit: m
    require: 0.75 * S_web_frames <= l_longitudinal <= 1.1 * S_web_frames
    on_failure: review
    caution: A longitudinal spans from one web frame to the next. Confirm the span and the distance.
    examples:
      - {given: {S_web_frames: 3.179 m, l_longitudinal: 2.507 m}, expect: pass, source: model-computed}
      - {given: {S_web_frames: 2.545 m, l_longitudinal: 2.852 m}, expect: review, source: model-computed}
