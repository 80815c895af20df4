## Stationary positions and other events

event-extreme-of-type = { $stop ->
     [external] xarici
     [internal] daxili
    *[axial] ox üzrə
    } kənar
event-stop-of-type = { $stop ->
     [external] xarici
     [internal] daxili
    *[axial] ox üzrə
    } ani dayanma
event-extreme = kənar
event-extreme-dwell = kənar dayanma
event-dwell = dayanma
event-dead-point = ölü vəziyyət
event-branch-point = budaqlanma nöqtəsi
event-end = gedişin sonu
event-stop = ani dayanma

## The analysis

analysis-stands-still = hərəkətsizdir
analysis-rocks = yellənir
analysis-slides = sürüşür
analysis-turns = fırlanır
analysis-turns-often = { $count } dövr edir
analysis-through-dead-points = ölü vəziyyətlərdən keçməklə { $motion }
analysis-crank-and-output = giriş { $input }, çıxış { $output }
analysis-input-and-output = giriş { $input }, çıxış { $output }
analysis-whole-cycle = bütün tsikl boyu
analysis-collision-span = { $from } … { $to } (eni { $width })
analysis-as-it-increases = { $span }, { $symbol } artarkən
analysis-as-it-decreases = { $span }, { $symbol } azalarkən
analysis-both-ways = { $span }, hər iki istiqamətdə
analysis-swing = yellənmə
analysis-rise = gediş, { $symbol } artır
analysis-fall = gediş, { $symbol } azalır
analysis-time-ratio = k əmsalı
analysis-worst-pressure = ən böyük təzyiq bucağı
analysis-angle-at = { $place } olduqda { $angle }°
analysis-least-clearance = ən kiçik araboşluğu
analysis-clearance = { $place } olduqda { $first } və { $second } arasında { $width }; çubuqların radiusu { $radius }
analysis-collision = toqquşma
analysis-open-ended = Sürüngəc sonsuzluğa gedir: budaq qismən, irəli və geri izlənib.
analysis-circuit = Budaq { $number }/{ $count }: { $motion }
analysis-position = vəziyyət
analysis-about-checks = Δ dəqiq kəsişmədən fərqdir. Şəbəkələrin ox ətrafında { $facets } üzü var.

## The three answers

answers-exact = dəqiq kəsişmə
answers-turning = ψ(φ) ekstremumu
answers-mesh = şəbəkə ilə qurma
answers-exact-short = dəqiq
answers-turning-short = ekstremum
answers-mesh-short = şəbəkə
answers-not-found = tapılmadı
answers-not-listed = siyahıda yoxdur
answers-solver = həlledici
answers-coarse-mesh = φ = { $phi }, ψ = { $psi } olduqda toxunmaya yaxın hal üçün şəbəkə çox kobuddur.
answers-singular-pose = φ = { $phi }, ψ = { $psi } məxsusi vəziyyətində dψ/dφ yeganə qiymətə malik deyil.
answers-disagree = φ = { $phi }, ψ = { $psi } dayanma vəziyyətində cavablar uyğun gəlmir.
answers-witnesses = { $what } Tapanlar: { $have }. Tapmayanlar: { $lack }.
answers-method = üsul

## Assemblies

assembly-rates = sürət analoqları
assembly-rates-unbounded = qeyri-məhdud (ölü vəziyyət)
assembly-rates-undecided = təyin olunmayıb (budaqlanma nöqtəsi)
assembly-pressure-angle = təzyiq bucağı
assembly-unbounded = qeyri-məhdud
assembly-heading = Yığım { $number }/{ $count }, { $input } olduqda: { $output }
assembly-crank-speed = girişin sürəti
assembly-output = çıxış
assembly-point = nöqtə
assembly-joints-and-outputs = Cütlər və çıxışlar
analysis-other-circuits = Eyni bəndlərin digər yığımları; --circuit N birini tam göstərir
assembly-is-given = Verilmiş vəziyyət bu yığıma keçir.
