### Control, synthetic tests, exclusions and decoders.
### Written by a language model, and not reviewed by a speaker.

