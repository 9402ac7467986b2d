# How many runs estimate a mean, a probability or a variance to within a given error.
kind: sample-size
sd: 4                       # the standard deviation of one run's result
error: 1                    # the error allowed, in the same units
confidence: 0.95
method: normal              # normal, chebyshev, student, or variance (no sd; the error is then a share)

# probability: 0.2          # in place of sd, to estimate a probability: its expected value
