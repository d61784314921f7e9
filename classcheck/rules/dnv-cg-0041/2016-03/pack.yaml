format: 1
pack: dnv-cg-0041
edition: 2016-03
based_on: 2019-07
title: DNVGL-CG-0041, edition March 2016
notices:
  - >-
    The text of this edition is not on file. It is derived from the July 2019 edition, whose list of changes names only
    a new title and a new Sec.8. Everything else is taken to be as in 2019, with the same errata.
  - >-
    Not known: the title in 2016, any editorial corrections made since, and the dates for which the edition held.
    It has no ice loads on nozzles, rudders or shaft brackets.
