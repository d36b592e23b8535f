"""Inverse kinematics: joint values that put a frame at a target, within the limits.

`task` says what is asked, `solver` finds one answer, `all_solutions` lists them, and `misses`
explains a target that was not reached. `descent` is one step of the method, and `search` repeats
it.
"""
