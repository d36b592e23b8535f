"""Python, MATLAB and C as one tree: Python's own `ast`, with the few extra nodes of `tree`.

The parsers are our own because they must go on after a statement that they cannot read, and real
files are full of those.
"""
