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
  coupling_type: {use: type_of_coupling}
  D: {use: D_increased_max}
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
  d_thread: {from: bolts.thread.diameter, otherwise: bolts.core_diameter, unit: mm}
rules:
  - check: flange-bolt-edge
    clause: Sec.2 [6.1.2]
    title: Distance from a bolt's axis to the flange's edge
    unit: mm
    require: e_edge >= 1.2 * d_bolt
    examples:
      - {given: {e_edge: 35.19 mm, d_bolt: 26.86 mm}, expect: pass, utilisation: 0.915942, source: model-computed}
      - {given: {e_edge: 38.1 mm, d_bolt: 34.83 mm}, expect: fail, utilisation: 1.09701, source: model-computed}
  - check: flange-bolts-forward
    clause: Sec.2 [6.1.2]
    title: Bolts forward of the stock axis
    require: n_forward >= 2
    examples:
      - {given: {n_forward: 3}, expect: pass, utilisation: 0.666667, source: model-computed}
      - {given: {n_forward: 1}, expect: fail, utilisation: 2.00000, source: model-computed}
      - {given: {n_forward: 2}, expect: pass, utilisation: 1.00000, source: model-computed}
  - review: flange-bolts-fitted
    clause: Sec.2 [6.1.3]
    title: Bolts are fitted and locked
    holds_at_any_load: yes
    text: Show that the bolts fit their holes, and that neither bolts nor nuts can work loose.
  - check: flange-bolt-fit
    clause: Sec.2 [6.1.3]
    title: The holes are those of fitted bolts, at most 1 % wider than the shank
    note: The clause gives no tolerance. The 1 % is classcheck's own, and only tells a fit from a clearance hole.
    unit: mm
    applies: given(d_hole)
    require: d_hole <= 1.01 * d_bolt
    examples:
      - {given: {d_hole: 22.1 mm, d_bolt: 21.6 mm}, expect: fail, utilisation: 1.01302, source: model-computed}
      - {given: {d_hole: 20.29 mm, d_bolt: 25.9 mm}, expect: pass, utilisation: 0.775641, source: model-computed}
  - check: flange-bolt-count
    clause: Sec.2 [6.2.1]
    title: Number of coupling bolts
    require: n >= 6
    examples:
      - {given: {n: 8}, expect: pass, utilisation: 0.750000, source: model-computed}
      - {given: {n: 6}, expect: pass, utilisation: 1.00000, source: model-computed}
      - {given: {n: 5}, expect: fail, utilisation: 1.20000, source: model-computed}
  - value: d_b
    clause: Sec.2 [6.2.1]
    title: Bolt diameter needed in a keyed flange, from the stock diameter that [3] asks for
    unit: mm
    formula: 0.62 * sqrt(D**3 * f_m_r * R_eH_r / (f_m_b * R_eH_b * n * e))
    examples:
      - {given: {D: 71.06 mm, f_m_r: 0.8504, R_eH_r: 465.5 MPa, f_m_b: 0.7003, R_eH_b: 622.2 MPa, n: 5, e: 107.2 mm}, expect: 15.2901 mm, source: model-computed}
  - check: flange-bolt-diameter
    clause: Sec.2 [6.2.1]
    also: ["Sec.2 [6.2.3]"]
    title: Diameter of the coupling bolts, with the increase where there is no key
    unit: mm
    cases:
      - {when: keyed, require: d_bolt >= d_b}
      - {require: d_bolt >= 1.1 * d_b}
    examples:
      - {given: {keyed: yes, d_bolt: 21.49 mm, d_b: 17.22 mm}, expect: pass, utilisation: 0.801303, source: model-computed}
      - {given: {keyed: no, d_bolt: 21.11 mm, d_b: 25.53 mm}, expect: fail, utilisation: 1.33032, source: model-computed}
      - {given: {keyed: no, d_bolt: 29.45 mm, d_b: 26.43 mm}, expect: pass, utilisation: 0.987199, source: model-computed}
  - check: flange-bolt-thread
    clause: Sec.2 [6.2.1]
    title: The thread of the coupling bolts, where given, is no thinner than d_b
    unit: mm
    applies: given(d_thread)
    require: d_thread >= d_b
    on_failure: review
    caution: The clause does not say where the diameter is taken. Show that class accepts a thread that is thinner than d_b.
    examples:
      - {given: {d_thread: 19.7 mm, d_b: 14.39 mm}, expect: pass, utilisation: 0.730457, source: model-computed}
      - {given: {d_thread: 19.7 mm, d_b: 19.96 mm}, expect: review, utilisation: 1.0132, source: model-computed}
  - value: t_f
    clause: Sec.2 [6.2.2]
    title: Flange thickness needed, with its lower limit from d_b
    unit: mm
    formula: max(0.62 * sqrt(D**3 * f_m_r * R_eH_r / (f_m_f * R_eH_f * n * e)), 0.9 * d_b)
    examples:
      - {given: {D: 96.8 mm, f_m_r: 0.7698, R_eH_r: 542.9 MPa, f_m_f: 0.9531, R_eH_f: 360.7 MPa, n: 7, e: 118.1 mm, d_b: 25.47 mm}, expect: 22.9230 mm, source: model-computed}
  - check: flange-thickness
    clause: Sec.2 [6.2.2]
    title: Flange thickness at the bolts
    unit: mm
    require: t_flange >= t_f
    examples:
      - {given: {t_flange: 28.56 mm, t_f: 17.87 mm}, expect: pass, utilisation: 0.625700, source: model-computed}
      - {given: {t_flange: 17.64 mm, t_f: 17.87 mm}, expect: fail, utilisation: 1.01304, source: model-computed}
  - check: flange-thickness-clear
    clause: Sec.2 [6.2.2]
    title: Flange thickness away from the bolts
    unit: mm
    require: t_clear >= 0.65 * t_f
    examples:
      - {given: {t_clear: 18.27 mm, t_f: 27.74 mm}, expect: pass, utilisation: 0.986918, source: model-computed}
      - {given: {t_clear: 17.8 mm, t_f: 27.74 mm}, expect: fail, utilisation: 1.01298, source: model-computed}
  - value: w_flange
    clause: Sec.2 [6.2.2]
    title: Width of metal between a hole and the flange's edge; a fitted bolt's hole is its shank unless given
    unit: mm
    cases:
      - {when: given(d_hole), formula: e_edge - d_hole / 2}
      - {formula: e_edge - d_bolt / 2}
    examples:
      - {given: {d_hole: 20.84 mm, e_edge: 32.16 mm}, expect: 21.7400 mm, source: model-computed}
      - {given: {e_edge: 23.34 mm, d_bolt: 22 mm}, expect: 12.3400 mm, source: model-computed}
  - check: flange-width
    clause: Sec.2 [6.2.2]
    title: Width of metal outside the bolt holes
    unit: mm
    require: w_flange >= 0.67 * d_b
    doubts:
      - d_b is that of [6.2.1], as printed, also where there is no key. A width that is too small for the thicker bolts gets a review row.
    examples:
      - {given: {w_flange: 15.96 mm, d_b: 23.52 mm}, expect: pass, utilisation: 0.987368, source: model-computed}
      - {given: {w_flange: 15.56 mm, d_b: 23.52 mm}, expect: fail, utilisation: 1.01275, source: model-computed}
  - check: flange-width-without-key
    clause: Sec.2 [6.2.2]
    title: Width of metal outside the bolt holes, with d_b raised by the tenth of [6.2.3] where there is no key
    unit: mm
    applies: not keyed
    require: w_flange >= 0.67 * 1.1 * d_b
    on_failure: review
    caution: The clause may mean the thicker bolts of a flange with no key. Widen the flange, or agree the width with class.
    examples:
      - {given: {w_flange: 16.91 mm, d_b: 22.65 mm}, expect: pass, utilisation: 0.98717, source: model-computed}
      - {given: {w_flange: 16.48 mm, d_b: 22.65 mm}, expect: review, utilisation: 1.01293, source: model-computed}
  - review: flange-key
    clause: Sec.2 [6.2.3]
    title: Key of the flange
    holds_at_any_load: yes
    applies: keyed
    text: Show that the key is a fitted one, to DIN 6885 or a like standard.
  - review: flange-attachment
    clause: Sec.2 [6.2.4]
    also: ["Sec.2 [6.2.5]"]
    title: Attachment of the flanges
    text: Show that the stock's flange is forged with it, or welded by Ch.4 App.C, and that the blade's flange follows that appendix too.
