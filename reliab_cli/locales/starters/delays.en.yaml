# A transport junction: its reliability and failure rate from the trains that it delayed.
kind: delays
t: 4                             # the period, hours; without it only the probabilities are found
flows:                           # for each flow, all its trains and how many of them were delayed
  - {name: north, trains: 20, delayed: 3}
  - {name: south, trains: 12, delayed: 1}
