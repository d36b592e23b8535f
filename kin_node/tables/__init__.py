"""Tables as people have them. `reader.read_table` takes a file through five steps:

find      Page -> Blocks     cut the text into lines of cells; `code` does so for programs
header    Blocks -> Grids    find the headers, and give each row one cell for each column
rows      Grid -> Rows       read the cells as numbers, variables and joint types
facts     Rows -> Reading    settle the convention, the units, the base and the tool
robot     Readings -> Model  choose one (`choice`), and answer for what is still in doubt
"""
