"""Source code in, values and pose functions out. A user's file is only ever read by our evaluator.

`syntax` parses Python, MATLAB and C into one tree. `evaluation` runs it, with the functions of
`library`, on `terms` that remember how they were made. `program` calls each function with symbols,
`outputs` picks out what it computed, and `chains` and `identify` find the joint axes of that.
`run_reader` does so for one call, weighing its `rivals`, and `search` for a whole file, once its
`switches` are set. `origins` tells which of a script's numbers are its joints' values, and `links`
multiplies matrices that the file leaves apart. `doubts` and `misses` are what a user is told.
"""
