# One repairable unit: its time between failures, its availability and its mean number of failures.
kind: repairable
rate: 0.001                      # failures per hour
repair_time: 10                  # the mean, hours; without it the unit is replaced at once
t: 20                            # a time or a list; may be left out
# maintenance_time: 5            # hours of maintenance for each failure, for the utilization

# Instead of rate:
#   mttf: 1000                   the mean time between failures
#   failures and hours           from a log; hours_before is the meter's reading when it began
#   up_times: [800, 1150, 1050]  the times between failures
#   law and its parameters       any law: see reliab new lifetime
# Instead of repair_time: repair_rate, or the list repair_times.
