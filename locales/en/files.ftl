### Saved designs, exports and figures.

saved-damaged = the design is damaged or cut short ({ $detail }); get it again from where it came
saved-no-version = it has no version
saved-link-incomplete = the link is incomplete
saved-too-large = the design is larger than 1 MB, which no saved design is
saved-foreign = this is not a Coilwright design
saved-by-newer = the design was saved by a newer Coilwright; update to open it
mesh-too-many-coils = must leave at most { $most } coils in all for a 3D model
chart-too-full = holds at most { $most } series, bands and markers
top-view-count = needs 1 to 12 springs
not-a-colour = must be a colour such as #0b62b8
csv-quantity = Quantity
