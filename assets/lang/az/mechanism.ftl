## Circuits and stops

mechanism-of-other-kind = bu, belə növ mexanizmə aid deyil
mechanism-no-such-circuit = { $number } nömrəli budaq yoxdur: mexanizmin { $count } budağı var, nömrələmə 1-dən başlayır
stop-type-external = xarici
stop-type-internal = daxili
stop-type-axial = ox boyu

## Why a loop does not close

closure-range = { $from } – { $to }
closure-ranges = { $first } və { $second }
closure-fails = { $symbol } = { $value } olduqda mexanizm yığılmır. O, { $symbol } = { $ranges } olduqda yığılır
closure-fails-because = { $symbol } = { $value } olduqda mexanizm yığılmır: { $cause }. O, { $symbol } = { $ranges } olduqda yığılır
closure-never = mexanizmi yığmaq mümkün deyil: { $cause }
closure-rigid = o, yalnız bir vəziyyətdə, sərt ferma kimi qapanır
closure-rod-short = BC = { $length } sürgüqolu çox qısadır: B və C nöqtələrinin çevrələri arasında ən kiçik məsafə { $distance } olur
closure-rod-long = BC = { $length } sürgüqolu çox uzundur: B və C nöqtələrinin çevrələri arasında ən böyük məsafə { $distance } olur
closure-short-of-plane = CD = { $length } sürgüqolu çox qısadır: ED çevrəsindən dirsək müstəvisinə ən kiçik məsafə { $distance } olur
closure-hinged-short = CD = { $length } sürgüqolu çox qısadır: ED çevrəsindən C nöqtəsinə ən kiçik məsafə { $distance } olur
closure-hinged-long = CD = { $length } sürgüqolu çox uzundur: ED çevrəsindən C nöqtəsinə ən böyük məsafə { $distance } olur

## Sweeps, and solving for a dimension

sweep-varied-twice = { $name } ölçüsü iki dəfə dəyişdirilir
sweep-row-limit = variantlar cədvəlində ən azı 1, ən çoxu { $most } sətir ola bilər
solved-heading =
    { $goal ->
        [swing] Yellənmə bucağı { $wanted } olduqda { $name } ölçüsünün qiymətləri
       *[time-ratio] Orta sürətin dəyişmə əmsalı { $wanted } olduqda { $name } ölçüsünün qiymətləri
    }
solved-swing = yellənmə bucağı
solved-time-ratio = k əmsalı
solved-crank = dirsək
solved-crank-turns = fırlanır
solved-crank-rocks = yellənir
unsolved-goal =
    { $goal ->
        [swing] { $name } ölçüsünün { $from } – { $to } aralığındakı heç bir qiymətində yellənmə bucağı { $wanted } olmur; { $seen }
       *[time-ratio] { $name } ölçüsünün { $from } – { $to } aralığındakı heç bir qiymətində orta sürətin dəyişmə əmsalı { $wanted } olmur; { $seen }
    }
unsolved-seen = { $low } – { $high } aralığında qiymətlər alındı
unsolved-none-seen = bu aralıqda həmin kəmiyyət təyin olunmayıb

## Points on the links of a loop

link-point-no-such-link = 1 ilə { $count } arasında bənd nömrəsi gözlənilirdi, verilib: { $found }
link-point-name-taken = "{ $name }" adı boşdur və ya artıq işlənib; oynaqlar: { $joints }

## Checking joints, points, inputs and outputs

model-link-unnamed = bəndin adı boşdur
model-link-joined-to-itself = oynaq "{ $link }" bəndini özü ilə birləşdirir
model-zero-pitch = vintin addımı 0 olmamalıdır
model-no-input = ən azı bir aparan oynaq göstərin
model-joint-limit = ən azı 1, ən çoxu { $most } oynaq gözlənilirdi, verilib: { $count }
model-point-limit = ən çoxu { $most } ola bilər
model-at-joint = { $name } oynağı
model-at-point = { $name } nöqtəsi
model-no-such-link = "{ $link }" bəndi yoxdur; bəndlər: { $links }
model-disconnected = mexanizm rabitəsizdir: { $links } bəndləri ({ $joints } oynaqları) "{ $frame }" adlanan dayağa birləşməyib
model-range-reversed = [ən kiçik, ən böyük] gözlənilirdi
model-no-such-joint = "{ $joint }" oynağı yoxdur; oynaqlar: { $names }
model-no-such-variable = { $letter } tipli oynağın "{ $variable }" dəyişəni yoxdur
model-no-such-point = "{ $point }" adlı nöqtə və ya oynaq yoxdur
model-name-empty = adlardan biri boşdur
model-name-twice = "{ $name }" adı iki dəfə işlənib
model-number-too-large = -1e15 ilə 1e15 arasında ədədlər gözlənilirdi
model-zero-direction = istiqamət gözlənilirdi, sıfır vektor verilib
model-parallel-directions = bu istiqamət { $other } istiqamətinə paralel olmamalıdır

## The library

library-no-closed-form = { $kind } növlü mexanizmin oynaqları üçün aşkar düstur yoxdur; onun yığımlarını soruşun
library-no-such-view = "{ $name }" görünüşü yoxdur
