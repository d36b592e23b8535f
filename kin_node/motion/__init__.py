"""Moving a model over time."""
