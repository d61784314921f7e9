id: propeller-stresses
title: The stated stresses of the propeller against its materials
for_each: shaft_lines.*.propeller
if_absent: not-applicable
clauses:
  "1.10": The stated stresses of the propeller against its materials
inputs:
  sigma_blade: {from: blade.equivalent_stress, unit: MPa}
  sigma_forward: {from: blade.stress_forward, unit: MPa}
  sigma_backward: {from: blade.stress_backward, unit: MPa}
  sigma_mean: {from: blade.mean_stress, unit: MPa}
  sigma_y_blade: {from: blade.material.yield_strength, unit: MPa}
  sigma_u_blade: {from: blade.material.tensile_strength, unit: MPa}
  sigma_work: {from: blade_bolts.working_stress, unit: MPa}
  sigma_at_yield: {from: blade_bolts.stress_at_blade_yield, unit: MPa}
  sigma_y_bolts: {from: blade_bolts.material.yield_strength, unit: MPa}
  sigma_hub: {from: hub.hydrodynamic_stress, unit: MPa}
  sigma_y_hub: {from: hub.material.yield_strength, unit: MPa}
rules:
  - check: blade-stress-holds
    clause: "1.10"
    title: The blade's equivalent stress is below the stress at which the ice rules take a blade to fail
    unit: MPa
    require: sigma_blade <= 0.6 * sigma_y_blade + 0.4 * sigma_u_blade
    on_failure: error
    caution: By its own analysis, the blade bends for good. Strengthen it, or correct `equivalent_stress`.
    examples:
      - {given: {sigma_y_blade: 265 MPa, sigma_u_blade: 610 MPa, sigma_blade: 394 MPa}, expect: pass, utilisation: 0.977667, source: model-computed}
      - {given: {sigma_y_blade: 265 MPa, sigma_u_blade: 610 MPa, sigma_blade: 412 MPa}, expect: error, utilisation: 1.02233, source: model-computed}
  - check: blade-fatigue-stresses-hold
    clause: "1.10"
    title: The blade's principal stresses are within its tensile strength, and its mean stress within its yield strength
    require: abs(sigma_forward) <= sigma_u_blade and abs(sigma_backward) <= sigma_u_blade and sigma_mean <= sigma_y_blade
    on_failure: error
    caution: By its own analysis, the blade gives way. Strengthen it, or correct the stresses.
    examples:
      - {given: {sigma_y_blade: 265 MPa, sigma_u_blade: 610 MPa, sigma_forward: 590 MPa, sigma_backward: -585 MPa, sigma_mean: 255 MPa}, expect: pass, source: model-computed}
      - {given: {sigma_y_blade: 265 MPa, sigma_u_blade: 610 MPa, sigma_forward: 625 MPa, sigma_backward: -585 MPa, sigma_mean: 255 MPa}, expect: error, source: model-computed}
      - {given: {sigma_y_blade: 265 MPa, sigma_u_blade: 610 MPa, sigma_forward: 590 MPa, sigma_backward: -630 MPa, sigma_mean: 255 MPa}, expect: error, source: model-computed}
      - {given: {sigma_y_blade: 265 MPa, sigma_u_blade: 610 MPa, sigma_forward: 590 MPa, sigma_backward: -585 MPa, sigma_mean: 275 MPa}, expect: error, source: model-computed}
  - check: bolt-stresses-hold
    clause: "1.10"
    title: The stated stresses of the blade bolts are within their yield strength
    require: sigma_work <= sigma_y_bolts and sigma_at_yield <= sigma_y_bolts
    on_failure: error
    caution: By their own analysis, the bolts yield. Strengthen them, or correct the stresses.
    examples:
      - {given: {sigma_y_bolts: 640 MPa, sigma_work: 622 MPa, sigma_at_yield: 615 MPa}, expect: pass, utilisation: 0.971875, source: model-computed}
      - {given: {sigma_y_bolts: 640 MPa, sigma_work: 655 MPa, sigma_at_yield: 615 MPa}, expect: error, utilisation: 1.02344, source: model-computed}
      - {given: {sigma_y_bolts: 640 MPa, sigma_work: 622 MPa, sigma_at_yield: 661 MPa}, expect: error, utilisation: 1.03281, source: model-computed}
  - check: hub-stress-holds
    clause: "1.10"
    title: The hub's stress under the hydrodynamic load is within its yield strength
    require: sigma_hub <= sigma_y_hub
    on_failure: error
    caution: By its own analysis, the hub yields in open water. Strengthen it, or correct `hydrodynamic_stress`.
    examples:
      - {given: {sigma_y_hub: 270 MPa, sigma_hub: 262 MPa}, expect: pass, utilisation: 0.97037, source: model-computed}
      - {given: {sigma_y_hub: 270 MPa, sigma_hub: 279 MPa}, expect: error, utilisation: 1.03333, source: model-computed}
  - check: hot-spot-holds
    clause: "1.10"
    title: The nominal stress at a hot spot is within its yield strength, or the hub's if no material is named
    for_each: shaft_lines.*.propeller.hub.hot_spots.*
    inputs:
      sigma_A: {from: stress_amplitude, unit: MPa}
      sigma_m: {from: mean_stress, unit: MPa}
      loading: {from: loading}
      sigma_y: {from: material.yield_strength, unit: MPa}
    unit: MPa
    require: >-
      (sqrt(3) if given(loading) and loading == 'shear' else 1) * (sigma_A + (sigma_m if given(sigma_m) else 0 [MPa]))
      <= (sigma_y if given(sigma_y) else sigma_y_hub)
    on_failure: error
    caution: By its own analysis, the whole section yields under the ice load. Strengthen it, or correct the stresses.
    examples:
      - {given: {sigma_y_hub: 270 MPa, sigma_A: 230 MPa, sigma_m: 52 MPa}, expect: error, utilisation: 1.04444, source: model-computed}
      - {given: {sigma_y_hub: 270 MPa, sigma_A: 261 MPa}, expect: pass, utilisation: 0.966667, source: model-computed}
      - {given: {sigma_y_hub: 270 MPa, loading: shear, sigma_y: 420 MPa, sigma_A: 205 MPa, sigma_m: 31 MPa}, expect: pass, utilisation: 0.973248, source: model-computed}
      - {given: {sigma_y_hub: 270 MPa, loading: shear, sigma_y: 420 MPa, sigma_A: 218 MPa, sigma_m: 31 MPa}, expect: error, utilisation: 1.02686, source: model-computed}
