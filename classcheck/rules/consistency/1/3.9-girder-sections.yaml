id: girder-sections
title: Sections of web frames
for_each:
  bow: hull.bow.web_frames.*
  midbody: hull.midbody.web_frames.*
  stern: hull.stern.web_frames.*
if_absent: not-applicable
clauses:
  "3.9": Sections of web frames
inputs:
  A_w: {from: web_area, unit: cm2}
  A_f: {from: flange_area, unit: cm2}
  Z: {from: section_modulus, unit: cm3}
rules:
  - check: web-frame-modulus-fits-areas
    clause: "3.9"
    title: The web frame's section modulus is one that its areas can give
    note: >-
      The limit is the depth of a web of this area that is only 7 mm thick, times the sum of the flange's area and a
      third of the web's.
    unit: cm3
    require: Z <= A_w / 7 [mm] * (A_f + A_w/3)
    on_failure: review
    caution: A section with these areas is unlikely to be so strong. Confirm the modulus.
    examples:
      - {given: {Z: 6993 cm3, A_w: 85.34 cm2, A_f: 29.68 cm2}, expect: pass, source: model-computed}
      - {given: {Z: 7177 cm3, A_w: 85.34 cm2, A_f: 29.68 cm2}, expect: review, source: model-computed}

  - check: web-frame-span-usual
    clause: "3.9"
    title: The web frame's span is at least half the spacing of the web frames
    note: The span is a height between decks. A short one lowers the required section modulus.
    unit: m
    inputs:
      l: {from: span, unit: m}
      S: {from: spacing, unit: m}
    require: l >= 0.5 * S
    on_failure: review
    caution: The span is unusually short. Correct `span`, or show the decks or stringers that support the web frame.
    examples:
      - {given: {l: 1.23 m, S: 2.37 m}, expect: pass, utilisation: 0.963415, source: model-computed}
      - {given: {l: 1.16 m, S: 2.37 m}, expect: review, utilisation: 1.02155, source: model-computed}
