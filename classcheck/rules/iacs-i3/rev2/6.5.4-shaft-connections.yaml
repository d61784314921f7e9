id: shaft-connections
title: Connections between shafts
for_each: shaft_lines.*.shafts.*.couplings.*
if_absent: not-applicable
clauses:
  "6.5.4": Shaft connections
  "6.5.4.1": Shrink fit
  "6.5.4.2": Key
  "6.5.4.3": {title: Flange, needs: the shaft diameter that the rules for open water require}
  "6.5.4.4": Splines
inputs:
  kind: {from: kind}
  d: {from: shaft_lines.*.shafts.*.outer_diameter, unit: mm}
  surfaces: {from: shrink_fit.surfaces}
  glycerine: {from: shrink_fit.glycerine}
  D_S: {from: shrink_fit.diameter, unit: m}
  L: {from: shrink_fit.length, unit: m}
  p_fit: {from: shrink_fit.pressure, unit: MPa}
  t_flange: {from: flange.thickness, unit: mm}
  r_fillet: {from: flange.fillet_radius, unit: mm}
  pins: {from: flange.pins.kind}
  d_pin: {from: flange.pins.diameter, unit: mm}
  PCD: {from: flange.pins.pitch_circle, unit: m}
  z_pin: {from: flange.pins.count}
  sigma_02: {from: flange.pins.material.yield_strength, unit: MPa}
  Q_spline: {from: spline_torque, unit: kNm}
rules:
  - value: mu_coupling
    like: iacs-i3@rev2/mu_cone
    clause: 6.5.4.1
    title: Coefficient of friction in the fit, with the allowance for glycerine
    applies: kind == 'shrink fit'
    examples:
      - {given: {surfaces: steel on bronze, glycerine: yes, kind: shrink fit}, expect: 0.170000, source: model-computed}
      - {given: {surfaces: steel on steel, glycerine: yes}, expect: 0.190000, source: model-computed}
      - {given: {surfaces: steel on steel, glycerine: no}, expect: 0.150000, source: model-computed}
      - {given: {surfaces: steel on bronze, glycerine: no}, expect: 0.130000, source: model-computed}

  - value: P_0C_coupling
    clause: 6.5.4.1
    title: Surface pressure needed in a shrink fit coupling at 0 °C, with S = 1.8
    applies: kind == 'shrink fit'
    unit: MPa
    formula: 2 * 1.8 * Q_peak / (pi * mu_coupling * D_S**2 * L)
    examples:
      - {given: {Q_peak: 1090 kNm, mu_coupling: 0.1211, D_S: 0.4976 m, L: 0.5887 m, kind: shrink fit}, expect: 70.7588 MPa, source: model-computed}

  - check: coupling-pressure
    clause: 6.5.4.1
    title: Surface pressure in a shrink fit coupling
    applies: kind == 'shrink fit'
    require: p_fit >= P_0C_coupling
    examples:
      - {given: {p_fit: 112.6 MPa, P_0C_coupling: 66.16 MPa, kind: shrink fit}, expect: pass, utilisation: 0.587567, source: model-computed}
      - {given: {p_fit: 65.3 MPa, P_0C_coupling: 66.16 MPa}, expect: fail, utilisation: 1.01317, source: model-computed}

  - review: coupling-hub-stress
    clause: 6.5.4.1
    title: Stress in the sleeve from the fit
    documents: [shrink-fit-calculation]
    holds_at_any_load: yes
    applies: kind == 'shrink fit'
    text: Show that the greatest interference leaves the sleeve or hub within its permissible stress.
    examples:
      - {given: {kind: shrink fit}, expect: review, source: model-computed}

  - check: coupling-not-keyed
    clause: 6.5.4.2
    title: The coupling is not mounted with a key
    require: kind != 'keyed'
    examples:
      - {given: {kind: shrink fit}, expect: pass, source: model-computed}
      - {given: {kind: keyed}, expect: fail, source: model-computed}
      - {given: {kind: flange}, expect: pass, source: model-computed}
      - {given: {kind: splined}, expect: pass, source: model-computed}

  - check: coupling-flange-thickness
    clause: 6.5.4.3
    title: Thickness of a coupling flange
    applies: kind == 'flange'
    require: t_flange >= 0.20 * d_required
    examples:
      - {given: {t_flange: 82.91 mm, d_required: 387.1 mm, kind: flange}, expect: pass, utilisation: 0.933784, source: model-computed}
      - {given: {t_flange: 65.35 mm, d_required: 351.4 mm}, expect: fail, utilisation: 1.07544, source: model-computed}

  - check: coupling-flange-fillet
    clause: 6.5.4.3
    title: Fillet radius of a coupling flange, against the shaft's actual diameter
    applies: kind == 'flange'
    require: r_fillet >= 0.08 * d
    examples:
      - {given: {r_fillet: 38.56 mm, d: 456.7 mm, kind: flange}, expect: pass, utilisation: 0.947510, source: model-computed}
      - {given: {r_fillet: 30.88 mm, d: 411.2 mm}, expect: fail, utilisation: 1.06528, source: model-computed}

  - value: d_pin_coupling
    clause: 6.5.4.3
    title: Least diameter of a coupling's fitted bolts (S = 1.9) or pins (S = 1.5), by Equation 63
    applies: kind == 'flange'
    unit: mm
    empirical: yes
    cases:
      - when: pins == 'fitted bolts'
        formula: 66 * sqrt(Q_peak * 1.9 / (PCD * z_pin * sigma_02))
      - formula: 66 * sqrt(Q_peak * 1.5 / (PCD * z_pin * sigma_02))
    examples:
      - {given: {pins: fitted bolts, Q_peak: 1027 kNm, PCD: 0.6443 m, z_pin: 13, sigma_02: 761.1 MPa, kind: flange}, expect: 36.5148 mm, source: model-computed}
      - {given: {pins: pins, Q_peak: 897.2 kNm, PCD: 0.63 m, z_pin: 12, sigma_02: 859 MPa}, expect: 30.0453 mm, source: model-computed}

  - check: coupling-flange-pins
    clause: 6.5.4.3
    title: Diameter of a coupling's fitted bolts or pins
    applies: kind == 'flange'
    require: d_pin >= d_pin_coupling
    examples:
      - {given: {d_pin: 45.41 mm, d_pin_coupling: 45.29 mm, kind: flange}, expect: pass, utilisation: 0.997357, source: model-computed}
      - {given: {d_pin: 40.1 mm, d_pin_coupling: 40.98 mm}, expect: fail, utilisation: 1.02195, source: model-computed}

  - review: coupling-flange-details
    clause: 6.5.4.3
    title: Recesses and bolts of a coupling flange
    applies: kind == 'flange'
    text: >-
      Confirm that no recess cuts into the fillet unless the flange is thicker for it, and show that F_ex acting backward
      does not yield the bolts.
    examples:
      - {given: {kind: flange}, expect: review, source: model-computed}

  - check: spline-torque
    clause: 6.5.4.4
    title: Torque capacity of a splined connection
    applies: kind == 'splined'
    require: Q_spline >= 1.5 * Q_peak
    examples:
      - {given: {Q_spline: 1722 kNm, Q_peak: 1115 kNm, kind: splined}, expect: pass, utilisation: 0.971254, source: model-computed}
      - {given: {Q_spline: 1840 kNm, Q_peak: 1296 kNm}, expect: fail, utilisation: 1.05652, source: model-computed}

  - review: spline-loads
    clause: 6.5.4.4
    title: Splines carry torque alone
    holds_at_any_load: yes
    applies: kind == 'splined'
    text: Confirm that neither thrust nor bending passes through the splines.
    examples:
      - {given: {kind: splined}, expect: review, source: model-computed}

  - check: coupling-seat
    clause: 6.5.2.2
    also: [6.5.4.1]
    title: Diameter of the shaft under a shrink fit coupling, against the greater of the plain and the notched one for the peak torque
    applies: kind == 'shrink fit'
    unit: mm
    require: D_S >= max(d_p_plain, d_p_notched)
    examples:
      - {given: {D_S: 0.5002 m, d_p_plain: 323.1 mm, d_p_notched: 304.9 mm, kind: shrink fit}, expect: pass, source: model-computed}
      - {given: {D_S: 0.5002 m, d_p_plain: 506.7 mm, d_p_notched: 304.9 mm}, expect: fail, source: model-computed}
