id: horn-connection
title: Connection of the horn to the hull
for_each: rudders.*.horn
applies: steered_by_rudder and type == 'semi-spade' and metal_rules
clauses:
  Sec.2 [5.6]: Connection of the plating
  Sec.2 [5.7]: Transverse webs
  Sec.2 [5.8]: {title: Floors, needs: "DNVGL-RU-YACHT Pt.3 Ch.4 Sec.8, for the rule thickness"}
  Sec.2 [5.9]: Centre line bulkhead
  Sec.2 [5.10]: Curved transition to the shell
inputs:
  type: {from: rudders.*.type}
  t_floor: {from: floor_thickness, unit: mm}
  t_floor_rule: {from: rule_floor_thickness, unit: mm}
rules:
  - review: horn-governing-sections
    clause: Sec.2 [5.4]
    title: The sections given govern the horn
    text: Show from the drawing that no section of the horn is worse off than those that are checked.
  - review: horn-plating-connection
    clause: Sec.2 [5.6]
    title: The horn's plating is tied into the hull
    text: Show how the side plates pass their forces into the stern, for instance through longitudinal girders.
  - review: horn-webs
    clause: Sec.2 [5.7]
    also: ["Sec.2 [5.8]"]
    title: The horn's webs run on into the hull
    text: Show that enough transverse webs, thick enough, continue to the deck above, each in line with a plate floor.
  - check: horn-floors
    clause: Sec.2 [5.8]
    title: Thickness of the floors at the horn
    unit: mm
    require: t_floor >= 1.5 * t_floor_rule
    examples:
      - {given: {t_floor: 13.97 mm, t_floor_rule: 8.669 mm}, expect: pass, utilisation: 0.930816, source: model-computed}
      - {given: {t_floor: 14.15 mm, t_floor_rule: 9.479 mm}, expect: fail, utilisation: 1.00484, source: model-computed}
  - review: horn-bulkhead
    clause: Sec.2 [5.9]
    title: The horn joins the centre line bulkhead
    holds_at_any_load: yes
    text: Show the joint between the horn and the afterpeak's wash bulkhead.
