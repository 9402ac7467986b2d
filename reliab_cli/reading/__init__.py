"""Files and typed text to validated values, each with its place for error messages.

An ordinary way of typing a value gives the same result as the clean one. An ambiguous one is refused, never guessed.
"""
