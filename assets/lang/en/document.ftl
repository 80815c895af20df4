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
