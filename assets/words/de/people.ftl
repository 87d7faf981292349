### The first screen, people, the caseload, backups and settings.
### Written by a language model, and not reviewed by a speaker.

