id: hull-analyses
title: Results of a direct analysis of the hull
for_each:
  bow: hull.bow.analyses.*
  midbody: hull.midbody.analyses.*
  stern: hull.stern.analyses.*
if_absent: not-applicable
clauses:
  "3.11": Results of a direct analysis of the hull
inputs:
  sigma_vm: {from: equivalent_stress, unit: MPa}
  tau: {from: shear_stress, unit: MPa}
rules:
  - check: equivalent-stress-holds-shear
    clause: "3.11"
    title: The von Mises stress is at least √3 times the shear stress
    unit: MPa
    require: sigma_vm >= sqrt(3) * tau
    on_failure: error
    caution: The shear stress alone gives more. Correct the stresses.
    examples:
      - {given: {sigma_vm: 279.7 MPa, tau: 157 MPa}, expect: pass, source: model-computed}
      - {given: {sigma_vm: 253 MPa, tau: 148 MPa}, expect: error, source: model-computed}
  - check: hull-stress-within-yield
    clause: "3.11"
    title: The von Mises stress is within the yield strength
    inputs:
      sigma_y: {from: material.yield_strength, unit: MPa}
    unit: MPa
    require: sigma_vm <= sigma_y
    on_failure: error
    caution: By its own analysis, the structure yields.
    examples:
      - {given: {sigma_vm: 172.8 MPa, sigma_y: 153 MPa}, expect: error, source: model-computed}
      - {given: {sigma_vm: 146 MPa, sigma_y: 166.5 MPa}, expect: pass, source: model-computed}
