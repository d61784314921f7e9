format: 1
pack: bolted-joint
edition: 2022
uses: {fsicr: 2021}
title: Design of a Blade - Hub Joint for a Built-Up Propeller
publisher: Zar Ni, master thesis, University of Liege and University of Rostock
level: guidance
notices:
  - This is an engineering method from a thesis, not a class rule. Every check is guidance.
  - >-
    The bolt loads are a rough estimate that leaves out the lever arm of the blade force, and can be far too low.
    DNVGL-CG-0041 Sec.3 [5.4] is the check. They are worked out for the Baltic ice classes only, with the loads of fsicr.
inputs:
  bolts: {from: shaft_lines.*.propeller.blade_bolts}
  attachment: {from: shaft_lines.*.propeller.blade_attachment}
  ice_class: {from: vessel.baltic_class, otherwise: vessel.ice_class}
  polar_class: {from: vessel.polar_class}
