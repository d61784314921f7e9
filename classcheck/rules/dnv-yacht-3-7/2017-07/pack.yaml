format: 1
pack: dnv-yacht-3-7
edition: 2017-07
based_on: 2018-07
in_force: {from: 2018-01-01}
notices:
  - >-
    This is the July 2017 edition as amended in January 2018. Its text is not on file. It is derived from the July 2018
    edition, whose list of changes names only a new structure for Sec.1. Sec.2 to Sec.9 are taken to be as in 2018,
    with the same errata.
  - >-
    Sec.1 is left out, as its clauses and their numbers are not known; one review item stands in its place. Also not
    known: any editorial corrections made since, Sec.8 [2.1.4] before the amendment, and the day on which that took effect.
