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
    text: Show that the metals of blades, hub, bolts and shaft are paired so that galvanic attack stays low.
  - review: surface-finish
    clause: 2.2.1
    title: Smooth surfaces
    text: Show that the drawings call for a smooth finish on blades, fillets, hub and cone bore.
  - review: blade-fatigue
    clause: 2.2.2
    also: ["3.1"]
    title: Blade strength at high and low numbers of cycles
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
  - check: blade-thickness-06
    clause: 2.2.3
    title: Finished thickness at 0.6R of a controllable pitch or built-up blade
    applies: *separate-blades
    unit: mm
    require: t_06 >= t_06_min
  - review: other-blade-fitting
    clause: 2.2.4
    title: Blades fitted by other means than bolts
    applies: (given(attachment) or not given(bolts)) and attachment == 'other'
    text: The rule covers bolted blades only. Show the society's approval of this fitting.
  - check: hub-strength
    clause: "3.1"
    title: Safety of the hub on yield under the greatest hydrodynamic load on a blade
    require: sigma_y / sigma_hub >= 2.0
  - check: tolerance-class
    clause: "3.1"
    title: The blades are made to ISO 484 class I or S, on which the safety factors rest
    level: guidance
    require: tolerance_class in ('I', 'S')
