format: 1
pack: dnv-ship-4-5
edition: 2021
title: "Rules for classification: Ships, DNV-RU-SHIP Pt.4 Ch.5, Rotating machinery - driven units"
publisher: DNV AS
notices:
  - >-
    This pack is made from quotations in Zar Ni, "Design of a Blade - Hub Joint for a Built-Up Propeller" (2022), not
    from DNV's own text. It holds only what is quoted there, and each clause number is the quoting section.
inputs:
  bolts: {from: shaft_lines.*.propeller.blade_bolts}
  attachment: {from: shaft_lines.*.propeller.blade_attachment}
