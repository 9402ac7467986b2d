# One-way edges under mixed laws. One pump feeds both districts, so it is shared.
kind: blocks
directed: true
source: well
sink: town
edges:
  - [well, north, pump]
  - [well, south, pump]
  - [well, south, spare]
  - [south, north, valve]
  - [north, town, main]
  - [south, town, bypass]
shared: [pump]
units:
  pump: {law: weibull, shape: 1.8, scale: 9000}
  spare: {mttf: 4000}
  valve: {rate: 3e-5}
  main: {rate: 2e-5}
  bypass: {rate: 6e-5}
t: 2000
simulate: {runs: 100000, seed: 1}
