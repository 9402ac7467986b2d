"""Queueing systems: birth–death chains, any service time, and regular flows."""
