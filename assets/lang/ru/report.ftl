## Stationary positions and other events

event-extreme-of-type = { $stop ->
     [external] внешнее
     [internal] внутреннее
    *[axial] осевое
    } крайнее
event-stop-of-type = { $stop ->
     [external] внешняя
     [internal] внутренняя
    *[axial] осевая
    } остановка
event-extreme = крайнее
event-extreme-dwell = крайний выстой
event-dwell = выстой
event-dead-point = мёртвое положение
event-branch-point = точка ветвления
event-end = конец хода
event-stop = остановка

## The analysis

analysis-stands-still = стоит на месте
analysis-rocks = качается
analysis-slides = скользит
analysis-turns = вращается
analysis-turns-often = делает { $count } { $count ->
     [one] оборот
     [few] оборота
    *[other] оборотов
    }
analysis-through-dead-points = { $motion } через мёртвые положения
analysis-crank-and-output = вход { $input }, выход { $output }
analysis-input-and-output = вход { $input }, выход { $output }
analysis-whole-cycle = на всём цикле
analysis-collision-span = от { $from } до { $to } (ширина { $width })
analysis-as-it-increases = { $span }, при возрастании { $symbol }
analysis-as-it-decreases = { $span }, при убывании { $symbol }
analysis-both-ways = { $span }, в обе стороны
analysis-swing = размах
analysis-rise = ход, { $symbol } возрастает
analysis-fall = ход, { $symbol } убывает
analysis-time-ratio = коэффициент k
analysis-worst-pressure = наибольший угол давления
analysis-angle-at = { $angle }° при { $place }
analysis-least-clearance = наименьший зазор
analysis-clearance = { $width } между { $first } и { $second } при { $place }, для стержней радиусом { $radius }
analysis-collision = столкновение
analysis-open-ended = Ползун уходит в бесконечность: ветвь прослежена частично, туда и обратно.
analysis-circuit = Ветвь { $number } из { $count }: { $motion }
analysis-position = положение
analysis-about-checks = Δ — отличие от точного пересечения. Число граней сеток вокруг оси: { $facets }.

## The three answers

answers-exact = точное пересечение
answers-turning = экстремум ψ(φ)
answers-mesh = построение по сетке
answers-exact-short = точно
answers-turning-short = экстремум
answers-mesh-short = сетка
answers-not-found = не найдено
answers-not-listed = нет в списке
answers-solver = решатель
answers-coarse-mesh = Сетка слишком груба для почти касания при φ = { $phi }, ψ = { $psi }.
answers-singular-pose = В особом положении при φ = { $phi }, ψ = { $psi } значение dψ/dφ не единственно.
answers-disagree = Ответы расходятся в положении остановки при φ = { $phi }, ψ = { $psi }.
answers-witnesses = { $what } Нашли: { $have }. Не нашли: { $lack }.
answers-method = способ

## Assemblies

assembly-rates = аналоги скоростей
assembly-rates-unbounded = не ограничены (мёртвое положение)
assembly-rates-undecided = не определены (точка ветвления)
assembly-pressure-angle = угол давления
assembly-unbounded = не ограничено
assembly-heading = Сборка { $number } из { $count } при { $input }: { $output }
assembly-crank-speed = скорость входа
assembly-output = выход
assembly-point = точка
assembly-joints-and-outputs = Пары и выходы
analysis-other-circuits = Другие сборки тех же звеньев; --circuit N выводит любую из них полностью
assembly-is-given = В эту сборку переходит заданное положение.
