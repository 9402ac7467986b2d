"""The `reliab` command."""
