# Devices in series: the system's P, λ and mean life, and with repair its availability.
kind: series
t: 100                           # hours of work, or a list: [100, 500]
units:
  - {name: sensor, rate: 2e-5, count: 12}    # failures per hour, and how many there are
  - {name: amplifier, mttf: 5000}            # the mean life, hours
  - {name: pump, failures: 3, hours: 9000}   # from a log
  - {name: valve, p: 0.995}                  # the reliability over the time t
  # - {law: weibull, shape: 2, scale: 4000}  # any law: see reliab new lifetime
# method: approximate            # the first-order formulas beside the exact ones
# repair_time: 10                # the mean repair time; each device may have its own
# mission: 200                   # the time for the operational availability, if not t
