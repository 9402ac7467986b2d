# A life test with its failures counted by interval: a table and plots of P, f and λ, and the mean life.
kind: life-test
n0: 1000                         # units at the start
dt: 100                          # the length of an interval, hours
failures: [50, 40, 32, 25, 20, 16]           # in each interval, not a running total
# edges: [0, 100, 200, 400, 600, 800, 1000]  # instead of dt, for unequal intervals
# data: failures.csv             # instead of failures: a CSV or Excel table
# hazard_base: start             # divide by the survivors at an interval's start, not by their mean
# rounding: nearest              # round fractional counts
