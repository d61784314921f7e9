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

  - check: cone-agrees-with-taper
    clause: "2.7"
    title: The cone's diameter at mid-length agrees with its taper
    unit: mm
    applies: part == 'propeller fit' and given(D_S) and given(taper)
    require: D_S <= 1.02 * (d - taper * L/2)
    on_failure: error
    caution: The shaft's diameter, the taper and the length give less. Correct one of them.

  - check: cone-within-hub
    clause: "2.7"
    title: The propeller's cone is no longer than the hub
    unit: mm
    applies: part == 'propeller fit' and given(L_hub)
    require: L <= L_hub
    on_failure: error
    caution: Correct one of the two lengths.

  - check: sleeve-fits-shaft
    clause: "2.7"
    title: A shrink fit is no more than a quarter thicker than its shaft
    unit: mm
    applies: part == 'shrink fit'
    require: D_S <= 1.25 * d
    on_failure: review
    caution: Check the fit's diameter, or show that the shaft's end is so much thicker.

  - check: fit-outside-bore
    clause: "2.7"
    title: A fit is thicker than the bore of its shaft
    unit: mm
    applies: given(D_S)
    require: D_S > d_i
    on_failure: error
    caution: Correct one of the two diameters.

  - check: fit-length-plausible
    clause: "2.7"
    title: A fit is no longer than four diameters of its shaft
    unit: mm
    require: L <= 4 * d
    on_failure: review
    caution: So long a fit does not carry torque evenly. Check its length.

  - check: fit-pressure-within-yield
    clause: "2.7"
    title: A fit's pressure is within the yield strength of the shaft
    unit: MPa
    applies: given(p)
    require: p <= sigma_02
    on_failure: error
    caution: The shaft cannot hold this pressure. Correct it, or the material.

  - check: fit-friction-plausible
    clause: "2.7"
    title: The friction in the propeller's cone is no more than IACS UR I3 allows for any fit
    applies: part == 'propeller fit' and given(mu)
    require: mu <= 0.19
    on_failure: review
    caution: Check the figure, or show it by a test.
