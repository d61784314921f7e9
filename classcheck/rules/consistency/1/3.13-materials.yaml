id: materials
title: Kind, grade and properties of a material
for_each: materials.*
if_absent: not-applicable
clauses:
  "3.13": Kind, grade and properties of a material
inputs:
  kind: {from: kind}
  grade: {from: grade}
  austenitic: {from: austenitic}
  group: {from: fatigue_group}
  sigma_y: {from: yield_strength, unit: MPa}
  sigma_u: {from: tensile_strength, unit: MPa}
  E: {from: elastic_modulus, unit: GPa}
rules:
  - check: grade-fits-kind
    clause: "3.13"
    title: A grade from CU1 to CU4 is a bronze, and another listed grade is a cast or stainless steel
    applies: grade != 'other'
    require: kind == 'bronze' if grade in ('CU1', 'CU2', 'CU3', 'CU4') else kind in ('cast steel', 'stainless steel')
    on_failure: error
    caution: The kind decides which tests are due, and the grade gives the fatigue strength. Correct one of them.
  - check: austenitic-fits-grade
    clause: "3.13"
    title: The only listed grade that is austenitic is 19Cr 10Ni
    applies: austenitic and grade != 'other'
    require: grade == '19Cr 10Ni'
    on_failure: error
    caution: This grade is not austenitic. Correct the flag, which can lift the Charpy test.
  - check: austenitic-fits-kind
    clause: "3.13"
    title: An austenitic material is a stainless steel with a yield strength of at most 450 MPa
    applies: austenitic
    require: kind == 'stainless steel' and sigma_y <= 450 [MPa]
    on_failure: review
    caution: The flag can lift the Charpy test. Show from the certificate that the material is austenitic.
  - check: fatigue-group-fits-kind
    clause: "3.13"
    title: The fatigue group is that of the kind of material
    note: >-
      Any of the four kinds of steel may take the group of cast steel. Forged, rolled and stainless steel may take that
      of forged or rolled steel.
    applies: given(group)
    require: >-
      (group == 'bronze alloy' and kind == 'bronze') or (group == 'nodular cast iron' and kind == 'nodular cast iron')
      or (group == 'cast steel' and kind in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel')) or (group
      == 'forged or rolled steel' and kind in ('forged steel', 'rolled steel', 'stainless steel'))
    on_failure: review
    caution: The group gives the fatigue strength. Confirm it.
  - check: strength-fits-grade
    clause: "3.13"
    title: The yield and tensile strengths are each at most 125 % of the least for the grade
    applies: grade not in ('other', '13Cr 6Ni')
    require: sigma_y <= 1.25 * sigma_y_grade and sigma_u <= 1.25 * sigma_u_grade
    on_failure: review
    caution: Give the specified minimum, not a test result. Or show that the specification guarantees these strengths.
  - value: sigma_y_grade
    clause: "3.13"
    title: Least yield strength of the grade
    note: From Table 1 of the thesis that the pack dnv-ship-4-5 quotes, where 19Cr 10Ni is called 19Cr 11Ni.
    applies: grade not in ('other', '13Cr 6Ni')
    unit: MPa
    table:
      keys: [grade]
      rows: {CU1 | CU2: 175, CU3: 245, CU4: 275, 12Cr 1Ni: 440, 13Cr 4Ni: 550, 16Cr 5Ni: 540, 19Cr 10Ni: 180}
  - value: sigma_u_grade
    clause: "3.13"
    title: Least tensile strength of the grade
    note: From Table 1 of the thesis that the pack dnv-ship-4-5 quotes, where 19Cr 10Ni is called 19Cr 11Ni.
    applies: grade not in ('other', '13Cr 6Ni')
    unit: MPa
    table:
      keys: [grade]
      rows: {CU1 | CU2 | 19Cr 10Ni: 440, CU3 | 12Cr 1Ni: 590, CU4: 630, 13Cr 4Ni: 750, 16Cr 5Ni: 760}
  - check: strength-fits-kind
    clause: "3.13"
    title: The yield strength is usual for the kind of material
    note: >-
      Usual is up to 1200 MPa for forged and stainless steel, 700 MPa for rolled steel, cast steel and nodular iron, and
      500 MPa for the rest. Titanium, composites and other materials are not judged.
    applies: kind not in ('titanium', 'composite', 'other')
    unit: MPa
    require: >-
      sigma_y <= (1200 [MPa] if kind in ('forged steel', 'stainless steel') else (700 [MPa] if kind in ('rolled steel',
      'cast steel', 'nodular cast iron') else 500 [MPa]))
    on_failure: review
    caution: This is unusually strong. Show that the specification guarantees it.
  - check: modulus-fits-kind
    clause: "3.13"
    title: The modulus of elasticity is 180 to 220 GPa for a steel, and 90 to 140 GPa for a bronze
    applies: kind == 'bronze' or kind in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel')
    require: 90 [GPa] <= E <= 140 [GPa] if kind == 'bronze' else 180 [GPa] <= E <= 220 [GPa]
    on_failure: review
    caution: Fit pressures, buckling lengths and stiffnesses depend on it. Confirm it.
