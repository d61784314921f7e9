id: draught-mark
title: Ice class draught marking
for_each: hull.draught_mark
applies: mark_due
clauses:
  Annex I: Engine output of sample ships
  Annex II: Engine output of existing ships of class IB or IC
  Annex III: Ice class draught marking
inputs:
  T_mark: {from: draught, unit: m}
  T: {from: hull.upper_waterline.draught, unit: m}
  z_triangle: {from: triangle_height, unit: mm}
  z_deck: {from: deck_line_height, unit: mm}
  side: {from: triangle_side, unit: mm}
  offset: {from: offset, unit: mm}
  length: {from: length, unit: mm}
  width: {from: line_width, unit: mm}
  t: {from: thickness, unit: mm}
rules:
  - check: mark-draught
    clause: "2.2"
    also: [Annex III]
    title: The ice mark is at the greatest ice class draught amidships
    unit: m
    require: T_mark == T
    examples:
      - {given: {T_mark: 6.008 m, T: 6.008 m}, expect: pass, source: model-computed}
      - {given: {T_mark: 5.817 m, T: 5.611 m}, expect: fail, source: model-computed}
  - check: triangle-height
    clause: Annex III
    title: Height of the warning triangle above the fresh water summer load line
    unit: mm
    require: z_triangle == min(1000 [mm], z_deck)
    examples:
      - {given: {z_triangle: 840.5 mm, z_deck: 1464 mm}, expect: fail, source: model-computed}
      - {given: {z_triangle: 1000 mm, z_deck: 2708 mm}, expect: pass, source: model-computed}
  - check: triangle-side
    clause: Annex III
    title: Side of the warning triangle
    unit: mm
    require: side == 300 [mm]
    examples:
      - {given: {side: 298.6 mm}, expect: fail, source: model-computed}
      - {given: {side: 300 mm}, expect: pass, source: model-computed}
  - check: mark-offset
    clause: Annex III
    title: Distance of the ice mark abaft the load line mark
    unit: mm
    require: offset == 540 [mm]
    examples:
      - {given: {offset: 537.8 mm}, expect: fail, source: model-computed}
      - {given: {offset: 540 mm}, expect: pass, source: model-computed}
  - check: mark-length
    clause: Annex III
    title: Length of the ice mark, Figure III-1
    unit: mm
    require: length == 230 [mm]
    examples:
      - {given: {length: 230 mm}, expect: pass, source: model-computed}
      - {given: {length: 223.6 mm}, expect: fail, source: model-computed}
  - check: mark-line-width
    clause: Annex III
    title: Width of the lines, Figure III-1
    unit: mm
    require: width == 25 [mm]
    examples:
      - {given: {width: 25 mm}, expect: pass, source: model-computed}
      - {given: {width: 24.52 mm}, expect: fail, source: model-computed}
  - check: mark-thickness
    clause: Annex III
    title: Thickness of the plate for the marks
    unit: mm
    require: 5 [mm] <= t <= 8 [mm]
    examples:
      - {given: {t: 5.393 mm}, expect: pass, utilisation: 0.927128, source: model-computed}
      - {given: {t: 8.091 mm}, expect: fail, utilisation: 1.01137, source: model-computed}
  - review: mark-finish
    clause: Annex III
    title: Fixing, colour and lettering of the marks
    holds_at_any_load: yes
    text: >-
      Show that the marks are welded on both sides of the ship, the triangle straight above the ice mark, in reflecting
      red or yellow, with letters as large as those of the load line.
