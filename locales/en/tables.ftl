### Reading tables.
