### The games and tests, with their forms and results.
### Written by a language model, and not reviewed by a speaker.

