unknown-extension = { $path }: naməlum uzantı “{ $extension }”; gözlənilir: { $expected }

## Units

unit-millimetre = mm
unit-centimetre = sm
unit-decimetre = dm
unit-metre = m
unit-kilometre = km
unit-micrometre = mkm
unit-inch = düym
unit-foot = fut
unit-unnamed = vahid
