number:
  - reason: The yacht rules read the number of blades only for guidance, on the blade rate and the angle of bracket arms.
    paths: [shaft_lines.*.propeller.blades]
  - reason: It gives only the centrifugal force of the bolted-joint method, which is guidance and not a class rule.
    paths: [shaft_lines.*.propeller.blade.mass]
  - reason: It sets only the number of ice loads. This blade needs no fatigue calculation at any such number.
    paths: [shaft_lines.*.propeller.immersion]
  - reason: The size of a part lowers the fatigue strength only of a casting. This part is forged.
    paths: [shaft_lines.*.propeller.hub.hot_spots.*.thickness]
  - reason: It lowers the fatigue strength, but the Miner sum of this notch stays next to zero at any roughness.
    paths: [shaft_lines.*.propeller.mechanism.rod.notches.*.roughness]
flag:
  - reason: >-
      Equation 54 holds only for an even circle. Any other pattern must still carry the moment of Equation 53, by its
      listed positions or by a capacity that has its document.
    paths: [shaft_lines.*.propeller.blade_bolts.pattern]
removal:
  - reason: No other input tells how many such places there are. The review item on the hub body answers for those left out.
    paths: [shaft_lines.*.propeller.hub.hot_spots.*]
  - reason: >-
      No other input tells how many joints and stress raisers a rod has. The review item rod-features compares the list
      with the drawing.
    paths:
      - shaft_lines.*.propeller.mechanism.rod.threads.*
      - shaft_lines.*.propeller.mechanism.rod.notches.*
  - reason: >-
      These figures describe the finite element model, which the guideline only advises on. The review item blade-model
      stays, and guidance rows ask for them.
    paths: [shaft_lines.*.propeller.blade.analysis]
