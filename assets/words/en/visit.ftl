### A visit, from the armband to the day's summary, and fitting the game.

