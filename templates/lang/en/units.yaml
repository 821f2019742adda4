warning.reading: The unit “{0}” was read in spite of its letter case.
