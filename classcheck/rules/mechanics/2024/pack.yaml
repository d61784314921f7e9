format: 1
pack: mechanics
edition: 2024
title: "Complements of Machine Elements, 1. Stresses and Strains"
publisher: Carlos M.C.G. Fernandes, University of Porto
level: guidance
notices:
  - These are textbook formulas from lecture notes, not class rules. Every check is guidance.
  - The checks are for static load on a ductile material. Fatigue, buckling and notches are not covered.
