"""Formulas on their way to a page: typeset once into boxes, broken into lines, then spelt in each format's syntax."""
