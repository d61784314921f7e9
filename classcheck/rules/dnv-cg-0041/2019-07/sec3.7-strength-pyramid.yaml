# Not a clause of its own: the blade failure checks above, solved for the load. Spindle torque and bearing friction grow in
# step with the load on the blade; pretension does not.
id: strength-pyramid
title: Blade load at which each part yields
for_each: shaft_lines.*.propeller
applies: bolted
inputs:
  sigma_yblc: {from: hub.material.yield_strength, unit: MPa}
  sigma_ybblt: {from: blade_bolts.material.yield_strength, unit: MPa}
  z_pin: {from: shear_pins.count}
  d_pin: {from: shear_pins.diameter, unit: mm}
  PCD_pin: {from: shear_pins.pitch_circle, unit: mm}
  sigma_ypin: {from: shear_pins.material.yield_strength, unit: MPa}
  sigma_ycr: {from: mechanism.crank_pin.material.yield_strength, unit: MPa}
  sigma_ygb: {from: mechanism.guide_block.material.yield_strength, unit: MPa}
  sigma_yrw: {from: mechanism.retaining_wall.material.yield_strength, unit: MPa}
  sigma_ycyl: {from: mechanism.cylinder.material.yield_strength, unit: MPa}
  D_cyl: {from: mechanism.cylinder.outer_diameter, unit: mm}
  t_wall: {from: mechanism.cylinder.wall_thickness, unit: mm}
  t_end: {from: mechanism.cylinder.end_thickness, unit: mm}
  clamped: {from: mechanism.cylinder.clamped}
  sigma_ycblt: {from: mechanism.cylinder.bolts.material.yield_strength, unit: MPa}
  sigma_ppy: {from: mechanism.rod.material.yield_strength, unit: MPa}
  L_pp: {from: mechanism.rod.support_spacing, unit: mm}
rules:
  - value: F_yield_carrier
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the blade carrier yields
    applies: controllable
    unit: kN
    formula: F_ex * sigma_yblc / sigma_eblc['blade failure']
    examples:
      - {given: {F_ex: 2069 kN, sigma_yblc: 210.2 MPa, "sigma_eblc[blade failure]": 123.9 MPa}, expect: 3510.12 kN, source: model-computed}
  - value: sigma_bexternal
    clause: Sec.3 [2.1]
    title: The blade bolts' moment at blade failure over their section modulus
    over: bending
    unit: MPa
    formula: M_exbblt / W_bblt
    examples:
      - {given: {M_exbblt: 3092 kNm, W_bblt: 8596000 mm3}, expect: 359.702 MPa, source: model-computed}
  - value: F_yield_blade_bolts
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which a blade bolt yields, in the worse direction, with the joint closed or open
    unit: kN
    formula: F_ex * max(min((sigma_ybblt - sigma_bpre) / k_bblt, sigma_ybblt), 0 [MPa]) / max_of(sigma_bexternal)
    examples:
      - {given: {F_ex: 3305 kN, sigma_ybblt: 85.48 MPa, sigma_bpre: 443.4 MPa, k_bblt: 0.2578, sigma_bexternal: [400.2 MPa, 418.4 MPa, 376.7 MPa]}, expect: 0.00000 kN, source: model-computed}
      - {given: {F_ex: 2875 kN, sigma_ybblt: 667.6 MPa, sigma_bpre: 367.8 MPa, k_bblt: 0.2333, sigma_bexternal: [351 MPa, 398.2 MPa, 415.7 MPa]}, expect: 4617.15 kN, source: model-computed}
  - value: F_yield_shear_pins
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the shear pins yield, with the help of the flange's friction
    applies: pinned and Q_sp['blade failure'] > Q_fr1_flange['blade failure']
    unit: kN
    formula: >-
      F_ex * (sigma_ypin / sqrt(3) * PCD_pin/2 * z_pin * pi/4 * d_pin**2 + Q_fr2)
      / (Q_sp['blade failure'] - Q_fr1_flange['blade failure'])
    examples:
      - {given: {F_ex: 2039 kN, sigma_ypin: 719.2 MPa, PCD_pin: 438.3 mm, z_pin: 2, d_pin: 73.58 mm, Q_fr2: 373 kNm, "Q_sp[blade failure]": 665.8 kNm, "Q_fr1_flange[blade failure]": 72.49 kNm}, expect: 3941.41 kN, source: model-computed}
  - value: crank_loaded
    clause: Sec.3 [2.1]
    title: There is a crosshead mechanism, and friction leaves a force on its crank pin at blade failure
    type: flag
    formula: crank_driven and F_crp['blade failure'] > 0 [kN]
    examples:
      - {given: {crank_driven: yes, "F_crp[blade failure]": 1034 kN}, expect: yes, source: model-computed}
  - value: F_yield_crank_pin
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the crank pin yields, in its section or on its surface
    applies: crank_loaded
    unit: kN
    formula: F_ex * sigma_ycr / max(sigma_ecr['blade failure'], p_cr['blade failure'])
    examples:
      - {given: {F_ex: 1671 kN, sigma_ycr: 621 MPa, "sigma_ecr[blade failure]": 402 MPa, "p_cr[blade failure]": 285.8 MPa}, expect: 2581.32 kN, source: model-computed}
  - value: F_yield_guide_block
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the guide block yields
    applies: crank_loaded
    unit: kN
    formula: F_ex * sigma_ygb / p_gb['blade failure']
    examples:
      - {given: {F_ex: 1092 kN, sigma_ygb: 262.4 MPa, "p_gb[blade failure]": 94.81 MPa}, expect: 3022.26 kN, source: model-computed}
  - value: F_yield_wall
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the retaining wall yields, in its section or on its surface
    applies: crank_loaded
    unit: kN
    formula: F_ex * sigma_yrw / max(sigma_erw['blade failure'], p_rw['blade failure'])
    examples:
      - {given: {F_ex: 1984 kN, sigma_yrw: 742.7 MPa, "sigma_erw[blade failure]": 264.9 MPa, "p_rw[blade failure]": 197.1 MPa}, expect: 5562.54 kN, source: model-computed}
  - value: F_yield_cylinder
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the servo pressure makes the cylinder's wall or end yield
    applies: crank_loaded
    unit: kN
    formula: F_ex * 2 * sigma_ycyl * min(t_wall, t_end / K_shape) / (D_cyl * p_servo['blade failure'])
    examples:
      - {given: {F_ex: 1636 kN, sigma_ycyl: 298.9 MPa, t_wall: 38.34 mm, t_end: 43.11 mm, K_shape: 1.213, D_cyl: 635.7 mm, "p_servo[blade failure]": 53.83 bar}, expect: 10157.3 kN, source: model-computed}
  - value: F_yield_cylinder_bolts
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the clamping bolts yield, with the joint closed or open
    applies: crank_loaded and clamped
    unit: kN
    formula: F_ex * max(min((sigma_ycblt - sigma_cpre) / k_cblt, sigma_ycblt), 0 [MPa]) / sigma_cadd['blade failure']
    examples:
      - {given: {F_ex: 1834 kN, sigma_ycblt: 769.7 MPa, sigma_cpre: 366.1 MPa, k_cblt: 0.3675, "sigma_cadd[blade failure]": 198.1 MPa}, expect: 7125.84 kN, source: model-computed}
      - {given: {F_ex: 2713 kN, sigma_ycblt: 90.26 MPa, sigma_cpre: 346.6 MPa, k_cblt: 0.3062, "sigma_cadd[blade failure]": 216.7 MPa}, expect: 0.00000 kN, source: model-computed}
  - value: F_yield_rod
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the rod yields in its smallest section, or buckles
    applies: crank_loaded and rod_driven
    unit: kN
    formula: F_ex * min(sigma_ppy / sigma_ppmin['blade failure'], (L_ppsupport['blade failure'] / L_pp)**2)
    examples:
      - {given: {F_ex: 1330 kN, sigma_ppy: 549.5 MPa, "sigma_ppmin[blade failure]": 87.8 MPa, "L_ppsupport[blade failure]": 5735 mm, L_pp: 2954 mm}, expect: 5013.00 kN, source: model-computed}
  - value: F_yield_sleeve
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which a sleeve of the rod yields
    for_each: shaft_lines.*.propeller.mechanism.rod.sleeves.*
    inputs: {sigma_ysleeve: {from: material.yield_strength, unit: MPa}}
    applies: crank_loaded and rod_driven
    unit: kN
    formula: F_ex * sigma_ysleeve / sigma_ppsleeve['blade failure']
    examples:
      - {given: {F_ex: 1192 kN, sigma_ysleeve: 568.7 MPa, "sigma_ppsleeve[blade failure]": 134.8 MPa}, expect: 5028.86 kN, source: model-computed}
  - value: F_yield_thread
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which a threaded member of the rod yields, in its section or its threads
    for_each: shaft_lines.*.propeller.mechanism.rod.threads.*
    applies: crank_loaded and rod_driven
    unit: kN
    formula: F_ex / U_thread['blade failure']
    examples:
      - {given: {F_ex: 1173 kN, "U_thread[blade failure]": 0.5496}, expect: 2134.28 kN, source: model-computed}
  - value: F_yield_rod_bolts
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the bolts of a joint in the rod yield, with the joint closed or open
    for_each: shaft_lines.*.propeller.mechanism.rod.bolted_joints.*
    inputs: {sigma_yppblt: {from: material.yield_strength, unit: MPa}}
    applies: crank_loaded and rod_driven
    unit: kN
    formula: F_ex * max(min((sigma_yppblt - sigma_pppre) / K_ppblt, sigma_yppblt), 0 [MPa]) / sigma_ppadd['blade failure']
    examples:
      - {given: {F_ex: 1245 kN, sigma_yppblt: 667.6 MPa, sigma_pppre: 425.3 MPa, K_ppblt: 0.2507, "sigma_ppadd[blade failure]": 260.1 MPa}, expect: 3195.55 kN, source: model-computed}
      - {given: {F_ex: 1395 kN, sigma_yppblt: 576 MPa, sigma_pppre: 651.1 MPa, K_ppblt: 0.1929, "sigma_ppadd[blade failure]": 286.6 MPa}, expect: 0.00000 kN, source: model-computed}
  - value: F_slip_fit
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R that uses up the shrink fit's grip, with its added safety factor kept
    inputs: {crosshead_joint: {from: mechanism.rod.crosshead_joint}}
    applies: crank_loaded and rod_driven and crosshead_joint == 'shrink fit'
    unit: kN
    formula: F_ex * p_fit['least'] / p_min['blade failure']
    examples:
      - {given: {F_ex: 1254 kN, "p_fit[least]": 71.2 MPa, "p_min[blade failure]": 54.3 MPa, crank_loaded: yes, rod_driven: yes, crosshead_joint: shrink fit}, expect: 1644.29 kN, source: model-computed}
  - figure: strength-pyramid
    clause: Sec.2 [4.1]
    title: "Strength pyramid: the blade load at which each part yields"
    panels:
      - x: {label: Part}
        y: {label: Load on the blade at 0.8R, unit: kN}
        series:
          - {label: Blade, y: F_ex, style: bar}
          - {label: Blade bolts, y: F_yield_blade_bolts, style: bar}
          - {label: Shear pins, y: F_yield_shear_pins, style: bar}
          - {label: Blade carrier, y: F_yield_carrier, style: bar}
          - {label: Crank pin, y: F_yield_crank_pin, style: bar}
          - {label: Guide block, y: F_yield_guide_block, style: bar}
          - {label: Retaining wall, y: F_yield_wall, style: bar}
          - {label: Rod, y: F_yield_rod, style: bar}
          - {label: Rod sleeve, y: F_yield_sleeve, style: bar}
          - {label: Rod thread, y: F_yield_thread, style: bar}
          - {label: Rod bolts, y: F_yield_rod_bolts, style: bar}
          - {label: Shrink fit, y: F_slip_fit, style: bar}
          - {label: Servo cylinder, y: F_yield_cylinder, style: bar}
          - {label: Cylinder bolts, y: F_yield_cylinder_bolts, style: bar}
          - {label: Propeller shaft, y: F_yield_shaft, style: bar}
          - {label: Blade failure load, y: F_ex}
