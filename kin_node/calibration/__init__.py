"""From measurements to the robot as it was really built."""
