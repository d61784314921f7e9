id: shaft-figures
title: The sizes and strengths of a shaft
for_each: shaft_lines.*.shafts.*
if_absent: not-applicable
clauses:
  "2.6": The sizes and strengths of a shaft
inputs:
  model: {from: shaft_lines.*.torsional_model}
  link: {from: model_link}
  kind: {from: kind}
  connection: {from: connection}
  fit: {from: propeller_fit}
  flange: {from: propeller_flange}
  joints: {from: couplings}
  d: {from: outer_diameter, unit: mm}
  d_open: {from: open_water_diameter, unit: mm}
  d_hub: {from: shaft_lines.*.propeller.hub.diameter, unit: mm}
  alpha_t: {from: stress_concentration}
  K_notch: {from: notch_factor}
  tau_vLC: {from: low_cycle_amplitude, unit: MPa}
  tau_vHC: {from: high_cycle_amplitude, unit: MPa}
  sigma_02: {from: material.yield_strength, unit: MPa}
  S_fat: {from: ice_fatigue_safety}
rules:
  - check: propeller-on-propeller-shaft
    clause: "2.6"
    title: Only a propeller shaft has a fitting for the propeller
    applies: given(connection) or given(fit) or given(flange)
    require: kind == 'propeller shaft'
    on_failure: error
    caution: The shaft says how the propeller is fitted to it. Correct its kind, or describe the joint under couplings.

  - check: propeller-fit-denied
    clause: "2.6"
    title: The kind of connection agrees with a keyless fit
    applies: given(fit)
    require: connection == 'keyless'
    on_failure: error
    caution: The shaft describes a propeller_fit, but has another connection. Correct one of the two.

  - check: propeller-flange-denied
    clause: "2.6"
    title: The kind of connection agrees with a flange
    applies: given(flange)
    require: connection == 'flange'
    on_failure: error
    caution: The shaft describes a propeller_flange, but has another connection. Correct one of the two.

  - check: shaft-within-hub
    clause: "2.6"
    title: The propeller shaft is thinner than the hub
    unit: mm
    applies: kind == 'propeller shaft'
    require: d < d_hub
    on_failure: error
    caution: Correct one of the two diameters.

  - check: shaft-meets-open-water-diameter
    clause: "2.6"
    title: The shaft has the diameter that it says the rules for open water require
    unit: mm
    applies: given(d_open)
    require: d >= d_open
    on_failure: error
    caution: Enlarge the shaft, or correct open_water_diameter.

  - check: joint-has-notch
    clause: "2.6"
    title: A shaft with a flange, a fit or a joint has a stress concentration
    applies: given(alpha_t) and (given(connection) or given(joints))
    require: alpha_t > 1
    on_failure: review
    caution: The factor is that of a plain shaft. Give the one at the joint, or show that the plain section governs.

  - check: notch-factor-plausible
    clause: "2.6"
    title: The notch factor takes in at least half of the stress concentration
    applies: given(alpha_t) and given(K_notch)
    require: K_notch >= 1 + (alpha_t - 1) / 2
    on_failure: review
    caution: Shaft steel is seldom so insensitive to a notch. Check the two factors.

  - check: low-cycle-amplitude-plausible
    clause: "2.6"
    title: The permissible amplitude at 1e4 cycles, with its safety factor of 1.25, is within yield in shear
    unit: MPa
    applies: given(tau_vLC)
    require: tau_vLC <= sigma_02 / sqrt(3) / 1.25
    on_failure: review
    caution: Check the figure, and the material.

  - check: high-cycle-amplitude-plausible
    clause: "2.6"
    title: The permissible amplitude at 3e6 cycles, with its safety factor of 1.5, is within that of a polished specimen
    note: The specimen's strength is that of Equation 68 of IACS UR I3.
    unit: MPa
    applies: given(tau_vHC)
    require: tau_vHC <= (0.436 * sigma_02 + 77 [MPa]) / sqrt(3) / 1.5
    on_failure: review
    caution: A shaft is weaker than a small specimen with no notch. Check the figure, and the material.

  - check: shaft-fatigue-factor-holds
    clause: "2.6"
    title: A stated safety factor of the shaft against fatigue is at least 1
    applies: given(S_fat)
    require: S_fat >= 1
    on_failure: error
    caution: By its own analysis, the shaft breaks.

  - value: shaft_damping_share
    clause: "2.6"
    title: Damping of the shaft's spring, as the inverse of its dynamic magnifier; 0 if it has none
    applies: given(model) and given(link)
    method: {call: torsion_parts.damping, output: loss_factor, arguments: {model: model, link: link}}

  - check: shaft-damping-plausible
    clause: "2.6"
    title: The magnifier of a shaft's spring is at least 50
    applies: given(model) and given(link)
    require: shaft_damping_share <= 1/50
    on_failure: review
    caution: >-
      Steel damps very little, and DNVGL-CG-0041 suggests a magnifier of 180. More damping hides a resonance. Check the
      spring.
