### Armbands, boards and outputs, and what can be wrong with them.
### Written by a language model, and not reviewed by a speaker.

