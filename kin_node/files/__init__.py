"""Reading and writing files, and the limits on their size."""
