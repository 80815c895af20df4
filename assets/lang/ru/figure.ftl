## Layers

layer-name-mechanism = механизм
layer-name-letters = буквы
layer-name-angles = углы
layer-name-axes = оси
layer-name-coordinates = координаты
layer-name-dimensions = размеры
layer-name-crank-plane = плоскость кривошипа
layer-name-crank-circle = окружность кривошипа
layer-name-coupler-circle = окружность шатуна
layer-name-torus = тор
layer-name-inner-sheet = внутренняя полость
layer-name-output-plane = плоскость выхода
layer-name-section = сечение
layer-name-mesh-section = сечение сетки
layer-name-output-circle = окружность выхода
layer-name-sphere = сфера
layer-name-extremes = крайние положения
layer-name-ghosts = звенья в крайних положениях
layer-name-theorem = теорема
layer-name-construction = линии построения
layer-name-positions = положения
layer-name-paths = траектории
layer-name-velocities = скорости
layer-name-accelerations = ускорения
layer-name-plan = план
layer-name-track = паз
layer-name-walls = стенки
layer-name-vector-loops = векторные контуры
layer-name-warnings = предупреждения
layer-name-clearance = зазор
layer-name-cells = области
layer-name-bounds = границы
layer-name-variable-structure = переменная структура
layer-name-equal-strokes = равные ходы
layer-name-slice = срез
layer-name-notes = примечания
layer-name-measurement = измерение

## Pictures that cannot be drawn

picture-not-lower-pairs = механизм типа { $kind } состоит не только из низших пар, поэтому его нельзя записать как multibody
picture-no-such-pass = проход { $pass }: число проходов этой ветви через этот угол кривошипа — { $count }
picture-no-steps = шаг { $step }: у этого рисунка нет шагов
picture-no-such-step = шаг { $step }: в этом построении шаги с 1 по { $steps }
picture-lacks = на этом рисунке нет { $sort ->
     [point] точки
    *[label] надписи
    } «{ $name }»; есть: { $known }
picture-no-section = на этом рисунке нет сечения, чтобы показать его в натуральную величину
picture-plot-takes-no-notes = на график нельзя нанести выноски и размеры
picture-not-of-kind = «{ $show }» нельзя показать для типа { $kind }
picture-is-plot = «{ $show }» — график: у него нет шагов, движения и объёмного вида
picture-of-kind-no-steps = у этого рисунка (тип { $kind }) нет шагов построения
picture-no-point-to-trace = trace: нет точки «{ $name }»; есть точки { $known }

## The mechanism

drawn-stationary = остановка
drawn-greatest = наибольшее
drawn-least = наименьшее
drawn-collision = столкновение { $width }
drawn-clearance = зазор { $width }
drawn-arm = поводок точки { $name }
drawn-dimension = размер { $name }
drawn-path = траектория точки { $name }
drawn-extreme = { $name } крайнее
drawn-swing = размах { $span }
drawn-axis = ось { $name }
drawn-link = звено { $name }
drawn-support = опора { $name }
drawn-joint = { $kind ->
     [R] вращательная
     [P] поступательная
     [C] цилиндрическая
     [U] карданная
     [S] сферическая
     [H] винтовая
    *[E] плоскостная
    } пара { $name }
drawn-sphere = сфера механизма
drawn-frame = стойка
drawn-spoke = ось через центр
drawn-note = выноска
drawn-distance = расстояние
drawn-true-section = сечение в натуральную величину
drawn-true-shape = натуральная величина

## Plans

plan-of-positions = Положения ({ $count }) через равные шаги кривошипа, пронумерованные по ходу движения.
plan-position = положение { $number }
unit-per-second = { $unit }/с
plan-pole = полюс
plan-of-velocities = Скорости отложены из полюса p; отрезки между их концами — относительные скорости.
plan-of-accelerations = Ускорения отложены из полюса π; относительные разложены на нормальные (n) и тангенциальные (τ).
plan-at-dead-point = В этом мёртвом положении скорости не ограничены, поэтому плана нет.
plan-not-closed = Здесь механизм не собирается, поэтому плана нет.
plan-scale-bar = масштаб плана
plan-crank-speed = ω = { $omega } рад/с ({ $rpm } об/мин)
plan-input-speed = Скорость входа { $speed } { $unit }
plan-joints-apart = Шарниры с общим центром разнесены вдоль своих осей, и план построен для этих точек.
plan-unit = ед.
plan-scale = { $speed }. Масштаб плана: { $scale } { $units } на 1 { $unit } механизма.

## Plots and maps

chart-pressure-angle = угол давления (°)
chart-dwell = выстой при { $psi }
chart-unbounded = В мёртвых положениях (штриховые линии) производная не ограничена.
chart-worst = наибольший { $angle }°
chart-map-needs-two = vary: для карты нужны два размера, каждый от меньшего значения к большему и не менее чем с двумя значениями
chart-map-too-large = vary: число ячеек карты ({ $count }) больше предельного ({ $most })
chart-swing = размах ({ $swing_unit })
chart-time-ratio = коэффициент k
chart-no-assembly = нет сборки
chart-crank-rocks = вход качается
chart-crank-rocker = кривошип и коромысло
chart-both-turn = два кривошипа
chart-blank = В пустых местах { $colour ->
     [time-ratio] коэффициент k
    *[swing] размах
    } не определён.
chart-capped = , верхние 2 % срезаны

## Plates

plate-letters = абвгдежзиклмнпрстуфхцчшщэюя
chart-no-pressure-angle = У этого выхода нет угла давления.
