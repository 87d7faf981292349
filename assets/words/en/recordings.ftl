### Opening a recording, and what can be wrong with one.

