## Buttons and words that many places use

button-cancel = Отмена
button-close = Закрыть
button-save = Сохранить
button-open = Открыть
button-stop = Стоп
button-delete = Удалить
button-take-out = Убрать
field-beyond-limits = нужно число от { $least } до { $most }
field-from = от
field-to = до
language-own-name = Русский

## Menus

menu-file = Файл
menu-edit = Правка
menu-view = Вид
menu-motion = Движение
menu-language = Язык
menu-help = Справка
menu-recent = Недавние файлы
menu-copy-text = Копировать результаты как текст
menu-copy-latex = Копировать результаты как LaTeX
menu-copied = Скопировано в буфер обмена.
menu-unpin-labels = Расставить надписи автоматически
menu-to-loop = Преобразовать в контур общего вида
menu-to-multibody = Преобразовать в шарниры и оси
menu-to-construction = Преобразовать в построение
menu-named-views = Именованные виды…
menu-speed = скорость, °/с

## Tabs

tab-construction = Построение
tab-extremes = Крайние положения
tab-synthesis = Синтез
tab-existence = Существование
tab-plans = Планы
tab-plots = Графики
tab-map = Карта
tab-positions = План положений
tab-velocities = План скоростей
tab-accelerations = План ускорений
tab-pressure = угол давления

## Commands, in menus and in the list of keys

key-play = Пуск или пауза
key-turn-on = Кривошип на 1° вперёд
key-turn-back = Кривошип на 1° назад
key-export = Экспорт…
key-extreme = Следующее крайнее положение
key-assembly = Следующая сборка
key-branch = Перейти на другую ветвь
key-next-step = Следующий шаг
key-step-back = Предыдущий шаг
key-fit = Показать всё
key-isometric = СВ изометрия
key-front = Спереди
key-top = Сверху
key-side = Сбоку
key-crank-axis = Вдоль оси кривошипа
key-output-plane = По нормали к плоскости выхода
key-measure = Измерить
key-theorem = Плоскость через ось кривошипа и B
key-command-line = Командная строка
key-new-construction = Новое построение
key-new-mechanism = Новый механизм
key-open = Открыть…
key-examples = Примеры…
key-save-as = Сохранить как…
key-save = Сохранить
key-screenshot = Сохранить снимок окна
key-redo = Повторить
key-undo = Отменить
key-dark = Тёмная тема
key-larger = Увеличить интерфейс
key-smaller = Уменьшить интерфейс
key-help = Справка
key-quit = Выход
key-space-bar = Пробел

## The mouse

mouse-title = Мышь и клавиши
mouse-drag = Тянуть
mouse-orbit = Вращать вид
mouse-other-drag = Правой, средней или с Shift
mouse-pan = Сдвигать вид
mouse-wheel = Колесо
mouse-zoom = Масштаб у курсора
mouse-double-click = Двойной щелчок
mouse-drag-crank = Тянуть конец кривошипа
mouse-turn-crank = Повернуть кривошип
mouse-drag-label = Тянуть надпись
mouse-move-label = Переместить её
mouse-drag-number = Тянуть число или щёлкнуть
mouse-change-number = Изменить или ввести его

## Steps

stepper-back = ‹ Назад
stepper-next = Далее ›
stepper-overview = Обзор
stepper-step = Шаг { $step } из { $count }
stepper-whole = Построение целиком. «Далее» покажет его по шагам.
stepper-external = внешнее
stepper-internal = внутреннее
stepper-both = оба

## The timeline

timeline-play = ▶ Пуск
timeline-pause = ❚❚ Пауза
timeline-open = не замыкается
timeline-other-branch = Другая ветвь

## Dimensions

sizes-name-hint = название
sizes-title = Размеры
sizes-title-in-unit = Размеры ({ $unit })
sizes-rod-radius = радиус стержней
sizes-rod-radius-hint = Для изображения и для поиска столкновений

## Checking by eye

eye-title = Наглядная проверка
eye-measure = Измерить
eye-measure-hint = Две точки дают расстояние, три — угол
eye-theorem = Теорема
eye-theorem-hint = Плоскость через ось кривошипа и точку B
eye-clip = Разрез
eye-clip-hint = Разрезать торы и сферы плоскостью
eye-clip-at = положение разреза
eye-clip-other-side = Оставить другую часть
eye-wedge = Вырез
eye-wedge-hint = Вырезать сектор из торов и сфер
eye-wedge-from = начало выреза
eye-wedge-to = конец выреза
eye-true-shape = Натуральная величина
eye-true-shape-hint = Сечение без искажения
eye-section-beside = рядом
eye-section-alone = отдельно

## Points and paths

tracing-title = Точки и траектории
tracing-trace = Траектория
tracing-on-link = на звене
tracing-add = Добавить точку на звене

## Layers

layers-title = Слои
layers-reset = сбросить
layers-group-linkage = Механизм и надписи
layers-group-surfaces = Поверхности и плоскости
layers-group-curves = Окружности и сечения
layers-group-motion = Положения и движение
layers-group-diagram = Диаграмма

## Lettering

lettering-title = Надписи
lettering-serif = с засечками
lettering-sans = без засечек
lettering-points = пт
lettering-fixed-decimals = знаков после запятой
lettering-decimal-comma = десятичная запятая
lettering-window-language = на языке окна
lettering-note = Выноска
lettering-dimension = Размер
lettering-dimension-hint = Укажите два его конца
lettering-click-note = Укажите, к чему относится выноска.
lettering-click-first = Укажите первый конец.
lettering-click-second = Укажите второй конец.
lettering-advice = Двойной щелчок по надписи изменяет или скрывает её.
lettering-hidden = { $label }: скрыто
lettering-numbered-note = выноска { $number }
lettering-numbered-distance = размер { $number }
lettering-new-note = текст
lettering-markup = a_1  a^{"{"}n{"}"}  \it{"{"}слово{"}"}  \rm{"{"}A{"}"}   {"{}"} — значение
lettering-accept = ОК
lettering-hide = Скрыть
lettering-restore = Как обычно
lettering-kept = Записано в именованный вид «{ $name }».

## Results

results-circuit = Ветвь
results-further-circuits = Поиск других ветвей
results-searching = Поиск ветвей…
results-search-stopped = Поиск остановлен, поэтому найдены, возможно, не все ветви.
results-out-of-date = При этих размерах расчёт не удался. Показаны результаты для прежних.
results-no-plot = Движения нет, и графика нет.
results-go-to = перейти
results-three-answers = Сверка тремя способами
results-this-pose = Это положение
results-point = точка
results-velocity = v ({ $unit }/с)
results-acceleration = a ({ $unit }/с²)
results-every-assembly = Все сборки при этом входе
results-finding-assemblies = Поиск сборок
results-all-assemblies = Найдено: { $count }; других нет.
results-some-assemblies = Найдено: { $count }; возможны и другие.
results-untraced-assembly = Через эту сборку не прослежена ни одна ветвь.

## Solving a dimension

seek-title = Подбор размера
seek-find = Найти
seek-swing = размах
seek-time-ratio = k
seek-wanted = требуемое значение
seek-solve = Подобрать
seek-crank-turns = { $name } = { $value }, кривошип вращается
seek-crank-rocks = { $name } = { $value }, вход качается

## Settings of the plans

plans-crank-speed = Скорость кривошипа
plans-radians-per-second = рад/с
plans-per-second = в секунду
plans-rpm = об/мин
plans-positions = План положений
plans-poses = положений

## Settings of the synthesis

synthesis-panel-time-ratio = коэффициент k
synthesis-panel-pressure-limit = ° предел угла давления
synthesis-panel-run = Запустить
synthesis-panel-rejected = не подходит: { $reason }
synthesis-panel-pressure = угол давления до { $angle }°

## Settings of the existence diagram

existence-panel-four-bar = Этот четырёхзвенник
existence-panel-snap = Привязать:
existence-panel-face = к грани
existence-panel-edge = к ребру
existence-panel-slice = Тянуть в срезе с постоянным
existence-panel-diagram = Диаграмма
existence-panel-box = Пределы
existence-panel-all-cells = Все области

## The design map

map-panel-advice = Каждая клетка — отдельный механизм. Щелчок загружает его.
map-panel-across = По горизонтали
map-panel-up = По вертикали
map-panel-cells = клеток
map-panel-colour-by = Цветом показать
map-panel-by-swing = размах
map-panel-by-time-ratio = коэффициент k
map-panel-by-feasibility = собираемость
map-panel-no-assembly = не собирается
map-panel-crank-turns = кривошип вращается
map-panel-crank-rocks = вход качается
map-panel-swing = размах { $swing }

## The law of a slotted link

law-panel-title = Закон движения из таблицы φ и ψ
law-panel-load = Загрузить
law-panel-rows = Закон задан таблицей; строк: { $count }.
law-panel-segments = Участков в законе: { $count }.
law-panel-from-table = Закон из таблицы…
law-panel-constant = Постоянная скорость

## Tables of joints

joints-table = Таблица пар
joints-joint = пара
joints-type = тип
joints-input = вход
joints-output = выход
joints-add-after = Добавить пару после этой
joints-name = имя
joints-first-link = звено 1
joints-second-link = звено 2
joints-in = вх.
joints-out = вых.
joints-axis = ось
joints-and = и
joints-pitch = шаг
joints-point = точка

## Building a multibody

build-edit = Правка шарниров
build-edit-hint = Добавлять, двигать и вводить шарниры и оси
build-given-pose = К заданному положению
build-mobility = Степень подвижности { $mobility }; входов: { $inputs }
build-mobility-with-idle = Степень подвижности { $mobility }; местных: { $idle }; входов: { $inputs }
build-inputs = Входы
build-outputs = Выходы
build-driven = Этот вход приводится в движение
build-plotted = Этот выход показан на графике
build-of-joint = шарнир { $name }
build-of-point = точка { $name }
build-of-link = звено { $name }
build-add-joints = Добавить шарниры
build-add-joints-hint = Каждый щелчок по рисунку добавляет шарнир. Esc — закончить.
build-last-link = последнее звено
build-new-link = новое звено
build-add-point = Добавить точку
build-paste = Вставить координаты…
build-refused = Не изменено
paste-title = Координаты шарниров
paste-advice = Строки вида «имя, x, y, z» перемещают шарниры и точки с этими именами. Чтобы добавить шарниры, озаглавьте столбцы: name, type, link 1, link 2, x, y, z, axis x, axis y, axis z. Строка с одним звеном и без типа задаёт точку.
paste-afresh = Вместо всего механизма
paste-apply = Применить

## Writing a construction

draft-command = Команда
draft-advice = A = point(0, 0, 0) создаёт объект, r = 40 — размер, «step Название» — шаг. Tab дополняет; щелчок по рисунку вставляет имя.
draft-play = Плавно менять этот размер
draft-play-range = Пределы для { $name }
draft-no-sliders = Введите r = 40 в командной строке, и появится ползунок.
draft-outline = Шаги и объекты
draft-values = Все значения и ответ по сетке
draft-refused = Не изменено, иначе возникла бы ошибка: { $mistake }
draft-first-step = перед первым шагом нет шага, с которым его можно объединить
draft-join-step = Объединить этот шаг с предыдущим
draft-step-up = Переместить шаг выше
draft-add-step = Добавить шаг
draft-show = Показать или скрыть
draft-up = Выше
draft-down = Ниже
draft-delete = Удалить этот объект
draft-label = надпись
draft-astray = Точка { $name } пришла в пересечение, которое её правило не выбирает. В файле хранится только правило.
draft-by-rules = Выбрать по правилам
draft-usual = как обычно
draft-colour = цвет
draft-colour-ink = основной
draft-colour-frame = стойка
draft-colour-crank = кривошип
draft-colour-coupler = шатун
draft-colour-output = выход
draft-colour-external = внешнее
draft-colour-internal = внутреннее
draft-colour-axial = осевое
draft-colour-helper = вспомогательный
draft-colour-warning = предупреждение
draft-line = линия
draft-line-bold = толстая
draft-line-plain = основная
draft-line-thin = тонкая
draft-line-hair = тончайшая
draft-line-axis = осевая
draft-line-guide = вспомогательная
draft-mark = знак
draft-mark-dot = точка
draft-mark-ring = кружок
draft-mark-square = квадрат
draft-mark-cross = крестик
draft-mark-none = нет

## Named views

views-title = Именованные виды
views-advice = Вид хранит камеру, шаг, слои, угол кривошипа, стиль, язык и положения надписей.
    Команда «linkwright figure ФАЙЛ --view ИМЯ» рисует его заново.
views-show = Показать
views-update = Обновить
views-update-hint = Заменить текущим видом
views-name-hint = имя текущего вида
views-add = Добавить

## Files

gallery-title = Примеры
file-open-title = Открыть механизм
file-save-title = Сохранить как
file-saved = Сохранено: { $path }
file-reloaded = Изменённый файл загружен заново.
file-reloaded-over-edits = Изменённый файл загружен заново; «Отменить» вернёт несохранённые правки.
file-last-good = { $error } (показано последнее исправное состояние)
unsaved-title = Несохранённая работа
unsaved-changes = В документе «{ $title }» есть несохранённые изменения.
unsaved-discard = Не сохранять
recovery-title = Найдена несохранённая работа
recovery-changes = Изменения в документе «{ $title }» не были сохранены.
recovery-recover = Восстановить
recovery-discard = Удалить
recovery-later = Позже
recovery-no-folder = нет папки для черновиков
recovery-failed = При сбое несохранённая работа пропадёт: { $error }
