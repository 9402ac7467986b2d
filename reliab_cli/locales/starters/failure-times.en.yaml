# A sample of times to failure: the ordered series, histograms, fitted laws and a confidence interval.
kind: failure-times
times: [37, 53, 86, 65, 2, 15, 18, 69, 77, 5, 6, 25, 21, 3, 119,      # hours; 30* is a unit withdrawn
        107, 98, 56, 35, 28, 20, 13, 9, 3, 7, 8, 9, 8, 17, 16]        # while still working
bin: 20                          # the width of a bin; or bins: 6; with neither, Sturges' rule
t: 50                            # estimate the share that outlives this time
confidence: 0.9                  # for the interval of the mean life
fit: [exponential, weibull]      # also: gamma, normal, truncated-normal, lognormal, rayleigh, uniform
# significance: 0.05             # of the goodness-of-fit tests
# data: times.xlsx               # instead of times: a CSV or Excel table
# n0: 40                         # a test stopped early: all its units
# end: 120                       # and when it stopped
# hazard_base: start             # divide by the survivors at a bin's start, not by their mean
