### The subject's report.

