### What can be wrong with a stored file.

