id: shaft-fits
title: The sizes of a cone or shrink fit on a shaft
for_each:
  propeller fit: shaft_lines.*.shafts.*.propeller_fit
  shrink fit: shaft_lines.*.shafts.*.couplings.*.shrink_fit
if_absent: not-applicable
clauses:
  "2.7": The sizes of a cone or shrink fit on a shaft
inputs:
  d: {from: shaft_lines.*.shafts.*.outer_diameter, unit: mm}
  d_i: {from: shaft_lines.*.shafts.*.bore, unit: mm}
  sigma_02: {from: shaft_lines.*.shafts.*.material.yield_strength, unit: MPa}
  L_hub: {from: shaft_lines.*.propeller.hub.length, unit: mm}
  D_S: {from: diameter, unit: mm}
  L: {from: length, unit: mm}
  p: {from: pressure, unit: MPa}
  taper: {from: taper}
  mu: {from: friction}
rules:
  - check: cone-within-shaft
    clause: "2.7"
    title: The propeller's cone is no thicker than the shaft
    unit: mm
    applies: part == 'propeller fit' and given(D_S)
    require: D_S <= d
    on_failure: error
    caution: The cone's large end has the shaft's outer diameter. Correct one of the two.
    examples:
      - {given: {D_S: 169.5 mm, d: 149.7 mm, part: propeller fit}, expect: error, utilisation: 1.13226, source: model-computed}
      - {given: {D_S: 129.3 mm, d: 146.4 mm, part: propeller fit}, expect: pass, utilisation: 0.883197, source: model-computed}

  - check: cone-agrees-with-taper
    clause: "2.7"
    title: The cone's diameter at mid-length agrees with its taper
    unit: mm
    applies: part == 'propeller fit' and given(D_S) and given(taper)
    require: D_S <= 1.02 * (d - taper * L/2)
    on_failure: error
    caution: The shaft's diameter, the taper and the length give less. Correct one of them.
    examples:
      - {given: {D_S: 153.9 mm, d: 143.6 mm, taper: 0.02324, L: 348.5 mm, part: propeller fit}, expect: error, utilisation: 1.0812, source: model-computed}
      - {given: {D_S: 135.7 mm, d: 154.4 mm, taper: 0.03326, L: 316.5 mm, part: propeller fit}, expect: pass, utilisation: 0.892063, source: model-computed}
      - {given: {D_S: 85.52 mm, d: 120.7 mm, taper: 0.03236, L: 2307 mm, part: propeller fit}, expect: error, utilisation: 1.00564, source: model-computed}

  - check: cone-within-hub
    clause: "2.7"
    title: The propeller's cone is no longer than the hub
    unit: mm
    applies: part == 'propeller fit' and given(L_hub)
    require: L <= L_hub
    on_failure: error
    caution: Correct one of the two lengths.
    examples:
      - {given: {L: 351.9 mm, L_hub: 345.8 mm, part: propeller fit}, expect: error, utilisation: 1.01764, source: model-computed}
      - {given: {L: 344.5 mm, L_hub: 403.3 mm, part: propeller fit}, expect: pass, utilisation: 0.854203, source: model-computed}

  - check: sleeve-fits-shaft
    clause: "2.7"
    title: A shrink fit is no more than a quarter thicker than its shaft
    unit: mm
    applies: part == 'shrink fit'
    require: D_S <= 1.25 * d
    on_failure: review
    caution: Check the fit's diameter, or show that the shaft's end is so much thicker.
    examples:
      - {given: {D_S: 197.3 mm, d: 155.8 mm, part: shrink fit}, expect: review, utilisation: 1.01309, source: model-computed}
      - {given: {D_S: 135.8 mm, d: 155.8 mm}, expect: pass, utilisation: 0.697304, source: model-computed}

  - check: fit-outside-bore
    clause: "2.7"
    title: A fit is thicker than the bore of its shaft
    unit: mm
    applies: given(D_S)
    require: D_S > d_i
    on_failure: error
    caution: Correct one of the two diameters.
    examples:
      - {given: {D_S: 137 mm, d_i: 76.85 mm}, expect: pass, utilisation: 0.560949, source: model-computed}
      - {given: {D_S: 75.86 mm, d_i: 76.85 mm}, expect: error, utilisation: 1.01305, source: model-computed}

  - check: fit-length-plausible
    clause: "2.7"
    title: A fit is no longer than four diameters of its shaft
    unit: mm
    require: L <= 4 * d
    on_failure: review
    caution: So long a fit does not carry torque evenly. Check its length.
    examples:
      - {given: {L: 556.3 mm, d: 137.3 mm}, expect: review, utilisation: 1.01293, source: model-computed}
      - {given: {L: 363.2 mm, d: 137.3 mm}, expect: pass, utilisation: 0.661326, source: model-computed}

  - check: fit-pressure-within-yield
    clause: "2.7"
    title: A fit's pressure is within the yield strength of the shaft
    unit: MPa
    applies: given(p)
    require: p <= sigma_02
    on_failure: error
    caution: The shaft cannot hold this pressure. Correct it, or the material.
    examples:
      - {given: {p: 37.17 MPa, sigma_02: 166.2 MPa}, expect: pass, utilisation: 0.223646, source: model-computed}
      - {given: {p: 168.3 MPa, sigma_02: 166.2 MPa}, expect: error, utilisation: 1.01264, source: model-computed}

  - check: fit-friction-plausible
    clause: "2.7"
    title: The friction in the propeller's cone is no more than IACS UR I3 allows for any fit
    applies: part == 'propeller fit' and given(mu)
    require: mu <= 0.19
    on_failure: review
    caution: Check the figure, or show it by a test.
    examples:
      - {given: {mu: 0.1925, part: propeller fit}, expect: review, utilisation: 1.01316, source: model-computed}
      - {given: {mu: 0.19, part: propeller fit}, expect: pass, utilisation: 1, source: model-computed}

  - check: seat-suits-shaft
    clause: "2.7"
    title: The seat of a fit has at least 80 % of the diameter of its shaft
    note: >-
      For a coupling, the shaft counts up to 1.4 times its diameter for open water. The ice rules work out the static
      strength of that seat.
    inputs:
      d_open: {from: shaft_lines.*.shafts.*.open_water_diameter, unit: mm}
    unit: mm
    applies: given(D_S)
    require: D_S >= 0.8 * (min(d, 1.4 * d_open) if part == 'shrink fit' and given(d_open) else d)
    on_failure: review
    caution: >-
      Fatigue is checked at the shaft's outer diameter, and this seat is about half as strong or less. Correct it, or show its
      strength.
    examples:
      - {given: {part: shrink fit, D_S: 470 mm, d: 600 mm, d_open: 405 mm}, expect: pass, utilisation: 0.965106, source: model-computed}
      - {given: {part: shrink fit, D_S: 470 mm, d: 600 mm}, expect: review, utilisation: 1.02128, source: model-computed}
      - {given: {part: propeller fit, D_S: 470 mm, d: 600 mm, d_open: 405 mm}, expect: review, utilisation: 1.02128, source: model-computed}
      - {given: {part: shrink fit, D_S: 440 mm, d: 600 mm, d_open: 405 mm}, expect: review, utilisation: 1.03091, source: model-computed}
      - {given: {part: shrink fit, D_S: 470 mm, d: 540 mm, d_open: 405 mm}, expect: pass, utilisation: 0.919149, source: model-computed}

  - check: push-up-gives-pressure
    clause: "2.7"
    title: A cone's pressure is at most 220 GPa times its interference, which is push-up times taper, over the shaft's diameter
    note: That is about twice the pressure of a solid steel shaft in a very thick steel hub.
    inputs:
      push_up: {from: push_up, unit: mm}
    unit: MPa
    applies: part == 'propeller fit' and given(p) and given(push_up)
    require: p <= 220 [GPa] * push_up * taper / d
    on_failure: review
    caution: This push-up cannot give the stated pressure. Check the two, and the taper.
    examples:
      - {given: {p: 34.71 MPa, push_up: 0.5922 mm, taper: 0.03548, d: 134.9 mm, part: propeller fit}, expect: review, source: model-computed}
      - {given: {p: 34.71 MPa, push_up: 6.105 mm, taper: 0.03548, d: 134.9 mm, part: propeller fit}, expect: pass, source: model-computed}

  - check: fit-bore-within-yield
    clause: "2.7"
    title: The hoop stress that a fit's pressure causes at the bore of a hollow shaft is within the yield strength
    note: By Lamé's equations for a thick tube.
    unit: MPa
    applies: given(p) and given(D_S) and 0 [mm] < d_i < D_S
    require: 2 * p / (1 - (d_i/D_S)**2) <= sigma_02
    on_failure: error
    caution: The shaft yields at its bore, and the fit loses pressure. Lower the pressure, and lengthen the fit.
    examples:
      - {given: {p: 39.96 MPa, d_i: 86.3 mm, D_S: 132.9 mm, sigma_02: 135.1 MPa}, expect: error, utilisation: 1.02288, source: model-computed}
      - {given: {p: 32.91 MPa, d_i: 96.27 mm, D_S: 125.1 mm, sigma_02: 171.4 MPa}, expect: pass, utilisation: 0.941669, source: model-computed}

  - check: fit-pressure-plausible
    clause: "2.7"
    title: A coupling's pressure would not yield a very thick sleeve of the shaft's material
    note: By Lamé's equations, the von Mises stress at the bore of any sleeve is at least √3 times the pressure.
    unit: MPa
    applies: part == 'shrink fit' and given(p)
    require: sqrt(3) * p <= sigma_02
    on_failure: review
    caution: Check the pressure, or show that the sleeve is of a stronger material.
    examples:
      - {given: {p: 96.18 MPa, sigma_02: 168.8 MPa, part: shrink fit}, expect: pass, utilisation: 0.9869, source: model-computed}
      - {given: {p: 98.72 MPa, sigma_02: 168.8 MPa, part: shrink fit}, expect: review, utilisation: 1.01296, source: model-computed}
