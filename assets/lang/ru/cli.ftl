## Running

cli-stdout-failed = не удаётся писать в стандартный вывод: { $cause }
cli-time-left = { $what }, осталось { $time }
cli-example-name = имя
cli-example-kind = тип
cli-example-title = механизм
cli-not-a-size = ожидается ШИРИНАxВЫСОТА, например 1280x720
cli-no-viewer = в этой сборке программы нет окна; соберите её с параметрами по умолчанию
cli-no-window = окно не открылось: { $cause }

## Options

cli-no-law = --law: закон движения есть только у типа slotted-link
cli-not-a-setting = --set: ожидается ИМЯ=ЗНАЧЕНИЕ, например a=50, а задано «{ $setting }»
cli-no-named-inputs = { $option }: именованные входы и выходы есть только у типа multibody; преобразуйте механизм через --to-multibody
cli-phi-missing = --phi: не задано; укажите угол кривошипа, например --phi 30
cli-speed-out-of-range = ожидается скорость кривошипа от 1e-9 до 1e9 рад/с, любого знака
cli-no-phi = --phi: в этом построении нет размера phi
cli-no-views = нет
cli-no-such-view = --view: нет вида «{ $name }». Сохранённые в файле: { $saved }. Стандартные: iso, front, top, side, crank-axis, output-plane
cli-not-a-camera = ожидается auto, iso, front, top, side, crank-axis, output-plane или АЗИМУТ:ВЫСОТА, а задано «{ $text }»
cli-not-a-clip = ожидается оставляемая часть, например "z<40" или "y>0", а задано «{ $text }»
cli-not-a-wedge = ожидается ОТ:ДО, например 0:90, а задано «{ $text }»
cli-not-a-wording = { $option }: ожидается ИМЯ=ТЕКСТ, а задано «{ $text }»
cli-not-two-points = --dimension: ожидаются две точки, например A:D, а задано «{ $text }»
cli-not-a-box = --box: ожидается одно число или три, например 5:4:6
cli-view-options = Вид

## Commands

cli-construction-options = Построение
cli-only-own-steps = у построения есть только его собственные шаги; меняйте их через --set
cli-needs-to-construction = параметры, выбирающие построение, требуют --to-construction
cli-steps-left-out = собственные шаги файла ссылаются на точки этого механизма и опущены
cli-search-progress = % поиска
cli-all-assemblies = Это все сборки.
cli-further-assemblies = Возможны и другие сборки.
cli-endless-assemblies = при этом угле кривошипа выход вращается свободно, поэтому сборок бесконечно много; перечислены некоторые
cli-cannot-close = при этих значениях входов механизм не собирается
cli-no-track = паз есть только у типа slotted-link, а это { $kind }
cli-three-lengths = задайте ровно три из --l0, --l1, --l2 и --l3; четвёртая длина будет найдена
cli-no-such-solution = --solution: всего решений: { $count }
cli-synthesized-name = Кривошипно-коромысловый механизм, k = { $k }
cli-not-a-four-bar = место на диаграмме существования есть только у типа four-bar, а это { $kind }
cli-sweep-progress = вариантов
cli-swing-not-positive = --swing: ожидается размах больше 0
cli-too-many-values = число значений в диапазоне должно быть от 2 до 100000

## The help of commands, and of options by their long names. One that ends in -in-COMMAND is for that command alone.

help-command-view = Открыть окно программы
help-command-analyze = Ветви, крайние и мёртвые положения, размах и коэффициент изменения средней скорости
help-command-pose = Все сборки при заданном угле кривошипа или значениях входов, с аналогами скоростей
help-command-table = Один цикл в CSV: положения, скорости и ускорения
help-command-figure = Рисунок в SVG, PDF, PNG или DXF либо модель в STEP
help-command-animate = Один цикл или шаги построения в GIF, MP4 или кадрах PNG; либо движущаяся модель GLB
help-command-construct = Объекты построения, записанного по шагам
help-command-synthesize = Четвёртая длина кривошипно-коромыслового механизма по трём другим и коэффициенту k
help-command-existence = Место четырёхзвенника на диаграмме существования; её рисует `figure --show existence`
help-command-sweep = Сетка вариантов в CSV
help-command-solve = Значения одного размера, дающие нужный размах или коэффициент k
help-command-track = Паз кулисы: сведения для изготовления, а также CSV или DXF
help-command-convert = Записать файл механизма: пример для начала или тот же механизм в виде другого типа
help-command-examples = Перечислить встроенные примеры
help-command-functions = Перечислить функции, доступные в шагах
help-command-schema = Вывести схему JSON для файлов механизмов
help-command-completions = Вывести сценарий автодополнения для командной оболочки
help-command-linkwright = Находит положения рычажных механизмов построением, анимирует их и готовит рисунки для статей
help-option-constructions = Перечислить построения вместо механизмов
help-option-set = Изменить размер, например a=50 или alpha=60°; можно повторять
help-option-circuit = Номер ветви, начиная с 1
help-option-input = Переместить вход механизма типа multibody, например A=30; можно повторять
help-option-drive = Ведущий вход механизма типа multibody, то есть φ [по умолчанию: первый]
help-option-psi = Выход механизма типа multibody, принятый за ψ [по умолчанию: первый]
help-option-law = Закон движения кулисы: таблица φ и ψ или таблица участков
help-option-encoding = Кодировка файлов не в Юникоде, например windows-1251 [по умолчанию: угадывается]
help-option-rod-radius = Радиус, с которым стержни рисуются и проверяются на столкновения
help-option-mech = Файл механизма или имя встроенного примера
help-option-mech-in-view = Файл механизма или имя встроенного примера [по умолчанию: five-link]
help-option-mech-in-linkwright = { help-option-mech-in-view }
help-option-view = Начать с вида, сохранённого в файле, или со стандартной камеры
help-option-view-in-view = Открыть на виде, сохранённом в файле
help-option-view-in-linkwright = { help-option-view-in-view }
help-option-view-in-construct = Взять следующее из вида, сохранённого в файле
help-option-view-in-convert = { help-option-view-in-construct }
help-option-size = Размер окна в пикселях
help-option-state-file = Записывать состояние окна в этот файл JSON, для управляющих сценариев
help-option-json = Вывести JSON
help-option-latex = Вывести таблицы LaTeX
help-option-phi = Угол кривошипа
help-option-phi-in-pose = Угол кривошипа или перемещение поступательного входа
help-option-steps = Число строк
help-option-steps-in-animate = Показать шаги построения вместо цикла
help-option-steps-in-track = Число точек
help-option-inputs = Вместо цикла провести входы механизма типа multibody по строкам этой таблицы
help-option-output = Писать в этот файл, а не в стандартный вывод
help-option-output-in-figure = Выходной файл: .svg, .pdf, .png, .dxf, .glb или .step; с --all-views — папка
help-option-output-in-animate = Выходной файл: .gif, .mp4 (нужен ffmpeg), .glb или .png для ИМЯ-0000.png, ИМЯ-0001.png…
help-option-output-in-track = Записать осевую линию и обе стенки: .csv или .dxf
help-option-all-views = Записать все сохранённые в файле виды, каждый под своим именем
help-option-format = Формат для --all-views
help-option-save-view = Также сохранить этот вид в файле механизма
help-option-dpi = Разрешение PNG
help-option-dpi-in-animate = Разрешение
help-option-flat = Записать в DXF плоский рисунок, как при печати, а не пространственную сцену
help-option-anyway = Рисовать построение, даже если механизм не собирается
help-option-play = Размер построения, который меняется туда и обратно
help-option-frames = Число кадров в цикле
help-option-fps = Кадров в секунду
help-option-k = Синтез: требуемый коэффициент изменения средней скорости
help-option-k-in-synthesize = Коэффициент изменения средней скорости, не меньше 1
help-option-l0 = Стойка AD
help-option-l1 = Кривошип AB
help-option-l2 = Шатун BC
help-option-l3 = Коромысло DC
help-option-max-pressure = Отбросить решения, у которых угол давления больше этого
help-option-save = Сохранить решение как файл механизма, с построением в виде "synthesis"
help-option-solution = Синтез: номер решения
help-option-solution-in-synthesize = Какое решение сохранить
help-option-vary = Карта вариантов: ось; задайте две
help-option-vary-in-sweep = Размер и его значения, например a=10:60:100; можно повторять, последний меняется быстрее всех
help-option-for = Искомый размер, при желании с диапазоном поиска: a или a=10:60
help-option-swing = Требуемый размах
help-option-time-ratio = Требуемый коэффициент изменения средней скорости
help-option-to-loop = Описать пятизвенник, RSSR или четырёхзвенник как контур общего вида
help-option-to-construction = Записать встроенное построение шагами, которые можно менять
help-option-to-multibody = Описать механизм центрами и осями его пар
help-option-pass = Который по счёту проход качающегося входа через этот угол
help-option-show = Что показать
help-option-show-in-construct = Какое встроенное построение: construction, extremes или synthesis
help-option-show-in-convert = { help-option-show-in-construct }
help-option-position = Какие положения остановки строить
help-option-position-in-construct = Какое положение остановки оно строит
help-option-position-in-convert = { help-option-position-in-construct }
help-option-unknown = Синтез: искомая длина
help-option-step = Шаг построения; 0 — общий вид
help-option-plate = Все шаги как части (а), (б), (в)… одного рисунка, по умолчанию шириной 180 мм
help-option-camera = auto, iso, front, top, side, crank-axis, output-plane или АЗИМУТ:ВЫСОТА
help-option-with = Слои, которые нужно включить, через запятую
help-option-without = Слои, которые нужно выключить
help-option-clip = Разрезать торы и сферы, оставив то, что ниже (z<40) или выше (y>0) координаты
help-option-wedge = Вырезать из торов и сфер клин между этими углами, считая от верха
help-option-section = Показать сечение в натуральную величину
help-option-label = Изменить надпись, например "E=O_1" или "φ=θ = {"{}"}"; пустой текст после = скрывает её; можно повторять
help-option-note = Добавить выноску к обозначенной точке или к X,Y,Z; можно повторять
help-option-dimension = Добавить размерную линию между двумя точками; можно повторять
help-option-font = Шрифт [по умолчанию: serif]
help-option-font-pt = Кегль надписей [по умолчанию: 9]
help-option-decimals = Число десятичных знаков во всех значениях
help-option-decimal-mark = Десятичный разделитель: точка или запятая [по умолчанию: point]
help-option-figure-lang = Язык надписей рисунка [по умолчанию: как в --lang]
help-option-width-mm = Ширина рисунка [по умолчанию: 85]
help-option-style = Цветной или чёрно-белый штриховой рисунок
help-option-hidden = Как показывать невидимые линии [по умолчанию: dropped]
help-option-background = Фон, в том числе анимации [по умолчанию: white]
help-option-no-title = Не печатать название механизма
help-option-poses = Число положений на плане положений [по умолчанию: 12]
help-option-trace = Точки, траектории которых рисуются, через запятую
help-option-box = Диаграмма существования: наибольшие λ₂, λ₃ и λ₄ или одно число для всех
help-option-cell = Диаграмма существования: только одна область, от 1 до 8
help-option-colour-by = Карта вариантов: что показывает цвет
help-option-rpm = Скорость кривошипа в оборотах в минуту
help-option-omega = Скорость кривошипа в рад/с [по умолчанию: 1]
help-option-semicolon = Разделять столбцы точкой с запятой
help-option-decimal-comma = Писать 45,5 вместо 45.5; включает --semicolon
help-option-shell = Командная оболочка
help-option-function = Функция, которую нужно описать подробно, или заменяемая ею команда AutoCAD
help-option-lang = Язык отчётов, сообщений, рисунков и окна; JSON и CSV не меняются
cli-exit-codes = Коды завершения: 0 — готово; 1 — у правильного запроса нет ответа или не удалась запись; 2 — ошибка в данных или в команде.

## The phrases that clap puts in the help. The English must be clap's own, as it is what is replaced.

usage-usage = Вызов:
usage-commands = Команды:
usage-arguments = Аргументы:
usage-options = Параметры:
usage-default = [по умолчанию:
usage-values = [возможные значения:
usage-listed-values = Возможные значения:
usage-more-help = Вывести справку (подробнее: --help)
usage-less-help = Вывести справку (кратко: -h)
usage-command-help = Вывести эту справку или справку по команде
usage-help-subject = Команда, по которой нужна справка
usage-help = Вывести справку
usage-version = Вывести номер версии

## Usage errors. In English, clap words them itself.

usage-error = ошибка: { $cause }
usage-unknown = неизвестный аргумент «{ $argument }»
usage-unknown-command = нет команды «{ $command }»
usage-missing = не заданы обязательные аргументы: { $argument }
usage-no-value = для «{ $argument }» нужно значение
usage-bad-value = недопустимое значение «{ $value }» для «{ $argument }»
usage-twice = аргумент «{ $argument }» задан дважды
usage-conflict = «{ $argument }» нельзя задавать вместе с: { $others }
usage-choices = возможные значения: { $values }
usage-similar = может быть, «{ $similar }»?
usage-see-help = Подробнее: --help.
help-option-hardpoints = Перенести шарниры и точки механизма multibody по таблице: имя, x, y, z; образец даёт `convert MECH -o table.csv`
cli-table-as-mechanism = это таблица, а не файл механизма. Укажите её вместе с механизмом, например `wishbone --hardpoints { $path }` или `slotted-link --law { $path }`
cli-more-examples = Построения перечисляет `linkwright examples --constructions`.
