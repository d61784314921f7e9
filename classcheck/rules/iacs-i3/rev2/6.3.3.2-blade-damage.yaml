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

  - value: n_bl_blade
    clause: 6.3.3.2
    title: Number of load blocks, the least for which the clause holds the two methods equal
    formula: 101

  - value: sigma_i_blade
    clause: 6.3.3.2
    title: Stress amplitude of a block, taken at the block's upper edge, so that block 1 has the largest amplitude
    over: blade_block
    applies: by_blocks
    unit: MPa
    formula: sigma_ice_max * (1 - (blade_block - 1)/n_bl_blade)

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

  - value: D_blade
    clause: 6.3.3.2
    also: ["6.2"]
    title: Miner's damage sum of the blade
    applies: by_blocks
    formula: sum_of(D_i_blade)

  - check: blade-damage-sum
    clause: 6.3.3.3
    also: [6.3.3.2, "6.2"]
    title: Accumulated fatigue of the blade, with the safety factor of 1.5 on stress
    applies: by_blocks
    require: D_blade <= 1
