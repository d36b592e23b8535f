"""Numbers, units, expressions and poses as people write them."""
