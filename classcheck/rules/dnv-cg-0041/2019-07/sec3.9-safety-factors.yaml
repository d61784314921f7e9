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
  hot_spots: {from: hub.hot_spots}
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
  - value: M_bolts_least
    clause: Sec.3 [5.4.2]
    title: Moment of the blade failure load about the bolt plane, or about the root section if that plane is not given
    applies: bolted
    unit: kNm
    inputs:
      r_joint: {from: blade_bolts.plane_radius, otherwise: blade.root.radius, unit: m}
    formula: F_ex * (0.8 * D/2 - r_joint)
  - value: U_pins
    clause: Sec.3 [5.4.4]
    title: Share of the strength of the shear pins, with the flange's friction, that is used; zero if none are described
    applies: bolted
    over: load
    formula: Q_flange / (Q_pin_capacity + Q_fr2) if given(pins) else 0
  - value: sigma_bexternal_limit
    clause: Sec.3 [5.4.3]
    title: Moment over section modulus at which a blade bolt yields or the joint opens, whichever comes first
    applies: bolted
    unit: MPa
    formula: max(min((sigma_ybblt - sigma_bpre) / k_bblt, sigma_bpre / (1 - k_bblt)), 0 [MPa])
    valid: 0 < k_bblt < 1
  - value: S_bolts_extreme
    clause: Sec.3 [2.2]
    title: Factor on the largest ice loads at which a blade bolt or shear pin yields, or the joint opens
    applies: bolted
    from: ice_safety.blade_bolts.extreme_load
    formula: >-
      min(1.3 * sigma_bexternal_limit / max_of(sigma_bexternal_ice), 1.3 / max(U_pins['backward'], U_pins['forward'], 1.3/50))
  - value: S_bolts_failure
    clause: Sec.3 [2.1]
    title: Factor on the blade failure load at which a blade bolt or shear pin yields
    applies: bolted
    from: ice_safety.blade_bolts.blade_failure
    formula: min(F_yield_blade_bolts / F_ex, 1 / max(U_pins['blade failure'], 1/50))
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
  - value: S_body_extreme
    clause: Sec.3 [2.2]
    title: Factor on the largest ice loads at which the blade carrier or a hot spot yields; a hub with no carrier states it
    from: ice_safety.hub.extreme_load
    inputs:
      S_stated: {from: ice_safety.hub.extreme_load}
    formula: >-
      min(1.3 * sigma_yblc / max(sigma_eblc['backward'], sigma_eblc['forward']) if controllable else S_stated,
      min_of(S_spot) if given(hot_spots) else 50)
  - value: S_body_failure
    clause: Sec.3 [2.1]
    title: Factor on the blade failure load at which the blade carrier yields; a hub with no carrier states it
    from: ice_safety.hub.blade_failure
    inputs:
      S_stated: {from: ice_safety.hub.blade_failure}
    formula: F_yield_carrier / F_ex if controllable else S_stated
  - value: S_body_fatigue
    clause: Sec.3 [2.3]
    title: Least factor against fatigue of the blade carrier and the hot spots; a hub with no carrier states it
    from: ice_safety.hub.fatigue
    inputs:
      S_stated: {from: ice_safety.hub.fatigue}
      S_carrier: {use: "S_fatigue_part[blade carrier]"}
      S_spots: {use: "S_fatigue_part[hot spot]"}
    formula: min(S_carrier if controllable else S_stated, min_of(S_spots) if given(hot_spots) else 50)
  - value: U_sleeve
    clause: Sec.3 [5.8.2]
    title: Share of a sleeve's yield strength that is used
    for_each: shaft_lines.*.propeller.mechanism.rod.sleeves.*
    inputs: {sigma_ysleeve: {from: material.yield_strength, unit: MPa}}
    applies: rod_driven
    over: load
    formula: sigma_ppsleeve / sigma_ysleeve
  - value: U_thread
    clause: Sec.3 [5.8.2]
    title: Share of a threaded member's strength that is used, in its section or its threads
    for_each: shaft_lines.*.propeller.mechanism.rod.threads.*
    applies: rod_driven
    over: load
    formula: max(sigma_ppthr / min(sigma_ythr, sigma_ppthr_max), sqrt(3) * tau_ppthr / sigma_ythr)
  - value: U_rod_bolts
    clause: Sec.3 [5.8.2]
    title: Share of the force at which the bolts of a joint in the rod yield, with the joint closed or open
    note: Bolts that the preload alone makes yield are left with 0.001 MPa, so that the share has a value.
    for_each: shaft_lines.*.propeller.mechanism.rod.bolted_joints.*
    inputs: {sigma_yppblt: {from: material.yield_strength, unit: MPa}}
    applies: rod_driven
    over: load
    formula: sigma_ppadd / max(min((sigma_yppblt - sigma_pppre) / K_ppblt, sigma_yppblt), 0.001 [MPa])
  - value: U_cylinder_bolts
    like: dnv-cg-0041/U_rod_bolts
    with: {sigma_ppadd: sigma_cadd, sigma_yppblt: sigma_ycblt, sigma_pppre: sigma_cpre, K_ppblt: k_cblt}
    clause: Sec.3 [5.3.3]
    title: Share of the force at which the clamping bolts yield, with the joint closed or open
    inputs: {sigma_ycblt: {from: mechanism.cylinder.bolts.material.yield_strength, unit: MPa}}
    applies: crank_driven and (given(cylinder_bolts) or clamped)
    over: load
  - value: U_rod_section
    clause: Sec.3 [5.8.2]
    title: Share of the rod's own strength that is used; in its smallest section, at a notch or weld, or in buckling
    inputs: {L_pp: {from: mechanism.rod.support_spacing, unit: mm}}
    applies: rod_driven
    over: load
    formula: >-
      max(sigma_ppmin / sigma_ppy, max_of(sigma_ppnotch) / sigma_ppy if given(notches) else 0,
      max_of(sigma_ppweld) / sigma_ppy if given(welds) else 0, (L_pp / L_ppsupport)**2 if applies(L_ppsupport) else 0)
  - value: U_rod_joints
    clause: Sec.3 [5.8.2]
    title: Greatest share that is used in any sleeve, thread, bolted joint or shrink fit of the rod
    applies: rod_driven
    over: load
    formula: >-
      max(max_of(U_sleeve) if given(sleeves) else 0,
      max_of(U_thread) if given(threads) or crosshead_joint == 'thread' else 0,
      max_of(U_rod_bolts) if given(bolted_joints) or crosshead_joint == 'bolts' else 0,
      p_min / max(p_fit['least'], 0.001 [MPa]) if crosshead_joint == 'shrink fit' else 0)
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
      - when: not crank_driven
        formula: S_stated
      - when: mechanism_part == 'crank pin'
        formula: S_pin
      - when: mechanism_part == 'retaining wall'
        formula: S_wall
      - formula: >-
          min(min_of(S_notches) if given(notches) else 50,
          min_of(S_welds) / 2 if given(welds) or crosshead_joint == 'weld' else 50)
  - value: S_mechanism_extreme
    clause: Sec.3 [2.2]
    title: Least factor of the mechanism's parts against yield under the largest ice loads
    applies: controllable
    formula: min_of(S_part_extreme)
  - value: S_mechanism_failure
    clause: Sec.3 [2.1]
    title: Least factor of the mechanism's parts against yield at blade failure
    applies: controllable
    formula: min_of(S_part_failure)
  - value: S_mechanism_fatigue
    clause: Sec.3 [2.3]
    title: Least factor of the mechanism's parts against fatigue
    applies: controllable
    formula: min_of(S_part_fatigue)
  - value: sigma_peak_hub
    clause: Sec.3 [4.3]
    title: Greatest local stress in the hub under the largest ice loads; that in the blade carrier's notch if not stated
    unit: MPa
    from: ice_safety.hub.peak_stress
    inputs:
      sigma_carrier: {use: "sigma_notch[blade carrier]"}
      sigma_stated: {from: ice_safety.hub.peak_stress}
    applies: controllable or given(sigma_stated)
    formula: sigma_carrier
  - value: sigma_peak_mechanism
    clause: Sec.3 [4.3]
    title: Greatest local stress in the mechanism under the largest ice loads; that in crank pin or wall if not stated
    unit: MPa
    from: ice_safety.mechanism.peak_stress
    inputs:
      sigma_pin: {use: "sigma_notch[crank pin]"}
      sigma_wall: {use: "sigma_notch[retaining wall]"}
    applies: controllable
    formula: max(sigma_pin, sigma_wall) if given(wall) else sigma_pin
