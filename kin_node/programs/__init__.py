"""Source code in, values and pose functions out. A user's file is only ever read by our evaluator.

`syntax` parses Python, MATLAB and C into one tree. `evaluator` runs it, on `terms` that remember
how they were made. `program` calls each function with symbols, `poses` picks out what it computed,
and `identify` finds the joint axes of that.
"""
