id: propeller
title: Design of the propeller
for_each: shaft_lines.*.propeller
clauses:
  "2.2.2": {title: Criteria for the blade's dimensions, needs: the safety factors of DNV-RU-SHIP Pt.4 Ch.5}
  "2.2.3": {title: Blade thickness, needs: DNV's calculation of the least thickness}
  "3.1": Hub and tolerances
inputs:
  pitch_type: {from: type}
  t_035: {from: blade.thickness_035, unit: mm}
  t_06: {from: blade.thickness_06, unit: mm}
  t_035_min: {from: blade.dnv_thickness_035, unit: mm}
  t_06_min: {from: blade.dnv_thickness_06, unit: mm}
  sigma_y: {from: hub.material.yield_strength, unit: MPa}
  sigma_hub: {from: hub.hydrodynamic_stress, unit: MPa}
  tolerance_class: {from: tolerance_class}
rules:
  - review: galvanic-corrosion
    clause: 2.2.1
    title: Materials chosen against galvanic corrosion
    holds_at_any_load: yes
    text: Show that the metals of blades, hub, bolts and shaft are paired so that galvanic attack stays low.
  - review: surface-finish
    clause: 2.2.1
    title: Smooth surfaces
    holds_at_any_load: yes
    text: Show that the drawings call for a smooth finish on blades, fillets, hub and cone bore.
  - review: blade-fatigue
    clause: 2.2.2
    also: ["3.1"]
    title: Blade strength at high and low numbers of cycles
    documents: [blade-analysis]
    text: >-
      Show the rule's safety factors for more than 10⁸ cycles from running ahead and, where they can govern, for fewer than
      10⁶ cycles from seaway, manoeuvres, starts, stops and ice. Lower factors need CFD, measurements and FE analysis, and
      the society's consent.
  - review: root-fillet
    clause: 2.2.2
    title: The fillet is as safe as the root section
    text: Show that the root fillet keeps the safety factor that is asked of the root section.
  - check: blade-thickness-035
    clause: 2.2.3
    title: Finished thickness at 0.35R of a controllable pitch or built-up blade
    applies: &separate-blades pitch_type == 'controllable pitch' or given(bolts) or attachment != 'integral'
    unit: mm
    require: t_035 >= t_035_min
    examples:
      - {given: {t_035: 263.1 mm, t_035_min: 230.2 mm, pitch_type: fixed pitch, attachment: bolted}, expect: pass, utilisation: 0.874952, source: model-computed}
      - {given: {t_035: 286.3 mm, t_035_min: 289.3 mm}, expect: fail, utilisation: 1.01048, source: model-computed}
      - {given: {pitch_type: fixed pitch, attachment: integral}, expect: not-applicable, source: model-computed}
  - check: blade-thickness-06
    clause: 2.2.3
    title: Finished thickness at 0.6R of a controllable pitch or built-up blade
    applies: *separate-blades
    unit: mm
    require: t_06 >= t_06_min
    examples:
      - {given: {t_06: 166.9 mm, t_06_min: 134.7 mm, pitch_type: fixed pitch, attachment: other}, expect: pass, utilisation: 0.807070, source: model-computed}
      - {given: {t_06: 153.6 mm, t_06_min: 166.2 mm}, expect: fail, utilisation: 1.08203, source: model-computed}
      - {given: {t_06: 185.9 mm, t_06_min: 152.1 mm, pitch_type: controllable pitch, attachment: integral}, expect: pass, utilisation: 0.818182, source: model-computed}
  - review: other-blade-fitting
    clause: 2.2.4
    title: Blades fitted by other means than bolts
    applies: (given(attachment) or not given(bolts)) and attachment == 'other'
    text: The rule covers bolted blades only. Show the society's approval of this fitting.
    examples:
      - {given: {attachment: other, bolts: given}, expect: review, source: model-computed}
  - check: hub-strength
    clause: "3.1"
    title: Safety of the hub on yield under the greatest hydrodynamic load on a blade
    require: sigma_y / sigma_hub >= 2.0
    examples:
      - {given: {sigma_y: 238.1 MPa, sigma_hub: 109.1 MPa}, expect: pass, utilisation: 0.916422, source: model-computed}
      - {given: {sigma_y: 260.3 MPa, sigma_hub: 131.8 MPa}, expect: fail, utilisation: 1.01268, source: model-computed}
  - check: tolerance-class
    clause: "3.1"
    title: The blades are made to ISO 484 class I or S, on which the safety factors rest
    level: guidance
    require: tolerance_class in ('I', 'S')
    examples:
      - {given: {tolerance_class: II}, expect: fail, source: model-computed}
      - {given: {tolerance_class: S}, expect: pass, source: model-computed}
      - {given: {tolerance_class: I}, expect: pass, source: model-computed}
      - {given: {tolerance_class: III}, expect: fail, source: model-computed}
