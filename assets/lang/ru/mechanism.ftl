## Circuits and stops

mechanism-of-other-kind = это неприменимо к механизму такого типа
mechanism-no-such-circuit = ветви { $number } нет: число ветвей механизма — { $count }, нумерация с 1
stop-type-external = внешнее
stop-type-internal = внутреннее
stop-type-axial = осевое

## Why a loop does not close

closure-range = от { $from } до { $to }
closure-ranges = { $first } и { $second }
closure-fails = механизм не собирается при { $symbol } = { $value }. Он собирается при { $symbol } { $ranges }
closure-fails-because = механизм не собирается при { $symbol } = { $value }: { $cause }. Он собирается при { $symbol } { $ranges }
closure-never = механизм невозможно собрать: { $cause }
closure-rigid = он замыкается лишь в одном положении, как жёсткая ферма
closure-rod-short = шатун BC = { $length } слишком короток: наименьшее расстояние между окружностями точек B и C равно { $distance }
closure-rod-long = шатун BC = { $length } слишком длинен: наибольшее расстояние между окружностями точек B и C равно { $distance }
closure-short-of-plane = шатун CD = { $length } слишком короток: наименьшее расстояние от окружности ED до плоскости кривошипа равно { $distance }
closure-hinged-short = шатун CD = { $length } слишком короток: наименьшее расстояние от окружности ED до точки C равно { $distance }
closure-hinged-long = шатун CD = { $length } слишком длинен: наибольшее расстояние от окружности ED до точки C равно { $distance }

## Sweeps, and solving for a dimension

sweep-varied-twice = размер { $name } варьируется дважды
sweep-row-limit = число строк перебора должно быть от 1 до { $most }
solved-heading =
    { $goal ->
        [swing] Значения { $name }, при которых размах равен { $wanted }
       *[time-ratio] Значения { $name }, при которых коэффициент изменения средней скорости равен { $wanted }
    }
solved-swing = размах
solved-time-ratio = коэффициент k
solved-crank = кривошип
solved-crank-turns = вращается
solved-crank-rocks = качается
unsolved-goal =
    { $goal ->
        [swing] ни при каком { $name } от { $from } до { $to } размах не равен { $wanted }; { $seen }
       *[time-ratio] ни при каком { $name } от { $from } до { $to } коэффициент изменения средней скорости не равен { $wanted }; { $seen }
    }
unsolved-seen = получены значения от { $low } до { $high }
unsolved-none-seen = в этом диапазоне эта величина не определена

## Points on the links of a loop

link-point-no-such-link = ожидается номер звена от 1 до { $count }, указано { $found }
link-point-name-taken = имя «{ $name }» пусто или уже занято; шарниры: { $joints }

## Checking joints, points, inputs and outputs

model-link-unnamed = имя звена пусто
model-link-joined-to-itself = шарнир соединяет звено «{ $link }» с самим собой
model-zero-pitch = шаг винта не должен быть равен 0
model-no-input = укажите хотя бы один приводной шарнир
model-joint-limit = число шарниров должно быть от 1 до { $most }, указано { $count }
model-point-limit = допускается не более { $most }
model-at-joint = шарнир { $name }
model-at-point = точка { $name }
model-no-such-link = звена «{ $link }» нет; звенья: { $links }
model-disconnected = механизм несвязен: звенья { $links } (шарниры { $joints }) ничем не соединены со стойкой, которая называется «{ $frame }»
model-range-reversed = ожидается [наименьшее, наибольшее]
model-no-such-joint = шарнира «{ $joint }» нет; шарниры: { $names }
model-no-such-variable = у шарнира типа { $letter } нет переменной «{ $variable }»
model-no-such-point = нет ни точки, ни шарнира «{ $point }»
model-name-empty = одно из имён пусто
model-name-twice = имя «{ $name }» встречается дважды
model-number-too-large = ожидаются числа от -1e15 до 1e15
model-zero-direction = ожидается направление, указан нулевой вектор
model-parallel-directions = направление не должно быть параллельно направлению { $other }

## The library

library-no-closed-form = для механизма типа { $kind } нет явных формул положений шарниров; запросите его сборки
library-no-such-view = вида «{ $name }» нет
