"""The exact reliability of networks: between two ends or among all nodes, with two-way or one-way edges."""
