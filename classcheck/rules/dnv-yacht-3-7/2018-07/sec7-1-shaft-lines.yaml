# Silence must not exempt a yacht from Sec.7: one with an engine describes a shaft line or a waterjet, and a line with no
# bracket is attested as such.
id: shaft-line-supports
title: Shaft lines and whether they have brackets
for_each: shaft_lines.*
applies: given(lines) or (not given(waterjets) and (not given(has_engine) or has_engine))
inputs:
  lines: {from: shaft_lines}
  waterjets: {from: waterjets}
  has_engine: {from: vessel.has_engine}
  brackets: {from: brackets}
  azimuthing: {from: azimuthing}
rules:
  - review: shaft-without-brackets
    clause: Sec.7 [1]
    title: The shaft line has no bracket
    holds_at_any_load: yes
    applies: not given(brackets) and not azimuthing
    text: No bracket is described. Describe each one under `brackets`, or show that this line has none, as with a shaft in a skeg.
