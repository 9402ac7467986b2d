"""An assignment as data: its tasks, its variant tables, and how a student ID chooses from them."""
