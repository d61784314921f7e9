format: 1
pack: dnv-yacht-3-7
edition: 2018-07
title: "Rules for Classification: Yachts, Part 3 Hull, Chapter 7 Rudder, foundations and appendages (DNVGL-RU-YACHT Pt.3 Ch.7)"
publisher: DNV GL AS
in_force: {from: 2019-01-01}
notices:
  - The copy used has no figures. Lengths that only a figure defines are read as the input descriptions state.
  - The other chapters of the yacht rules are not on file. What they supply, such as f_m, c_c and minimum thicknesses, is an input.
