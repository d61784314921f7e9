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
    examples:
      - {given: {kind: thrust shaft, connection: given, fit: given}, expect: error, source: model-computed}
      - {given: {kind: propeller shaft, connection: given, flange: given}, expect: pass, source: model-computed}
      - {given: {kind: intermediate shaft, connection: given, fit: given, flange: given}, expect: error, source: model-computed}

  - check: propeller-fit-denied
    clause: "2.6"
    title: The kind of connection agrees with a keyless fit
    applies: given(fit)
    require: connection == 'keyless'
    on_failure: error
    caution: The shaft describes a propeller_fit, but has another connection. Correct one of the two.
    examples:
      - {given: {connection: keyless, fit: given}, expect: pass, source: model-computed}
      - {given: {connection: keyed, fit: given}, expect: error, source: model-computed}
      - {given: {connection: flange, fit: given}, expect: error, source: model-computed}

  - check: propeller-flange-denied
    clause: "2.6"
    title: The kind of connection agrees with a flange
    applies: given(flange)
    require: connection == 'flange'
    on_failure: error
    caution: The shaft describes a propeller_flange, but has another connection. Correct one of the two.
    examples:
      - {given: {connection: keyless, flange: given}, expect: error, source: model-computed}
      - {given: {connection: flange, flange: given}, expect: pass, source: model-computed}
      - {given: {connection: keyed, flange: given}, expect: error, source: model-computed}

  - check: shaft-within-hub
    clause: "2.6"
    title: The propeller shaft is thinner than the hub
    unit: mm
    applies: kind == 'propeller shaft'
    require: d < d_hub
    on_failure: error
    caution: Correct one of the two diameters.
    examples:
      - {given: {d: 126 mm, d_hub: 261.5 mm, kind: propeller shaft}, expect: pass, utilisation: 0.481836, source: model-computed}
      - {given: {d: 264.8 mm, d_hub: 261.5 mm}, expect: error, utilisation: 1.01262, source: model-computed}

  - check: shaft-meets-open-water-diameter
    clause: "2.6"
    title: The shaft has the diameter that it says the rules for open water require
    unit: mm
    applies: given(d_open)
    require: d >= d_open
    on_failure: error
    caution: Enlarge the shaft, or correct open_water_diameter.
    examples:
      - {given: {d: 141.1 mm, d_open: 142.8 mm}, expect: error, utilisation: 1.01205, source: model-computed}
      - {given: {d: 134.7 mm, d_open: 125 mm}, expect: pass, utilisation: 0.927988, source: model-computed}

  - check: joint-has-notch
    clause: "2.6"
    title: A shaft with a flange, a fit or a joint has a stress concentration
    applies: given(alpha_t) and (given(connection) or given(joints))
    require: alpha_t > 1
    on_failure: review
    caution: The factor is that of a plain shaft. Give the one at the joint, or show that the plain section governs.
    examples:
      - {given: {alpha_t: 1.023, joints: given}, expect: pass, utilisation: 0.977517, source: model-computed}
      - {given: {alpha_t: 1, connection: given, joints: given}, expect: review, utilisation: 1, source: model-computed}

  - check: notch-factor-plausible
    clause: "2.6"
    title: The notch factor takes in at least half of the stress concentration
    applies: given(alpha_t) and given(K_notch)
    require: K_notch >= 1 + (alpha_t - 1) / 2
    on_failure: review
    caution: Shaft steel is seldom so insensitive to a notch. Check the two factors.
    examples:
      - {given: {K_notch: 1.918, alpha_t: 2.887}, expect: review, utilisation: 1.0133, source: model-computed}
      - {given: {K_notch: 1.969, alpha_t: 2.887}, expect: pass, utilisation: 0.987049, source: model-computed}

  - check: low-cycle-amplitude-plausible
    clause: "2.6"
    title: The permissible amplitude at 1e4 cycles, with its safety factor of 1.25, is within yield in shear
    unit: MPa
    applies: given(tau_vLC)
    require: tau_vLC <= sigma_02 / sqrt(3) / 1.25
    on_failure: review
    caution: Check the figure, and the material.
    examples:
      - {given: {tau_vLC: 70.44 MPa, sigma_02: 158.1 MPa}, expect: pass, utilisation: 0.964624, source: model-computed}
      - {given: {tau_vLC: 76.82 MPa, sigma_02: 115.7 MPa}, expect: review, utilisation: 1.43751, source: model-computed}

  - check: high-cycle-amplitude-plausible
    clause: "2.6"
    title: The permissible amplitude at 3e6 cycles, with its safety factor of 1.5, is within that of a polished specimen
    note: The specimen's strength is that of Equation 68 of IACS UR I3.
    unit: MPa
    applies: given(tau_vHC)
    require: tau_vHC <= (0.436 * sigma_02 + 77 [MPa]) / sqrt(3) / 1.5
    on_failure: review
    caution: A shaft is weaker than a small specimen with no notch. Check the figure, and the material.
    examples:
      - {given: {tau_vHC: 52.35 MPa, sigma_02: 139.5 MPa}, expect: pass, utilisation: 0.986847, source: model-computed}
      - {given: {tau_vHC: 53.73 MPa, sigma_02: 139.5 MPa}, expect: review, utilisation: 1.01286, source: model-computed}

  - check: shaft-fatigue-factor-holds
    clause: "2.6"
    title: A stated safety factor of the shaft against fatigue is at least 1
    applies: given(S_fat)
    require: S_fat >= 1
    on_failure: error
    caution: By its own analysis, the shaft breaks.
    examples:
      - {given: {S_fat: 1.051}, expect: pass, utilisation: 0.951475, source: model-computed}
      - {given: {S_fat: 0.9466}, expect: error, utilisation: 1.05641, source: model-computed}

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
    examples:
      - {given: {shaft_damping_share: 4.264, model: given, link: given}, expect: review, utilisation: 213.2, source: model-computed}
      - {given: {model: given, link: given, shaft_damping_share: 0.01973}, expect: pass, utilisation: 0.9865, source: model-computed}
      - {given: {model: given, link: given, shaft_damping_share: 0.02031}, expect: review, utilisation: 1.0155, source: model-computed}

  - check: shaft-material-plausible
    clause: "2.6"
    title: A shaft is not of grey cast iron
    inputs:
      material_kind: {from: material.kind}
    require: material_kind != 'grey cast iron'
    on_failure: review
    caution: The rules for shafts assume a ductile material. Check the material.
    examples:
      - {given: {material_kind: forged steel}, expect: pass, source: model-computed}
      - {given: {material_kind: grey cast iron}, expect: review, source: model-computed}
