id: auxiliary-systems
title: Auxiliary systems, cooling, ballast and ventilation
clauses:
  "9": Auxiliary systems
  "9.1": Ice and snow in machinery
  "9.2": Freezing of tanks
  "9.3": Blocking of pipes
  "10": Sea inlets and cooling water
  "10.1": Cooling water systems
  "11": Ballast tanks
  "11.1": Freezing of ballast
  "12": Ventilation
  "12.1": Air intakes
  "12.2": Temperature of the inlet air
rules:
  - review: ice-and-snow
    clause: "9.1"
    title: Machinery is kept clear of ice and snow
    holds_at_any_load: yes
    text: Show that neither harms it by being drawn in or piling up. A system that must keep running should be able to clear itself.

  - review: tank-freezing
    clause: "9.2"
    title: Tanks are safe from frost
    holds_at_any_load: yes
    level: guidance
    text: Show how a tank is kept from damage when its contents could freeze.

  - review: pipe-blockage
    clause: "9.3"
    title: Pipes stay open
    holds_at_any_load: yes
    text: Show that frost, ice and snow cannot block vents, intakes or discharges.

  - review: cooling-water
    clause: "10.1"
    title: Essential cooling suits the ice class
    text: Show that cooling for propulsion and safety, with its inlets, works in the conditions of the class.

  - review: ballast-freezing
    clause: "11.1"
    title: Ballast does not freeze
    holds_at_any_load: yes
    text: Show how this is ensured in the peak tanks, in wing tanks above the waterline and in any other tank at risk.

  - review: air-intakes
    clause: "12.1"
    title: Air intakes
    holds_at_any_load: yes
    text: >-
      Confirm intakes to port and starboard that the crew can de-ice, or anti-icing that the society accepts in their
      place. The emergency generator needs several intakes, well apart, in any case.

  - review: inlet-air
    clause: "12.2"
    title: Inlet air is warm enough
    holds_at_any_load: yes
    text: Show that it suits the machinery and the accommodation, with heating where that is needed.
