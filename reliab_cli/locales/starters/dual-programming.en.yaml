# The mean error and the probability of failure in dual programming.
kind: dual-programming
delta1: 0.08                     # the main program's error
delta2: 0.15                     # the spare program's error
q1: 0.0005                       # the main program's probability of failure
q2: 0.0002                       # the spare program's probability of failure
