### The duty, its criteria and the calculator's results.
