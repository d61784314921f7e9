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
    examples:
      - {given: {p_servo: 24.58 bar, p_design: 107.5 bar}, expect: 107.500 bar, source: model-computed}
  - value: K_shape
    clause: Sec.3 [5.3.2]
    title: Shape factor of the curved end at its actual thickness, with H_cyl at least 0.1·D_cyl, and not less than 1
    substantiable: yes
    formula: max(1.0, 0.2 * (max(H_cyl, 0.1 * D_cyl) / D_cyl)**-(1.13 + D_cyl / (1000 * t_end)))
    examples:
      - {given: {H_cyl: 0 mm, D_cyl: 449.5 mm, t_end: 45.51 mm}, expect: 2.75999, source: model-computed}
      - {given: {H_cyl: 129.1 mm, D_cyl: 474.5 mm, t_end: 43.43 mm}, expect: 1.00000, source: model-computed}
  - value: t_cyl
    clause: Sec.3 [5.3.2]
    title: Least thickness of the cylindrical part
    over: load
    unit: mm
    formula: p_cyl * D_cyl / (2 * sigma_ycyl)
    examples:
      - {given: {p_cyl: 102.7 bar, D_cyl: 466.3 mm, sigma_ycyl: 340.2 MPa}, expect: 7.03836 mm, source: model-computed}
  - value: t_cyl_end
    clause: Sec.3 [5.3.2]
    title: Least thickness of the curved end
    over: load
    unit: mm
    formula: p_cyl * D_cyl / (2 * sigma_ycyl) * K_shape
    valid: K_shape >= 1
    examples:
      - {given: {p_cyl: 105.9 bar, D_cyl: 763.3 mm, sigma_ycyl: 269.6 MPa, K_shape: 1.013}, expect: 15.1863 mm, source: model-computed}
  - check: cylinder-wall
    clause: Sec.3 [5.3.2]
    title: Thickness of the servo cylinder's wall
    over: load
    require: t_wall >= t_cyl
    examples:
      - {given: {t_wall: 28.44 mm, t_cyl: 9.01 mm}, expect: pass, utilisation: 0.316807, source: model-computed}
      - {given: {t_wall: 8.896 mm, t_cyl: 9.01 mm}, expect: fail, utilisation: 1.01281, source: model-computed}
  - check: cylinder-end
    clause: Sec.3 [5.3.2]
    title: Thickness of the servo cylinder's curved end
    over: load
    require: t_end >= t_cyl_end
    examples:
      - {given: {t_end: 50.67 mm, t_cyl_end: 27.04 mm}, expect: pass, utilisation: 0.533649, source: model-computed}
      - {given: {t_end: 50.67 mm, t_cyl_end: 51.32 mm}, expect: fail, utilisation: 1.01283, source: model-computed}
