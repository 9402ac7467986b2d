# Pseudo-random numbers: a generator, its period, a test of uniformity, and events or values drawn with them.
kind: random-numbers
method: congruential        # or middle-square, with digits in place of a, c and m
a: 21                       # the next number is (a·x + c) mod m
c: 7
m: 100                      # may be an expression: 2^31 - 1
seed: 13                    # the number to start from
count: 20                   # how many numbers to make

# values: [0.37, 0.54, 0.20]    # ready numbers, in place of all the generator's keys
# bins: 4                       # the bins of the test of uniformity
# significance: 0.05            # and its level

# What to draw with the numbers (one of):
# transform: {law: exponential, rate: 0.01}             # or any other law of a unit's life
# transform: {law: normal, mean: 10, sd: 2, by: sum}    # by: inverse, sum or box-muller
# transform: {law: binomial, n: 5, p: 0.3}
# transform: {law: geometric, p: 0.3}
# transform: {law: poisson, mean: 2}
# events: [0.3, 0.2, 0.5]       # by lot: the outcomes' probabilities, or that of one event
