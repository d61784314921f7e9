# The clause gives safety factors and no formulas. The capacities are those of IACS UR I3 6.5.4.
id: shaft-connections
title: Connections between shafts
for_each: shaft_lines.*.shafts.*.couplings.*
if_absent: not-applicable
inputs:
  kind: {from: kind}
  pins: {from: flange.pins}
rules:
  - value: mu_coupling
    like: fsicr@2021/mu_fit
    clause: 6.6.4
    title: Coefficient of friction in a shrink fit coupling, by IACS UR I3 6.5.1.1
    note: What the design does not give is taken at the lowest, as steel on bronze with no glycerine.
    applies: kind == 'shrink fit'
    inputs:
      surfaces: {from: shrink_fit.surfaces}
      glycerine: {from: shrink_fit.glycerine}
    examples:
      - {given: {surfaces: steel on steel, glycerine: no, kind: shrink fit}, expect: 0.15, source: model-computed}
      - {given: {surfaces: steel on bronze, glycerine: yes}, expect: 0.17, source: model-computed}
      - {given: {surfaces: steel on steel, glycerine: yes}, expect: 0.19, source: model-computed}

  - check: coupling-slip
    clause: 6.6.4
    title: Friction torque of a shrink fit coupling, for the peak torque with a safety factor of 1.3
    note: The clause's factor is against yield, and is taken against slip too. IACS UR I3 asks for 1.8.
    applies: kind == 'shrink fit'
    unit: kNm
    inputs:
      D_S: {from: shrink_fit.diameter, unit: mm}
      L: {from: shrink_fit.length, unit: mm}
      p: {from: shrink_fit.pressure, unit: MPa}
    require: mu_coupling * p * pi * D_S**2 * L / 2 >= 1.3 * Q_peak
    examples:
      - {given: {mu_coupling: 6.966, p: 34.65 MPa, D_S: 37.61 mm, L: 2048 mm, Q_peak: 823.4 kNm, kind: shrink fit}, expect: pass, utilisation: 0.974565, source: model-computed}
      - {given: {mu_coupling: 6.966, p: 34.65 MPa, D_S: 36.65 mm, L: 2048 mm, Q_peak: 823.4 kNm}, expect: fail, utilisation: 1.02629, source: model-computed}

  - value: d_coupling_pin
    like: fsicr@2021/d_propeller_pin
    clause: 6.6.4
    title: Least diameter of a coupling flange's pins or fitted bolts, by Equation 63 of IACS UR I3 with S = 1.3
    note: For their prestress, fitted bolts take 1.9/1.5 times as much, which is the ratio that I3 6.5.4.3 has.
    applies: given(pins)
    inputs:
      pin_kind: {from: flange.pins.kind}
      PCD: {from: flange.pins.pitch_circle, unit: m}
      z_pin: {from: flange.pins.count}
      sigma_02: {from: flange.pins.material.yield_strength, unit: MPa}
    examples:
      - {given: {pin_kind: fitted bolts, Q_peak: 253.9 kNm, PCD: 0.3926 m, z_pin: 11, sigma_02: 480.7 MPa, pins: given}, expect: 29.6189 mm, source: model-computed}
      - {given: {pin_kind: pins, Q_peak: 663 kNm, PCD: 0.3913 m, z_pin: 10, sigma_02: 228.6 MPa, pins: given}, expect: 64.7857 mm, source: model-computed}

  - check: coupling-flange-pins
    clause: 6.6.4
    title: Diameter of a coupling flange's pins or fitted bolts
    applies: given(pins) and kind == 'flange'
    inputs:
      d_pin: {from: flange.pins.diameter, unit: mm}
    require: d_pin >= d_coupling_pin
    examples:
      - {given: {d_pin: 38.28 mm, d_coupling_pin: 5.459 mm, pins: given, kind: flange}, expect: pass, utilisation: 0.142607, source: model-computed}
      - {given: {d_pin: 4.324 mm, d_coupling_pin: 4.38 mm, pins: given, kind: flange}, expect: fail, utilisation: 1.01295, source: model-computed}

  - check: spline-torque
    clause: 6.6.4
    title: Torque capacity of a splined connection, for the peak torque with a safety factor of 1.3
    applies: kind == 'splined'
    inputs:
      Q_spline: {from: spline_torque, unit: kNm}
    require: Q_spline >= 1.3 * Q_peak
    examples:
      - {given: {Q_spline: 9604 kNm, Q_peak: 695.8 kNm, kind: splined}, expect: pass, utilisation: 0.0941837, source: model-computed}
      - {given: {Q_spline: 916.4 kNm, Q_peak: 714 kNm}, expect: fail, utilisation: 1.01288, source: model-computed}
      - {given: {Q_spline: 940.5 kNm, Q_peak: 714 kNm}, expect: pass, utilisation: 0.986922, source: model-computed}

  - check: coupling-seat
    like: fsicr@2021/propeller-fit-seat
    with: {D_fit: D_S}
    clause: 6.6.4
    title: Torque that yields the shaft under a shrink fit coupling, for the peak torque with a safety factor of 1.3
    note: By statics, with von Mises for shear.
    applies: kind == 'shrink fit'
    inputs:
      D_S: {from: shrink_fit.diameter, unit: mm}
      d_i: {from: shaft_lines.*.shafts.*.bore, unit: mm}
      sigma_y: {from: shaft_lines.*.shafts.*.material.yield_strength, unit: MPa}
    examples:
      - {given: {sigma_y: 442.5 MPa, D_S: 366.7 mm, d_i: 325.5 mm, Q_peak: 656.6 kNm, kind: shrink fit}, expect: pass, source: model-computed}
      - {given: {sigma_y: 442.5 MPa, D_S: 366.7 mm, d_i: 334.1 mm, Q_peak: 656.6 kNm}, expect: fail, source: model-computed}
      - {given: {sigma_y: 170.4 MPa, D_S: 418.1 mm, d_i: 131.4 mm, Q_peak: 1061 kNm}, expect: pass, source: model-computed}
