# A state graph: the Kolmogorov equations, availability, mean times and the transient.
kind: markov
transitions:                     # [from, to, rate]; states are numbers or words
  - [0, 1, 2*lambda]             # one of two units fails
  - [1, 2, lambda]               # the other fails too
  - [1, 0, mu]                   # a repair
  - [2, 1, mu]
parameters:                      # the letters that the rates are made of, per hour
  lambda: 0.01
  mu: 0.5
up: [0, 1]                       # the working states
# initial: 0                     # the state at the start; by default the first one named
# t: 10                          # a time, or a list of times, for the transient, in hours
# mean_times: false              # leave out the mean times
# simulate: {runs: 10000, seed: 1}   # compare with a simulation
