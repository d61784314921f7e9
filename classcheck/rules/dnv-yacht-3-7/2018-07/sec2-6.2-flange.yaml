id: flange-coupling
title: Horizontal flange coupling
for_each: rudders.*.coupling.flange
applies: steered_by_rudder and metal_rules and coupling_type == 'flange'
clauses:
  Sec.2 [6.2]: Horizontal couplings
  Sec.2 [6.2.1]: Bolts
  Sec.2 [6.2.2]: Flanges
  Sec.2 [6.2.3]: Key
  Sec.2 [6.2.4]: {title: Flange on the stock, needs: "DNVGL-RU-YACHT Pt.3 Ch.4 App.C [2.4.4]"}
  Sec.2 [6.2.5]: {title: Flange on the blade, needs: "DNVGL-RU-YACHT Pt.3 Ch.4 App.C [2.4]"}
inputs:
  coupling_type: {from: rudders.*.coupling.type}
  D: {use: D_1_max}
  f_m_r: {from: rudders.*.stock.material.material_factor}
  R_eH_r: {from: rudders.*.stock.material.yield_strength, unit: MPa}
  f_m_b: {from: bolts.material.material_factor}
  R_eH_b: {from: bolts.material.yield_strength, unit: MPa}
  f_m_f: {from: material.material_factor}
  R_eH_f: {from: material.yield_strength, unit: MPa}
  n: {from: bolts.count}
  n_forward: {from: bolts.count_forward}
  e: {from: bolts.mean_radius, unit: mm}
  e_edge: {from: bolts.edge_distance, unit: mm}
  d_bolt: {from: bolts.shank_diameter, unit: mm}
  d_hole: {from: bolts.hole_diameter, unit: mm}
  t_flange: {from: thickness, unit: mm}
  t_clear: {from: thickness_clear, unit: mm}
  keyed: {from: keyed}
rules:
  - check: flange-bolt-edge
    clause: Sec.2 [6.1.2]
    title: Distance from a bolt's axis to the flange's edge
    unit: mm
    require: e_edge >= 1.2 * d_bolt
  - check: flange-bolts-forward
    clause: Sec.2 [6.1.2]
    title: Bolts forward of the stock axis
    require: n_forward >= 2
  - review: flange-bolts-fitted
    clause: Sec.2 [6.1.3]
    title: Bolts are fitted and locked
    text: Show that the bolts fit their holes, and that neither bolts nor nuts can work loose.
  - check: flange-bolt-count
    clause: Sec.2 [6.2.1]
    title: Number of coupling bolts
    require: n >= 6
  - value: d_b
    clause: Sec.2 [6.2.1]
    title: Bolt diameter needed in a keyed flange, from the stock diameter that [3] asks for
    unit: mm
    formula: 0.62 * sqrt(D**3 * f_m_r * R_eH_r / (f_m_b * R_eH_b * n * e))
  - check: flange-bolt-diameter
    clause: Sec.2 [6.2.1]
    also: ["Sec.2 [6.2.3]"]
    title: Diameter of the coupling bolts, with the increase where there is no key
    unit: mm
    cases:
      - {when: keyed, require: d_bolt >= d_b}
      - {require: d_bolt >= 1.1 * d_b}
  - value: t_f
    clause: Sec.2 [6.2.2]
    title: Flange thickness needed, with its lower limit from d_b
    unit: mm
    formula: max(0.62 * sqrt(D**3 * f_m_r * R_eH_r / (f_m_f * R_eH_f * n * e)), 0.9 * d_b)
  - check: flange-thickness
    clause: Sec.2 [6.2.2]
    title: Flange thickness at the bolts
    unit: mm
    require: t_flange >= t_f
  - check: flange-thickness-clear
    clause: Sec.2 [6.2.2]
    title: Flange thickness away from the bolts
    unit: mm
    require: t_clear >= 0.65 * t_f
  - value: w_flange
    clause: Sec.2 [6.2.2]
    title: Width of metal between a hole and the flange's edge; a fitted bolt's hole is its shank unless given
    unit: mm
    cases:
      - {when: given(d_hole), formula: e_edge - d_hole / 2}
      - {formula: e_edge - d_bolt / 2}
  - check: flange-width
    clause: Sec.2 [6.2.2]
    title: Width of metal outside the bolt holes
    unit: mm
    require: w_flange >= 0.67 * d_b
  - review: flange-key
    clause: Sec.2 [6.2.3]
    title: Key of the flange
    applies: keyed
    text: Show that the key is a fitted one, to DIN 6885 or a like standard.
  - review: flange-attachment
    clause: Sec.2 [6.2.4]
    also: ["Sec.2 [6.2.5]"]
    title: Attachment of the flanges
    text: Show that the stock's flange is forged with it, or welded by Ch.4 App.C, and that the blade's flange follows that appendix too.
