# Not a clause of its own: the checks of this section as safety factors on the load, for fsicr 6.6.3 and iacs-i3 6.4.1.
# U is the share of a part's strength that a load case uses. A factor is at most 50, as a stated one is.
id: safety-factors
title: Safety factors of the hub's parts
for_each: shaft_lines.*.propeller
load_cases:
  mechanism_part: [crank pin, guide block, retaining wall, cylinder, cylinder bolts, rod]
inputs:
  D: {from: diameter, unit: m}
  pins: {from: shear_pins}
  carrier: {from: hub.blade_carrier}
  hot_spots: {from: hub.hot_spots}
  crank_pin: {from: mechanism.crank_pin}
  block: {from: mechanism.guide_block}
  wall: {from: mechanism.retaining_wall}
  cylinder: {from: mechanism.cylinder}
  cylinder_bolts: {from: mechanism.cylinder.bolts}
  clamped: {from: mechanism.cylinder.clamped}
  rod: {from: mechanism.rod}
  crosshead_joint: {from: mechanism.rod.crosshead_joint}
  sleeves: {from: mechanism.rod.sleeves}
  threads: {from: mechanism.rod.threads}
  bolted_joints: {from: mechanism.rod.bolted_joints}
  notches: {from: mechanism.rod.notches}
  welds: {from: mechanism.rod.welds}
  sigma_ybblt: {from: blade_bolts.material.yield_strength, unit: MPa}
  sigma_yblc: {from: hub.material.yield_strength, unit: MPa}
  sigma_ppy: {from: mechanism.rod.material.yield_strength, unit: MPa}
  pin_diameter: {from: mechanism.crank_pin.diameter}
  pin_fillet: {from: mechanism.crank_pin.fillet_radius}
  block_size: {from: mechanism.guide_block.height, otherwise: mechanism.guide_block.breadth}
  wall_size: {from: mechanism.retaining_wall.thickness, otherwise: mechanism.retaining_wall.height}
  cylinder_size: {from: mechanism.cylinder.wall_thickness, otherwise: mechanism.cylinder.end_thickness}
  cylinder_bolt_size: {from: mechanism.cylinder.bolts.core_diameter, otherwise: mechanism.cylinder.bolts.thread.diameter}
  blade_bolt_size: {from: blade_bolts.core_diameter, otherwise: blade_bolts.thread.diameter}
  blade_bolt_shank: {from: blade_bolts.shank_diameter}
  shear_pin_size: {from: shear_pins.diameter}
rules:
  - value: M_bolts_plastic
    clause: Sec.3 [5.4.2]
    title: Moment about the tilting line with every blade bolt at yield, which no joint can exceed in both directions
    note: Over the two directions the bolts stand, on average, half the distance between the tilting lines from each.
    applies: bolted
    unit: kNm
    inputs:
      N_bblt: {from: blade_bolts.count}
      PCD: {from: blade_bolts.pitch_circle, unit: mm}
      e_face: {from: blade_bolts.tilting_line_face, unit: mm}
      e_back: {from: blade_bolts.tilting_line_back, unit: mm}
      d_core: {from: blade_bolts.core_diameter, otherwise: blade_bolts.shank_diameter, unit: mm}
      d_shank: {from: blade_bolts.shank_diameter, otherwise: blade_bolts.core_diameter, unit: mm}
    cases:
      - when: given(e_face) and given(e_back)
        formula: N_bblt * pi/4 * min(d_core, d_shank)**2 * sigma_ybblt * (e_face + e_back)/2
      - formula: N_bblt * pi/4 * min(d_core, d_shank)**2 * sigma_ybblt * PCD/2
    examples:
      - {given: {N_bblt: 8, d_core: 43.82 mm, d_shank: 55.13 mm, sigma_ybblt: 581.1 MPa, PCD: 547.2 mm}, expect: 1918.19 kNm, source: model-computed}
      - {given: {e_face: 153.5 mm, e_back: 144.6 mm, N_bblt: 10, d_core: 80.46 mm, d_shank: 65.04 mm, sigma_ybblt: 767.9 MPa}, expect: 3802.66 kNm, source: model-computed}
  - value: M_bolts_least
    clause: Sec.3 [5.4.2]
    title: Moment of the blade failure load about the bolt plane, or about the root section if that plane is not given
    applies: bolted
    unit: kNm
    inputs:
      r_joint: {from: blade_bolts.plane_radius, otherwise: blade.root.radius, unit: m}
    formula: F_ex * (0.8 * D/2 - r_joint)
    examples:
      - {given: {F_ex: 2741 kN, D: 4.124 m, r_joint: 0.576 m}, expect: 2942.74 kNm, source: model-computed}
  - value: U_pins
    clause: Sec.3 [5.4.4]
    title: Share of the strength of the shear pins, with the flange's friction, that is used; zero if none are described
    applies: bolted
    over: load
    formula: Q_flange / (Q_pin_capacity + Q_fr2) if given(pins) else 0
    examples:
      - {given: {pins: given, Q_flange: 417.5 kNm, Q_pin_capacity: 1280 kNm, Q_fr2: 719.5 kNm}, expect: 0.208802, source: model-computed}
      - {given: {Q_flange: 90.55 kNm, Q_pin_capacity: 230.3 kNm, Q_fr2: 153.7 kNm}, expect: 0, source: model-computed}
  - value: sigma_bexternal_limit
    clause: Sec.3 [5.4.3]
    title: Moment over section modulus at which a blade bolt yields or the joint opens, whichever comes first
    applies: bolted
    unit: MPa
    formula: max(min((sigma_ybblt - sigma_bpre) / k_bblt, sigma_bpre / (1 - k_bblt)), 0 [MPa])
    valid: 0 < k_bblt < 1
    examples:
      - {given: {sigma_ybblt: 762.1 MPa, sigma_bpre: 528.5 MPa, k_bblt: 0.2772}, expect: 731.184 MPa, source: model-computed}
      - {given: {k_bblt: 1.013}, expect: out-of-range, source: model-computed}
      - {given: {sigma_ybblt: 96.06 MPa, sigma_bpre: 598.6 MPa, k_bblt: 0.341}, expect: 0 MPa, source: model-computed}
      - {given: {sigma_ybblt: 78.02 MPa, sigma_bpre: 290.1 MPa, k_bblt: 0.09617}, expect: 0 MPa, source: model-computed}
  - value: S_bolts_extreme
    clause: Sec.3 [2.2]
    title: Factor on the largest ice loads at which a blade bolt or shear pin yields, or the joint opens
    applies: bolted
    from: ice_safety.blade_bolts.extreme_load
    formula: >-
      min(1.3 * sigma_bexternal_limit / max_of(sigma_bexternal_ice), 1.3 / max(U_pins['backward'], U_pins['forward'], 1.3/50))
    examples:
      - {given: {sigma_bexternal_limit: 569.1 MPa, sigma_bexternal_ice: [162.5 MPa, 174.7 MPa, 116.3 MPa], "U_pins[backward]": 0.2107, "U_pins[forward]": 0.4467}, expect: 2.91023, source: model-computed}
      - {given: {sigma_bexternal_limit: 559.9 MPa, sigma_bexternal_ice: [197.3 MPa, 196.7 MPa, 140.7 MPa], "U_pins[backward]": 0.259, "U_pins[forward]": 0.3395}, expect: 3.68915, source: model-computed}
  - value: S_bolts_failure
    clause: Sec.3 [2.1]
    title: Factor on the blade failure load at which a blade bolt or shear pin yields
    applies: bolted
    from: ice_safety.blade_bolts.blade_failure
    formula: min(F_yield_blade_bolts / F_ex, 1 / max(U_pins['blade failure'], 1/50))
    examples:
      - {given: {F_yield_blade_bolts: 1842 kN, F_ex: 1155 kN, "U_pins[blade failure]": 0.6922}, expect: 1.44467, source: model-computed}
  - value: blade_joint_holds
    clause: Sec.3 [5.4.2]
    title: At both ends of their preload the blade bolts do not yield, the joint stays closed, and any pins hold
    applies: bolted
    type: flag
    inputs:
      bolts_hold: {use: "holds_at_greatest[blade bolts]"}
      sigma_least: {use: "sigma_pre_least[blade bolts]"}
      sigma_needed: {use: "sigma_pre_needed[blade bolts]"}
    formula: bolts_hold and sigma_least >= sigma_needed and (not given(pins) or Q_flange_least >= max_of(Q_flange))
    examples:
      - {given: {bolts_hold: yes, sigma_least: 270 MPa, sigma_needed: 92.76 MPa, pins: given, Q_flange_least: 1598 kNm, Q_flange: [406.2 kNm, 350.3 kNm, 959.2 kNm]}, expect: yes, source: model-computed}
  - value: mechanism_joints_hold
    clause: Sec.3 [5.3.3]
    title: At both ends of their preload no bolts of the mechanism yield, and the cylinder stays on the hub
    applies: controllable
    type: flag
    inputs:
      cylinder_bolts_hold: {use: "holds_at_greatest[cylinder bolts]"}
      sigma_least: {use: "sigma_pre_least[cylinder bolts]"}
      sigma_needed: {use: "sigma_pre_needed[cylinder bolts]"}
      rod_bolts_hold: {use: "holds_at_greatest[rod bolts]"}
    formula: >-
      (not given(cylinder_bolts) or (cylinder_bolts_hold and sigma_least >= sigma_needed))
      and (not given(bolted_joints) or all_of(rod_bolts_hold))
    examples:
      - {given: {cylinder_bolts: given, cylinder_bolts_hold: yes, sigma_least: 345.4 MPa, sigma_needed: 100.4 MPa, rod_bolts_hold: [yes, yes, yes]}, expect: yes, source: model-computed}
  - value: S_body_extreme
    clause: Sec.3 [2.2]
    title: Factor on the largest ice loads at which the blade carrier or a hot spot yields; a hub with no carrier states it
    from: ice_safety.hub.extreme_load
    inputs:
      S_stated: {from: ice_safety.hub.extreme_load}
    formula: >-
      min(1.3 * sigma_yblc / max(sigma_eblc['backward'], sigma_eblc['forward'])
      if controllable and (given(carrier) or not given(S_stated)) else S_stated,
      min_of(S_spot) if given(hot_spots) else 50)
    examples:
      - {given: {carrier: given, controllable: yes, sigma_yblc: 278.8 MPa, "sigma_eblc[backward]": 37.18 MPa, "sigma_eblc[forward]": 43.54 MPa, S_stated: 1.469, S_spot: [5.02, 5.86, 5.894]}, expect: 8.3243, source: model-computed}
      - {given: {carrier: given, controllable: yes, sigma_yblc: 1454 MPa, "sigma_eblc[backward]": 36.43 MPa, "sigma_eblc[forward]": 18.94 MPa, S_stated: 1.736, S_spot: [1.177, 5.967, 5.066]}, expect: 50, source: model-computed}
  - value: S_body_failure
    clause: Sec.3 [2.1]
    title: Factor on the blade failure load at which the blade carrier yields; a hub with no carrier states it
    from: ice_safety.hub.blade_failure
    inputs:
      S_stated: {from: ice_safety.hub.blade_failure}
    formula: F_yield_carrier / F_ex if controllable else S_stated
    examples:
      - {given: {controllable: yes, F_yield_carrier: 3911 kN, F_ex: 2117 kN, S_stated: 1.359}, expect: 1.84743, source: model-computed}
  - value: S_body_fatigue
    clause: Sec.3 [2.3]
    title: Least factor against fatigue of the blade carrier and the hot spots; a hub with no carrier states it
    from: ice_safety.hub.fatigue
    inputs:
      S_stated: {from: ice_safety.hub.fatigue}
      S_carrier: {use: "S_fatigue_part[blade carrier]"}
      S_spots: {use: "S_fatigue_part[hot spot]"}
    formula: min(S_carrier if controllable and given(carrier) else S_stated, min_of(S_spots) if given(hot_spots) else 50)
    examples:
      - {given: {controllable: yes, carrier: given, S_carrier: 6.42}, expect: 6.42, source: model-computed}
      - {given: {controllable: yes, carrier: given, S_carrier: 6.42, hot_spots: given, S_spots: [3.87, 5.12]}, expect: 3.87, source: model-computed}
      - {given: {controllable: yes, carrier: given, S_carrier: 63.2}, expect: 50, source: model-computed}
  - value: U_sleeve
    clause: Sec.3 [5.8.2]
    title: Share of a sleeve's yield strength that is used
    for_each: shaft_lines.*.propeller.mechanism.rod.sleeves.*
    inputs: {sigma_ysleeve: {from: material.yield_strength, unit: MPa}}
    applies: rod_driven
    over: load
    formula: sigma_ppsleeve / sigma_ysleeve
    examples:
      - {given: {sigma_ppsleeve: 106.2 MPa, sigma_ysleeve: 439 MPa}, expect: 0.241913, source: model-computed}
  - value: U_thread
    clause: Sec.3 [5.8.2]
    title: Share of a threaded member's strength that is used, in its section or its threads
    for_each: shaft_lines.*.propeller.mechanism.rod.threads.*
    applies: rod_driven
    over: load
    formula: max(sigma_ppthr / min(sigma_ythr, sigma_ppthr_max), sqrt(3) * tau_ppthr / sigma_ythr)
    examples:
      - {given: {sigma_ppthr: 90.62 MPa, sigma_ythr: 542.1 MPa, sigma_ppthr_max: 315.2 MPa, tau_ppthr: 23.14 MPa}, expect: 0.2875, source: model-computed}
      - {given: {sigma_ppthr: 60 MPa, sigma_ythr: 814.9 MPa, sigma_ppthr_max: 523.4 MPa, tau_ppthr: 69.38 MPa}, expect: 0.147466, source: model-computed}
  - value: U_rod_bolts
    clause: Sec.3 [5.8.2]
    title: Share of the force at which the bolts of a joint in the rod yield, with the joint closed or open
    note: Bolts that the preload alone makes yield are left with 0.001 MPa, so that the share has a value.
    for_each: shaft_lines.*.propeller.mechanism.rod.bolted_joints.*
    inputs: {sigma_yppblt: {from: material.yield_strength, unit: MPa}}
    applies: rod_driven
    over: load
    formula: sigma_ppadd / max(min((sigma_yppblt - sigma_pppre) / K_ppblt, sigma_yppblt), 0.001 [MPa])
    examples:
      - {given: {sigma_ppadd: 0.0009987 MPa, sigma_yppblt: 687.4 MPa, sigma_pppre: 450.9 MPa, K_ppblt: 0.3004}, expect: 1.45287e-06, source: model-computed}
      - {given: {sigma_ppadd: 384.7 MPa, sigma_yppblt: 470.8 MPa, sigma_pppre: 499 MPa, K_ppblt: 0.2782}, expect: 384700, source: model-computed}
  - value: U_cylinder_bolts
    like: dnv-cg-0041/U_rod_bolts
    with: {sigma_ppadd: sigma_cadd, sigma_yppblt: sigma_ycblt, sigma_pppre: sigma_cpre, K_ppblt: k_cblt}
    clause: Sec.3 [5.3.3]
    title: Share of the force at which the clamping bolts yield, with the joint closed or open
    inputs: {sigma_ycblt: {from: mechanism.cylinder.bolts.material.yield_strength, unit: MPa}}
    applies: crank_driven and (given(cylinder_bolts) or clamped)
    over: load
    examples:
      - {given: {sigma_cadd: 200.8 MPa, sigma_ycblt: 641.5 MPa, sigma_cpre: 476.8 MPa, k_cblt: 0.3201}, expect: 0.390262, source: model-computed}
      - {given: {sigma_cadd: 149.7 MPa, sigma_ycblt: 465 MPa, sigma_cpre: 467.1 MPa, k_cblt: 0.2871}, expect: 149700, source: model-computed}
  - value: U_rod_section
    clause: Sec.3 [5.8.2]
    title: Share of the rod's own strength that is used; in its smallest section, at a notch or weld, or in buckling
    inputs: {L_pp: {from: mechanism.rod.support_spacing, unit: mm}}
    applies: rod_driven
    over: load
    formula: >-
      max(sigma_ppmin / sigma_ppy, max_of(sigma_ppnotch) / sigma_ppy if given(notches) else 0,
      max_of(sigma_ppweld) / sigma_ppy if given(welds) else 0, (L_pp / L_ppsupport)**2 if applies(L_ppsupport) else 0)
    examples:
      - {given: {sigma_ppmin: 98.02 MPa, sigma_ppy: 536.1 MPa, notches: given, sigma_ppnotch: [65.98 MPa, 76.28 MPa, 79.92 MPa], welds: given, sigma_ppweld: [71.05 MPa, 88.01 MPa, 81.66 MPa], L_ppsupport: 5882 mm, L_pp: 2702 mm}, expect: 0.211019, source: model-computed}
      - {given: {sigma_ppmin: 29.26 MPa, sigma_ppy: 549.1 MPa, notches: given, sigma_ppnotch: [21.33 MPa, 20.89 MPa, 31.77 MPa], welds: given, sigma_ppweld: [21.57 MPa, 26 MPa, 20.57 MPa], L_ppsupport: not-applicable, L_pp: 2807 mm}, expect: 0.0578583, source: model-computed}
      - {given: {sigma_ppmin: 25.3 MPa, sigma_ppy: 701.4 MPa, sigma_ppnotch: [26.66 MPa, 36.62 MPa, 15.02 MPa], welds: given, sigma_ppweld: [18.16 MPa, 28.76 MPa, 21.89 MPa], L_ppsupport: 8727 mm, L_pp: 2513 mm}, expect: 0.0829192, source: model-computed}
      - {given: {sigma_ppmin: 22.07 MPa, sigma_ppy: 936 MPa, notches: given, sigma_ppnotch: [17.51 MPa, 24.48 MPa, 26.57 MPa], sigma_ppweld: [25.57 MPa, 18.09 MPa, 14.24 MPa], L_ppsupport: 19760 mm, L_pp: 2219 mm}, expect: 0.0283868, source: model-computed}
  - value: U_rod_joints
    clause: Sec.3 [5.8.2]
    title: Greatest share that is used in any sleeve, thread, bolted joint or shrink fit of the rod
    note: A fit with no pressure is left with 0.001 MPa, so that the share has a value.
    applies: rod_driven
    over: load
    formula: >-
      max(max_of(U_sleeve) if given(sleeves) else 0,
      max_of(U_thread) if given(threads) or crosshead_joint == 'thread' else 0,
      max_of(U_rod_bolts) if given(bolted_joints) or crosshead_joint == 'bolts' else 0,
      p_min / max(p_fit['least'], 0.001 [MPa]) if crosshead_joint == 'shrink fit' else 0)
    examples:
      - {given: {sleeves: given, U_sleeve: [0.1907, 0.2164, 0.194], crosshead_joint: thread, U_thread: [0.4282, 0.4471, 0.3697], U_rod_bolts: [0.4799, 0.4153, 0.4025], p_min: 51.43 MPa, "p_fit[least]": 74.27 MPa}, expect: 0.4471, source: model-computed}
      - {given: {sleeves: given, U_sleeve: [0.1982, 0.1941, 0.2257], threads: given, crosshead_joint: one piece, U_thread: [0.3844, 0.5399, 0.3556], bolted_joints: given, U_rod_bolts: [0.3973, 0.4598, 0.4202], p_min: 59.93 MPa, "p_fit[least]": 72.01 MPa}, expect: 0.5399, source: model-computed}
      - {given: {U_sleeve: [5.274, 6.412, 6.592], threads: given, crosshead_joint: bolts, U_thread: [0.3194, 0.2193, 0.1972], U_rod_bolts: [5.864, 6.337, 5.307], p_min: 47.77 MPa, "p_fit[least]": 66.88 MPa}, expect: 6.337, source: model-computed}
      - {given: {sleeves: given, U_sleeve: [0.06526, 0.3199, 0.05564], crosshead_joint: weld, U_thread: [0.1137, 0.15, 0.1162], bolted_joints: given, U_rod_bolts: [0.1314, 0.1564, 0.1133], p_min: 16.07 MPa, "p_fit[least]": 76.44 MPa}, expect: 0.3199, source: model-computed}
      - {given: {sleeves: given, U_sleeve: [0.06768, 0.07335, 0.07924], crosshead_joint: shrink fit, U_thread: [0.1267, 0.1014, 0.1017], U_rod_bolts: [0.1289, 0.1477, 0.1369], p_min: 0.0008948 MPa, "p_fit[least]": 60.87 MPa}, expect: 0.07924, source: model-computed}
      - {given: {U_sleeve: [3.307, 4.254, 5.716], crosshead_joint: one piece, U_thread: [0.3428, 0.1936, 0.1348], U_rod_bolts: [4.387, 6.28, 10.17], p_min: 0.0009806 MPa, "p_fit[least]": 0.001 MPa}, expect: 0, source: model-computed}
  - value: part_described
    clause: Sec.3 [1.2]
    title: The design describes this part of the mechanism; the crank pin always counts
    over: mechanism_part
    type: flag
    table:
      keys: [mechanism_part]
      rows:
        crank pin: "yes"
        guide block: given(block)
        retaining wall: given(wall)
        cylinder: given(cylinder)
        cylinder bolts: given(cylinder_bolts)
        rod: given(rod)
    examples:
      - {given: {mechanism_part: rod}, expect: no, source: model-computed}
      - {given: {mechanism_part: cylinder bolts}, expect: no, source: model-computed}
      - {given: {mechanism_part: guide block, block: given}, expect: yes, source: model-computed}
      - {given: {mechanism_part: retaining wall, wall: given}, expect: yes, source: model-computed}
      - {given: {mechanism_part: cylinder}, expect: no, source: model-computed}
      - {given: {mechanism_part: crank pin}, expect: yes, source: model-computed}
  - value: part_needed
    clause: Sec.3 [1.2]
    title: The mechanism is of the crosshead type, and has this part
    over: mechanism_part
    type: flag
    cases:
      - when: mechanism_part == 'rod'
        formula: rod_driven
      - when: mechanism_part == 'cylinder bolts'
        formula: crank_driven and (given(cylinder_bolts) or clamped)
      - formula: crank_driven
    examples:
      - {given: {mechanism_part: cylinder bolts, crank_driven: yes, clamped: no}, expect: no, source: model-computed}
      - {given: {mechanism_part: retaining wall, crank_driven: no}, expect: no, source: model-computed}
      - {given: {mechanism_part: rod, rod_driven: no}, expect: no, source: model-computed}
      - {given: {mechanism_part: cylinder, crank_driven: no}, expect: no, source: model-computed}
      - {given: {mechanism_part: guide block, crank_driven: no}, expect: no, source: model-computed}
      - {given: {mechanism_part: crank pin, crank_driven: no}, expect: no, source: model-computed}
  - value: U_mechanism
    clause: Sec.3 [4.1]
    title: Share of the strength of a part of the mechanism that is used, by the worst of its static checks
    applies: part_needed
    over: [load, mechanism_part]
    inputs:
      sigma_ycr: {from: mechanism.crank_pin.material.yield_strength, unit: MPa}
      sigma_ygb: {from: mechanism.guide_block.material.yield_strength, unit: MPa}
      sigma_yrw: {from: mechanism.retaining_wall.material.yield_strength, unit: MPa}
      t_wall: {from: mechanism.cylinder.wall_thickness, unit: mm}
      t_end: {from: mechanism.cylinder.end_thickness, unit: mm}
    table:
      keys: [mechanism_part]
      rows:
        crank pin: max(sigma_ecr, p_cr) / sigma_ycr
        guide block: p_gb / sigma_ygb
        retaining wall: max(sigma_erw, p_rw) / sigma_yrw
        cylinder: max(t_cyl / t_wall, t_cyl_end / t_end)
        cylinder bolts: U_cylinder_bolts
        rod: max(U_rod_section, U_rod_joints)
    examples:
      - {given: {mechanism_part: rod, U_rod_section: 0.2449, U_rod_joints: 0.8535}, expect: 0.8535, source: model-computed}
      - {given: {mechanism_part: guide block, p_gb: 75.8 MPa, sigma_ygb: 304.7 MPa}, expect: 0.248769, source: model-computed}
      - {given: {mechanism_part: retaining wall, sigma_erw: 229.6 MPa, p_rw: 182.6 MPa, sigma_yrw: 447.6 MPa}, expect: 0.512958, source: model-computed}
      - {given: {mechanism_part: cylinder, t_cyl: 8.905 mm, t_wall: 28.78 mm, t_cyl_end: 25.63 mm, t_end: 47.07 mm}, expect: 0.544508, source: model-computed}
      - {given: {mechanism_part: cylinder bolts, U_cylinder_bolts: 0.1826}, expect: 0.1826, source: model-computed}
      - {given: {mechanism_part: crank pin, sigma_ecr: 210.4 MPa, p_cr: 156.4 MPa, sigma_ycr: 473.1 MPa}, expect: 0.444726, source: model-computed}
  - value: S_part_extreme
    clause: Sec.3 [2.2]
    title: Factor on the largest ice loads at which a part of the mechanism yields
    note: A stated factor stands for all parts. It is compared with each part that can be calculated.
    over: mechanism_part
    from: ice_safety.mechanism.extreme_load
    inputs:
      S_stated: {from: ice_safety.mechanism.extreme_load}
    applies: controllable and (part_described or (not given(S_stated) and part_needed))
    formula: 1.3 / max(U_mechanism['backward'], U_mechanism['forward'], 1.3/50) if crank_driven else S_stated
    examples:
      - {given: {crank_driven: yes, "U_mechanism[backward]": 0.5809, "U_mechanism[forward]": 0.4393}, expect: 2.23791, source: model-computed}
  - value: S_part_failure
    clause: Sec.3 [2.1]
    title: Factor on the blade failure load at which a part of the mechanism yields
    note: A stated factor stands for all parts. It is compared with each part that can be calculated.
    over: mechanism_part
    from: ice_safety.mechanism.blade_failure
    inputs:
      S_stated: {from: ice_safety.mechanism.blade_failure}
    applies: controllable and (part_described or (not given(S_stated) and part_needed))
    formula: 1 / max(U_mechanism['blade failure'], 1/50) if crank_driven else S_stated
    examples:
      - {given: {crank_driven: yes, "U_mechanism[blade failure]": 0.6621}, expect: 1.51035, source: model-computed}
  - value: S_part_fatigue
    clause: Sec.3 [2.3]
    title: Factor against fatigue of the crank pin, the retaining wall, and the rod's notches and welds
    note: A weld's factor is halved, since the curves of Table 3 may be stress ranges.
    over: mechanism_part
    from: ice_safety.mechanism.fatigue
    inputs:
      S_stated: {from: ice_safety.mechanism.fatigue}
      S_pin: {use: "S_fatigue_part[crank pin]"}
      S_wall: {use: "S_fatigue_part[retaining wall]"}
      S_notches: {use: "S_fatigue_part[rod notch]"}
      S_welds: {use: "S_fatigue_part[rod weld]"}
    applies: >-
      controllable and mechanism_part in ('crank pin', 'retaining wall', 'rod')
      and (part_described or (not given(S_stated) and part_needed))
    cases:
      - when: >-
          not crank_driven or not part_described or (mechanism_part == 'crank pin' and not given(crank_pin))
          or (mechanism_part == 'rod' and crosshead_joint == 'weld' and not given(welds))
        formula: S_stated
      - when: mechanism_part == 'crank pin'
        formula: S_pin
      - when: mechanism_part == 'retaining wall'
        formula: S_wall
      - formula: min(min_of(S_notches) if given(notches) else 50, min_of(S_welds) / 2 if given(welds) else 50)
    examples:
      - {given: {controllable: yes, crank_driven: yes, part_described: yes, mechanism_part: crank pin, crank_pin: given, S_pin: 5.29}, expect: 5.29, source: model-computed}
      - {given: {controllable: yes, crank_driven: yes, part_described: yes, mechanism_part: retaining wall, S_wall: 10.75}, expect: 10.75, source: model-computed}
      - {given: {controllable: yes, crank_driven: yes, part_described: yes, mechanism_part: rod, crosshead_joint: thread, notches: given, S_notches: [8.36, 9.14]}, expect: 8.36, source: model-computed}
      - {given: {controllable: yes, crank_driven: yes, part_described: yes, mechanism_part: rod, crosshead_joint: weld, notches: given, S_notches: [8.36], welds: given, S_welds: [8.58, 11.2]}, expect: 4.29, source: model-computed}
      - {given: {controllable: yes, crank_driven: yes, part_described: yes, mechanism_part: rod, crosshead_joint: thread}, expect: 50, source: model-computed}
      - {given: {controllable: yes, crank_driven: yes, part_described: yes, mechanism_part: rod, crosshead_joint: weld}, expect: incomplete, source: model-computed}
      - {given: {controllable: yes, crank_driven: no, part_described: yes, mechanism_part: crank pin}, expect: incomplete, source: model-computed}
      - {given: {controllable: yes, crank_driven: no, part_described: yes, mechanism_part: crank pin, S_pin: 5.29, S_stated: 1.73}, expect: 1.73, source: model-computed}
  - value: S_mechanism_extreme
    clause: Sec.3 [2.2]
    title: Least factor of the mechanism's parts against yield under the largest ice loads
    applies: controllable
    formula: min_of(S_part_extreme)
    examples:
      - {given: {S_part_extreme: [4.548, 3.145, 4.447]}, expect: 3.145, source: model-computed}
  - value: S_mechanism_failure
    clause: Sec.3 [2.1]
    title: Least factor of the mechanism's parts against yield at blade failure
    applies: controllable
    formula: min_of(S_part_failure)
    examples:
      - {given: {S_part_failure: [2.848, 1.831, 2.401]}, expect: 1.831, source: model-computed}
  - value: S_mechanism_fatigue
    clause: Sec.3 [2.3]
    title: Least factor of the mechanism's parts against fatigue
    applies: controllable
    formula: min_of(S_part_fatigue)
    examples:
      - {given: {S_part_fatigue: [5.109, 3.621, 5.656]}, expect: 3.621, source: model-computed}
  - value: sigma_peak_hub
    clause: Sec.3 [4.3]
    title: Greatest local stress in the hub under the largest ice loads; that of blade carrier or hot spots if not stated
    unit: MPa
    from: ice_safety.hub.peak_stress
    inputs:
      sigma_carrier: {use: "sigma_notch[blade carrier]"}
      sigma_spots: {use: "sigma_notch[hot spot]"}
      sigma_stated: {from: ice_safety.hub.peak_stress}
    applies: given(sigma_stated) or (controllable and given(carrier))
    formula: >-
      max(sigma_carrier if controllable and (given(carrier) or not given(sigma_stated)) else 0 [MPa],
      max_of(sigma_spots) if given(hot_spots) else 0 [MPa])
    examples:
      - {given: {controllable: yes, carrier: given, sigma_carrier: 131.7 MPa}, expect: 131.7 MPa, source: model-computed}
      - {given: {controllable: yes, carrier: given, sigma_carrier: 131.7 MPa, hot_spots: given, sigma_spots: [89.3 MPa, 376.8 MPa]}, expect: 376.8 MPa, source: model-computed}
  - value: sigma_peak_mechanism
    clause: Sec.3 [4.3]
    title: Greatest local stress in the mechanism under the largest ice loads; that of crank pin, wall or rod if not stated
    unit: MPa
    from: ice_safety.mechanism.peak_stress
    inputs:
      sigma_pin: {use: "sigma_notch[crank pin]"}
      sigma_wall: {use: "sigma_notch[retaining wall]"}
      sigma_notches: {use: "sigma_notch[rod notch]"}
      sigma_stated: {from: ice_safety.mechanism.peak_stress}
    applies: given(sigma_stated) or (crank_driven and given(crank_pin))
    formula: >-
      max(sigma_pin if given(pin_fillet) or not given(sigma_stated) else 0 [MPa],
      sigma_wall if given(wall) else 0 [MPa], max_of(sigma_notches) if given(notches) else 0 [MPa])
    examples:
      - {given: {crank_driven: yes, crank_pin: given, sigma_pin: 287.1 MPa, wall: given, sigma_wall: 323.9 MPa}, expect: 323.9 MPa, source: model-computed}
      - {given: {crank_driven: yes, crank_pin: given, sigma_pin: 287.1 MPa, notches: given, sigma_notches: [341.6 MPa, 212.3 MPa]}, expect: 341.6 MPa, source: model-computed}
  - value: pins_by_rule
    clause: Sec.3 [1.2]
    title: IACS UR I3 6.4.3 sizes the crank pin and the shear pins, as the pitch is controllable and the only class is polar
    type: flag
    formula: controllable and polar and not baltic
    examples:
      - {given: {controllable: yes, polar: yes, baltic: no}, expect: yes, source: model-computed}
      - {given: {controllable: yes, polar: yes, baltic: yes}, expect: no, source: model-computed}
      - {given: {controllable: no, polar: yes, baltic: no}, expect: no, source: model-computed}
  - value: part_sized
    clause: Sec.3 [1.2]
    title: The design gives a size of this part of the mechanism, which only this guideline can try
    applies: crank_driven
    over: mechanism_part
    type: flag
    table:
      keys: [mechanism_part]
      rows:
        crank pin: given(pin_diameter) and not pins_by_rule
        guide block: given(block_size)
        retaining wall: given(wall_size)
        cylinder: given(cylinder_size)
        cylinder bolts: given(cylinder_bolt_size)
        rod: given(rod)
    examples:
      - {given: {mechanism_part: crank pin, pin_diameter: 120 mm, pins_by_rule: no, crank_driven: yes}, expect: yes, source: model-computed}
      - {given: {mechanism_part: crank pin, pin_diameter: 120 mm, pins_by_rule: yes, crank_driven: yes}, expect: no, source: model-computed}
      - {given: {mechanism_part: guide block, block_size: 66 mm, crank_driven: yes}, expect: yes, source: model-computed}
      - {given: {mechanism_part: retaining wall, wall_size: 68 mm, crank_driven: yes}, expect: yes, source: model-computed}
      - {given: {mechanism_part: cylinder, cylinder_size: 28 mm, crank_driven: yes}, expect: yes, source: model-computed}
      - {given: {mechanism_part: cylinder, wall_size: 68 mm, crank_driven: yes}, expect: no, source: model-computed}
      - {given: {mechanism_part: cylinder bolts, cylinder_bolt_size: 20 mm, crank_driven: yes}, expect: yes, source: model-computed}
      - {given: {mechanism_part: rod, rod: given, crank_driven: yes}, expect: yes, source: model-computed}
  - value: S_part_sized
    clause: Sec.3 [4.1]
    title: Strength of a part of the mechanism over what its worst load case uses; 50 if it has no size
    applies: crank_driven
    over: mechanism_part
    formula: 1 / max(max_of(U_mechanism), 1/50) if part_sized else 50
    examples:
      - {given: {part_sized: yes, U_mechanism: [0.83, 0.41, 0.57], crank_driven: yes}, expect: 1.20482, source: model-computed}
      - {given: {part_sized: yes, U_mechanism: [0.003, 0.001, 0], crank_driven: yes}, expect: 50, source: model-computed}
      - {given: {part_sized: no, crank_driven: yes}, expect: 50, source: model-computed}
  - value: S_mechanism_sized
    clause: Sec.3 [4.1]
    title: Least calculated factor, static or in fatigue, of the parts of the mechanism that have sizes
    applies: crank_driven
    inputs:
      S_pin: {use: "S_fatigue_part[crank pin]"}
      S_wall: {use: "S_fatigue_part[retaining wall]"}
      S_notches: {use: "S_fatigue_part[rod notch]"}
      S_welds: {use: "S_fatigue_part[rod weld]"}
    formula: >-
      min(min_of(S_part_sized), S_pin if given(pin_fillet) else 50, S_wall if given(wall_size) else 50,
      min_of(S_notches) if given(notches) else 50, min_of(S_welds) if given(welds) else 50)
    examples:
      - {given: {crank_driven: yes, S_part_sized: [50, 2.31, 3.4], S_pin: 1.7, S_wall: 1.9}, expect: 2.31, source: model-computed}
      - {given: {crank_driven: yes, S_part_sized: [50, 2.31, 3.4], pin_fillet: 9 mm, S_pin: 1.7}, expect: 1.7, source: model-computed}
      - {given: {crank_driven: yes, S_part_sized: [50, 2.31, 3.4], wall_size: 68 mm, S_wall: 1.9}, expect: 1.9, source: model-computed}
      - {given: {crank_driven: yes, S_part_sized: [50, 2.31, 3.4], notches: given, S_notches: [2.1, 1.45]}, expect: 1.45, source: model-computed}
      - {given: {crank_driven: yes, S_part_sized: [50, 2.31, 3.4], welds: given, S_welds: [1.25, 4]}, expect: 1.25, source: model-computed}
  - value: mechanism_sized
    clause: Sec.3 [1.2]
    title: The design gives a size of any part of the mechanism
    type: flag
    formula: >-
      given(pin_diameter) or given(block_size) or given(wall_size) or given(cylinder_size) or given(cylinder_bolt_size)
      or given(rod)
    examples:
      - {given: {}, expect: no, source: model-computed}
      - {given: {cylinder_size: 28 mm}, expect: yes, source: model-computed}
      - {given: {rod: given}, expect: yes, source: model-computed}
  - value: S_hub_sized
    clause: Sec.3 [4.1]
    title: Least calculated factor of the parts of the hub that have sizes, whatever is stated; 50 if none has
    inputs:
      S_carrier: {use: "S_fatigue_part[blade carrier]"}
      S_spots: {use: "S_fatigue_part[hot spot]"}
    formula: >-
      min(S_mechanism_sized if controllable and mechanism_sized and crank_driven else 50,
      min(S_carrier, F_yield_carrier / F_ex) if controllable and given(carrier) else 50,
      min(min_of(S_spot), min_of(S_spots)) if given(hot_spots) else 50,
      1 / max(max_of(U_pins), 1/50) if bolted and given(shear_pin_size) and not pins_by_rule else 50,
      M_bolts_plastic / M_bolts_least if bolted and (given(blade_bolt_size) or given(blade_bolt_shank)) else 50)
    examples:
      - {given: {controllable: no, bolted: no}, expect: 50, source: model-computed}
      - {given: {controllable: yes, bolted: no, mechanism_sized: yes, crank_driven: yes, S_mechanism_sized: 1.37}, expect: 1.37, source: model-computed}
      - {given: {controllable: yes, bolted: no, mechanism_sized: no, carrier: given, S_carrier: 1.8, F_yield_carrier: 1530 kN, F_ex: 1210 kN}, expect: 1.26446, source: model-computed}
      - {given: {controllable: no, bolted: no, hot_spots: given, S_spot: [2.4, 3.1], S_spots: [1.66, 2.9]}, expect: 1.66, source: model-computed}
      - {given: {controllable: no, bolted: yes, pins_by_rule: no, shear_pin_size: 52 mm, U_pins: [0.71, 0.33, 0.42]}, expect: 1.40845, source: model-computed}
      - {given: {controllable: no, bolted: yes, blade_bolt_size: 48 mm, M_bolts_plastic: 1730 kNm, M_bolts_least: 1120 kNm}, expect: 1.54464, source: model-computed}
