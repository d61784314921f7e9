changes:
  - withdraw: section Sec.8
    note: The July 2019 edition lists Sec.8, on polar ice loads on appendages, as new.
