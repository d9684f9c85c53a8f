### Sheets, proposals and stock.
