# Two of three channels hang on one power supply, so they do not fail independently.
kind: blocks
scheme: 2/3(power - A, power - B, C)
shared: [power]                  # without this line, each channel would have a supply of its own
units: {power: 0.98, A: 0.9, B: 0.9, C: 0.85}
