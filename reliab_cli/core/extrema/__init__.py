"""Searches for the minimum of a function."""
