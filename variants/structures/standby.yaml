# Three kinds of standby in series. The pumps wear out, so their group is found by convolution.
kind: blocks
scheme: cold(pump, pump) - warm(feed, feed) - cold 4/6(valve)
units:
  pump: {law: weibull, shape: 2, scale: 3000}
  feed: {rate: 4e-4, idle_rate: 1e-4}    # idle_rate holds while it waits
  valve: {mttf: 8000}
t: 1000
