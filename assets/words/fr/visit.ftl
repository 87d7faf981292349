### A visit, from the armband to the day's summary, and fitting the game.
### Written by a language model, and not reviewed by a speaker.

