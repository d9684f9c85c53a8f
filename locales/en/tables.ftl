### Reading tables.

## The file as a whole.

table-empty = the file is empty
table-not-text = this is not a table; save it as CSV, TSV, xlsx, xls or ods
table-is-markup =
    this is a web page or an XML file, whatever its name; open it in a spreadsheet and save it as .xlsx or CSV
table-too-large = the file is larger than 20 MB; thin it out or split it
table-too-long = the table has more than 200,000 rows; thin it out or split it
table-too-wide = line { $line } has more than { $most } columns; keep only those that are needed
table-too-many-headers = the sheet has more than { $most } different headers; put its rows under one
table-open-quote = a quote on line { $line } is not closed and swallows the rows after it; remove it
table-no-numbers =
    no row holds two numbers; the table needs rows of data below its header, with a comma, semicolon or tab
    between the columns
table-unclear-mark = "{ $cell }" on line { $line } may have decimals or thousands; choose the decimal mark
table-only-header = no row can be used: it has only a header
table-no-usable-row = no row can be used: on line { $line }, { $flaw }
table-looks-like-inches = the headers state no units, and the wire sizes look like inches; choose the units
table-material-assumed = Springs that name no material ({ $count } here) are taken as { $grade }.
table-ends-assumed = Springs that name no ends ({ $count } here) are taken as closed and ground.
table-tension-assumed = Springs that give no initial tension ({ $count } here) get a usual one. Their loads are estimates.
table-grade-assumed =
    "{ $word }" ({ $count ->
        [one] { $count } row
       *[other] { $count } rows
    }) names none of the grades exactly, and is taken as the weakest that it could mean in each wire size: { $grade }.
table-rate-derived =
    Springs that give no rate ({ $count } here) get the one that follows from their listed load or torque.
table-coils-derived =
    Springs that give no coils ({ $count } here) get the active coils that their rate calls for. Their solid or body
    lengths are estimates.
workbook-locked = this workbook is locked, damaged or too large; save the sheet as .xlsx or CSV, with no password
workbooks-switched-off = this build reads no workbooks; save the sheet as CSV
workbook-too-many-sheets = the workbook has more than { $most } sheets; keep only those that are needed
workbook-only-hidden = no visible sheet holds a table, and hidden sheets are not read; unhide the one that is needed
workbook-damaged = this is not an xlsx, xls or ods workbook, or it is damaged; save it again as .xlsx or CSV
workbook-too-large = the workbook unpacks to more than 20 MB; save the sheet as CSV

## A workbook's sheets.

on-sheet = Sheet "{ $sheet }": { $warning }
sheet-left-out = Sheet "{ $sheet }" is left out: { $reason }.
sheet-missing = no visible sheet named "{ $sheet }" holds a table
sheet-assumed = The curve is read from sheet "{ $sheet }". Choose the sheet to read another: { $others }.
sheets-hidden =
    { $count ->
        [one] The hidden sheet { $sheets } is not read.
       *[other] The hidden sheets { $sheets } are not read.
    }

## What stands in for a workbook's cell that is neither text nor a number.

cell-truth-value = a truth value
cell-formula-error = a formula error
cell-date = a date

## Columns. $column, $first and $second are each a column-title.

column-title = { $number } ("{ $header }")
column-header = "{ $header }"
column-foreign = this kind of table has no { $role } column
column-twice = columns { $first } and { $second } could both be the { $role }; choose one
column-unknown-unit = column { $column } is in "{ $unit }", which is no known unit of { $role }; choose its unit
column-units-above =
    column { $column } states no unit, and the lines above the table name several ({ $units }); choose its unit
column-unit-assumed = Column { $column } states no unit, so it is read as { $unit }.
columns-ignored =
    { $count ->
        [one] Column { $columns } is ignored.
       *[other] Columns { $columns } are ignored.
    }
column-limit-ignored =
    Column { $column } seems to give a limit, but is not read, so that limit is not enforced. Assign the
    column and its unit.
columns-assumed =
    The table has no header. By the order of its units, column { $first } is read as the { $load } and
    column { $second } as the { $position }.
column-missing = no column is recognised as { $what } (the headers are { $headers }); assign the columns
column-missing-no-header = no column is recognised as { $what } (the table has no header row); assign the columns
column-for-load = the load
column-for-position = the length or the deflection
column-for-torque = the torque
column-for-angle = the angle
column-for-wire = the wire diameter
column-for-diameter = the outside, mean or inside diameter
column-for-small-end = the small end's diameter
column-for-large-end = the large end's diameter
column-for-free-length = the free length
column-for-coils = the total or the active coils, or the rate

## Rows.

row-name = Line { $line }
row-name-on-sheet = { $sheet }, line { $line }
rows-share-flaw = { $count } lines are left out ({ $lines }): { $flaw }.
row-left-out = Line { $line } is left out: { $flaw }.
rows-left-out =
    { $count ->
        [one] { $count } more line is left out: { $lines }.
       *[other] { $count } more lines are left out: { $lines }.
    }
rows-sum-up =
    { $count ->
        [one] Line { $lines } sums up the others, and is left out.
       *[other] Lines { $lines } sum up the others, and are left out.
    }
on-lines =
    { $count ->
        [one] Line { $lines }: { $remark }.
       *[other] { $count } lines ({ $lines }): { $remark }.
    }
cell-left-out = { $flaw }; the spring is kept without it
limit-left-out = { $flaw }; this limit is not enforced
more-cells-left-out = further cells cannot be read; the springs are kept without them
more-limits-left-out = further limits cannot be read, and are not enforced
more-words-unknown = further words for loops or hands are not known; the usual ones are taken
row-as-above = blank cells and ditto marks are read as "as above" ({ $roles })
row-kind-as-above = no kind of spring is named, so it is taken as above
row-spills = it has more cells than the header, perhaps from decimal commas
row-bad-number = the { $role } "{ $cell }" is not a usable number
row-bad-text = the { $role } "{ $cell }" is a formula error
row-bad-url = the link "{ $cell }" is no address that starts with http:// or https://
row-beyond-free = the { $role } "{ $cell }" lies on the wrong side of the free length
row-twins-disagree = "{ $one }" in column { $first } and "{ $other }" in column { $second } disagree
row-blank-cell = the { $role } is missing
row-no-unit = the unit of the { $role } is missing
row-unknown-unit = "{ $unit }" is no known unit of { $role }
row-no-diameter = the coil diameter is missing
row-no-hole = its { $role } of { $diameter } leaves no hole in a coil of { $wire } wire
row-no-coils = the number of coils is missing
row-diameters-disagree = its diameters disagree, giving a mean diameter of { $first } and of { $second }
row-unknown-ends = the ends "{ $cell }" are not known; assign them, or write closed or open, and ground if they are
row-unknown-hand = the hand "{ $cell }" is not known, so the spring is taken as right-handed; write left or right
row-unknown-kind = "{ $cell }" is no known kind of spring; write compression, extension or torsion
row-unknown-loops = the loops "{ $cell }" are not known, so German loops are taken; write German, English, side or hook
row-unknown-material = the material "{ $cell }" is not known; assign it a grade, or ignore that column
row-rate-differs =
    Line { $line } lists a rate of { $listed }, but its dimensions give { $calculated }, which is { $gap } off. Check
    its material, coils and units.
rows-rate-differs =
    { $count ->
        [one] On { $count } more line the rates differ by over { $slack }: { $lines }.
       *[other] On { $count } more lines the rates differ by over { $slack }: { $lines }.
    }

## Measured curves.

curve-too-short = a curve needs at least two points
curve-sample = Sample { $number }
curve-sample-assumed =
    The file holds several samples, and "{ $sample }" is read. Choose the sample to read another: { $others }.
curve-length-rises = the length rises as the load rises, so it may be a deflection; assign the columns
curve-deflection-falls = the deflection falls as the load rises, so it may be a length; assign the columns
curve-sign-turned = The file counts compression as negative; the sign is turned.
curve-load-falls = the load falls as the spring is stretched; assign the columns
curve-load-sign-turned = The file counts the load or the travel as negative; the sign is turned.
curve-angle-falls = The file's angle falls as the torque rises, so it is counted down from { $widest }.
curve-deflection-only = The file gives deflections; they are counted from the spring's free length.

## Die springs

table-section-derived =
    Springs that give no wire size ({ $count } here) get rectangular wire. It is as wide as their two diameters say,
    or else fills { $share } of the gap between rod and hole, and its height gives their rate and solid length. Their
    stresses are estimates; go by the list's limits.
table-solid-assumed =
    For springs that give neither wire size nor solid length ({ $count } here), the greatest deflection is taken as
    { $share } of the travel to solid.
table-diameter-assumed =
    Springs that give only a hole and a rod ({ $count } here) are taken to be coiled midway between the two.
table-sides-assumed =
    Where the wire's narrow side is written first ({ $count } here), its wide side is taken as the radial one. Write b
    × h or h × b in the header to settle it.
row-rod-fills-hole = its rod is no smaller than its hole
row-wire-too-wide = its wire is { $width } wide, but there is only { $room } between rod and hole
row-no-solid-length = with no wire size, it needs a solid length or a greatest deflection
row-no-section-fits = no rectangular wire gives its rate and its solid length between this rod and hole
