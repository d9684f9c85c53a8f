### Errors in any input.

verbatim = { $text }
fault-of-field = { $field } { $reason }.
fault = { $reason }.
required = is required
not-finite = must be a finite number
out-of-range = must be from { $min } to { $max }, not { $value }
wrong-type = must be { $expected }, not { $found }
unknown-key = is not a known name; use one of: { $known }
unknown-choice = "{ $found }" is not known; use one of: { $known }
not-whole = must be a whole number
