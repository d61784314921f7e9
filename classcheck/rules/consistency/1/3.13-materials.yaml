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
  KV: {from: impact_energy, unit: J}
rules:
  - check: grade-fits-kind
    clause: "3.13"
    title: A grade from CU1 to CU4 is a bronze, and another listed grade is a cast or stainless steel
    applies: grade != 'other'
    require: kind == 'bronze' if grade in ('CU1', 'CU2', 'CU3', 'CU4') else kind in ('cast steel', 'stainless steel')
    on_failure: error
    caution: The kind decides which tests are due, and the grade gives the fatigue strength. Correct one of them.
    examples:
      - {given: {grade: CU4, kind: rolled steel}, expect: error, source: model-computed}
      - {given: {grade: CU3, kind: bronze}, expect: pass, source: model-computed}
      - {given: {grade: 16Cr 5Ni, kind: forged steel}, expect: error, source: model-computed}
      - {given: {grade: 13Cr 4Ni, kind: stainless steel}, expect: pass, source: model-computed}
      - {given: {grade: CU1, kind: cast steel}, expect: error, source: model-computed}
      - {given: {grade: CU2, kind: composite}, expect: error, source: model-computed}
      - {given: {grade: CU3, kind: other}, expect: error, source: model-computed}
      - {given: {grade: CU3, kind: aluminium}, expect: error, source: model-computed}
      - {given: {grade: 19Cr 10Ni, kind: bronze}, expect: error, source: model-computed}
      - {given: {grade: CU3, kind: lead}, expect: error, source: model-computed}
      - {given: {grade: 13Cr 4Ni, kind: titanium}, expect: error, source: model-computed}
      - {given: {grade: CU3, kind: grey cast iron}, expect: error, source: model-computed}
      - {given: {grade: 13Cr 6Ni, kind: stainless steel}, expect: pass, source: model-computed}
      - {given: {grade: CU3, kind: nodular cast iron}, expect: error, source: model-computed}
      - {given: {grade: 12Cr 1Ni, kind: titanium}, expect: error, source: model-computed}
  - check: austenitic-fits-grade
    clause: "3.13"
    title: The only listed grade that is austenitic is 19Cr 10Ni
    applies: austenitic and grade != 'other'
    require: grade == '19Cr 10Ni'
    on_failure: error
    caution: This grade is not austenitic. Correct the flag, which can lift the Charpy test.
    examples:
      - {given: {grade: 19Cr 10Ni}, expect: pass, source: model-computed}
      - {given: {grade: 13Cr 6Ni}, expect: error, source: model-computed}
      - {given: {grade: 13Cr 4Ni}, expect: error, source: model-computed}
      - {given: {grade: CU4}, expect: error, source: model-computed}
      - {given: {grade: CU3}, expect: error, source: model-computed}
      - {given: {grade: 16Cr 5Ni}, expect: error, source: model-computed}
      - {given: {grade: 12Cr 1Ni}, expect: error, source: model-computed}
      - {given: {grade: CU1}, expect: error, source: model-computed}
      - {given: {grade: CU2}, expect: error, source: model-computed}
  - check: austenitic-fits-kind
    clause: "3.13"
    title: An austenitic material is a stainless steel with a yield strength of at most 450 MPa
    applies: austenitic
    require: kind == 'stainless steel' and sigma_y <= 450 [MPa]
    on_failure: review
    caution: The flag can lift the Charpy test. Show from the certificate that the material is austenitic.
    examples:
      - {given: {kind: stainless steel, sigma_y: 297.3 MPa}, expect: pass, source: model-computed}
      - {given: {kind: bronze, sigma_y: 215.8 MPa}, expect: review, source: model-computed}
      - {given: {kind: composite, sigma_y: 625.5 MPa}, expect: review, source: model-computed}
      - {given: {kind: grey cast iron, sigma_y: 632.9 MPa}, expect: review, source: model-computed}
      - {given: {kind: rolled steel, sigma_y: 316.5 MPa}, expect: review, source: model-computed}
      - {given: {kind: cast steel, sigma_y: 346.4 MPa}, expect: review, source: model-computed}
      - {given: {kind: forged steel, sigma_y: 296.8 MPa}, expect: review, source: model-computed}
      - {given: {kind: stainless steel, sigma_y: 455.8 MPa}, expect: review, source: model-computed}
      - {given: {kind: nodular cast iron, sigma_y: 546.4 MPa}, expect: review, source: model-computed}
      - {given: {kind: lead, sigma_y: 483.2 MPa}, expect: review, source: model-computed}
      - {given: {kind: other, sigma_y: 516.3 MPa}, expect: review, source: model-computed}
      - {given: {kind: titanium, sigma_y: 139.9 MPa}, expect: review, source: model-computed}
      - {given: {kind: aluminium, sigma_y: 380.2 MPa}, expect: review, source: model-computed}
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
    examples:
      - {given: {group: nodular cast iron, kind: stainless steel}, expect: review, source: model-computed}
      - {given: {group: bronze alloy, kind: nodular cast iron}, expect: review, source: model-computed}
      - {given: {group: cast steel, kind: rolled steel}, expect: pass, source: model-computed}
      - {given: {group: forged or rolled steel, kind: other}, expect: review, source: model-computed}
      - {given: {group: forged or rolled steel, kind: aluminium}, expect: review, source: model-computed}
      - {given: {group: forged or rolled steel, kind: lead}, expect: review, source: model-computed}
      - {given: {group: forged or rolled steel, kind: composite}, expect: review, source: model-computed}
      - {given: {group: forged or rolled steel, kind: cast steel}, expect: review, source: model-computed}
      - {given: {group: forged or rolled steel, kind: bronze}, expect: review, source: model-computed}
      - {given: {group: forged or rolled steel, kind: forged steel}, expect: pass, source: model-computed}
      - {given: {group: bronze alloy, kind: grey cast iron}, expect: review, source: model-computed}
      - {given: {group: cast steel, kind: titanium}, expect: review, source: model-computed}
  - check: strength-fits-grade
    clause: "3.13"
    title: The yield and tensile strengths are each at most 125 % of the least for the grade
    applies: grade not in ('other', '13Cr 6Ni')
    require: sigma_y <= 1.25 * sigma_y_grade and sigma_u <= 1.25 * sigma_u_grade
    on_failure: review
    caution: Give the specified minimum, not a test result. Or show that the specification guarantees these strengths.
    examples:
      - {given: {sigma_y: 586.8 MPa, sigma_y_grade: 429.9 MPa, sigma_u: 714.7 MPa, sigma_u_grade: 862.9 MPa}, expect: review, source: model-computed}
      - {given: {sigma_y: 259.6 MPa, sigma_y_grade: 223 MPa, sigma_u: 619.1 MPa, sigma_u_grade: 658.5 MPa}, expect: pass, source: model-computed}
      - {given: {sigma_y: 251.5 MPa, sigma_y_grade: 273.4 MPa, sigma_u: 635 MPa, sigma_u_grade: 486.3 MPa}, expect: review, source: model-computed}
  - value: sigma_y_grade
    clause: "3.13"
    title: Least yield strength of the grade
    note: From Table 1 of the thesis that the pack dnv-ship-4-5 quotes, where 19Cr 10Ni is called 19Cr 11Ni.
    applies: grade not in ('other', '13Cr 6Ni')
    unit: MPa
    table:
      keys: [grade]
      rows: {CU1 | CU2: 175, CU3: 245, CU4: 275, 12Cr 1Ni: 440, 13Cr 4Ni: 550, 16Cr 5Ni: 540, 19Cr 10Ni: 180}
    examples:
      - {given: {grade: 13Cr 4Ni}, expect: 550 MPa, source: model-computed}
      - {given: {grade: 12Cr 1Ni}, expect: 440 MPa, source: model-computed}
      - {given: {grade: CU1}, expect: 175 MPa, source: model-computed}
      - {given: {grade: CU3}, expect: 245 MPa, source: model-computed}
      - {given: {grade: 16Cr 5Ni}, expect: 540 MPa, source: model-computed}
      - {given: {grade: CU4}, expect: 275 MPa, source: model-computed}
      - {given: {grade: 19Cr 10Ni}, expect: 180 MPa, source: model-computed}
      - {given: {grade: CU2}, expect: 175 MPa, source: model-computed}
  - value: sigma_u_grade
    clause: "3.13"
    title: Least tensile strength of the grade
    note: From Table 1 of the thesis that the pack dnv-ship-4-5 quotes, where 19Cr 10Ni is called 19Cr 11Ni.
    applies: grade not in ('other', '13Cr 6Ni')
    unit: MPa
    table:
      keys: [grade]
      rows: {CU1 | CU2 | 19Cr 10Ni: 440, CU3 | 12Cr 1Ni: 590, CU4: 630, 13Cr 4Ni: 750, 16Cr 5Ni: 760}
    examples:
      - {given: {grade: CU1}, expect: 440 MPa, source: model-computed}
      - {given: {grade: CU3}, expect: 590 MPa, source: model-computed}
      - {given: {grade: 16Cr 5Ni}, expect: 760 MPa, source: model-computed}
      - {given: {grade: 13Cr 4Ni}, expect: 750 MPa, source: model-computed}
      - {given: {grade: CU4}, expect: 630 MPa, source: model-computed}
      - {given: {grade: CU2}, expect: 440 MPa, source: model-computed}
      - {given: {grade: 19Cr 10Ni}, expect: 440 MPa, source: model-computed}
      - {given: {grade: 12Cr 1Ni}, expect: 590 MPa, source: model-computed}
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
    examples:
      - {given: {sigma_y: 507 MPa, kind: aluminium}, expect: review, source: model-computed}
      - {given: {sigma_y: 470.3 MPa, kind: stainless steel}, expect: pass, source: model-computed}
      - {given: {sigma_y: 709.1 MPa, kind: cast steel}, expect: review, source: model-computed}
      - {given: {sigma_y: 1215 MPa, kind: forged steel}, expect: review, source: model-computed}
      - {given: {sigma_y: 713.8 MPa, kind: bronze}, expect: review, source: model-computed}
      - {given: {sigma_y: 366.5 MPa, kind: rolled steel}, expect: pass, source: model-computed}
      - {given: {sigma_y: 240.8 MPa, kind: nodular cast iron}, expect: pass, source: model-computed}
      - {given: {sigma_y: 290.2 MPa, kind: lead}, expect: pass, source: model-computed}
      - {given: {sigma_y: 450.1 MPa, kind: grey cast iron}, expect: pass, source: model-computed}
  - check: modulus-fits-kind
    clause: "3.13"
    title: The modulus of elasticity is 180 to 220 GPa for a steel, and 90 to 140 GPa for a bronze
    applies: kind == 'bronze' or kind in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel')
    require: 90 [GPa] <= E <= 140 [GPa] if kind == 'bronze' else 180 [GPa] <= E <= 220 [GPa]
    on_failure: review
    caution: Fit pressures, buckling lengths and stiffnesses depend on it. Confirm it.
    examples:
      - {given: {kind: stainless steel, E: 189.3 GPa}, expect: pass, source: model-computed}
      - {given: {kind: bronze, E: 148.6 GPa}, expect: review, source: model-computed}
      - {given: {kind: rolled steel, E: 240.4 GPa}, expect: review, source: model-computed}
      - {given: {kind: cast steel, E: 233 GPa}, expect: review, source: model-computed}
      - {given: {kind: forged steel, E: 223.7 GPa}, expect: review, source: model-computed}
      - {given: {kind: bronze, E: 138.2 GPa}, expect: pass, source: model-computed}
      - {given: {kind: bronze, E: 91.67 GPa}, expect: pass, source: model-computed}
  - check: exempt-but-brittle
    clause: "3.13"
    title: A bronze or an austenitic material that gives a Charpy energy gives at least 20 J
    applies: kind == 'bronze' or austenitic
    unit: J
    require: KV >= 20 [J]
    on_failure: review
    caution: The ice rules ask no Charpy test of such a material, so this low result goes unread. Confirm the kind of material.
    examples:
      - {given: {KV: 37.3 J, kind: bronze, austenitic: no}, expect: pass, source: model-computed}
      - {given: {KV: 20 J}, expect: pass, source: model-computed}
      - {given: {KV: 19.74 J}, expect: review, source: model-computed}
