id: shaft-seats
title: Strength of a shaft at the seat of a shrink fit coupling
for_each: shaft_lines.*.shafts.*.couplings.*
if_absent: not-applicable
inputs:
  kind: {from: kind}
  D_S: {from: shrink_fit.diameter, unit: mm}
  x_seat: {from: shrink_fit.bearing_position}
  d: {from: shaft_lines.*.shafts.*.outer_diameter, unit: mm}
  d_i: {from: shaft_lines.*.shafts.*.bore, unit: mm}
  sigma_02: {from: shaft_lines.*.shafts.*.material.yield_strength, unit: MPa}
  D: {from: shaft_lines.*.propeller.diameter, unit: m}
rules:
  - value: seat_moment_share
    clause: 6.5.2.1
    title: Share of the moment of F_ex at 0.8R at a seat that is thinner than its shaft
    note: >-
      It is the shaft's share, unless the seat's place is given. Then it falls in a straight line to 25 % at the second
      bearing. It is never taken below 25 %, or below the shaft's share if that is less.
    applies: kind == 'shrink fit' and D_S < d
    cases:
      - when: given(x_seat)
        formula: max(1 - 0.75 * (x_seat - 1), min(0.25, moment_share))
      - formula: moment_share
    examples:
      - {given: {kind: shrink fit, D_S: 450 mm, d: 520 mm, moment_share: 1, x_seat: 1.6}, expect: 0.55, source: model-computed}
      - {given: {kind: shrink fit, D_S: 450 mm, d: 520 mm, moment_share: 1, x_seat: 2.5}, expect: 0.25, source: model-computed}
      - {given: {kind: shrink fit, D_S: 450 mm, d: 520 mm, moment_share: 0.15, x_seat: 2.5}, expect: 0.15, source: model-computed}
      - {given: {kind: shrink fit, D_S: 450 mm, d: 520 mm, moment_share: 0.85}, expect: 0.85, source: model-computed}

  - value: d_solid_seat
    like: iacs-i3@rev2/d_solid_failure
    with: {moment_share: seat_moment_share}
    clause: 6.5.2.1
    title: Least diameter of a solid shaft for the seat's share of the blade failure moment
    applies: applies(seat_moment_share)
    examples:
      - {given: {seat_moment_share: 0.934, F_ex: 4540 kN, D: 3.835 m, sigma_02: 487.4 MPa}, expect: 515.087 mm, source: model-computed}

  - check: seat-strength
    clause: 6.5.2.1
    also: [6.5.2.2, 6.5.3, 6.5.4.1]
    title: A seat with its bore is as strong as the solid shaft that blade failure and the peak torque require
    applies: applies(seat_moment_share)
    unit: mm
    require: cbrt((D_S**4 - d_i**4) / D_S) >= max(d_solid_seat, d_solid_plain, d_solid_notched)
    on_failure: review
    caution: >-
      The seat is too thin for the shaft's loads. Enlarge the seat, give the fit's
      bearing_position if it lies farther forward, or show its strength.
    examples:
      - {given: {D_S: 470 mm, d_i: 200 mm, d_solid_seat: 460 mm, d_solid_plain: 300 mm, d_solid_notched: 310 mm}, expect: pass, utilisation: 0.98966, source: model-computed}
      - {given: {D_S: 470 mm, d_i: 200 mm, d_solid_seat: 468 mm, d_solid_plain: 300 mm, d_solid_notched: 310 mm}, expect: review, utilisation: 1.00687, source: model-computed}
      - {given: {D_S: 470 mm, d_i: 200 mm, d_solid_seat: 460 mm, d_solid_plain: 480 mm, d_solid_notched: 310 mm}, expect: review, utilisation: 1.03269, source: model-computed}
      - {given: {D_S: 470 mm, d_i: 200 mm, d_solid_seat: 460 mm, d_solid_plain: 300 mm, d_solid_notched: 475 mm}, expect: review, utilisation: 1.02193, source: model-computed}
