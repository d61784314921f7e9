id: rudder-horn-fit
title: The sections of a horn
for_each: rudders.*.horn
if_absent: not-applicable
clauses:
  "4.11": The sections of a horn
inputs:
  curved: {from: curved_transition}
  W_webs: {from: web_modulus, unit: cm3}
  W_root: {from: root.section_modulus, unit: cm3}
  A_T: {from: enclosed_area, unit: m2}
  e: {from: torsion_lever, unit: m}
  e_root: {from: root.torsion_lever, unit: m}
  t_root: {from: root.thickness, unit: mm}
  u: {from: plates.*.breadth, unit: mm}
  t_plates: {from: plates.*.thickness, unit: mm}
  t_sections: {from: sections.*.thickness, unit: mm}
rules:
  - check: curved-transition-denied
    clause: "4.11"
    title: The flag curved_transition agrees with what is described
    applies: given(W_webs)
    require: curved
    on_failure: error
    caution: >-
      The design says `curved_transition: no`, but describes the modulus of the webs in the curve. Correct one of the two.
  - check: horn-webs-against-root
    clause: "4.11"
    title: The webs give no more than the whole section
    unit: cm3
    require: W_webs <= W_root
    on_failure: review
    caution: The webs alone have a greater modulus than the whole root. Check both.
  - check: horn-area-against-plates
    clause: "4.11"
    title: The plates can enclose the horn's mean section
    unit: m2
    require: A_T <= sum_of(u)**2 / (4 * pi)
    on_failure: error
    caution: Not even a circle of these plates encloses that area. List every plate round the section.
  - check: horn-plates-against-sections
    clause: "4.11"
    title: The sections that are checked have the horn's thinnest plate
    unit: mm
    require: min_of(t_plates) >= min(t_root, min_of(t_sections))
    on_failure: review
    caution: The mean section has a plate that is thinner than any section given. Add that section under `sections`.
  - check: horn-lever-against-root
    clause: "4.11"
    title: The horn's root is twisted no less than its mean section
    unit: m
    require: e_root >= 0.5 * e
    on_failure: review
    caution: The lever at the root is less than half of that at half height. Check both.
