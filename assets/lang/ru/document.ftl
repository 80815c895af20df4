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

## Numbers

numbers-range = от { $from } до { $to }
numbers-both = { $first } и { $second }
quantity-not-finite = ожидается конечное число, а задано «{ $shown }»
quantity-ambiguous-comma = запись «{ $shown }» неоднозначна: запятая может отделять и дробную часть, и тысячи; напишите { $whole }.{ $fraction } или { $whole }{ $fraction }
quantity-not-plain = ожидается число без единицы, а задано «{ $found }»
quantity-not-a-count = ожидается целое число от { $least } до { $most }, а задано { $found }
quantity-not-an-angle = ожидается угол, например 60, "60°" или "1.047 рад", а задано «{ $found }»
quantity-not-a-length = ожидается длина, например 45 или "45 мм" (также см, м, in), а задано «{ $found }»
quantity-unit-unknown = нельзя перевести { $name } в единицу этого файла «{ $own }»

## Text and encodings

encoding-unknown = неизвестная кодировка «{ $label }»; ожидается, например, windows-1251 или windows-1254
encoding-guessed = файл не в Юникоде и прочитан как { $name }; если текст искажён, укажите кодировку через --encoding или сохраните файл в UTF-8
encoding-wrong = файл не в кодировке { $name }; укажите её через --encoding
encoding-not-text = это не текстовый файл; сохраните таблицу как CSV
encoding-stray-byte = строка { $line }: байт { $byte } не в UTF-8, хотя остальной файл в UTF-8
encoding-damaged = файл начинается как { $name }, но повреждён или оборван

## JSON

json-straight-quotes = используйте прямые кавычки (")
json-decimal-comma = число с десятичной запятой берётся в кавычки: "45,5"
json-invalid = строка { $line }, столбец { $column }: это не JSON ({ $cause }){ $hint }
json-empty = файл пуст; ожидается объект с ключами "kind" и "dimensions"
json-too-deep = вложенность значений больше предельной ({ $most })
json-key-twice = строка { $line }: ключ «{ $key }» задан дважды; оставьте один

## Keys and values

field-suggestion = ; может быть, «{ $name }»?
field-mismatch = ожидается: { $expected }; задано: { $found }
field-found-list = список
field-found-object = объект
field-wants-number = число
field-wants-text = текст в кавычках
field-wants-list = список в [ ]
field-wants-object = объект в {"{ }"}
field-not-three-numbers = ожидается [x, y, z], а чисел задано { $count }
field-twice = { $prefix }{ $name }: задано дважды, как «{ $first }» и «{ $second }»; оставьте одно
field-slip = ; есть ключ «{ $key }»: может быть, это «{ $name }»?
field-missing = { $prefix }{ $name }: не задано; ожидается: { $expected }{ $hint }
field-unknown = { $prefix }{ $key }: неизвестный ключ{ $hint } Допустимы: { $known }; собственный ключ начинайте с _
field-unreadable = недопустимое значение ({ $cause })
field-unused-slip = { $prefix }{ $key } сохраняется, но не используется; может быть, «{ $name }»?
field-unused = { $prefix }{ $key } сохраняется, но не используется: здесь этот ключ не действует. Собственный ключ начинайте с _
field-wants-keys = объект с ключами { $names }
field-wants-dimension = число ({ $meaning })
field-too-many-points = points: точек больше предельного числа ({ $most })
field-wants-link-number = номер звена
field-fault-kept = { $fault }; значение сохраняется, но не используется
field-out-of-range = { $name }: ожидается число от { $least } до { $most }, а задано { $found }
field-annotations = callouts и distances

## Documents

document-steps-unused = steps сохраняется, но не используется: ни в одном шаге нет строк "make"
document-one-of = одно из: { $names }
document-unknown-kind = неизвестный тип «{ $given }»{ $hint } Ожидается { $expected }
document-newer-format = файл в формате { $number }, а эта версия читает формат не новее { $newest }; обновите Linkwright
document-not-found = { $path }: нет такого файла или встроенного примера{ $hint } Примеры: { $names }
document-no-dimension = у этого механизма нет размера «{ $name }»{ $hint } Есть: { $names }
document-not-an-axis = ожидается ИМЯ=ОТ:ДО:ЧИСЛО, а задано «{ $text }»
document-axis-count = число значений
document-step = шаг { $number }
document-no-layer = «{ $names }»: layer: нет слоя «{ $name }»
document-wants-lines = список строк вида "A = point(0, 0, 0)"
document-not-played = механизм приводится кривошипом; менять размер по ходу анимации можно только в построении
document-not-a-range = ожидается ИМЯ=ОТ:ДО, а задано «{ $text }»
unit-radian = рад

## Tables

sheet-no-rows = ожидаются строки чисел, но их нет
sheet-row-too-wide = строка { $line }: столбцов больше, чем в первой строке; при десятичных запятых разделяйте столбцы точкой с запятой
sheet-ambiguous-commas = строка { $line }: это могут быть целые числа ({ $width }) или два дробных. Озаглавьте каждый столбец; при десятичных запятых разделяйте столбцы точкой с запятой
sheet-error-value = «{ $cell }» — код ошибки электронной таблицы; исправьте ячейку и сохраните таблицу снова
sheet-cell = строка { $line }, столбец { $column }

## The names of the built-in examples. The English is that of their files.

example-five-link = Привод швейной машины
example-rssr = Пространственный четырёхзвенник RSSR
example-four-bar = Плоский четырёхзвенник
example-parallelogram = Шарнирный параллелограмм
example-slotted-link = Кулисный механизм с постоянной скоростью
example-bennett = Механизм Беннетта
example-bricard = Осесимметричный механизм Брикара 6R
example-spherical-four-bar = Сферический четырёхзвенник
example-hooke = Шарнир Гука
example-rccc = Механизм RCCC
example-slider-crank = Пространственный кривошипно-ползунный механизм
example-7r = Контур 7R общего вида
example-jansen = Нога Янсена
example-stephenson = Шестизвенник Стефенсона
example-wishbone = Двухрычажная подвеска
example-swashplate = Автомат перекоса вертолёта
example-delta = Дельта-робот
example-stewart = Платформа Стюарта
example-five-link-torus = Положение остановки пятизвенника
example-rssr-sphere = Положение механизма RSSR
example-rssr-torus = Положение остановки механизма RSSR
example-synthesis-l0 = Длина l₀ по коэффициенту изменения средней скорости
example-synthesis-l3 = Длина l₃ по коэффициенту изменения средней скорости
example-synthesis-l1-l2 = Длина l₁ или l₂ по коэффициенту изменения средней скорости
example-rrss = Положение механизма RRSS
example-villarceau = Окружности Вилларсо

## The choices of a view, as the help and the schema explain them

choice-construction = Механизм с его построением
choice-extremes = Построение крайних положений с помощью тора (пятизвенник, RSSR)
choice-positions = План положений с траекториями
choice-velocities = План скоростей
choice-accelerations = План ускорений
choice-psi = График ψ(φ)
choice-dpsi = График dψ/dφ
choice-d2psi = График d²ψ/dφ²
choice-pressure = График угла давления
choice-synthesis = Построение одной длины по коэффициенту изменения средней скорости (четырёхзвенник)
choice-existence = Диаграмма существования (четырёхзвенник)
choice-map = Карта вариантов по двум размерам
choice-in-place = На своём месте
choice-inset = Также в натуральную величину, рядом с рисунком
choice-alone = Только в натуральную величину
