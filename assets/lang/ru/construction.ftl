## Kinds of object

object-kind-anything = что угодно
object-kind-shape = фигура
object-kind-curve = кривая
object-kind-surface = поверхность
object-kind-number = число
object-kind-point = точка
object-kind-points = множество точек
object-kind-vector = вектор
object-kind-line = прямая
object-kind-circle = окружность
object-kind-plane = плоскость
object-kind-revolved = поверхность вращения
object-kind-joint = шарнир
object-kind-drawn = элемент чертежа
object-kind-other-curve = кривая, отличная от прямой и окружности
object-either = { $first } или { $second }

## Where a mistake is

fault-step = шаг { $number }
fault-titled-step = шаг { $number } («{ $title }»)
fault-in-line = { $step }, строка { $line }, позиция { $column }: { $cause } [в строке: { $excerpt }]
fault-hint-case = ; может быть, «{ $name }»? Регистр букв в именах важен
fault-hint-lookalike = ; может быть, «{ $name }»? Оно выглядит так же, но набрано другими буквами
fault-hint = ; может быть, «{ $name }»?

## The grammar of a line

syntax-comma-or-bracket = «,» или «)»
syntax-bracket = «)»
syntax-operand = число, имя или «(»
syntax-name = имя, как в «A = point(0, 0, 0)»
syntax-equals = «=» после имени, как в «A = point(0, 0, 0)»
syntax-operator = знак операции или конец строки
syntax-expression = выражение
syntax-expected = ожидается { $expected }, а не { $found }
syntax-end = конец строки
syntax-hint-decimal = ; дробная часть отделяется точкой
syntax-hint-product = ; в произведении нужен знак «*», а числа пишутся без единиц
syntax-hint-semicolon = ; аргументы разделяются запятыми, а каждый объект пишется в своей строке
syntax-found = «{ $word }»{ $hint }
syntax-too-deep = в строке превышен предел вложенности скобок ({ $limit }); сначала дайте имя её части
syntax-too-many-operators = в строке превышен предел числа операций ({ $limit }); сначала дайте имя её части
syntax-too-long = в строке превышен предел числа знаков ({ $limit }); сначала дайте имя её части

## Names and calls

program-too-many-steps = превышен предел числа шагов ({ $limit })
program-too-many-objects = превышен предел числа объектов ({ $limit })
program-too-many-calls = превышен предел числа вызовов ({ $limit })
program-number-too-large = это число превышает предел { $greatest }
program-name-made = объект «{ $name }» уже построен (шаг { $step }, строка { $line }); выберите другое имя
program-name-of-dimension = «{ $name }» — уже имя размера; выберите другое
program-made-from-itself = объект «{ $name }» нельзя построить из него самого
program-used-early = объект «{ $name }» используется раньше, чем строится (шаг { $step }, строка { $line })
program-name-of-function = «{ $name }» — функция; она вызывается так: { $function }
program-unknown-name = нет объекта или размера «{ $name }»{ $hint }
program-not-a-function = «{ $name }» — не функция; в произведении нужен знак «*»
program-unknown-function = нет функции «{ $name }»{ $hint }
program-argument-count =
    { $name } не принимает { $count } { $count ->
        [one] аргумент
        [few] аргумента
       *[other] аргументов
    }; пишите { $forms }
program-argument-kind = для { $name } здесь требуется { $wanted }, а «{ $text }» — { $found }; пишите { $forms }
program-locus-of-locus = точка, построенная по траектории, не может иметь своей траектории
program-locus-needs-name = для locus здесь требуется имя изменяемого размера или числа

## Why an object is undefined

undefined-parent = нужен объект { $origin }, а он не определён: { $cause }
undefined-no-value = значение не задано
undefined-untraced = траектория не построена
undefined-unpaired = «{ $name }» не может составить пары: объектов { $fewer } и { $count }
undefined-nested-list = каждый элемент даёт несколько объектов; сначала выберите один
undefined-several-points = в { $set } несколько точек; выберите одну
undefined-empty-as-apart = множество { $set } пусто, так как { $first } и { $second } не пересекаются
undefined-apart = { $first } и { $second } не пересекаются
undefined-empty = множество { $set } пусто
undefined-too-much-work = построение превышает предел числа вызовов ({ $limit })
undefined-too-derived = результат «{ $name }» превышает предел числа кривых, построенных одна из другой
undefined-too-large = результат «{ $name }» бесконечен или слишком велик
undefined-too-many-parts = результат «{ $name }» превышает предел числа частей одного объекта
undefined-unsuited = аргументы не подходят друг к другу
undefined-coincidence = совпадение (общая часть — { $common })
undefined-wrong-kind = для { $name } требуется { $wanted }, а { $text } — { $found }
undefined-crossing-lost = отслеживаемая точка пересечения исчезла
undefined-unsolved = при этом значении механизм не решается
undefined-locus-arguments = для траектории нужны изменяемое число и его диапазон
undefined-locus-range = диапазон траектории пуст
undefined-locus-nowhere = точка { $point } не существует ни при каком { $varied } из диапазона
undefined-not-number = { $argument } — не число
undefined-not-point-or-vector = { $argument } — не точка и не вектор
undefined-not-shape = { $argument } — не фигура
undefined-not-curve = { $argument } — не кривая
undefined-not-line-or-circle = { $argument } — не прямая и не окружность
undefined-not-finite = линия { $argument } бесконечна
undefined-not-line = { $argument } — не прямая
undefined-not-circle = { $argument } — не окружность
undefined-not-surface = { $argument } — не поверхность
undefined-not-plane = { $argument } — не плоскость
undefined-not-revolved = { $argument } — не поверхность вращения
undefined-not-points = { $argument } — не множество точек
undefined-radius = радиус должен быть положительным, а не { $found }
undefined-index = нет номера { $number }: всего их { $count }
undefined-no-sweep = поворот на угол 0 ничего не образует
undefined-zero-vector = вектор { $vector } нулевой и не имеет направления
undefined-same-point = { $first } и { $second } — одна и та же точка
undefined-two-surfaces = пересечение { $first } и { $second } не строится: одна из поверхностей должна быть плоскостью или сферой, либо у них должна быть общая ось
undefined-two-curves = пересечение { $first } и { $second } не строится: одна из линий должна быть прямой, окружностью или сечением
undefined-cylinder-centre = у цилиндра нет центра
undefined-no-tangent-plane = у { $surface } нет касательной плоскости в точке { $point }
undefined-not-on = точка { $point } не лежит на { $shape }
undefined-not-in-plane = точка { $point } не лежит в плоскости окружности { $shape }
undefined-not-outside = точка { $point } не лежит вне окружности { $shape }
undefined-share = { $share } не лежит в пределах от 0 до 1
undefined-endless = линия { $curve } бесконечна
undefined-foot-outside = основание перпендикуляра из { $point } лежит вне { $shape }
undefined-parallel = { $first } и { $second } параллельны
undefined-no-tangent = в этой точке у кривой нет касательной
undefined-too-far = объект уходит слишком далеко
undefined-nothing-between = между двумя точками ничего нет
undefined-all-same = все точки совпадают
undefined-in-line = { $first }, { $second } и { $third } лежат на одной прямой
undefined-on-line = точка { $point } лежит на прямой { $line }
undefined-along-normal = направление { $direction } параллельно нормали
undefined-no-surface = кривая лишь скользит по самой себе и не образует поверхности
undefined-cone-angle = половина угла при вершине конуса должна быть между 0 и 180
undefined-torus-radius = радиус тора не может быть отрицательным
undefined-along = направление { $direction } параллельно { $axis }
undefined-on-axis = точка { $point } лежит на оси окружности { $circle }
undefined-no-radius = у { $surface } нет единого радиуса
undefined-none-on-side = по эту сторону от { $plane } нет точек множества { $set }
undefined-several-on-side = по эту сторону от { $plane } лежит несколько точек множества { $set }: { $count }
undefined-unpaired-conditions = where не может составить пары: объектов { $objects }, а условий { $conditions }
undefined-holds-for-none = условие { $condition } не выполняется ни для одного элемента
undefined-empty-list = список пуст
undefined-does-not-hold = условие { $condition } не выполняется
undefined-not-sphere = { $argument } — не сфера
undefined-not-joint = { $argument } — не шарнир
undefined-division = деление на ноль: { $divisor } = 0
undefined-no-power = { $argument } = { $value }, а дробная степень такого числа не определена
undefined-no-root = { $argument } = { $value }, а квадратный корень из такого числа не определён
undefined-no-logarithm = { $argument } = { $value }, а логарифм такого числа не определён
undefined-no-angle = { $argument } = { $value }, а за пределами ±1 угол не определён

## The reference page

functions-objects = Объекты
functions-derived = Объекты из объектов
functions-choosing = Выбор
functions-measuring = Измерения
functions-drawing = Оформление чертежа
functions-arithmetic = Арифметика
functions-call = Вызов
functions-gives = Результат
functions-other-forms = Другие аргументы
functions-in-autocad = В AutoCAD
functions-click = щелчок
functions-more = `linkwright functions ИМЯ` описывает каждую форму вызова. Вместо имени можно указать команду AutoCAD.

## Functions that make objects

function-point = Точка.
function-vector = Вектор.
function-vector-between = Вектор между двумя точками.
function-line-through = Прямая через две точки.
function-line-along = Прямая заданного направления.
function-ray = Луч из точки.
function-segment = Отрезок между двумя точками.
function-polyline = Ломаная от точки к точке.
function-plane = Плоскость, перпендикулярная направлению.
function-plane-of-points = Плоскость через три точки.
function-plane-of-line = Плоскость через прямую и точку.
function-plane-of-circle = Плоскость окружности.
function-circle = Углы отсчитываются от Z × normal, а у горизонтальной окружности — от X.
function-circle-started = Углы отсчитываются от направления `start`.
function-circle-about = Окружность вокруг оси, с началом в точке.
function-circle-of-points = Окружность через три точки.
function-arc = Дуга окружности по её углам.
function-arc-toward = Меньшая дуга от точки до луча, проходящего через другую точку.
function-sphere = Сфера.
function-cylinder = Длина та же, что у оси: прямой, луча или отрезка.
function-cone = Одна пола конуса; обе даёт вращение прямой.
function-torus = Открытый, закрытый или самопересекающийся тор.
function-revolve = Поверхность вращения прямой или окружности, в том числе скрещивающейся с осью.
function-revolve-through = То же, на заданный угол.
function-revolve-point = Окружность, которую описывает точка.

## Functions that make objects from objects

function-intersect = Все точки пересечения, по порядку вдоль прямой или окружности; точка касания — один раз.
function-same = То же.
function-section = Сечение плоскостью, сферой или соосной поверхностью.
function-midpoint = Середина между двумя точками.
function-midpoint-of-curve = Середина отрезка или дуги.
function-ends = Концы отрезка, луча или дуги.
function-centre = Центр окружности, сферы или тора.
function-axis = Ось окружности или поверхности вращения.
function-direction = Единичный вектор вдоль прямой или вектора.
function-normal = Единичная нормаль плоскости или окружности.
function-normal-at = Единичная нормаль в точке поверхности.
function-on-circle = Точка окружности под заданным углом.
function-on-line = Точка прямой на заданном расстоянии от её первой точки.
function-on-curve = Точка любой другой кривой, от 0 до 1.
function-foot = Ближайшая точка кривой или поверхности.
function-project = Ортогональная проекция на всю прямую или плоскость.
function-project-vector = То же для вектора.
function-project-curve = То же для кривой.
function-parallel-line = Параллельная прямая через точку.
function-parallel-plane = Параллельная плоскость через точку.
function-perpendicular-to-line = Перпендикуляр из точки к прямой.
function-perpendicular-to-plane = Перпендикуляр к плоскости через точку.
function-common-perpendicular = Общий перпендикуляр, от первой прямой.
function-bisector = Плоскость точек, равноудалённых от двух данных.
function-tangent = Касательная в точке кривой или обе касательные из точки к окружности.
function-tangent-plane = Касательная плоскость в точке поверхности.
function-rotate = Поворот вокруг оси по правилу правого винта.
function-translate = Параллельный перенос.
function-mirror = Зеркальное отражение.
function-trim = Часть с той стороны плоскости, куда направлена нормаль.
function-trim-between = Часть между проекциями двух точек; на окружности — по ходу отсчёта углов.
function-locus = Траектория точки или множества точек при изменении размера или именованного числа.

## Functions that choose

function-nearest = Точка пересечения, ближайшая к данной.
function-farthest = Точка пересечения, самая далёкая от данной.
function-side = Единственная точка пересечения с той стороны плоскости, куда направлена нормаль.
function-pick = Точка пересечения по номеру, начиная с 1.
function-pick-part = Одна часть кривой, например одна окружность сечения.
function-pick-item = Один элемент списка.
function-where = Точки пересечения или элементы, у которых условие не равно 0.
function-list = Несколько объектов как один; вызов со списком выполняется для каждого элемента.
function-count = Число точек пересечения или существующих элементов.
function-choose = Вариант по номеру, начиная с 1.
function-if = Первый вариант, если условие не равно 0.
function-when = Пропускается без предупреждения, если условие равно 0.
function-defined = 1, если объект существует и не пуст, иначе 0.

## Functions that measure

function-distance = Расстояние между двумя точками.
function-distance-to-shape = Расстояние до ближайшей точки фигуры.
function-least-distance = Кратчайшее расстояние между прямыми, отрезками или плоскостями.
function-height = Расстояние со знаком вдоль нормали плоскости.
function-angle-at = Угол при средней точке, от 0 до 180.
function-angle-between = От 0 до 180 между направлениями или нормалями; до 90 между направлением и плоскостью.
function-angle-about = От 0 до 360, по правилу правого винта вокруг третьего направления.
function-angle-on-circle = Угловое положение точки на окружности, от 0 до 360.
function-length = Длина вектора, отрезка, окружности или дуги.
function-radius = Радиус окружности, сферы или цилиндра.
function-coordinate = Координата.

## Functions that draw

function-rod = Звено.
function-ball-joint = Сферический шарнир.
function-revolute-joint = Вращательная пара.
function-slider = Поступательная пара.
function-support = Тот же шарнир на стойке.
function-ground = Только обозначение стойки.
function-radius-arrow = Радиус сферы, перпендикулярный направлению взгляда.
function-arrow = Стрелка.
function-arrow-along = Стрелка вдоль отрезка или, для обозначения угла, вдоль дуги.
function-dimension = Размерная линия с размерным числом.

## Arithmetic

function-sum = Сумма.
function-shifted = Смещённая точка.
function-difference = Разность.
function-difference-of-points = Вектор от второй точки к первой.
function-opposite = Противоположное значение.
function-product = Произведение.
function-scaled = Масштабирование.
function-quotient = Частное.
function-power = Степень.
function-comparison = 1, если верно, иначе 0.
function-sqrt = Квадратный корень.
function-abs = Модуль.
function-sign = −1 для отрицательных чисел, иначе 1.
function-floor = Целая часть.
function-mod = Остаток, всегда неотрицательный.
function-min = Наименьшее.
function-max = Наибольшее.
function-exp = Экспонента.
function-ln = Натуральный логарифм.
function-sin = Синус.
function-cos = Косинус.
function-tan = Тангенс.
function-asin = Угол от −90 до 90.
function-acos = Угол от 0 до 180.
function-atan2 = Угол от −180 до 180.
function-dot = Скалярное произведение.
function-cross = Векторное произведение.

## Dimensions of a construction

free-dimension-name = имя состоит из букв, за которыми могут идти цифры, _ или штрихи
free-dimension-repeated = размер с таким именем уже есть
free-dimension-too-many = превышен предел числа размеров ({ $limit })
construction-has-no-links = у построения нет своих звеньев; его объекты выводит `linkwright construct`
construction-is-no-loop = у построения нет звеньев, из которых можно составить контур

## The report of a construction

object-type =
    { $id ->
        [number] число
        [point] точка
        [points] точки
        [vector] вектор
        [coincident] совпадение:
        [undefined] не определено:
        [list] список:
        [path] ветвь
        [curve] кривая:
        [line] прямая:
        [ray] луч:
        [segment] отрезок:
        [circle] окружность:
        [arc] дуга:
        [plane] плоскость:
        [sphere] сфера:
        [spherical-zone] сферический пояс:
        [annulus] плоское кольцо:
        [cylinder] цилиндр:
        [cone] конус:
        [hyperboloid] гиперболоид:
        [torus] тор:
        [toroid] тороид:
        [rod] звено:
        [dimension] размер:
        [support] стойка:
        [arrow] стрелка:
        [joint] шарнир:
       *[other] { $id }
    }
object-field =
    { $id ->
        [common] общая часть —
        [point] точка
        [direction] направление
        [normal] нормаль
        [from] начало
        [to] конец
        [length] длина
        [centre] центр
        [radius] радиус
        [sweep] угол
        [cuts] секущие плоскости:
        [apex] вершина
        [half_angle] половина угла при вершине
        [throat_radius] радиус горла
        [major_radius] радиус осевой окружности
        [tube_radius] радиус образующей
        [axis] ось:
        [at] положение
        [along] линия —
        [joint] тип
       *[other] { $id }
    }
objects-on-meshes = Проверка по сеткам из { $facets } × { $facets } граней (parry3d)
objects-object = объект
objects-exact = точных пересечений
objects-on-mesh = на сетке
objects-deviation = наибольшее отклонение
objects-branches =
    { $count ->
        [one] из { $count } ветви
       *[other] из { $count } ветвей
    }
objects-coincide = { $first } и { $second } совпадают
objects-left-out = пропущено
objects-none = нет
