### Materials and geometry.

needed-for = is needed for { $purpose }
