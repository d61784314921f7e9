id: stem-and-fore-foot
title: Stem and fore foot
for_each: hull
if_absent: not-applicable
clauses:
  "3.12": Stem and fore foot
inputs:
  construction: {from: stem.construction}
  t_stem: {from: stem.thickness, unit: mm}
  s_stem: {from: stem.spacing, unit: m}
  t_bow: {from: bow.panels.*.thickness, unit: mm}
  s_main: {from: fore_foot.main_frame_spacing, unit: m}
  s_panel: {from: fore_foot.panels.*.spacing, unit: m}
rules:
  - check: bar-stem-with-plate-spacing
    clause: "3.12"
    title: A bar stem gives no spacing of members that support a plate
    applies: construction == 'bar'
    require: not given(s_stem)
    on_failure: review
    caution: The plate thickness of a bar stem is not checked. Confirm that this stem is not of shaped plate.
    examples:
      - {given: {construction: bar}, expect: pass, source: model-computed}
      - {given: {s_stem: given}, expect: review, source: model-computed}
  - check: bar-stem-plates
    clause: "3.12"
    title: The plates that a bar stem joins are no thinner than the thinnest panel of the bow
    applies: construction == 'bar'
    unit: mm
    require: t_stem >= min_of(t_bow)
    on_failure: review
    caution: The brackets behind the stem are sized by this thickness. Confirm it.
    examples:
      - {given: {t_stem: 32.59 mm, t_bow: [21.56 mm, 24.25 mm, 25.92 mm], construction: bar}, expect: pass, source: model-computed}
      - {given: {t_stem: 21.28 mm, t_bow: [21.56 mm, 24.25 mm, 25.92 mm]}, expect: review, source: model-computed}
  - check: fore-foot-frame-spacing
    clause: "3.12"
    title: The main frames of the fore foot are no closer than the frames of its most closely framed panel
    unit: m
    require: s_main >= min_of(s_panel)
    on_failure: review
    caution: The length of the fore foot is counted in main frame spacings. Confirm the spacing.
    examples:
      - {given: {s_main: 0.8396 m, s_panel: [0.3546 m, 0.3374 m, 0.3708 m]}, expect: pass, source: model-computed}
      - {given: {s_main: 0.333 m, s_panel: [0.3546 m, 0.3374 m, 0.3708 m]}, expect: review, source: model-computed}
