"""Step 4: what holds for the whole table, such as its convention, its units and its tool."""
