"""Where the tables stand among the lines, with their names and the settings around them."""
