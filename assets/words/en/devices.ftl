### Armbands, boards and outputs, and what can be wrong with them.

