### The first screen, people, the caseload, backups and settings.

