### Statics, tolerances, dynamics and measured curves.
