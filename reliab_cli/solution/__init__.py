"""What a solver hands to a renderer: formulas, steps, figures and answers, as data in no language or format."""
