"""The text of a cell and of the page around it: markup, numbers, words and sentences."""
