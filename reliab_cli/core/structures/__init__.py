"""Block diagrams: what they are made of, and their chances and lives by several methods."""
