"""The life of one unit: its laws, and what a sample or a test says of it."""
