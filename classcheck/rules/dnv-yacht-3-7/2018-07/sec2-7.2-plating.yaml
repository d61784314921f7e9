id: rudder-plating
title: Plating and webs
for_each: rudders.*.body
applies: steered_by_rudder and metal_rules
clauses:
  Sec.2 [7.2]: Plating
  Sec.2 [7.2.1]: {title: Side plating, needs: "DNVGL-RU-YACHT Pt.3 Ch.4 Sec.4 [4.1], for the minimum thickness"}
  Sec.2 [7.2.2]: Welding of plating to webs
  Sec.2 [7.2.3]: Webs
  Sec.2 [7.3]: Passing on the torque
  Sec.2 [7.3.1]: Plating at the coupling
  Sec.2 [7.3.2]: Shaft inside the blade
inputs:
  type: {from: rudders.*.type}
  coupling_type: {use: type_of_coupling}
  T: {from: vessel.draught, unit: m}
  A: {from: rudders.*.area, unit: m2}
  body_kind: {from: material.kind}
  f_m: {from: material.material_factor}
  R_eH: {from: material.yield_strength, unit: MPa}
  a: {from: panel_width, unit: m}
  t_min: {from: minimum_thickness, unit: mm}
  t_side: {from: plate_thickness, unit: mm}
  t_coupling: {from: coupling_plate_thickness, unit: mm}
  t_webs: {from: web_thickness, unit: mm}
  t_wet: {from: wet_web_thickness, unit: mm}
  has_wet_webs: {from: has_wet_webs}
  has_extension: {from: has_extension}
  D_upper: {from: extension.upper_diameter, unit: mm}
  D_lower: {from: extension.lower_diameter, unit: mm}
  C_R: {use: C_R_max}
rules:
  - value: p_R
    clause: Sec.2 [7.2.1]
    title: Design pressure on the plating
    unit: kPa
    empirical: yes
    formula: 10 * T + C_R / A
    examples:
      - {given: {T: 2.722 m, C_R: 78.26 kN, A: 1.919 m2}, expect: 68.0017 kPa, source: model-computed}
  - value: t_panel
    clause: Sec.2 [7.2.1]
    title: Plate thickness needed for that pressure, with no credit for the panel's aspect ratio
    unit: mm
    empirical: yes
    substantiable: yes
    valid: body_kind != 'composite'
    formula: 26.7 * a * sqrt(p_R / (f_m * R_eH)) + 2.5
    examples:
      - {given: {a: 0.2717 m, p_R: 61.42 kPa, f_m: 0.9259, R_eH: 299.2 MPa, body_kind: nodular cast iron}, expect: 5.91580 mm, source: model-computed}
  - value: t_plating
    clause: Sec.2 [7.2.1]
    title: Plate thickness needed, with the minimum for bottom shell plating
    unit: mm
    formula: max(t_panel, t_min)
    examples:
      - {given: {t_panel: 7.829 mm, t_min: 4.566 mm}, expect: 7.82900 mm, source: model-computed}
  - check: plating-thickness
    clause: Sec.2 [7.2.1]
    title: Thickness of the side plating
    unit: mm
    require: t_side >= t_plating
    examples:
      - {given: {t_side: 7.499 mm, t_plating: 7.313 mm}, expect: pass, utilisation: 0.975197, source: model-computed}
      - {given: {t_side: 7.616 mm, t_plating: 8.447 mm}, expect: fail, utilisation: 1.10911, source: model-computed}
  - review: plating-welds
    clause: Sec.2 [7.2.2]
    title: Welds between plating and webs
    holds_at_any_load: yes
    text: Show that there are no tenon welds. Where a fillet cannot be laid, the plate is slot welded to a flat bar on the web.
  - value: t_web
    clause: Sec.2 [7.2.3]
    title: Web thickness needed, as a share of the plating needed and with its own minimum
    unit: mm
    empirical: yes
    formula: max(0.7 * t_plating, 120 / sqrt(f_m * R_eH))
    examples:
      - {given: {t_plating: 9.777 mm, f_m: 0.9815, R_eH: 274.9 MPa}, expect: 7.30548 mm, source: model-computed}
  - check: web-thickness
    clause: Sec.2 [7.2.3]
    title: Thickness of the webs
    unit: mm
    require: t_webs >= t_web
    examples:
      - {given: {t_webs: 10.57 mm, t_web: 7.108 mm}, expect: pass, utilisation: 0.672469, source: model-computed}
      - {given: {t_webs: 7.188 mm, t_web: 7.317 mm}, expect: fail, utilisation: 1.01795, source: model-computed}
  - check: wet-web-thickness
    clause: Sec.2 [7.2.3]
    title: Thickness of webs exposed to the sea, both as plating and as webs
    unit: mm
    applies: given(t_wet) or has_wet_webs
    require: t_wet >= max(t_plating, t_web)
    examples:
      - {given: {t_wet: 8.652 mm, t_plating: 6.339 mm, t_web: 7.591 mm}, expect: pass, utilisation: 0.877369, source: model-computed}
      - {given: {t_wet: 7.766 mm, t_plating: 6.233 mm, t_web: 9.83 mm}, expect: fail, utilisation: 1.26577, source: model-computed}
  - check: coupling-plating
    clause: Sec.2 [7.3.1]
    title: Thickness of the plating at the coupling
    unit: mm
    applies: coupling_type != 'none'
    require: t_coupling >= 1.25 * t_plating
    examples:
      - {given: {t_coupling: 16.81 mm, t_plating: 12.44 mm, coupling_type: hydraulic cone}, expect: pass, utilisation: 0.925045, source: model-computed}
      - {given: {t_coupling: 10.72 mm, t_plating: 8.671 mm}, expect: fail, utilisation: 1.01108, source: model-computed}
  - review: coupling-webs
    clause: Sec.2 [7.3.1]
    title: Webs at the coupling
    applies: coupling_type != 'none'
    text: Show that enough vertical webs take the torque from the coupling into the blade.
    examples:
      - {given: {coupling_type: hydraulic cone}, expect: review, source: model-computed}
  - check: extension-upper-diameter
    clause: Sec.2 [7.3.2]
    title: Diameter of the shaft over the top tenth of its length in the blade
    unit: mm
    applies: coupling_type == 'none' or given(D_upper) or given(D_lower) or has_extension
    require: D_upper >= max(D_t_max, D_increased_max)
    examples:
      - {given: {D_upper: 124.9 mm, D_t_max: 48.79 mm, D_increased_max: 89.68 mm, coupling_type: none, has_extension: no}, expect: pass, utilisation: 0.718014, source: model-computed}
      - {given: {D_upper: 92.76 mm, D_t_max: 55.79 mm, D_increased_max: 113 mm}, expect: fail, utilisation: 1.21820, source: model-computed}
  - check: extension-lower-diameter
    clause: Sec.2 [7.3.2]
    title: Diameter at the lower end of the shaft in the blade
    unit: mm
    applies: coupling_type == 'none' or given(D_upper) or given(D_lower) or has_extension
    cases:
      - {when: type == 'spade', require: D_lower >= 0.4 * D_increased_max}
      - {require: D_lower >= 0.6 * D_t_max}
    examples:
      - {given: {type: spade, D_lower: 43.29 mm, D_increased_max: 114 mm, coupling_type: none, has_extension: no}, expect: fail, utilisation: 1.05336, source: model-computed}
      - {given: {type: sole piece, D_lower: 40.25 mm, D_t_max: 66.21 mm}, expect: pass, utilisation: 0.986981, source: model-computed}
      - {given: {type: semi-spade, D_lower: 52.87 mm, D_t_max: 75.25 mm}, expect: pass, utilisation: 0.853981, source: model-computed}
      - {given: {type: spade, D_lower: 42.73 mm, D_increased_max: 105.6 mm}, expect: pass, utilisation: 0.988533, source: model-computed}
  - review: extension-support
    clause: Sec.2 [7.3.2]
    title: Support of the shaft in the blade
    applies: coupling_type == 'none' or given(D_upper) or given(D_lower) or has_extension
    text: Show that the blade supports the shaft well enough for it to be tapered.
    examples:
      - {given: {coupling_type: none, has_extension: no}, expect: review, source: model-computed}
