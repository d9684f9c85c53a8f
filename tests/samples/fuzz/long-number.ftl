a = { 1.000000000000000000000000 ->
    [one] one
   *[other] more
}
