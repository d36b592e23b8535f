"""Source code in, values and pose functions out. A user's file is only ever read by our evaluator.

| step | modules |
|---|---|
| parse Python, MATLAB or C into one tree | `syntax`, with `helpers` and `switches` |
| run it, on `terms` that remember how they were made | `evaluation`, `library` |
| learn what the file gives each function | `script`, `namesakes` |
| call each function with symbols | `program`, `caller`, `arguments`, `passed_tables` |
| pick out the poses that it computed | `runs`, `outputs`, `headings`, `links` |
| find the joint axes of a pose | `chains`, `identify`, `frames` |
| choose the tool's, in one call and in a whole file | `run_reader`, `rivals`, `search` |
| search again, with symbols for its joints' numbers | `surveys`, `retries` |
| guess which numbers or lists those are | `origins`, `open_lists`, `sweeps`, `slides` |
| try further ways where no call gives an arm | `last_resorts` |
| tell the user | `doubts`, `leftovers`, `other_numbers`, `misses` |
"""
