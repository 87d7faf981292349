### Opening a recording, and what can be wrong with one.
### Written by a language model, and not reviewed by a speaker.

