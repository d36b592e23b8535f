"""Files in and out. Units are converted and input is validated here, at the edge."""
