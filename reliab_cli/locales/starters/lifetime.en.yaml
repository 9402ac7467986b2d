# One unit under a given law: P, f and λ with their plots, the mean life and a percentile life.
kind: lifetime
law: weibull                     # the law; its parameters follow
shape: 1.5
scale: 2000                      # hours
t: 500                           # a time, or a list: [500, 1000, 2000]
gamma: 90%                       # the share of units that must outlive the percentile life
# age: 1000                      # the unit has already survived this long
# shift: 100                     # nothing fails before this time

# The other laws and their parameters:
#   exponential         rate, or mttf, or failures and hours
#   gamma               shape and rate
#   normal              mean and sd; truncated-normal takes the same
#   lognormal           mu and sigma (of ln t)
#   rayleigh            sigma
#   uniform             low and high
#   triangular          low and high, and mode unless it is symmetric
