id: rudder-body-fit
title: The plating and the sections of a blade
for_each: rudders.*.body
if_absent: not-applicable
clauses:
  "4.9": The plating and the sections of a blade
inputs:
  has_opening: {from: has_opening}
  has_wet_webs: {from: has_wet_webs}
  has_extension: {from: has_extension}
  opening: {from: opening}
  extension: {from: extension}
  coupling_type: {from: rudders.*.coupling.type}
  A: {from: rudders.*.area, unit: m2}
  b: {from: rudders.*.height, unit: m}
  t_side: {from: plate_thickness, unit: mm}
  t_web: {from: web_thickness, unit: mm}
  t_wet: {from: wet_web_thickness, unit: mm}
  W: {from: section_modulus, unit: cm3}
  I: {from: inertia, unit: cm4}
  A_shear: {from: shear_area, unit: mm2}
  h_0: {from: opening.height, unit: mm}
  r: {from: opening.corner_radius, unit: mm}
rules:
  - check: opening-denied
    clause: "4.9"
    title: The flag has_opening agrees with what is described
    applies: given(opening)
    require: has_opening
    on_failure: error
    caution: "The design says `has_opening: no`, but describes an opening. Correct one of the two."
    examples:
      - {given: {has_opening: no, opening: given}, expect: error, source: model-computed}
      - {given: {has_opening: yes, opening: given}, expect: pass, source: model-computed}
  - check: wet-webs-denied
    clause: "4.9"
    title: The flag has_wet_webs agrees with what is described
    applies: given(t_wet)
    require: has_wet_webs
    on_failure: error
    caution: "The design says `has_wet_webs: no`, but describes the thickness of wet webs. Correct one of the two."
    examples:
      - {given: {has_wet_webs: yes, t_wet: given}, expect: pass, source: model-computed}
      - {given: {has_wet_webs: no, t_wet: given}, expect: error, source: model-computed}
  - check: extension-denied
    clause: "4.9"
    title: The flag has_extension agrees with what is described
    applies: given(extension) and coupling_type != 'none'
    require: has_extension
    on_failure: error
    caution: >-
      The design says `has_extension: no`, but describes a shaft in the blade below a coupling. Correct one of the two.
    examples:
      - {given: {has_extension: no, extension: given, coupling_type: hydraulic cone}, expect: error, source: model-computed}
      - {given: {has_extension: yes, extension: given, coupling_type: hydraulic cone}, expect: pass, source: model-computed}
  - check: blade-modulus-against-plating
    clause: "4.9"
    title: The plating can give the section modulus of the blade
    unit: cm3
    require: W <= 0.4 * (A / b)**2 * t_side
    on_failure: review
    caution: Two side plates, 0.4 of the chord apart, would give less. Check the modulus and its unit.
    examples:
      - {given: {W: 425.9 cm3, A: 0.8661 m2, b: 2.219 m, t_side: 6.811 mm}, expect: review, utilisation: 1.02616, source: model-computed}
      - {given: {W: 425.9 cm3, A: 0.8661 m2, b: 1.234 m, t_side: 6.811 mm}, expect: pass, utilisation: 0.317345, source: model-computed}
  - check: blade-shear-area-against-webs
    clause: "4.9"
    title: The webs can give the shear area of the blade
    unit: mm2
    require: A_shear <= 2 * A / b * max(t_web, t_side)
    on_failure: review
    caution: The webs would be longer, together, than twice the chord. Check the area and its unit.
    examples:
      - {given: {A_shear: 1780 mm2, A: 0.1107 m2, b: 1.007 m, t_web: 7.995 mm, t_side: 5.719 mm}, expect: review, utilisation: 1.01264, source: model-computed}
      - {given: {A_shear: 2471 mm2, A: 0.8165 m2, b: 1.074 m, t_web: 7.404 mm, t_side: 6.259 mm}, expect: pass, utilisation: 0.219495, source: model-computed}
  - check: blade-inertia-against-modulus
    clause: "4.9"
    title: The blade's second moment of area agrees with its section modulus
    unit: mm
    require: 0.02 * A / b <= I / W <= 0.25 * A / b
    on_failure: review
    caution: Together they give a half thickness that no rudder profile has. Check both.
    examples:
      - {given: {A: 2.519 m2, b: 2.377 m, I: 3570 cm4, W: 1662 cm3}, expect: pass, source: model-computed}
      - {given: {A: 1.873 m2, b: 1.803 m, I: 11990 cm4, W: 456 cm3}, expect: review, source: model-computed}
  - check: opening-radius-against-height
    clause: "4.9"
    title: The corners fit in the opening
    unit: mm
    require: r <= h_0 / 2
    on_failure: error
    caution: The corner radius is more than half the height of the opening.
    examples:
      - {given: {r: 59.79 mm, h_0: 121.2 mm}, expect: pass, utilisation: 0.986634, source: model-computed}
      - {given: {r: 59.79 mm, h_0: 118 mm}, expect: error, utilisation: 1.01339, source: model-computed}
