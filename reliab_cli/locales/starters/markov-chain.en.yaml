# A Markov chain: the distribution step by step, limit probabilities and absorption.
kind: markov-chain
matrix:                          # a row holds the chances of the steps from one state, and adds up to 1
  - [0.7, 0.2, 0.1]
  - [0.3, 0.5, 0.2]
  - [0.2, 0.4, 0.4]
initial: 0                       # the state at the start, or a distribution: [0.5, 0.5, 0]
steps: 3                         # after how many steps the distribution is wanted
# states: [0, 1, 2]              # the states' names, numbers or words, in the order of the rows
# simulate: {runs: 10000, seed: 1}   # compare with a simulation
