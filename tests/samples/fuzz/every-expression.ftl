# One of each kind of expression, for the fuzzer to start from.
-term = { $case ->
    [a] A
   *[b] B
}
plain = { $a } { "\u00A0" } { 1.50 } { -term(case: "a") } { other } { other.name }
other = { NUMBER($count, minimumFractionDigits: 2) }
    .name = { plain }
plural = { $count ->
    [one] one
    [2.5] { 3 ->
        [few] few
       *[other] more
    }
   *[other] { $count }
}
