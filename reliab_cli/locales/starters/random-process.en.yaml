# The mean, variance and correlation function of a random process, from its realisations.
kind: random-process
realisations:               # one a row; with a single row the process is taken to be ergodic
  - [1, 2, 4]
  - [3, 5, 5]
  - [2, 2, 1]
  - [6, 7, 2]

# t: [0, 0.5, 1]            # the moments; without them 0, 1, 2, …
# lags: 1                   # how many lags the correlation function has, for a single realisation
