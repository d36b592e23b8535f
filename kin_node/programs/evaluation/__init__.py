"""One evaluator for three languages, built up a class at a time.

machine       the budget, the notes, and the journal of what code has changed
lost_angles   which unknowns become symbols for joints
joint_values  and which stored numbers do
joint_reads   and which become so as they are read, with `steps`
expressions   values and operators
calls         functions, classes and the library
storing       assignments
statements    branches and loops, which complete the `Evaluator`

`python`, `matlab` and `c` each override what their language does differently, again in steps:

python        `python_objects`, `python`
matlab        `matlab_names`, `matlab_objects`, `matlab_indexing`, `matlab`
c             `c_types`, `c_declarations`, `c_objects`, `c_references`, `c_cursors`, `c`
"""
