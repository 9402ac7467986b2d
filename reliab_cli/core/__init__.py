"""Mathematics alone: no text, no input or output."""
