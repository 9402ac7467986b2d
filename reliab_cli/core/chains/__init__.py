"""State graphs and Markov chains: their limits, their transients and their simulation."""
