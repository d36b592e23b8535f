"""What blocks of cells mean as a robot. Nothing here knows which container they came from."""
