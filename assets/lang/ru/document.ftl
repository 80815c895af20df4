unknown-extension = { $path }: неизвестное расширение «{ $extension }»; ожидается { $expected }

## Units

unit-millimetre = мм
unit-centimetre = см
unit-decimetre = дм
unit-metre = м
unit-kilometre = км
unit-micrometre = мкм
unit-inch = дюйм
unit-foot = фут
unit-unnamed = ед.
