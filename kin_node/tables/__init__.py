"""Tables as people have them, in three steps.

`find` and `code` turn a file into blocks of cells. `interpret` settles what those mean, keeping the
evidence for each fact. `reader` chooses among several and answers for what is still in doubt.
"""
