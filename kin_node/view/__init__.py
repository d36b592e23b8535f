"""Ways to look at a robot. Their libraries are optional extras, imported late."""
