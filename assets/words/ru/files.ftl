### What can be wrong with a stored file.
### Written by a language model, and not reviewed by a speaker.

