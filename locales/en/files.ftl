### Saved designs, exports and figures.
