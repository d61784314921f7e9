format: 1
pack: gl-machinery
edition: 2016
uses: {fsicr: 2021}
title: Rules for Classification and Construction, Ship Technology
publisher: Germanischer Lloyd SE
notices:
  - >-
    This pack is made from quotations in Zar Ni, "Design of a Blade - Hub Joint for a Built-Up Propeller" (2022), not
    from GL's own text. It holds only what is quoted there, and each clause number is the quoting section.
  - The ice loads on the shaft and the blade bolts are those of the Finnish-Swedish ice class rules (fsicr).
inputs:
  ice_class: {from: vessel.baltic_class, otherwise: vessel.ice_class}
  polar_class: {from: vessel.polar_class}
