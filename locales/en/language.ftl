### How a language writes.

# "." or ",".
decimal-mark = .
# "capital" if a name keeps its first letter inside a sentence, as German nouns do; else "small".
names-in-a-sentence = small
wire-after-standard = { $wire }, after { $standard }
