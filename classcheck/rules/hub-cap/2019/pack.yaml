format: 1
pack: hub-cap
edition: 2019
title: Master thesis on dimensioning a propeller hub cap
publisher: Karlstad University, with Kongsberg Maritime
level: guidance
notices:
  - >-
    This is an engineering method, not a class rule, and it errs far on the unsafe side. The thesis' own FE check found
    up to 22 times these stresses, 7.8 times these bolt forces and 5.5 times these deflections. Every check is guidance,
    and a pass does not show that a cap is strong enough.
  - Stiffeners, natural frequencies, hydrodynamics and a jammed rudder are not covered.
