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

  - check: coupling-slip
    clause: 6.6.4
    title: Friction torque of a shrink fit coupling, for the peak torque with a safety factor of 1.3
    applies: kind == 'shrink fit'
    unit: kNm
    inputs:
      D_S: {from: shrink_fit.diameter, unit: mm}
      L: {from: shrink_fit.length, unit: mm}
      p: {from: shrink_fit.pressure, unit: MPa}
    require: mu_coupling * p * pi * D_S**2 * L / 2 >= 1.3 * Q_peak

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

  - check: coupling-flange-pins
    clause: 6.6.4
    title: Diameter of a coupling flange's pins or fitted bolts
    applies: given(pins) and kind == 'flange'
    inputs:
      d_pin: {from: flange.pins.diameter, unit: mm}
    require: d_pin >= d_coupling_pin

  - check: spline-torque
    clause: 6.6.4
    title: Torque capacity of a splined connection, for the peak torque with a safety factor of 1.3
    applies: kind == 'splined'
    inputs:
      Q_spline: {from: spline_torque, unit: kNm}
    require: Q_spline >= 1.3 * Q_peak
