## The numbers that a dimension may take

measure-finite = конечное число
measure-positive = длина больше 0
measure-length = длина от 1e-15 до 1e15
measure-distance = расстояние от -1e15 до 1e15
measure-angle = угол от -1e6 до 1e6 градусов
measure-stroke = угол от 1 до 359 градусов
measure-out-of-range = ожидается { $expected }, а не { $found }

## What dimensions mean

meaning-frame-ad = стойка AD
meaning-crank-ab = кривошип AB
meaning-coupler-bc = шатун BC
meaning-output-dc = выходное звено DC
meaning-offset-qd = смещение выхода QD
meaning-link-bc = звено BC
meaning-coupler-cd = шатун CD
meaning-output-ed = выходное звено ED
meaning-offset-qe = смещение выхода QE
meaning-axes-apart = межосевое расстояние OQ
meaning-crank-offset = смещение входа OA
meaning-axes-angle = угол между осями
meaning-output-de = кулиса DE
meaning-pivot-x = x опоры D
meaning-pivot-y = y опоры D
meaning-roller = радиус ролика
meaning-phi-start = φ в начале хода
meaning-psi-start = ψ в начале хода
meaning-phi-work = рабочий ход по φ
meaning-psi-work = рабочий ход по ψ
meaning-row-length = длина звена по общему перпендикуляру
meaning-row-twist = угол скрещивания осей звена
meaning-row-offset = смещение вдоль оси шарнира
meaning-row-angle = угол поворота вокруг оси шарнира
meaning-centre = центр
meaning-axis = ось
meaning-second-axis = вторая ось
meaning-pitch = ход за оборот
meaning-reading = исходное значение
meaning-point = точка

## Why a five-link, an RSSR or a four-bar does not close

closure-too-far = точка B слишком далеко от D
closure-too-near = точка B слишком близко к D
closure-sphere-misses = сфера с центром B не пересекает плоскость выходного звена
closure-circles-apart = сечение и окружность точки C лежат одно вне другого
closure-circles-nested = сечение и окружность точки C лежат одно внутри другого
closure-no-assembly = Механизм не собирается при φ { $ranges }: { $condition }.
coupler-point-spins = points.{ $name }: шатун может вращаться вокруг BC, поэтому у точки вне BC нет определённой траектории; ось z шатуна удерживается как можно ближе к оси кривошипа
coupler-points-unused = { $fault }; точки сохраняются, но не используются

## The RSSR's report

rssr-mesh-title = Сетка и точное решение
rssr-mesh = по сетке
rssr-not-found = не найдено
rssr-section = сечение
rssr-error = погрешность |BC|
rssr-exact = точное

## Classes of four-bars

class-impossible = невозможный
class-double-crank = двухкривошипный
class-crank-rocker = кривошипно-коромысловый
class-double-rocker = двухкоромысловый
class-variable = переменной структуры
class-too-long = одно звено не короче суммы трёх других
class-grashof = по Грасгофу, наименьшее звено l{ $shortest }
class-non-grashof = вне условия Грасгофа, наибольшее звено l{ $longest }
class-equal-sums = наименьшее + наибольшее = сумма двух других
class-parallelogram = параллелограмм
class-kite = дельтоид
class-rhombus = ромб

## The four-bar's report

four-bar-needed = этот механизм — не шарнирный четырёхзвенник
four-bar-class = тип
four-bar-turning = полнооборотные звенья
four-bar-none-turning = нет
four-bar-transmission = угол передачи
four-bar-angle-range = от { $least }° до { $greatest }°

## The four-bar's picture

four-bar-overview = Выходное звено останавливается, когда кривошип и шатун лежат на одной прямой.
four-bar-step-circles = Точка B движется по окружности радиуса l₁ с центром A, а C — по окружности радиуса l₃ с центром D.
four-bar-step-in-line = Когда кривошип и шатун лежат на одной прямой, C удалена от A на l₂ + l₁ (внешнее положение) или |l₂ − l₁| (внутреннее).
four-bar-step-cross = Пересечения этих окружностей с окружностью точки C дают крайние положения.
four-bar-circle-of-b = окружность точки B
four-bar-circle-of-c = окружность точки C
four-bar-reach = досягаемость шатуна
four-bar-stop-circle =
    окружность { $stop ->
        [internal] внутреннего
       *[external] внешнего
    } крайнего положения

## The existence diagram

cells-cell = область
cells-where = условия
cells-beyond = на границе или за ней
cells-the-plane = плоскость { $bound }
cells-on = на границе
cells-both = { $first } и { $second }
cells-overview = Каждому четырёхзвеннику отвечает точка (λ₂, λ₃, λ₄) = (l₂, l₃, l₀)/l₁; её область определяет тип движения.
cells-four-bar = четырёхзвенник
cells-the-rest = В остальной части между плоскостями M, N, L и E условие Грасгофа не выполняется.
cells-this-four-bar = Данный механизм: { $class }.
cells-axis = ось { $name }
cells-plane = плоскость { $name }
cells-face = грань механизмов переменной структуры
cells-edge = ребро механизмов переменной структуры: { $name }
cells-kites = дельтоиды ({ $equal })
cells-parallelograms = параллелограммы
cells-rhombus = ромб (1, 1, 1)
cells-equal-strokes = поверхность k = 1, λ₂² + λ₃² = 1 + λ₄²

## Synthesis of a crank-rocker

crank-rocker-ratio = ожидается коэффициент изменения средней скорости k от 1 до 1e6 (отношение большего времени хода к меньшему), а не { $found }
crank-rocker-long-crank = кривошип AB не короче шатуна, поэтому не может вращаться при качающемся выходном звене
crank-rocker-other-class = это не кривошипно-коромысловый механизм с кривошипом l1; его тип: { $class }
crank-rocker-two-circuits = C₀ и Cₓ лежат по разные стороны от AD, на разных ветвях; в действительности k = { $k }
crank-rocker-steep = угол давления достигает { $angle }° при допускаемом { $limit }°
crank-rocker-none-within-limit = ни одна длина { $name } не даёт k = { $k } при допускаемом угле давления; в лучшем решении он достигает { $angle }°
crank-rocker-none-for-ratio = ни одна длина { $name } не даёт кривошипно-коромыслового механизма с k = { $k }; при этих трёх длинах достижимы k от { $low } до { $high }
crank-rocker-none = при этих трёх длинах ни одна длина { $name } не даёт кривошипно-коромыслового механизма, каким бы ни был k: звено l1 должно быть наименьшим, и должно выполняться условие Грасгофа
crank-rocker-heading = Кривошипно-коромысловые механизмы с k = { $k } (θ = { $theta }); искомая длина { $name }; по возрастанию угла давления
crank-rocker-number = №
crank-rocker-pressure = угол давления
crank-rocker-swing = размах
crank-rocker-rejected = отброшенная { $name }
crank-rocker-reason = причина
crank-rocker-overview = Лучи AC₀ и ACₓ двух крайних положений образуют угол θ = 180°·(k − 1)/(k + 1).
crank-rocker-verdict = k = { $k }: { $unknown } = { $length }, угол давления до { $angle }°.
crank-rocker-verdict-range = Ни одна длина { $unknown } не даёт k = { $k }; при этих длинах достижимы k от { $low } до { $high }.
crank-rocker-verdict-none = При этих длинах ни одна длина { $unknown } не даёт кривошипно-коромыслового механизма.
crank-rocker-candidate = возможное положение D

## The slotted link's law of motion

law-unknown-motion = неизвестный закон движения «{ $name }»{ $hint } Допустимы: { $motions }
law-span = span: ожидается угол больше 0° и не больше 360°, а не { $span }
law-dwell-rises = rise: при выстое поворота нет, а задано { $rise }
law-rise-missing = rise: не задано; ожидается угол поворота выходного звена
law-not-increasing = строка { $row }: φ должен возрастать от строки к строке, но { $phi } идёт после { $previous }
law-row-count = строк с φ и ψ должно быть от 2 до { $most }, а не { $count }
law-segment-count = участков должно быть от 1 до { $most }, а не { $count }
law-speed-jumps = между участками { $first } и { $second } скорость выходного звена меняется скачком, поэтому паз имеет там излом
law-not-closed = φ охватывает полный оборот, поэтому ψ должен вернуться к начальному значению; расхождение { $gap }°
law-over-a-turn = φ охватывает { $span }°, то есть больше одного оборота кривошипа
law-expects-pair = пара [φ, ψ]
law-expects-motion = закон движения, например dwell или cycloidal
law-expects-span = угол поворота кривошипа
law-expects-object = объект
law-at-row = строка { $number }
law-overrides = dimensions.{ $name } сохраняется, но не используется: вместо него действует закон движения
law-one-column = строка { $line }: ожидаются два столбца, φ и ψ, а найден один
law-column = столбец { $number }
law-headed-column = столбец { $number } ({ $heading })
law-columns-chosen = столбцов { $count }; за φ принят { $phi }, за ψ — { $psi }; чтобы выбрать другие, озаглавьте их phi и psi
law-at-line = строка { $number }

## The slotted link's report

slotted-is-no-loop = кулисный механизм не является контуром из низших пар: его ролик движется в пазу
slotted-track = Паз
slotted-unreachable = закон движения невыполним: при φ { $ranges } шатун BC не достаёт до оси кулисы
slotted-unreadable = не удалось прочитать записанный паз: { $cause }
slotted-point-missing = не хватает точки
slotted-extensions = .csv или .dxf
slotted-at-phi = φ: { $places }
slotted-none = нет
slotted-proof = проверка прямой задачей
slotted-proof-result =
    ψ отклоняется от закона не более чем на { $deviation }° (по { $points } { $points ->
        [one] экспортированной точке
       *[other] экспортированным точкам
    })
slotted-slide = длина DC
slotted-slide-range = от { $least } до { $greatest }
slotted-crossings = самопересечения
slotted-crossing-pair = { $first } и { $second }
slotted-tightest = наибольшая кривизна
slotted-tightest-place = радиус { $radius } при φ = { $phi }
slotted-undercut = подрезание
slotted-undercut-places = { $places } (радиус ролика { $radius })
slotted-steep = угол давления > { $limit }°
slotted-undecided = неопределённость движения
slotted-past-end = выход C за точку E
slotted-through-pivot = проход C через D
slotted-undecided-note = Там, где движение не определено, кривошип и шатун лежат на одной прямой, а угол давления равен 90°: точка C должна пройти это положение по инерции или под действием пружины.
slotted-number = №

## The slotted link's picture

slotted-overview = Ролик C движется в неподвижном пазу такой формы, что кулиса точно следует заданному закону.
slotted-step-divide = Закон задаёт ψ для каждого φ. Делим угол рабочего хода кривошипа на шесть равных частей.
slotted-step-loops = Векторные суммы AB + BC и AD + DC должны приводить в одну точку C, откуда находим s = DC.
slotted-step-points = Решение для каждого положения даёт точку паза, а все промежуточные φ — его рабочий участок.
slotted-step-return = Паз замыкает участок холостого хода, без скачков скорости и ускорения.
slotted-step-walls = Стенки паза отстоят от его оси на радиус ролика в обе стороны.
slotted-roller = ролик
slotted-position = положение { $number }
slotted-track-point = C в положении { $number }, s = { $s }
slotted-vector = вектор { $text }
slotted-working-stroke = паз, рабочий ход
slotted-return-stroke = паз, холостой ход
slotted-left-wall = левая стенка
slotted-right-wall = правая стенка
slotted-law-unreached = закон движения невыполним
slotted-label-unreached = шатун не достаёт
slotted-label-undecided = неопределённость
slotted-label-crossing = самопересечение
slotted-label-past-end = за точкой E
slotted-label-behind-pivot = за точкой D

## A loop's file

chain-expects-joints = список шарниров вида {"{"}"type": "R", "a": 50, "alpha": 90, "d": 0{"}"}
chain-too-many-joints = joints: шарниров { $count }, а допускается не более { $most_joints }
chain-expects-type = один из типов R, P, C, U, S
chain-null = { $place }.{ $name }: ожидается число, а не null
chain-expects-joint = номер шарнира
chain-expects-variable = «theta» или «d»
chain-joint-count = joints: шарниров должно быть от 2 до { $most_joints }, а не { $count }
chain-no-such-joint = { $name }: ожидается номер шарнира от 1 до { $count }, а не { $joint }
chain-fixed-variable =
    { $name }: в шарнире { $joint } ({ $kind ->
        [revolute] вращательная
        [prismatic] поступательная
        [universal] универсальная
        [spherical] сферическая
       *[other] { $kind }
    } пара) величина { $variable } не меняется
chain-output-is-input = output: это та же переменная, что и на входе

## Why a loop cannot move

chain-open-overconstrained = цепь не замыкается: наименьшая невязка по { $starts } случайным начальным приближениям равна { $misfit } при допуске { $tolerance }. Сумма подвижностей её пар равна { $freedoms }, а контуру общего вида нужно 7, поэтому она замыкается и движется только при особых размерах
chain-open = цепь не замыкается: наименьшая невязка по { $starts } случайным начальным приближениям составляет { $misfit } длины наибольшего звена. Проверьте длины и углы скрещивания
chain-under-driven = цепи не хватает входов: её степень подвижности без учёта местных равна { $driven }, и один вход не определяет движение в шарнирах { $joints }. Уменьшите число подвижностей на { $spare }
chain-rigid = цепь замыкается, но неподвижна: ни одна подвижность не перемещает вход или выход (по формуле Сомова — Малышева W = { $counted }). Добавьте шарнир или подвижность
chain-shaky = цепь замыкается, но не проходит цикл движения при допуске { $tolerance }: она неподвижна или лишь мгновенно подвижна (по формуле Сомова — Малышева W = { $counted })

## A loop's report and picture

chain-joints = пары
chain-joint = шарнир
chain-type = тип
chain-overview = Замкнутая цепь { $letters }; решение численное.
chain-gap = невязка { $length }

## A multibody's file

bodies-expects-direction = направление [x, y, z] либо «x», «y» или «z»
bodies-expects-joints = список шарниров
bodies-expects-type = один из типов R, P, C, H, U, S, E
bodies-expects-name = имя в кавычках
bodies-expects-links = пара имён звеньев
bodies-expects-pitch = ход за оборот
bodies-expects-link = имя звена
bodies-expects-variable = «turn», «slide» или «turn2»
bodies-expects-joint = имя шарнира
bodies-expects-point = имя точки или шарнира
bodies-expects-measured = измеряемый объект («joint», «point» или «link»)
bodies-link-count = ожидаются имена двух звеньев, а задано { $count }; шарнир, соединяющий три звена, — это две пары
bodies-range = ожидается [наименьшее, наибольшее]
bodies-point-spins = points.{ $name }: звено этой точки может свободно вращаться (местная подвижность), поэтому вне оси этого вращения у неё нет определённой траектории
bodies-key-unused = { $place }.{ $key } сохраняется, но не используется: такой параметр есть только у типа { $letter }
bodies-range-unused = { $place }.range сохраняется, но не используется: диапазон есть только у входа
bodies-are-no-loop = механизм, заданный координатами, нельзя записать как контур
bodies-overview = Механизм, рассчитанный по координатам шарниров.

## A multibody's inputs and outputs

bodies-no-ports = нет
bodies-unknown-port =
    { $sort ->
        [input] нет входа «{ $name }»{ $hint } Входы: { $names }
       *[output] нет выхода «{ $name }»{ $hint } Выходы: { $names }
    }
bodies-setting = ожидается ИМЯ=ЗНАЧЕНИЕ, например A=30, а не «{ $setting }»
bodies-input-twice = вход { $name } задан дважды
bodies-barred = из исходного положения нельзя прийти к этим значениям входов: на пути мёртвое положение
bodies-table-needs-multibody = таблице входов следует только механизм вида multibody; преобразуйте этот с помощью --to-multibody
bodies-table-heading = в заголовке должно быть имя хотя бы одного из входов { $names }
bodies-table-repeats = столбец «{ $heading }» повторяет уже заданный вход
bodies-table-unit = столбец «{ $heading }» должен быть задан в { $expected }
bodies-table-barred = строка { $line }: механизм не может перейти к этим значениям входов; на пути мёртвое положение

## A table of hardpoints

hardpoints-no-name = строка { $line }: ожидается имя
hardpoints-no-coordinates = строка { $line }: ожидаются координаты { $name }
hardpoints-unknown = строка { $line }: нет шарнира или точки «{ $name }»{ $hint } Новому шарниру нужны тип и два звена, а новой точке — одно звено
hardpoints-repeated = строка { $line }: имя «{ $name }» уже встречалось
hardpoints-taken = Принято строк: { $count }.
hardpoints-column-unused = Столбец { $number } не использован.
hardpoints-input = Входом выбран шарнир { $name }.

## Why a multibody cannot move

bodies-counts = степень подвижности без учёта местных: { $driven }; входов: { $inputs }
bodies-open = механизм не собирается: наименьшая невязка равна { $misfit }
bodies-rigid = механизм неподвижен: шарниры { $joints } запирают друг друга, и ни один вход не может двигаться. Добавьте подвижность или, если механизм требует особых размеров, проверьте координаты
bodies-under-driven = механизму не хватает входов ({ $counts }): при закреплённых входах возможно движение в шарнирах: { $joints }. Добавьте вход или уберите подвижность
bodies-over-driven = у механизма лишние входы, и потому он неподвижен ({ $counts }): входы { $inputs } нельзя задавать независимо. Уберите один вход
bodies-jammed = механизм неподвижен: шарниры { $joints } немного подаются, но заклинивают при невязке { $misfit }. В нём есть избыточные связи, а координаты отличаются от особых размеров больше, чем на погрешность округления
bodies-shaky = механизм неподвижен или лишь мгновенно подвижен: проследить движение в шарнирах { $joints } не удаётся

## The mobility of a loop or a multibody

mobility-found = степень подвижности
mobility-with-idle = { $total }, из них местных { $idle }
mobility-by-rank = { $count } (ранг матрицы Якоби { $rank })
mobility-overconstrained = { $count } (ранг матрицы Якоби { $rank }, есть избыточные связи)
mobility-counted = по Сомову — Малышеву
mobility-residual = невязка замыкания
mobility-residual-value = { $residual } (допуск { $tolerance })
mobility-search-numerical = Ветви движения ищутся численно, и какая-то из них может быть пропущена.
mobility-search-unfinished = Есть и другие ветви, которые не удалось пройти до конца.

## A multibody's report

bodies-links = звеньев
bodies-with-frame = { $links }, включая стойку
bodies-joints = кинематических пар
bodies-loops = контуров
bodies-input = вход φ
bodies-held = закреплён
bodies-no-output = не задан и считается равным 0
bodies-first-output = выход ψ
bodies-misfit = невязка
bodies-misfit-value = { $misfit }, отнесена к округлению координат
bodies-output-rests = неподвижен
bodies-output-swings = размах { $swing }
bodies-output-turns = делает полный оборот
bodies-named-output = выход { $name }
bodies-position = положение
bodies-output = выход
bodies-value = значение
hardpoints-known = Есть { $names }; команда `convert MECH -o table.csv` выписывает их.
hardpoints-kept = Нет в таблице, оставлены на месте: { $names }.
hardpoints-renamed = Переименованы, так как звенья те же: { $names }.
hardpoints-of-other-kind = таблица координат есть только у типа multibody, а здесь { $kind }; преобразуйте командой `convert MECH --to-multibody`
