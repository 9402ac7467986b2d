# With no source and sink, all the nodes must stay connected. Each edge is a unit of its own, of the type that it names.
kind: blocks
edges:
  - [1, 2, cable]
  - [2, 3, cable]
  - [3, 4, cable]
  - [4, 5, cable]
  - [5, 1, cable]
  - [2, 5, radio]
units:
  cable: {rate: 2e-5}
  radio: {rate: 1e-4}
t: 8760
gamma: 90%
