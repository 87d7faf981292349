### The games and tests, with their forms and results.

