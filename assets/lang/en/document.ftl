unknown-extension = { $path }: unknown extension "{ $extension }"; expected { $expected }

## Units

unit-millimetre = mm
unit-centimetre = cm
unit-decimetre = dm
unit-metre = m
unit-kilometre = km
unit-micrometre = µm
unit-inch = in
unit-foot = ft
unit-unnamed = units

## Numbers

numbers-range = { $from } to { $to }
numbers-both = { $first } and { $second }
quantity-not-finite = expected a finite number, found "{ $shown }"
quantity-ambiguous-comma = "{ $shown }" is ambiguous: the comma may be a decimal mark or a thousands separator; write { $whole }.{ $fraction } or { $whole }{ $fraction }
quantity-not-plain = expected a plain number, found "{ $found }"
quantity-not-a-count = expected a whole number from { $least } to the limit of { $most }, found { $found }
quantity-not-an-angle = expected an angle such as 60, "60°" or "1.047 rad", found "{ $found }"
quantity-not-a-length = expected a length such as 45 or "45 mm" (also cm, m, in), found "{ $found }"
quantity-unit-unknown = cannot convert { $name } to this file's unit "{ $own }"

## Text and encodings

encoding-unknown = unknown encoding "{ $label }"; expected one such as windows-1251 or windows-1254
encoding-guessed = the file is not Unicode and was read as { $name }; if its words look wrong, name its encoding with --encoding, or save it as UTF-8
encoding-wrong = the file is not in { $name }; name its encoding with --encoding
encoding-not-text = this is not a text file; save a spreadsheet as CSV
encoding-stray-byte = line { $line }: the byte { $byte } is not UTF-8, though the rest of the file is
encoding-damaged = the file starts as { $name } but is damaged or cut short

## JSON

json-straight-quotes = use straight quotes (")
json-decimal-comma = a number with a decimal comma needs quotes, as in "45,5"
json-invalid = line { $line }, column { $column }: this is not valid JSON ({ $cause }){ $hint }
json-empty = the file is empty; expected an object with "kind" and "dimensions"
json-too-deep = values are nested deeper than the limit of { $most } levels
json-key-twice = line { $line }: the key "{ $key }" is given twice; keep one

## Keys and values

field-suggestion = ; did you mean "{ $name }"?
field-mismatch = expected { $expected }, found { $found }
field-found-list = a list
field-found-object = an object
field-wants-number = a number
field-wants-text = text in quotes
field-wants-list = a list in [ ]
field-wants-object = an object in {"{ }"}
field-not-three-numbers = expected [x, y, z], found { $count } numbers
field-twice = { $prefix }{ $name }: given twice, as "{ $first }" and "{ $second }"; keep one
field-slip = ; there is a key "{ $key }": did you mean "{ $name }"?
field-missing = { $prefix }{ $name }: missing; expected { $expected }{ $hint }
field-unknown = { $prefix }{ $key }: unknown key{ $hint } Expected { $known }; start a key of your own with _
field-unreadable = { $cause }
field-unused-slip = { $prefix }{ $key } is kept but not used; did you mean "{ $name }"?
field-unused = { $prefix }{ $key } is kept but not used: it has no effect here. Start a key of your own with _
field-wants-keys = an object with { $names }
field-wants-dimension = a number ({ $meaning })
field-too-many-points = points: there are more than the limit of { $most }
field-wants-link-number = the number of a link
field-fault-kept = { $fault }; it is kept but not used
field-out-of-range = { $name }: expected a number from { $least } to the limit of { $most }, found { $found }
field-annotations = callouts and distances

## Documents

document-steps-unused = steps is kept but not used: no step has lines to "make"
document-one-of = one of { $names }
document-unknown-kind = unknown kind "{ $given }"{ $hint } Expected { $expected }
document-newer-format = this file is in format { $number }, which is newer than format { $newest } that this release reads; update Linkwright
document-not-found = { $path }: there is no such file or built-in example{ $hint } The examples are { $names }
document-no-dimension = this mechanism has no dimension "{ $name }"{ $hint } It has { $names }
document-not-an-axis = expected NAME=FROM:TO:COUNT, found "{ $text }"
document-axis-count = count
document-step = step { $number }
document-no-layer = "{ $names }": layer: there is no layer "{ $name }"
document-wants-lines = a list of lines such as "A = point(0, 0, 0)"
document-not-played = a mechanism moves by its crank; only a construction is played
document-not-a-range = expected NAME=FROM:TO, found "{ $text }"
unit-radian = rad

## Tables

sheet-no-rows = expected rows of numbers, found none
sheet-row-too-wide = line { $line }: it has more columns than the first row; with decimal commas, separate columns by semicolons
sheet-ambiguous-commas = line { $line }: these may be { $width } whole numbers or two with decimals. Give every column a heading; with decimal commas, separate columns by semicolons
sheet-error-value = "{ $cell }" is a spreadsheet's error value; mend the cell and save the table again
sheet-cell = line { $line }, column { $column }

## The names of the built-in examples. The English is that of their files.

example-five-link = Sewing machine drive
example-rssr = RSSR spatial four-bar
example-four-bar = Planar four-bar
example-parallelogram = Parallelogram
example-slotted-link = Constant-speed slotted link
example-bennett = Bennett linkage
example-bricard = Line-symmetric Bricard 6R
example-spherical-four-bar = Spherical four-bar
example-hooke = Hooke's joint
example-rccc = RCCC linkage
example-slider-crank = Spatial slider-crank
example-7r = General 7R loop
example-jansen = Jansen's leg
example-stephenson = Stephenson six-bar
example-wishbone = Double wishbone
example-swashplate = Helicopter swashplate
example-delta = Delta robot
example-stewart = Stewart platform
example-five-link-torus = A stationary position of the five-link
example-rssr-sphere = A position of the RSSR
example-rssr-torus = A stationary position of the RSSR
example-synthesis-l0 = A crank-rocker's l₀ from its time ratio
example-synthesis-l3 = A crank-rocker's l₃ from its time ratio
example-synthesis-l1-l2 = A crank-rocker's l₁ or l₂ from its time ratio
example-rrss = A position of an RRSS
example-villarceau = The Villarceau circles

## The choices of a view, as the help and the schema explain them

choice-construction = The mechanism with its own construction
choice-extremes = The torus construction of the extreme positions (five-link, RSSR)
choice-positions = Numbered poses overlaid, with traced paths
choice-velocities = The velocity plan
choice-accelerations = The acceleration plan
choice-psi = The plot of ψ(φ)
choice-dpsi = The plot of dψ/dφ
choice-d2psi = The plot of d²ψ/dφ²
choice-pressure = The plot of the pressure angle
choice-synthesis = The construction of one length from the time ratio (four-bar)
choice-existence = The existence diagram (four-bar)
choice-map = A design map over two dimensions
choice-in-place = Where it is
choice-inset = In true shape too, beside the picture
choice-alone = In true shape, and nothing else
