id: materials
title: Propeller materials
for_each:
  blade: shaft_lines.*.propeller.blade
  hub: shaft_lines.*.propeller.hub
clauses:
  "2.2.1": Design and materials
inputs:
  grade: {from: material.grade}
  sigma_y: {from: material.yield_strength, unit: MPa}
  sigma_u: {from: material.tensile_strength, unit: MPa}
rules:
  - value: U_1
    clause: 2.2.1
    title: Material constant U_1
    unit: MPa
    table:
      name: Table 1
      keys: [grade]
      rows: {CU1: 55, CU2: 55, CU3: 80, CU4: 75, 12Cr 1Ni: 60, 13Cr 4Ni: 65, 16Cr 5Ni: 70, 19Cr 10Ni: 55}
    examples:
      - {given: {grade: CU1}, expect: 55 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: CU2}, expect: 55 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: CU3}, expect: 80 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: CU4}, expect: 75 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: 12Cr 1Ni}, expect: 60 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: 13Cr 4Ni}, expect: 65 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: 16Cr 5Ni}, expect: 70 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: 19Cr 10Ni}, expect: 55 MPa, source: "Zar Ni (2022), Table 1"}
  - value: U_2
    clause: 2.2.1
    title: Material constant U_2
    table:
      name: Table 1
      keys: [grade]
      rows: {CU1: 0.15, CU2: 0.15, CU3: 0.18, CU4: 0.18, 12Cr 1Ni: 0.20, 13Cr 4Ni: 0.20, 16Cr 5Ni: 0.20, 19Cr 10Ni: 0.23}
    examples:
      - {given: {grade: CU1}, expect: 0.15, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: CU2}, expect: 0.15, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: CU3}, expect: 0.18, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: CU4}, expect: 0.18, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: 12Cr 1Ni}, expect: 0.20, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: 13Cr 4Ni}, expect: 0.20, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: 16Cr 5Ni}, expect: 0.20, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: 19Cr 10Ni}, expect: 0.23, source: "Zar Ni (2022), Table 1"}
  - value: sigma_y_min
    clause: 2.2.1
    title: Least yield strength of the grade
    unit: MPa
    table:
      name: Table 1
      keys: [grade]
      rows: {CU1: 175, CU2: 175, CU3: 245, CU4: 275, 12Cr 1Ni: 440, 13Cr 4Ni: 550, 16Cr 5Ni: 540, 19Cr 10Ni: 180}
    doubts:
      - Table 1 names its one austenitic steel 19Cr 11Ni. That row is used for the grade that DNVGL-CG-0041 calls 19Cr 10Ni.
    examples:
      - {given: {grade: CU1}, expect: 175 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: CU2}, expect: 175 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: CU3}, expect: 245 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: CU4}, expect: 275 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: 12Cr 1Ni}, expect: 440 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: 13Cr 4Ni}, expect: 550 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: 16Cr 5Ni}, expect: 540 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: 19Cr 10Ni}, expect: 180 MPa, source: "Zar Ni (2022), Table 1"}
  - value: sigma_u_min
    clause: 2.2.1
    title: Least tensile strength of the grade
    unit: MPa
    table:
      name: Table 1
      keys: [grade]
      rows: {CU1: 440, CU2: 440, CU3: 590, CU4: 630, 12Cr 1Ni: 590, 13Cr 4Ni: 750, 16Cr 5Ni: 760, 19Cr 10Ni: 440}
    examples:
      - {given: {grade: CU1}, expect: 440 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: CU2}, expect: 440 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: CU3}, expect: 590 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: CU4}, expect: 630 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: 12Cr 1Ni}, expect: 590 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: 13Cr 4Ni}, expect: 750 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: 16Cr 5Ni}, expect: 760 MPa, source: "Zar Ni (2022), Table 1"}
      - {given: {grade: 19Cr 10Ni}, expect: 440 MPa, source: "Zar Ni (2022), Table 1"}
  - check: yield-strength
    clause: 2.2.1
    title: Yield strength for the grade
    unit: MPa
    require: sigma_y >= sigma_y_min
    examples:
      - {given: {sigma_y: 270 MPa, grade: CU3}, expect: pass, source: "Zar Ni (2022), 2.2.1"}
      - {given: {sigma_y: 251.2 MPa, sigma_y_min: 263 MPa}, expect: fail, utilisation: 1.04697, source: model-computed}
  - check: tensile-strength
    clause: 2.2.1
    title: Tensile strength for the grade
    unit: MPa
    require: sigma_u >= sigma_u_min
    examples:
      - {given: {sigma_u: 590 MPa, grade: CU3}, expect: pass, source: "Zar Ni (2022), 2.2.1"}
      - {given: {sigma_u: 589.4 MPa, sigma_u_min: 633.2 MPa}, expect: fail, utilisation: 1.07431, source: model-computed}
