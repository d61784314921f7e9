format: 1
pack: bv-nr467
edition: 2022
title: NR467 Steel Ships, Part C Machinery, Electricity, Automation and Fire Protection
publisher: Bureau Veritas
notices:
  - >-
    This pack is made from quotations in Zar Ni, "Design of a Blade - Hub Joint for a Built-Up Propeller" (2022), not
    from BV's own text. It holds only what is quoted there, and each clause number is the quoting section.
inputs:
  bolts: {from: shaft_lines.*.propeller.blade_bolts}
  attachment: {from: shaft_lines.*.propeller.blade_attachment}
