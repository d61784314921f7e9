id: blade-damage
title: Fatigue of the blade by Miner's rule
for_each: shaft_lines.*.propeller
load_cases:
  blade_block: {count: n_bl_blade, title: block}
rules:
  - value: by_blocks
    clause: 6.3.3.2
    title: The blade needs a fatigue calculation with two slopes, and N_ice is outside the range of Equation 47
    type: flag
    formula: two_slopes and not fatigue_exempt and not 5e6 <= N_ice <= 1e8
    examples:
      - {given: {two_slopes: yes, fatigue_exempt: no, N_ice: 9.331e7}, expect: no, source: model-computed}
      - {given: {two_slopes: yes, fatigue_exempt: no, N_ice: 1.013e8}, expect: yes, source: model-computed}
      - {given: {two_slopes: yes, fatigue_exempt: no, N_ice: 5000000}, expect: no, source: model-computed}

  - value: n_bl_blade
    clause: 6.3.3.2
    title: Number of load blocks, the least for which the clause holds the two methods equal
    formula: 101
    examples:
      - {given: {}, expect: 101.000, source: model-computed}

  - value: sigma_i_blade
    clause: 6.3.3.2
    title: Stress amplitude of a block, taken at the block's upper edge, so that block 1 has the largest amplitude
    over: blade_block
    applies: by_blocks
    unit: MPa
    formula: sigma_ice_max * (1 - (blade_block - 1)/n_bl_blade)
    examples:
      - {given: {sigma_ice_max: 167.2 MPa, blade_block: 52, n_bl_blade: 85.46}, expect: 67.4200 MPa, source: model-computed}

  - value: n_i_blade
    clause: 6.3.3.2
    also: ["6.5"]
    title: Number of cycles in a block, by Equation 61 with the blade's shape parameter
    over: blade_block
    applies: by_blocks
    cases:
      - when: blade_block == 1
        formula: N_ice**(1 - (1 - 1/n_bl_blade)**k_shape)
      - formula: >-
          N_ice**(1 - (1 - blade_block/n_bl_blade)**k_shape) - N_ice**(1 - (1 - (blade_block - 1)/n_bl_blade)**k_shape)
    examples:
      - {given: {blade_block: 73, N_ice: 2.22e8, n_bl_blade: 105.1, k_shape: 0.9778}, expect: 89862.2, source: model-computed}
      - {given: {blade_block: 1, N_ice: 1.925e8, n_bl_blade: 102.5, k_shape: 1.032}, expect: 1.21171, source: model-computed}

  - value: D_i_blade
    clause: 6.3.3.2
    also: [6.3.3.3]
    title: Damage of a block, with 1.5 times its stress on the S-N curve of slopes 4.5 and 10 through sigma_fl at 1e8 cycles
    over: blade_block
    applies: by_blocks
    cases:
      - when: 1.5 * sigma_i_blade >= sigma_fl
        formula: n_i_blade / 1e8 * (1.5 * sigma_i_blade / sigma_fl)**4.5
      - formula: n_i_blade / 1e8 * (1.5 * sigma_i_blade / sigma_fl)**10
    examples:
      - {given: {sigma_i_blade: 55.45 MPa, sigma_fl: 84.25 MPa, n_i_blade: 84.85}, expect: 7.46244e-07, source: model-computed}
      - {given: {sigma_i_blade: 137 MPa, sigma_fl: 84.25 MPa, n_i_blade: 84.85}, expect: 4.69073e-05, source: model-computed}

  - value: D_blade
    clause: 6.3.3.2
    also: ["6.2"]
    title: Miner's damage sum of the blade
    applies: by_blocks
    formula: sum_of(D_i_blade)
    examples:
      - {given: {D_i_blade: [4.302e-6, 3.48e-5, 4.35e-5]}, expect: 8.26020e-05, source: model-computed}

  - check: blade-damage-sum
    clause: 6.3.3.3
    also: [6.3.3.2, "6.2"]
    title: Accumulated fatigue of the blade, with the safety factor of 1.5 on stress
    applies: by_blocks
    require: D_blade <= 1
    examples:
      - {given: {D_blade: 1.036}, expect: fail, utilisation: 1.03600, source: model-computed}
      - {given: {D_blade: 0.02991}, expect: pass, utilisation: 0.0299100, source: model-computed}
