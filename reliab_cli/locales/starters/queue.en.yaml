# A queueing system: losses, queue length and waits, and the choice of the number of servers.
kind: queue
arrival_rate: 2                  # per hour, or with a unit: 36/day; or arrival_interval: 30 min
service_time: 1                  # the mean, in hours; or service_rate
servers: 3                       # a list or a range, [3, 4, 5] or 3..5, compares them
waiting: 4                       # places in the queue, not at the servers; 0 for none; leave out for no limit
# sources: 10                    # a closed system; arrival_rate is then that of one source
# wait_over: 30 min              # the probability of a longer wait
# queue_over: 2                  # the probability of a longer queue
# costs: {server: 10, waiting: 25, loss: 40}   # a server's hour, an hour's wait, a lost customer
# at_most: {loss: 0.05}          # with a list of servers: the fewest that will do
# simulate: {runs: 10000, seed: 1}
#
# With one server and no `waiting`:
# service_sd: 0.5                # any law of service, by its standard deviation
# deterministic: true            # or regular arrivals and service: when is the queue gone?
# backlog: 10                    # the customers there at the start
