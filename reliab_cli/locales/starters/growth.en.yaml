# Reliability growth in testing: the reliability after some tests, and the tests needed for a target.
kind: growth
q0: 0.4                          # the chance of failure before the tests
b: 0.05                          # the growth rate in P = 1 − q0·exp(−b·n)
tests: 30                        # n; may be left out if there is a target
target: 0.99                     # the reliability to reach; may be left out
