### Control, synthetic tests, exclusions and decoders.

