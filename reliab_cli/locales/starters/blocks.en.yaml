# A reliability block diagram: series, parallel, k out of n, bridges and standby.
kind: blocks
scheme: A - (B | B) - 2/3(C)     # "-" is series and "|" is parallel
units:                           # each occurrence of a name in the scheme is a separate unit of that type
  A: {rate: 5e-5}                # failures per hour; or mttf; or just a probability, A: 0.99
  B: {mttf: 2500}
  C: {law: weibull, shape: 2, scale: 3000}
t: 500                           # a time, or a list: [500, 1000, 2000]
# gamma: 90%                     # find the gamma-percent life
# improve: {factor: 1.5}         # stretch it 1.5 times; or {reliability: 0.99} at t
# find: [mttf, reliability]      # only these, of mttf, reliability, hazard and importance
# list_paths: true               # list the minimal paths and cuts
# shared: [A]                    # all occurrences of these names are one unit
# method: delta-star             # for a bridge: the approximation beside the exact value

# Other groups, whose parts may be schemes themselves:
#   bridge(A, B, C, D, E)        A then C on top, B then D below, E across
#   cold(A, B)                   cold standby
#   warm(A, A)                   warm standby; the unit needs an idle_rate
#   cold 4/6(A)                  sliding spares: four work and two wait
# In place of a scheme, give the minimal paths, paths: [[A, C], [B, C]], or a network's edges.
# With a repair_rate or repair_time for every unit, the state graph is built; crews limits the repairs under way.
