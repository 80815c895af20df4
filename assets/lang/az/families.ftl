## The numbers that a dimension may take

measure-finite = sonlu ədəd
measure-positive = 0-dan böyük uzunluq
measure-length = 1e-15 ilə 1e15 arasında uzunluq
measure-distance = -1e15 ilə 1e15 arasında məsafə
measure-angle = -1e6 ilə 1e6 dərəcə arasında bucaq
measure-stroke = 1 ilə 359 dərəcə arasında bucaq
measure-out-of-range = { $expected } gözlənilir, verilən: { $found }

## What dimensions mean

meaning-frame-ad = AD dayağı
meaning-crank-ab = AB dirsəyi
meaning-coupler-bc = BC sürgüqolu
meaning-output-dc = DC çıxış bəndi
meaning-offset-qd = çıxışın sürüşməsi QD
meaning-link-bc = BC bəndi
meaning-coupler-cd = CD sürgüqolu
meaning-output-ed = ED çıxış bəndi
meaning-offset-qe = çıxışın sürüşməsi QE
meaning-axes-apart = oxlar arası, OQ
meaning-crank-offset = girişin sürüşməsi OA
meaning-axes-angle = oxlar arası bucaq
meaning-output-de = DE kulisi
meaning-pivot-x = D dayağının x-i
meaning-pivot-y = D dayağının y-i
meaning-roller = diyircəyin radiusu
meaning-phi-start = gedişin əvvəlində φ
meaning-psi-start = gedişin əvvəlində ψ
meaning-phi-work = işçi gedişdə Δφ
meaning-psi-work = işçi gedişdə Δψ
meaning-row-length = bəndin ortaq perpendikulyar boyunca uzunluğu
meaning-row-twist = bəndin oxlarının çarpazlıq bucağı
meaning-row-offset = oynağın oxu boyunca sürüşmə
meaning-row-angle = oynağın oxu ətrafında dönmə bucağı
meaning-centre = mərkəz
meaning-axis = ox
meaning-second-axis = ikinci ox
meaning-pitch = bir dövrdə gediş
meaning-reading = ilkin qiymət
meaning-point = nöqtə

## Why a five-link, an RSSR or a four-bar does not close

closure-too-far = B nöqtəsi D nöqtəsindən çox uzaqdır
closure-too-near = B nöqtəsi D nöqtəsinə çox yaxındır
closure-sphere-misses = mərkəzi B olan sfera çıxış bəndinin müstəvisini kəsmir
closure-circles-apart = kəsik və C nöqtəsinin çevrəsi bir-birinin xaricindədir
closure-circles-nested = kəsik və C nöqtəsinin çevrəsindən biri digərinin daxilindədir
closure-no-assembly = Mexanizm yığılmır (φ: { $ranges }): { $condition }.
coupler-point-spins = points.{ $name }: sürgüqolu BC ətrafında fırlana bilər, buna görə BC üzərində olmayan nöqtənin müəyyən trayektoriyası yoxdur; sürgüqolunun z oxu dirsəyin oxuna mümkün qədər yaxın saxlanılır
coupler-points-unused = { $fault }; nöqtələr saxlanılır, lakin istifadə olunmur

## The RSSR's report

rssr-mesh-title = Şəbəkə və dəqiq həll
rssr-mesh = şəbəkə ilə
rssr-not-found = tapılmadı
rssr-section = kəsik
rssr-error = |BC| xətası
rssr-exact = dəqiq

## Classes of four-bars

class-impossible = qeyri-mümkün
class-double-crank = ikidirsəkli
class-crank-rocker = dirsək-mancanaqlı
class-double-rocker = ikimancanaqlı
class-variable = dəyişən strukturlu
class-too-long = bir bənd qalan üçünün cəmindən qısa deyil
class-grashof = Qrashof şərti ödənir, ən qısa bənd l{ $shortest }
class-non-grashof = Qrashof şərti ödənmir, ən uzun bənd l{ $longest }
class-equal-sums = ən qısa + ən uzun = qalan ikisinin cəmi
class-parallelogram = paraleloqram
class-kite = deltoid
class-rhombus = romb

## The four-bar's report

four-bar-needed = bu, oynaqlı dördbəndli mexanizm deyil
four-bar-class = növ
four-bar-turning = tam dövr edən bəndlər
four-bar-none-turning = yoxdur
four-bar-transmission = ötürmə bucağı
four-bar-angle-range = { $least }° ilə { $greatest }° arasında

## The four-bar's picture

four-bar-overview = Dirsək və sürgüqolu bir düz xətt üzərində olduqda çıxış bəndi dayanır.
four-bar-step-circles = B nöqtəsi mərkəzi A, radiusu l₁ olan, C isə mərkəzi D, radiusu l₃ olan çevrə üzrə hərəkət edir.
four-bar-step-in-line = Dirsək və sürgüqolu bir düz xətt üzərində olduqda AC məsafəsi l₂ + l₁ (xarici vəziyyət) və ya |l₂ − l₁| (daxili vəziyyət) olur.
four-bar-step-cross = Bu çevrələrin C nöqtəsinin çevrəsi ilə kəsişmələri kənar vəziyyətləri verir.
four-bar-circle-of-b = B nöqtəsinin çevrəsi
four-bar-circle-of-c = C nöqtəsinin çevrəsi
four-bar-reach = sürgüqolunun çatma həddi
four-bar-stop-circle =
    { $stop ->
        [internal] daxili
       *[external] xarici
    } kənar vəziyyətin çevrəsi

## The existence diagram

cells-cell = oblast
cells-where = şərtlər
cells-beyond = sərhəddə və ya kənarda
cells-the-plane = { $bound } müstəvisi
cells-on = sərhəddə
cells-both = { $first } və { $second }
cells-overview = Hər dördbəndli mexanizm bir (λ₂, λ₃, λ₄) = (l₂, l₃, l₀)/l₁ nöqtəsidir; onun oblastı hərəkətin növünü göstərir.
cells-four-bar = dördbəndli mexanizm
cells-the-rest = M, N, L və E müstəviləri arasındakı qalan hissədə Qrashof şərti ödənmir.
cells-this-four-bar = Bu mexanizm: { $class }.
cells-axis = { $name } oxu
cells-plane = { $name } müstəvisi
cells-face = dəyişən strukturlu mexanizmlərin üzü
cells-edge = dəyişən strukturlu mexanizmlərin tili: { $name }
cells-kites = deltoidlər ({ $equal })
cells-parallelograms = paraleloqramlar
cells-rhombus = romb (1, 1, 1)
cells-equal-strokes = k = 1 səthi, λ₂² + λ₃² = 1 + λ₄²

## Synthesis of a crank-rocker

crank-rocker-ratio = orta sürətin dəyişmə əmsalı k (uzun gediş müddətinin qısaya nisbəti) 1 ilə 1e6 arasında olmalıdır, verilən: { $found }
crank-rocker-long-crank = AB dirsəyi sürgüqolundan qısa deyil, buna görə çıxış bəndi yellənərkən tam dövr edə bilməz
crank-rocker-other-class = bu, dirsəyi l1 olan dirsək-mancanaqlı mexanizm deyil; növü: { $class }
crank-rocker-two-circuits = C₀ və Cₓ nöqtələri AD xəttinin müxtəlif tərəflərində, müxtəlif budaqlardadır; əslində k = { $k }
crank-rocker-steep = təzyiq bucağının ən böyük qiyməti { $angle }°, buraxıla bilən qiyməti isə { $limit }° təşkil edir
crank-rocker-none-within-limit = heç bir { $name } uzunluğu buraxıla bilən təzyiq bucağında k = { $k } vermir; ən yaxşı həlldə bu bucaq { $angle }° olur
crank-rocker-none-for-ratio = heç bir { $name } uzunluğu k = { $k } olan dirsək-mancanaqlı mexanizm vermir; bu üç uzunluqla k yalnız { $low } ilə { $high } arasında ola bilər
crank-rocker-none = bu üç uzunluqla heç bir { $name } və heç bir k üçün dirsək-mancanaqlı mexanizm alınmır: l1 ən qısa bənd olmalı və Qrashof şərti ödənməlidir
crank-rocker-heading = k = { $k } (θ = { $theta }) olan dirsək-mancanaqlı mexanizmlər; axtarılan uzunluq { $name }; təzyiq bucağının artma sırası ilə
crank-rocker-number = №
crank-rocker-pressure = təzyiq bucağı
crank-rocker-swing = yellənmə bucağı
crank-rocker-rejected = rədd edilən { $name }
crank-rocker-reason = səbəb
crank-rocker-overview = İki kənar vəziyyətin AC₀ və ACₓ şüaları θ = 180°·(k − 1)/(k + 1) bucağını əmələ gətirir.
crank-rocker-verdict = k = { $k }: { $unknown } = { $length }, ən böyük təzyiq bucağı { $angle }°.
crank-rocker-verdict-range = Heç bir { $unknown } uzunluğu k = { $k } vermir; bu uzunluqlarla k yalnız { $low } ilə { $high } arasında ola bilər.
crank-rocker-verdict-none = Bu uzunluqlarla heç bir { $unknown } dirsək-mancanaqlı mexanizm vermir.
crank-rocker-candidate = D üçün mümkün vəziyyət

## The slotted link's law of motion

law-unknown-motion = naməlum hərəkət qanunu «{ $name }»{ $hint } Mümkün olanlar: { $motions }
law-span = span: bucaq 0°-dən böyük olmalı və 360°-ni aşmamalıdır, verilən: { $span }
law-dwell-rises = rise: dayanma zamanı dönmə olmur, verilən: { $rise }
law-rise-missing = rise: verilməyib; çıxış bəndinin dönmə bucağı gözlənilir
law-not-increasing = sətir { $row }: φ sətirdən-sətrə artmalıdır, lakin əvvəl { $previous }, sonra { $phi } gəlir
law-row-count = φ və ψ sətirlərinin sayı 2 ilə { $most } arasında olmalıdır, verilən: { $count }
law-segment-count = məntəqələrin sayı 1 ilə { $most } arasında olmalıdır, verilən: { $count }
law-speed-jumps = { $first } və { $second } nömrəli məntəqələr arasında çıxış bəndinin sürəti sıçrayışla dəyişir, buna görə pazda sınma yaranır
law-not-closed = φ tam dövrü əhatə edir, buna görə ψ ilkin qiymətinə qayıtmalıdır; fərq { $gap }°
law-over-a-turn = φ { $span }° əhatə edir; bu, dirsəyin bir dövründən çoxdur
law-expects-pair = [φ, ψ] cütü
law-expects-motion = hərəkət qanunu (məsələn, dwell və ya cycloidal)
law-expects-span = dirsəyin dönmə bucağı
law-expects-object = obyekt
law-at-row = sətir { $number }
law-overrides = dimensions.{ $name } saxlanılır, lakin istifadə olunmur: onu hərəkət qanunu əvəz edir
law-one-column = sətir { $line }: iki sütun (φ və ψ) gözlənilir, yalnız biri tapıldı
law-column = sütun { $number }
law-headed-column = sütun { $number } ({ $heading })
law-columns-chosen = { $count } sütundan φ kimi { $phi }, ψ kimi { $psi } götürülüb; başqalarını seçmək üçün onlara phi və psi başlıqlarını verin
law-at-line = sətir { $number }

## The slotted link's report

slotted-is-no-loop = kulis mexanizmi ibtidai cütlərdən ibarət kontur deyil: onun diyircəyi pazda hərəkət edir
slotted-track = Paz
slotted-unreachable = hərəkət qanunu yerinə yetirilə bilmir (φ: { $ranges }): BC sürgüqolu kulisin oxuna çatmır
slotted-unreadable = yazılmış pazı oxumaq mümkün olmadı: { $cause }
slotted-point-missing = bir nöqtə çatışmır
slotted-extensions = .csv və ya .dxf
slotted-at-phi = φ = { $places }
slotted-none = yoxdur
slotted-proof = düz məsələ ilə yoxlama
slotted-proof-result = ψ qanundan ən çoxu { $deviation }° fərqlənir (ixrac olunan { $points } nöqtə üzrə)
slotted-slide = DC uzunluğu
slotted-slide-range = { $least } ilə { $greatest } arasında
slotted-crossings = özünükəsmə nöqtələri
slotted-crossing-pair = { $first } və { $second }
slotted-tightest = ən böyük əyrilik
slotted-tightest-place = φ = { $phi } olduqda radius { $radius }
slotted-undercut = profilin kəsilməsi
slotted-undercut-places = { $places } (diyircəyin radiusu { $radius })
slotted-steep = təzyiq bucağı > { $limit }°
slotted-undecided = hərəkətin qeyri-müəyyənliyi
slotted-past-end = C-nin E-ni keçməsi
slotted-through-pivot = C-nin D-dən keçməsi
slotted-undecided-note = Hərəkətin qeyri-müəyyən olduğu yerdə dirsək və sürgüqolu bir düz xətt üzərindədir, təzyiq bucağı isə 90°-dir: C nöqtəsi bu vəziyyəti ətalətlə və ya yayın təsiri ilə keçməlidir.
slotted-number = №

## The slotted link's picture

slotted-overview = C diyircəyi tərpənməz pazda hərəkət edir; pazın forması elədir ki, kulis verilmiş qanuna dəqiq əməl edir.
slotted-step-divide = Qanun hər φ üçün ψ bucağını verir. Dirsəyin işçi gediş bucağını altı bərabər hissəyə bölürük.
slotted-step-loops = AB + BC və AD + DC vektor cəmləri eyni C nöqtəsində bitməlidir; buradan s = DC tapılır.
slotted-step-points = Hər vəziyyət üçün həll pazın bir nöqtəsini, bütün aralıq φ qiymətləri isə onun işçi hissəsini verir.
slotted-step-return = Pazı sürət və təcili kəsilməz olan boş gediş hissəsi qapayır.
slotted-step-walls = Pazın divarları onun oxundan hər iki tərəfə diyircəyin radiusu qədər aralıdır.
slotted-roller = diyircək
slotted-position = vəziyyət { $number }
slotted-track-point = { $number } nömrəli vəziyyətdə C, s = { $s }
slotted-vector = vektor { $text }
slotted-working-stroke = paz, işçi gediş
slotted-return-stroke = paz, boş gediş
slotted-left-wall = sol divar
slotted-right-wall = sağ divar
slotted-law-unreached = hərəkət qanunu yerinə yetirilə bilmir
slotted-label-unreached = sürgüqolu çatmır
slotted-label-undecided = qeyri-müəyyənlik
slotted-label-crossing = özünü kəsmə
slotted-label-past-end = E nöqtəsindən kənarda
slotted-label-behind-pivot = D nöqtəsinin arxasında

## A loop's file

chain-expects-joints = {"{"}"type": "R", "a": 50, "alpha": 90, "d": 0{"}"} şəklində oynaqların siyahısı
chain-too-many-joints = joints: { $count } oynaq var, ən çoxu { $most_joints } ola bilər
chain-expects-type = R, P, C, U, S növlərindən biri
chain-null = { $place }.{ $name }: ədəd gözlənilir, verilən: null
chain-expects-joint = oynağın nömrəsi
chain-expects-variable = «theta» və ya «d»
chain-joint-count = joints: oynaqların sayı 2 ilə { $most_joints } arasında olmalıdır, verilən: { $count }
chain-no-such-joint = { $name }: oynağın nömrəsi 1 ilə { $count } arasında olmalıdır, verilən: { $joint }
chain-fixed-variable =
    { $name }: { $joint } nömrəli oynaqda ({ $kind ->
        [revolute] fırlanma cütü
        [prismatic] irəliləmə cütü
        [universal] universal oynaq
        [spherical] sferik cüt
       *[other] { $kind }
    }) { $variable } dəyişmir
chain-output-is-input = output: bu, girişdəki dəyişənin özüdür

## Why a loop cannot move

chain-open-overconstrained = zəncir qapanmır: { $starts } təsadüfi başlanğıc üzrə ən kiçik xəta { $misfit }, müsaidə isə { $tolerance } təşkil edir. Cütlərin sərbəstlik dərəcələrinin cəmi { $freedoms } olduğu halda ümumi kontur üçün 7 lazımdır, buna görə zəncir yalnız xüsusi ölçülərdə qapanır və hərəkət edir
chain-open = zəncir qapanmır: { $starts } təsadüfi başlanğıc üzrə ən kiçik xətanın ən uzun bəndə nisbəti { $misfit } təşkil edir. Uzunluqları və çarpazlıq bucaqlarını yoxlayın
chain-under-driven = zəncirdə girişlər çatışmır: yerli sərbəstliklər nəzərə alınmadan sərbəstlik dərəcəsi { $driven } olur və bir giriş { $joints } oynaqlarının hərəkətini müəyyən etmir. Sərbəstliklərin sayını { $spare } vahid azaldın
chain-rigid = zəncir qapanır, lakin sərtdir: heç bir sərbəstlik girişi və ya çıxışı hərəkət etdirmir (Somov–Malışev düsturuna görə W = { $counted }). Oynaq və ya sərbəstlik əlavə edin
chain-shaky = zəncir qapanır, lakin { $tolerance } müsaidəsi daxilində hərəkət tsiklini tamamlamır: o, sərtdir və ya yalnız ani hərəkətlidir (Somov–Malışev düsturuna görə W = { $counted })

## A loop's report and picture

chain-joints = cütlər
chain-joint = oynaq
chain-type = növ
chain-overview = Qapalı { $letters } zənciri; ədədi üsulla həll olunub.
chain-gap = aralıq { $length }

## A multibody's file

bodies-expects-direction = istiqamət ([x, y, z] və ya «x», «y», «z»)
bodies-expects-joints = oynaqların siyahısı
bodies-expects-type = R, P, C, H, U, S, E növlərindən biri
bodies-expects-name = dırnaq içində ad
bodies-expects-links = iki bəndin adı
bodies-expects-pitch = bir dövrdə gediş
bodies-expects-link = bəndin adı
bodies-expects-variable = «turn», «slide» və ya «turn2»
bodies-expects-joint = oynağın adı
bodies-expects-point = nöqtənin və ya oynağın adı
bodies-expects-measured = ölçüləcək «joint», «point» və ya «link»
bodies-link-count = iki bəndin adı gözlənilir, verilən: { $count }; üç bəndi birləşdirən oynaq iki cüt sayılır
bodies-range = [ən kiçik, ən böyük] gözlənilir
bodies-point-spins = points.{ $name }: onun bəndi sərbəst fırlana bilər (yerli sərbəstlik), buna görə fırlanma oxundan kənar nöqtənin müəyyən trayektoriyası yoxdur
bodies-key-unused = { $place }.{ $key } saxlanılır, lakin istifadə olunmur: o, yalnız { $letter } növündə olur
bodies-range-unused = { $place }.range saxlanılır, lakin istifadə olunmur: aralıq yalnız girişdə olur
bodies-are-no-loop = koordinatlarla verilmiş mexanizmi kontur kimi yazmaq olmaz
bodies-overview = Oynaqların koordinatlarına görə hesablanmış mexanizm.

## A multibody's inputs and outputs

bodies-no-ports = yoxdur
bodies-unknown-port =
    { $sort ->
        [input] «{ $name }» adlı giriş yoxdur{ $hint } Girişlər: { $names }
       *[output] «{ $name }» adlı çıxış yoxdur{ $hint } Çıxışlar: { $names }
    }
bodies-setting = AD=QİYMƏT (məsələn, A=30) gözlənilir, verilən: «{ $setting }»
bodies-input-twice = { $name } iki dəfə verilib
bodies-barred = ilkin vəziyyətdən girişlərin bu qiymətlərinə keçmək olmur: yolda ölü vəziyyət var
bodies-table-needs-multibody = girişlər cədvəlini yalnız multibody növlü mexanizm izləyir; bunu --to-multibody ilə çevirin
bodies-table-heading = başlıqda bu girişlərdən ən azı birinin adı olmalıdır: { $names }
bodies-table-repeats = «{ $heading }» sütunu artıq verilmiş girişi təkrarlayır
bodies-table-unit = «{ $heading }» sütununun vahidi { $expected } olmalıdır
bodies-table-barred = sətir { $line }: mexanizm girişlərin bu qiymətlərinə keçə bilmir; yolda ölü vəziyyət var

## A table of hardpoints

hardpoints-no-name = sətir { $line }: ad gözlənilir
hardpoints-no-coordinates = sətir { $line }: { $name } üçün koordinatlar gözlənilir
hardpoints-unknown = sətir { $line }: «{ $name }» adlı oynaq və ya nöqtə yoxdur{ $hint } Yeni oynaq üçün növ və iki bənd, yeni nöqtə üçün bir bənd lazımdır
hardpoints-repeated = sətir { $line }: «{ $name }» üçün artıq sətir var
hardpoints-taken = { $count } sətir qəbul edildi.
hardpoints-column-unused = Sütun { $number } istifadə olunmadı.
hardpoints-input = Giriş kimi { $name } seçildi.

## Why a multibody cannot move

bodies-counts = yerli sərbəstliklərsiz sərbəstlik dərəcəsi: { $driven }; girişlər: { $inputs }
bodies-open = mexanizm yığılmır: ən kiçik xəta { $misfit }
bodies-rigid = mexanizm sərtdir: { $joints } oynaqları bir-birini kilidləyir və heç bir giriş hərəkət edə bilmir. Sərbəstlik əlavə edin; mexanizm xüsusi ölçülər tələb edirsə, koordinatları yoxlayın
bodies-under-driven = mexanizmdə girişlər çatışmır ({ $counts }): girişlər sabit saxlandıqda da { $joints } oynaqları hərəkət edə bilir. Giriş əlavə edin və ya bir sərbəstliyi aradan qaldırın
bodies-over-driven = mexanizmdə artıq girişlər var, buna görə o, sərtdir ({ $counts }): { $inputs } girişlərini bir-birindən asılı olmadan vermək olmaz. Bir girişi çıxarın
bodies-jammed = mexanizm sərtdir: { $joints } oynaqları azca tərpənir, lakin xəta { $misfit } olduqda pərçimlənir. Onda izafi rabitələr var, koordinatlar isə xüsusi ölçülərdən yuvarlaqlaşdırma xətasından çox fərqlənir
bodies-shaky = mexanizm sərtdir və ya yalnız ani hərəkətlidir: { $joints } oynaqlarının hərəkətini izləmək mümkün olmur

## The mobility of a loop or a multibody

mobility-found = sərbəstlik dərəcəsi
mobility-with-idle = { $total }, o cümlədən { $idle } yerli
mobility-by-rank = { $count } (Yakobi matrisinin ranqı { $rank })
mobility-overconstrained = { $count } (Yakobi matrisinin ranqı { $rank }, izafi rabitələr var)
mobility-counted = Somov–Malışev düsturu ilə
mobility-residual = qapanma xətası
mobility-residual-value = { $residual } (müsaidə { $tolerance })
mobility-search-numerical = Hərəkət budaqları ədədi üsulla axtarılır və onlardan hansısa tapılmaya bilər.
mobility-search-unfinished = Sona qədər izlənməmiş başqa budaqlar da var.

## A multibody's report

bodies-links = bəndlər
bodies-with-frame = { $links }, dayaqla birlikdə
bodies-joints = kinematik cütlər
bodies-loops = konturlar
bodies-input = giriş φ
bodies-held = sabit saxlanılır
bodies-no-output = verilməyib, 0 qəbul edilir
bodies-first-output = çıxış ψ
bodies-misfit = uyğunsuzluq
bodies-misfit-value = { $misfit }, koordinatların yuvarlaqlaşdırılmasına aid edilib
bodies-output-rests = tərpənmir
bodies-output-swings = dəyişmə genişliyi { $swing }
bodies-output-turns = tam dövr edir
bodies-named-output = çıxış { $name }
bodies-position = vəziyyət
bodies-output = çıxış
bodies-value = qiymət
hardpoints-known = Mövcud olanlar: { $names }; `convert MECH -o table.csv` onları yazır.
hardpoints-kept = Cədvəldə yoxdur və yerində saxlanıldı: { $names }.
hardpoints-renamed = Bəndləri eyni olduğu üçün adı dəyişdirildi: { $names }.
hardpoints-of-other-kind = koordinat cədvəli yalnız multibody növündə var, bu isə { $kind } növüdür; `convert MECH --to-multibody` ilə çevirin
