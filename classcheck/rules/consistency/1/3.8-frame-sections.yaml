id: frame-sections
title: Sections and spans of frames
for_each:
  bow: hull.bow.panels.*.frames.*
  midbody: hull.midbody.panels.*.frames.*
  stern: hull.stern.panels.*.frames.*
  rudder: rudders.*.ice_panels.*.frames.*
if_absent: not-applicable
clauses:
  "3.8": Sections and spans of frames
inputs:
  profile: {from: profile}
  h_w: {from: web_height, unit: mm}
  t_w: {from: web_thickness, unit: mm}
  A: {from: shear_area, unit: cm2}
  Z: {from: section_modulus, unit: cm3}
  bracketed: {from: bracketed}
  t_bracket: {from: bracket_thickness, unit: mm}
rules:
  - check: frame-area-fits-web
    clause: "3.8"
    title: The frame's shear area is at most 115 % of its web's height times thickness
    unit: cm2
    require: A <= 1.15 * h_w * t_w
    on_failure: review
    caution: The web carries the shear, with a little of the plate and flange. Confirm the area.
    examples:
      - {given: {A: 57.13 cm2, h_w: 376.7 mm, t_w: 13.11 mm}, expect: review, source: model-computed}
      - {given: {A: 60.15 cm2, h_w: 386.8 mm, t_w: 14.44 mm}, expect: pass, source: model-computed}
  - check: frame-modulus-fits-web
    clause: "3.8"
    title: The frame's section modulus is one that its web can give
    note: >-
      The limit is the web's thickness times its height squared, times 0.4 for a flat bar, 0.8 for a bulb flat and 2 for
      others. A flat bar on a very wide plate has about 1/3.
    unit: cm3
    require: Z <= (0.4 if profile == 'flat bar' else (0.8 if profile == 'bulb flat' else 2)) * t_w * h_w**2
    on_failure: review
    caution: A section with this web is unlikely to be so strong. Confirm the modulus.
    examples:
      - {given: {Z: 459.6 cm3, profile: flat bar, t_w: 15.99 mm, h_w: 261.8 mm}, expect: review, source: model-computed}
      - {given: {Z: 6101 cm3, profile: tee, t_w: 13.83 mm, h_w: 472.8 mm}, expect: pass, source: model-computed}
      - {given: {Z: 617.4 cm3, profile: angle, t_w: 15.41 mm, h_w: 139.7 mm}, expect: review, source: model-computed}
      - {given: {Z: 436.4 cm3, profile: bulb flat, t_w: 15.72 mm, h_w: 261.1 mm}, expect: pass, source: model-computed}
      - {given: {Z: 639.2 cm3, profile: bulb flat, t_w: 15.86 mm, h_w: 214.3 mm}, expect: review, source: model-computed}
  - check: frame-brackets-denied
    clause: "3.8"
    title: A frame whose bracket thickness is given has brackets
    applies: given(t_bracket)
    require: bracketed
    on_failure: error
    caution: The design says that the frame has no brackets, yet gives their thickness.
    examples:
      - {given: {bracketed: yes, t_bracket: given}, expect: pass, source: model-computed}
      - {given: {bracketed: no, t_bracket: given}, expect: error, source: model-computed}
