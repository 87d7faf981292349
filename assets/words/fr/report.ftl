### The subject's report.
### Written by a language model, and not reviewed by a speaker.

