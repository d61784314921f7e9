id: servo-cylinder
title: Servo cylinder
for_each: shaft_lines.*.propeller.mechanism.cylinder
applies: crank_driven
clauses:
  Sec.3 [5.3]: Servo cylinder and its bolts
  Sec.3 [5.3.1]: {title: Static criteria suffice for the cylinder, status: informative}
  Sec.3 [5.3.2]: {title: Static stress in the cylinder, needs: "DNV-RU-SHIP Pt.6 Ch.6 for the design pressure, which is an input"}
inputs:
  p_design: {from: shaft_lines.*.propeller.mechanism.design_pressure, unit: bar}
  D_cyl: {from: outer_diameter, unit: mm}
  t_wall: {from: wall_thickness, unit: mm}
  t_end: {from: end_thickness, unit: mm}
  H_cyl: {from: end_height, unit: mm}
  sigma_ycyl: {from: material.yield_strength, unit: MPa}
rules:
  - value: p_cyl
    clause: Sec.3 [5.3.2]
    title: Pressure that the cylinder is sized for, the greater of the servo pressure and the design pressure
    over: load
    unit: bar
    formula: max(p_servo, p_design)
  - value: K_shape
    clause: Sec.3 [5.3.2]
    title: Shape factor of the curved end at its actual thickness, with H_cyl at least 0.1·D_cyl, and not less than 1
    substantiable: yes
    formula: max(1.0, 0.2 * (max(H_cyl, 0.1 * D_cyl) / D_cyl)**-(1.13 + D_cyl / (1000 * t_end)))
  - value: t_cyl
    clause: Sec.3 [5.3.2]
    title: Least thickness of the cylindrical part
    over: load
    unit: mm
    formula: p_cyl * D_cyl / (2 * sigma_ycyl)
  - value: t_cyl_end
    clause: Sec.3 [5.3.2]
    title: Least thickness of the curved end
    over: load
    unit: mm
    formula: p_cyl * D_cyl / (2 * sigma_ycyl) * K_shape
    valid: K_shape >= 1
  - check: cylinder-wall
    clause: Sec.3 [5.3.2]
    title: Thickness of the servo cylinder's wall
    over: load
    require: t_wall >= t_cyl
  - check: cylinder-end
    clause: Sec.3 [5.3.2]
    title: Thickness of the servo cylinder's curved end
    over: load
    require: t_end >= t_cyl_end
