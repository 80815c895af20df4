## Layers

layer-name-mechanism = mexanizm
layer-name-letters = hərflər
layer-name-angles = bucaqlar
layer-name-axes = oxlar
layer-name-coordinates = koordinatlar
layer-name-dimensions = ölçülər
layer-name-crank-plane = dirsəyin müstəvisi
layer-name-crank-circle = dirsəyin çevrəsi
layer-name-coupler-circle = sürgüqolunun çevrəsi
layer-name-torus = tor
layer-name-inner-sheet = daxili oyuq
layer-name-output-plane = çıxışın müstəvisi
layer-name-section = kəsik
layer-name-mesh-section = şəbəkənin kəsiyi
layer-name-output-circle = çıxışın çevrəsi
layer-name-sphere = sfera
layer-name-extremes = kənar vəziyyətlər
layer-name-ghosts = kənar vəziyyətlərdə bəndlər
layer-name-theorem = teorem
layer-name-construction = qurma xətləri
layer-name-positions = vəziyyətlər
layer-name-paths = trayektoriyalar
layer-name-velocities = sürətlər
layer-name-accelerations = təcillər
layer-name-plan = plan
layer-name-track = yarıq
layer-name-walls = divarlar
layer-name-vector-loops = vektor konturları
layer-name-warnings = xəbərdarlıqlar
layer-name-clearance = araboşluğu
layer-name-cells = oblastlar
layer-name-bounds = sərhədlər
layer-name-variable-structure = dəyişən struktur
layer-name-equal-strokes = bərabər gedişlər
layer-name-slice = dilim
layer-name-notes = qeydlər
layer-name-measurement = ölçmə

## Pictures that cannot be drawn

picture-not-lower-pairs = { $kind } növlü mexanizm yalnız ibtidai cütlərdən ibarət deyil, ona görə multibody kimi yazıla bilməz
picture-no-such-pass = keçid { $pass }: bu budaq dirsəyin həmin bucağından yalnız { $count } dəfə keçir
picture-no-steps = addım { $step }: bu şəklin addımları yoxdur
picture-no-such-step = addım { $step }: bu qurmada cəmi { $steps } addım var
picture-lacks = bu şəkildə «{ $name }» { $sort ->
     [point] nöqtəsi
    *[label] yazısı
    } yoxdur; olanlar: { $known }
picture-no-section = bu şəkildə həqiqi ölçüdə göstəriləcək kəsik yoxdur
picture-plot-takes-no-notes = qrafikə qeyd və ölçü qoymaq olmur
picture-not-of-kind = «{ $show }» { $kind } növü üçün göstərilə bilməz
picture-is-plot = «{ $show }» qrafikdir: onun addımları, hərəkəti və fəza görünüşü yoxdur
picture-of-kind-no-steps = bu şəklin ({ $kind } növü) qurma addımları yoxdur
picture-no-point-to-trace = trace: «{ $name }» nöqtəsi yoxdur; nöqtələr: { $known }

## The mechanism

drawn-stationary = dayanma
drawn-greatest = ən böyük
drawn-least = ən kiçik
drawn-collision = toqquşma { $width }
drawn-clearance = araboşluğu { $width }
drawn-arm = { $name } nöqtəsinin qolu
drawn-dimension = { $name } ölçüsü
drawn-path = { $name } nöqtəsinin trayektoriyası
drawn-extreme = { $name } kənar vəziyyət
drawn-swing = yellənmə bucağı { $span }
drawn-axis = { $name } oxu
drawn-link = { $name } bəndi
drawn-support = { $name } dayağı
drawn-joint = { $kind ->
     [R] fırlanma cütü
     [P] irəliləmə cütü
     [C] silindrik cüt
     [U] kardan cütü
     [S] sferik cüt
     [H] vint cütü
    *[E] müstəvi cüt
    } { $name }
drawn-sphere = mexanizmin sferası
drawn-frame = dayaq
drawn-spoke = mərkəzdən keçən ox
drawn-note = qeyd
drawn-distance = məsafə
drawn-true-section = həqiqi ölçüdə kəsik
drawn-true-shape = həqiqi ölçü

## Plans

plan-of-positions = Dirsəyin bərabər addımları ilə { $count } vəziyyət, hərəkət ardıcıllığı ilə nömrələnib.
plan-position = vəziyyət { $number }
unit-per-second = { $unit }/san
plan-pole = qütb
plan-of-velocities = Sürətlər p qütbündən çəkilib; onların uclarını birləşdirən parçalar nisbi sürətlərdir.
plan-of-accelerations = Təcillər π qütbündən çəkilib; nisbi təcillər normal (n) və toxunan (τ) toplananlara ayrılıb.
plan-at-dead-point = Bu ölü vəziyyətdə sürətlər qeyri-məhduddur, ona görə plan yoxdur.
plan-not-closed = Burada mexanizm yığılmır, ona görə plan yoxdur.
plan-scale-bar = planın miqyası
plan-crank-speed = ω = { $omega } rad/san ({ $rpm } dövr/dəq)
plan-input-speed = Girişin sürəti { $speed } { $unit }
plan-joints-apart = Ortaq mərkəzli oynaqlar öz oxları boyunca aralanıb və plan həmin nöqtələr üçün qurulub.
plan-unit = vahid
plan-scale = { $speed }. Planın miqyası: mexanizmdə 1 { $unit } üçün { $scale } { $units }.

## Plots and maps

chart-pressure-angle = təzyiq bucağı (°)
chart-dwell = dayanma: { $psi }
chart-unbounded = Ölü vəziyyətlərdə (qırıq xətlər) törəmə qeyri-məhduddur.
chart-worst = ən böyük { $angle }°
chart-map-needs-two = vary: xəritə üçün iki ölçü lazımdır, hər biri kiçik qiymətdən böyüyə doğru, ən azı iki qiymətlə
chart-map-too-large = vary: xəritənin xanalarının sayı ({ $count }) həddi ({ $most }) aşır
chart-swing = yellənmə ({ $swing_unit })
chart-time-ratio = k əmsalı
chart-no-assembly = yığım yoxdur
chart-crank-rocks = giriş yellənir
chart-crank-rocker = dirsək və mancanaq
chart-both-turn = iki dirsək
chart-blank = Boş yerlərdə { $colour ->
     [time-ratio] k əmsalı
    *[swing] yellənmə
    } təyin olunmayıb.
chart-capped = , yuxarı 2 % kəsilib

## Plates

plate-letters = abcdefghijklmnopqrstuvwxyz
chart-no-pressure-angle = Bu çıxışın təzyiq bucağı yoxdur.
