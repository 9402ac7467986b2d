# Devices that work in strict turn while the others are repaired: the time until the system stops.
kind: rotation
devices: 3
rate: 0.01                       # failures an hour of the working device; or mttf: 100
repair_rate: 0.02                # repairs an hour, each device by its own crew; or repair_time: 50
t: 500                           # optional: one time or a list, for the reliability and the density
# simulate: {runs: 10000, seed: 1}
#
# Other laws, in place of rate or repair_rate, are solved by simulation:
# life: {law: weibull, shape: 2, scale: 110}
# repair: {law: uniform, low: 20, high: 150}
