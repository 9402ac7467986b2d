"""Marking: a student's answers against the solution, and a group's answer key."""
