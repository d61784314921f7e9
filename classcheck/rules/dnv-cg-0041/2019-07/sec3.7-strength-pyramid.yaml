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
  - value: sigma_bexternal
    clause: Sec.3 [2.1]
    title: The blade bolts' moment at blade failure over their section modulus
    over: bending
    unit: MPa
    formula: M_exbblt / W_bblt
  - value: F_yield_blade_bolts
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which a blade bolt yields, in the worse direction, with the joint closed or open
    unit: kN
    formula: F_ex * max(min((sigma_ybblt - sigma_bpre) / k_bblt, sigma_ybblt), 0 [MPa]) / max_of(sigma_bexternal)
  - value: F_yield_shear_pins
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the shear pins yield, with the help of the flange's friction
    applies: pinned and Q_sp['blade failure'] > Q_fr1_flange['blade failure']
    unit: kN
    formula: >-
      F_ex * (sigma_ypin / sqrt(3) * PCD_pin/2 * z_pin * pi/4 * d_pin**2 + Q_fr2)
      / (Q_sp['blade failure'] - Q_fr1_flange['blade failure'])
  - value: crank_loaded
    clause: Sec.3 [2.1]
    title: There is a crosshead mechanism, and friction leaves a force on its crank pin at blade failure
    type: flag
    formula: crank_driven and F_crp['blade failure'] > 0 [kN]
  - value: F_yield_crank_pin
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the crank pin yields, in its section or on its surface
    applies: crank_loaded
    unit: kN
    formula: F_ex * sigma_ycr / max(sigma_ecr['blade failure'], p_cr['blade failure'])
  - value: F_yield_guide_block
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the guide block yields
    applies: crank_loaded
    unit: kN
    formula: F_ex * sigma_ygb / p_gb['blade failure']
  - value: F_yield_wall
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the retaining wall yields, in its section or on its surface
    applies: crank_loaded
    unit: kN
    formula: F_ex * sigma_yrw / max(sigma_erw['blade failure'], p_rw['blade failure'])
  - value: F_yield_cylinder
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the servo pressure makes the cylinder's wall or end yield
    applies: crank_loaded
    unit: kN
    formula: F_ex * 2 * sigma_ycyl * min(t_wall, t_end / K_shape) / (D_cyl * p_servo['blade failure'])
  - value: F_yield_cylinder_bolts
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the clamping bolts yield, with the joint closed or open
    applies: crank_loaded and clamped
    unit: kN
    formula: F_ex * max(min((sigma_ycblt - sigma_cpre) / k_cblt, sigma_ycblt), 0 [MPa]) / sigma_cadd['blade failure']
  - value: F_yield_rod
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the rod yields in its smallest section, or buckles
    applies: crank_loaded and rod_driven
    unit: kN
    formula: F_ex * min(sigma_ppy / sigma_ppmin['blade failure'], (L_ppsupport['blade failure'] / L_pp)**2)
  - value: F_yield_sleeve
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which a sleeve of the rod yields
    for_each: shaft_lines.*.propeller.mechanism.rod.sleeves.*
    inputs: {sigma_ysleeve: {from: material.yield_strength, unit: MPa}}
    applies: crank_loaded and rod_driven
    unit: kN
    formula: F_ex * sigma_ysleeve / sigma_ppsleeve['blade failure']
  - value: F_yield_thread
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which a threaded member of the rod yields, in its section or its threads
    for_each: shaft_lines.*.propeller.mechanism.rod.threads.*
    applies: crank_loaded and rod_driven
    unit: kN
    formula: F_ex * min(sigma_ythr, sigma_ppthr_max) / sigma_ppthr['blade failure']
  - value: F_yield_rod_bolts
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R at which the bolts of a joint in the rod yield, with the joint closed or open
    for_each: shaft_lines.*.propeller.mechanism.rod.bolted_joints.*
    inputs: {sigma_yppblt: {from: material.yield_strength, unit: MPa}}
    applies: crank_loaded and rod_driven
    unit: kN
    formula: F_ex * max(min((sigma_yppblt - sigma_pppre) / K_ppblt, sigma_yppblt), 0 [MPa]) / sigma_ppadd['blade failure']
  - value: F_slip_fit
    clause: Sec.3 [2.1]
    title: Blade load at 0.8R that uses up the shrink fit's grip, with its added safety factor kept
    inputs: {crosshead_joint: {from: mechanism.rod.crosshead_joint}}
    applies: crank_loaded and rod_driven and crosshead_joint == 'shrink fit'
    unit: kN
    formula: F_ex * p_fit['least'] / p_min['blade failure']
  - value: F_yield_shaft
    clause: Sec.2 [4.1]
    title: Blade load at 0.8R at which the propeller shaft yields, scaled from the blade failure check of the ice rules
    for_each: shaft_lines.*.shafts.*
    inputs:
      shaft_kind: {from: kind}
      sigma_yshaft: {from: material.yield_strength, unit: MPa}
      d_shaft: {from: outer_diameter, unit: mm}
      d_p_failure: {use: iacs-i3/d_p_failure}
      sigma_shaft_ex: {use: fsicr/sigma_shaft_ex}
    applies: shaft_kind == 'propeller shaft'
    unit: kN
    cases:
      - when: polar
        formula: F_ex_rule * (d_shaft / d_p_failure)**3
      - formula: F_ex_rule * sigma_yshaft / sigma_shaft_ex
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
