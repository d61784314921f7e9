id: shaft-strength
title: Static strength of the shafts
for_each: shaft_lines.*.shafts.*
clauses:
  "6.5": Parts of the shaft line
  "6.5.2": Propeller shaft
  "6.5.2.1": Blade failure load
  "6.5.2.2": Peak torque
  "6.5.3": Intermediate shafts
inputs:
  kind: {from: kind}
  d: {from: outer_diameter, unit: mm}
  d_i: {from: bore, unit: mm}
  sigma_02: {from: material.yield_strength, unit: MPa}
  alpha_t: {from: stress_concentration}
  D: {from: shaft_lines.*.propeller.diameter, unit: m}
rules:
  - value: moment_share
    clause: 6.5.2.1
    title: >-
      Share of the blade failure moment at the shaft's section: all of it in a propeller shaft; in another, the given moment
      over F_ex at 0.8R, or else falling linearly to 25 % at the second bearing and to nothing at the third
    inputs:
      M_given: {from: blade_failure_moment, unit: kNm}
      x: {from: bearing_position}
    cases:
      - when: kind == 'propeller shaft'
        formula: 1
      - when: given(M_given)
        formula: M_given / (F_ex * 0.8 * D/2)
      - when: x <= 2
        formula: 1 - 0.75 * (x - 1)
      - formula: max(0.25 * (3 - x), 0)

  - value: d_p_failure
    clause: 6.5.2.1
    also: ["6.5"]
    title: Least diameter for the shaft's share of the blade failure moment, at its actual ratio of bore to diameter
    unit: mm
    empirical: yes
    formula: 160 * cbrt(moment_share * F_ex * D / (sigma_02 * (1 - d_i**4/d**4)))

  - check: shaft-blade-failure
    clause: 6.5.2.1
    title: Diameter of the shaft for the blade failure load
    require: d >= d_p_failure

  - value: d_p_plain
    clause: 6.5.2.2
    also: [6.5.3]
    title: Least diameter of a plain shaft for the peak torque, with S = 1.5
    unit: mm
    empirical: yes
    formula: 210 * cbrt(Q_peak * 1.5 / (sigma_02 * (1 - d_i**4/d**4)))

  - value: d_p_notched
    clause: 6.5.2.2
    also: [6.5.3]
    title: Least diameter at a notch for the peak torque, with S = 1.0, before it is compared with the plain shaft's
    unit: mm
    empirical: yes
    formula: 210 * cbrt(Q_peak * 1.0 * alpha_t / (sigma_02 * (1 - d_i**4/d**4)))

  - check: shaft-peak-torque
    clause: 6.5.2.2
    also: [6.5.3]
    title: Diameter of the shaft for the peak torque
    require: d >= d_p_plain

  - check: shaft-notch
    clause: 6.5.2.2
    also: [6.5.3]
    title: Diameter of the shaft for the peak torque, at its notch
    require: d >= d_p_notched

  - value: d_required
    clause: 6.5.1.3
    also: [6.5.4.3]
    title: Required diameter of the shaft, the greatest of those for open water, blade failure and peak torque
    unit: mm
    inputs:
      d_open: {from: open_water_diameter, unit: mm}
    formula: max(d_open, d_p_failure, d_p_plain, d_p_notched)
