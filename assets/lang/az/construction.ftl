## Kinds of object

object-kind-anything = istənilən obyekt
object-kind-shape = fiqur
object-kind-curve = əyri
object-kind-surface = səth
object-kind-number = ədəd
object-kind-point = nöqtə
object-kind-points = nöqtələr çoxluğu
object-kind-vector = vektor
object-kind-line = düz xətt
object-kind-circle = çevrə
object-kind-plane = müstəvi
object-kind-revolved = fırlanma səthi
object-kind-joint = oynaq
object-kind-drawn = çertyoj elementi
object-kind-other-curve = düz xətt və çevrədən fərqli əyri
object-either = { $first } və ya { $second }

## Where a mistake is

fault-step = addım { $number }
fault-titled-step = addım { $number } («{ $title }»)
fault-in-line = { $step }, sətir { $line }, mövqe { $column }: { $cause } [sətirdə: { $excerpt }]
fault-hint-case = ; bəlkə «{ $name }»? Adlarda böyük və kiçik hərflər fərqlənir
fault-hint-lookalike = ; bəlkə «{ $name }»? O, eyni görünür, lakin başqa hərflərlə yazılıb
fault-hint = ; bəlkə «{ $name }»?

## The grammar of a line

syntax-comma-or-bracket = «,» və ya «)»
syntax-bracket = «)»
syntax-operand = ədəd, ad və ya «(»
syntax-name = ad (məsələn, «A = point(0, 0, 0)»)
syntax-equals = addan sonra «=» (məsələn, «A = point(0, 0, 0)»)
syntax-operator = əməl işarəsi və ya sətrin sonu
syntax-expression = ifadə
syntax-expected = { $expected } gözlənilir, tapılan: { $found }
syntax-end = sətrin sonu
syntax-hint-decimal = ; kəsr hissəsi nöqtə ilə ayrılır
syntax-hint-product = ; hasildə «*» işarəsi lazımdır, ədədlər isə vahidsiz yazılır
syntax-hint-semicolon = ; arqumentlər vergüllə ayrılır, hər obyekt ayrıca sətirdə yazılır
syntax-found = «{ $word }»{ $hint }
syntax-too-deep = sətirdə mötərizələrin iç-içəlik həddi ({ $limit }) aşılıb; əvvəlcə onun bir hissəsinə ad verin
syntax-too-many-operators = sətirdə əməllərin say həddi ({ $limit }) aşılıb; əvvəlcə onun bir hissəsinə ad verin
syntax-too-long = sətirdə simvolların say həddi ({ $limit }) aşılıb; əvvəlcə onun bir hissəsinə ad verin

## Names and calls

program-too-many-steps = addımların say həddi ({ $limit }) aşılıb
program-too-many-objects = obyektlərin say həddi ({ $limit }) aşılıb
program-too-many-calls = çağırışların say həddi ({ $limit }) aşılıb
program-number-too-large = bu ədəd həddi ({ $greatest }) aşır
program-name-made = «{ $name }» artıq qurulub (addım { $step }, sətir { $line }); başqa ad seçin
program-name-of-dimension = «{ $name }» artıq ölçünün adıdır; başqa ad seçin
program-made-from-itself = «{ $name }» özündən qurula bilməz
program-used-early = «{ $name }» qurulmazdan (addım { $step }, sətir { $line }) əvvəl işlədilir
program-name-of-function = «{ $name }» funksiyadır; onu belə çağırın: { $function }
program-unknown-name = «{ $name }» adlı obyekt və ya ölçü yoxdur{ $hint }
program-not-a-function = «{ $name }» funksiya deyil; hasildə «*» işarəsi lazımdır
program-unknown-function = «{ $name }» funksiyası yoxdur{ $hint }
program-argument-count = { $name } { $count } arqument qəbul etmir; belə yazın: { $forms }
program-argument-kind = { $name } üçün burada { $wanted } lazımdır, «{ $text }» isə belə deyil ({ $found }); belə yazın: { $forms }
program-locus-of-locus = trayektoriya əsasında qurulan nöqtənin öz trayektoriyası ola bilməz
program-locus-needs-name = locus üçün burada dəyişən ölçünün və ya ədədin adı lazımdır

## Why an object is undefined

undefined-parent = { $origin } obyekti lazımdır, o isə təyin olunmayıb: { $cause }
undefined-no-value = qiyməti verilməyib
undefined-untraced = trayektoriya qurulmayıb
undefined-unpaired = «{ $name }» cütlər düzəldə bilmir: obyektlərin sayı { $fewer } və { $count }
undefined-nested-list = hər element bir neçə obyekt verir; əvvəlcə birini seçin
undefined-several-points = { $set } çoxluğunda bir neçə nöqtə var; birini seçin
undefined-empty-as-apart = { $set } boşdur, çünki { $first } və { $second } kəsişmir
undefined-apart = { $first } və { $second } kəsişmir
undefined-empty = { $set } boşdur
undefined-too-much-work = qurma çağırışların say həddini ({ $limit }) aşır
undefined-too-derived = «{ $name }» nəticəsi bir-birindən qurulan əyrilərin say həddini aşır
undefined-too-large = «{ $name }» nəticəsi sonsuzdur və ya çox böyükdür
undefined-too-many-parts = «{ $name }» nəticəsi bir obyektin hissələrinin say həddini aşır
undefined-unsuited = arqumentlər bir-birinə uyğun gəlmir
undefined-coincidence = üst-üstə düşmə, ortaq hissə: { $common }
undefined-wrong-kind = { $name } üçün { $wanted } lazımdır, { $text } isə belə deyil ({ $found })
undefined-crossing-lost = izlənən kəsişmə nöqtəsi artıq mövcud deyil
undefined-unsolved = bu qiymətdə mexanizm həll olunmur
undefined-locus-arguments = trayektoriya üçün dəyişən ədəd və onun aralığı lazımdır
undefined-locus-range = trayektoriyanın aralığı boşdur
undefined-locus-nowhere = { $varied } aralıqda hansı qiyməti alsa da, { $point } tapılmır
undefined-not-number = { $argument } ədəd deyil
undefined-not-point-or-vector = { $argument } nöqtə və ya vektor deyil
undefined-not-shape = { $argument } fiqur deyil
undefined-not-curve = { $argument } əyri deyil
undefined-not-line-or-circle = { $argument } düz xətt və ya çevrə deyil
undefined-not-finite = { $argument } sonlu uzunluqda deyil
undefined-not-line = { $argument } düz xətt deyil
undefined-not-circle = { $argument } çevrə deyil
undefined-not-surface = { $argument } səth deyil
undefined-not-plane = { $argument } müstəvi deyil
undefined-not-revolved = { $argument } fırlanma səthi deyil
undefined-not-points = { $argument } nöqtələr çoxluğu deyil
undefined-radius = radius müsbət olmalıdır, verilən: { $found }
undefined-index = { $number } nömrəsi yoxdur; ümumi say: { $count }
undefined-no-sweep = 0 bucağı qədər dönmə heç nə yaratmır
undefined-zero-vector = { $vector } sıfır vektordur, istiqaməti yoxdur
undefined-same-point = { $first } və { $second } eyni nöqtədir
undefined-two-surfaces = { $first } və { $second } səthlərinin kəsişməsi qurulmur: biri müstəvi və ya sfera olmalı, ya da oxları ortaq olmalıdır
undefined-two-curves = { $first } və { $second } əyrilərinin kəsişməsi qurulmur: biri düz xətt, çevrə və ya kəsik olmalıdır
undefined-cylinder-centre = silindrin mərkəzi yoxdur
undefined-no-tangent-plane = { $surface } səthinin { $point } nöqtəsində toxunan müstəvisi yoxdur
undefined-not-on = { $point } nöqtəsi { $shape } üzərində deyil
undefined-not-in-plane = { $point } nöqtəsi { $shape } çevrəsinin müstəvisində deyil
undefined-not-outside = { $point } nöqtəsi { $shape } çevrəsinin xaricində deyil
undefined-share = { $share } 0 ilə 1 arasında deyil
undefined-endless = { $curve } sonsuzdur
undefined-foot-outside = { $point } nöqtəsindən endirilən perpendikulyarın oturacağı { $shape } xaricinə düşür
undefined-parallel = { $first } və { $second } paraleldir
undefined-no-tangent = bu nöqtədə əyrinin toxunanı yoxdur
undefined-too-far = obyekt çox uzağa köçürülür
undefined-nothing-between = iki nöqtə arasında heç nə yoxdur
undefined-all-same = bütün nöqtələr üst-üstə düşür
undefined-in-line = { $first }, { $second } və { $third } bir düz xətt üzərindədir
undefined-on-line = { $point } nöqtəsi { $line } düz xətti üzərindədir
undefined-along-normal = { $direction } normal boyunca yönəlib
undefined-no-surface = əyri yalnız öz üzərində sürüşür və səth yaratmır
undefined-cone-angle = konusun təpə bucağının yarısı 0 ilə 180 arasında olmalıdır
undefined-torus-radius = torun radiusu mənfi ola bilməz
undefined-along = { $direction } { $axis } boyunca yönəlib
undefined-on-axis = { $point } nöqtəsi { $circle } çevrəsinin oxu üzərindədir
undefined-no-radius = { $surface } səthinin vahid radiusu yoxdur
undefined-none-on-side = { $plane } müstəvisinin həmin tərəfində { $set } çoxluğunun nöqtəsi yoxdur
undefined-several-on-side = { $plane } müstəvisinin həmin tərəfində { $set } çoxluğunun { $count } nöqtəsi var
undefined-unpaired-conditions = where cütlər düzəldə bilmir: { $objects } obyekt və { $conditions } şərt var
undefined-holds-for-none = { $condition } şərti heç bir element üçün ödənmir
undefined-empty-list = siyahı boşdur
undefined-does-not-hold = { $condition } şərti ödənmir
undefined-not-sphere = { $argument } sfera deyil
undefined-not-joint = { $argument } oynaq deyil
undefined-division = sıfıra bölmə: { $divisor } = 0
undefined-no-power = { $argument } = { $value }; belə ədədin kəsr qüvvəti yoxdur
undefined-no-root = { $argument } = { $value }; belə ədədin kvadrat kökü yoxdur
undefined-no-logarithm = { $argument } = { $value }; belə ədədin loqarifmi yoxdur
undefined-no-angle = { $argument } = { $value }; ±1 hüdudlarından kənarda bucaq yoxdur

## The reference page

functions-objects = Obyektlər
functions-derived = Obyektlərdən qurulan obyektlər
functions-choosing = Seçmə
functions-measuring = Ölçmə
functions-drawing = Çertyojun tərtibi
functions-arithmetic = Hesab əməlləri
functions-call = Çağırış
functions-gives = Nəticə
functions-other-forms = Digər arqumentlər
functions-in-autocad = AutoCAD-da
functions-click = klik
functions-more = `linkwright functions AD` çağırışın hər formasını izah edir. AD əvəzinə AutoCAD əmri də yazmaq olar.

## Functions that make objects

function-point = Nöqtə.
function-vector = Vektor.
function-vector-between = İki nöqtə arasındakı vektor.
function-line-through = İki nöqtədən keçən düz xətt.
function-line-along = Verilmiş istiqamətdə düz xətt.
function-ray = Nöqtədən çıxan şüa.
function-segment = İki nöqtə arasındakı parça.
function-polyline = Nöqtələri birləşdirən sınıq xətt.
function-plane = İstiqamətə perpendikulyar müstəvi.
function-plane-of-points = Üç nöqtədən keçən müstəvi.
function-plane-of-line = Düz xətdən və nöqtədən keçən müstəvi.
function-plane-of-circle = Çevrənin müstəvisi.
function-circle = Bucaqlar Z × normal istiqamətindən, üfüqi çevrədə isə X oxundan ölçülür.
function-circle-started = Bucaqlar `start` istiqamətindən ölçülür.
function-circle-about = Ox ətrafında, verilmiş nöqtədən başlayan çevrə.
function-circle-of-points = Üç nöqtədən keçən çevrə.
function-arc = Bucaqları ilə verilən çevrə qövsü.
function-arc-toward = Bir nöqtədən digərindən keçən şüaya qədər kiçik qövs.
function-sphere = Sfera.
function-cylinder = Uzunluğu oxu qədərdir; ox düz xətt, şüa və ya parçadır.
function-cone = Konusun bir oyuğu; hər ikisi üçün düz xətti fırladın.
function-torus = Açıq, qapalı və ya özünü kəsən tor.
function-revolve = Düz xəttin və ya çevrənin fırlanma səthi; doğuran oxla çarpaz da ola bilər.
function-revolve-through = Eynisi, verilmiş bucaq qədər.
function-revolve-point = Nöqtənin cızdığı çevrə.

## Functions that make objects from objects

function-intersect = Bütün kəsişmə nöqtələri, düz xətt və ya çevrə boyunca ardıcıl; toxunma nöqtəsi bir dəfə.
function-same = Eynisi.
function-section = Müstəvi, sfera və ya eyni oxlu səthlə kəsik.
function-midpoint = İki nöqtə arasındakı orta nöqtə.
function-midpoint-of-curve = Parçanın və ya qövsün ortası.
function-ends = Parçanın, şüanın və ya qövsün ucları.
function-centre = Çevrənin, sferanın və ya torun mərkəzi.
function-axis = Çevrənin və ya fırlanma səthinin oxu.
function-direction = Düz xətt və ya vektor boyunca vahid vektor.
function-normal = Müstəvinin və ya çevrənin vahid normalı.
function-normal-at = Səthin nöqtəsində vahid normal.
function-on-circle = Çevrənin verilmiş bucağa uyğun nöqtəsi.
function-on-line = Düz xəttin ilk nöqtəsindən verilmiş məsafədəki nöqtə.
function-on-curve = İstənilən başqa əyrinin nöqtəsi, 0-dan 1-ə qədər.
function-foot = Əyrinin və ya səthin ən yaxın nöqtəsi.
function-project = Bütöv düz xətt və ya müstəvi üzərinə ortoqonal proyeksiya.
function-project-vector = Eynisi vektor üçün.
function-project-curve = Eynisi əyri üçün.
function-parallel-line = Nöqtədən keçən paralel düz xətt.
function-parallel-plane = Nöqtədən keçən paralel müstəvi.
function-perpendicular-to-line = Nöqtədən düz xəttə endirilən perpendikulyar.
function-perpendicular-to-plane = Nöqtədən keçən, müstəviyə perpendikulyar düz xətt.
function-common-perpendicular = Ortaq perpendikulyar, birinci düz xətdən başlayaraq.
function-bisector = Verilmiş iki nöqtədən bərabər uzaqlıqdakı nöqtələrin müstəvisi.
function-tangent = Əyrinin nöqtəsində toxunan və ya nöqtədən çevrəyə hər iki toxunan.
function-tangent-plane = Səthin nöqtəsində toxunan müstəvi.
function-rotate = Ox ətrafında sağ vint qaydası ilə dönmə.
function-translate = Paralel köçürmə.
function-mirror = Güzgü əksi.
function-trim = Müstəvinin normalı yönələn tərəfdəki hissə.
function-trim-between = İki nöqtənin proyeksiyaları arasındakı hissə; çevrədə müsbət istiqamətdə.
function-locus = Ölçü və ya adlı ədəd dəyişdikdə nöqtənin və ya nöqtələr çoxluğunun trayektoriyası.

## Functions that choose

function-nearest = Verilmiş nöqtəyə ən yaxın kəsişmə nöqtəsi.
function-farthest = Verilmiş nöqtədən ən uzaq kəsişmə nöqtəsi.
function-side = Müstəvinin normalı yönələn tərəfdəki yeganə kəsişmə nöqtəsi.
function-pick = Nömrəsinə görə kəsişmə nöqtəsi, 1-dən başlayaraq.
function-pick-part = Əyrinin bir hissəsi, məsələn, kəsiyin bir çevrəsi.
function-pick-item = Siyahının bir elementi.
function-where = Şərti 0 olmayan kəsişmə nöqtələri və ya elementlər.
function-list = Bir neçə obyekt bir yerdə; siyahı ilə çağırış hər element üçün yerinə yetirilir.
function-count = Kəsişmə nöqtələrinin və ya mövcud elementlərin sayı.
function-choose = Nömrəsinə görə variant, 1-dən başlayaraq.
function-if = Şərt 0 deyilsə, birinci variant.
function-when = Şərt 0 olarsa, xəbərdarlıqsız buraxılır.
function-defined = Obyekt mövcuddursa və boş deyilsə 1, əks halda 0.

## Functions that measure

function-distance = İki nöqtə arasındakı məsafə.
function-distance-to-shape = Fiqurun ən yaxın nöqtəsinə qədər məsafə.
function-least-distance = Düz xətlər, parçalar və ya müstəvilər arasında ən qısa məsafə.
function-height = Müstəvinin normalı boyunca işarəli məsafə.
function-angle-at = Təpəsi ortadakı nöqtədə olan bucaq, 0-dan 180-ə qədər.
function-angle-between = İstiqamətlər və ya normallar arasında 0-dan 180-ə, istiqamətlə müstəvi arasında 90-a qədər.
function-angle-about = Üçüncü istiqamət ətrafında sağ vint qaydası ilə, 0-dan 360-a qədər.
function-angle-on-circle = Nöqtənin çevrə üzərində bucaq vəziyyəti, 0-dan 360-a qədər.
function-length = Vektorun, parçanın, çevrənin və ya qövsün uzunluğu.
function-radius = Çevrənin, sferanın və ya silindrin radiusu.
function-coordinate = Koordinat.

## Functions that draw

function-rod = Bənd.
function-ball-joint = Sferik oynaq.
function-revolute-joint = Fırlanma cütü.
function-slider = İrəliləmə cütü.
function-support = Həmin oynaq dayaq üzərində.
function-ground = Yalnız dayağın işarəsi.
function-radius-arrow = Sferanın baxış istiqamətinə perpendikulyar radiusu.
function-arrow = Ox işarəsi.
function-arrow-along = Parça boyunca, bucağı göstərmək üçün isə qövs boyunca ox işarəsi.
function-dimension = Ölçü xətti və üzərində məsafə.

## Arithmetic

function-sum = Cəm.
function-shifted = Köçürülmüş nöqtə.
function-difference = Fərq.
function-difference-of-points = İkinci nöqtədən birinciyə yönələn vektor.
function-opposite = Əks qiymət.
function-product = Hasil.
function-scaled = Miqyaslama.
function-quotient = Qismət.
function-power = Qüvvət.
function-comparison = Doğrudursa 1, əks halda 0.
function-sqrt = Kvadrat kök.
function-abs = Modul.
function-sign = Mənfi ədədlər üçün −1, əks halda 1.
function-floor = Tam hissə.
function-mod = Qalıq; heç vaxt mənfi olmur.
function-min = Ən kiçiyi.
function-max = Ən böyüyü.
function-exp = Eksponent.
function-ln = Natural loqarifm.
function-sin = Sinus.
function-cos = Kosinus.
function-tan = Tangens.
function-asin = −90-dan 90-a qədər bucaq.
function-acos = 0-dan 180-ə qədər bucaq.
function-atan2 = −180-dən 180-ə qədər bucaq.
function-dot = Skalyar hasil.
function-cross = Vektorial hasil.

## Dimensions of a construction

free-dimension-name = ad hərflərdən ibarətdir; sonra rəqəmlər, _ və ya ştrixlər gələ bilər
free-dimension-repeated = bu adda ölçü artıq var
free-dimension-too-many = ölçülərin say həddi ({ $limit }) aşılıb
construction-has-no-links = qurmanın öz bəndləri yoxdur; obyektlərini `linkwright construct` verir
construction-is-no-loop = qurmada kontur təşkil edəcək bəndlər yoxdur

## The report of a construction

object-type =
    { $id ->
        [number] ədəd
        [point] nöqtə
        [points] nöqtələr
        [vector] vektor
        [coincident] üst-üstə düşmə:
        [undefined] təyin olunmayıb:
        [list] siyahı:
        [path] budaq
        [curve] əyri:
        [line] düz xətt:
        [ray] şüa:
        [segment] parça:
        [circle] çevrə:
        [arc] qövs:
        [plane] müstəvi:
        [sphere] sfera:
        [spherical-zone] sferik qurşaq:
        [annulus] müstəvi halqa:
        [cylinder] silindr:
        [cone] konus:
        [hyperboloid] hiperboloid:
        [torus] tor:
        [toroid] toroid:
        [rod] bənd:
        [dimension] ölçü:
        [support] dayaq:
        [arrow] ox işarəsi:
        [joint] oynaq:
       *[other] { $id }
    }
object-field =
    { $id ->
        [common] ortaq hissə —
        [point] nöqtə
        [direction] istiqamət
        [normal] normal
        [from] başlanğıc
        [to] son
        [length] uzunluq
        [centre] mərkəz
        [radius] radius
        [sweep] bucaq
        [cuts] kəsən müstəvilər:
        [apex] təpə
        [half_angle] təpə bucağının yarısı
        [throat_radius] boğaz radiusu
        [major_radius] mərkəzi çevrənin radiusu
        [tube_radius] doğuranın radiusu
        [axis] ox:
        [at] yer
        [along] xətt —
        [joint] növ
       *[other] { $id }
    }
objects-on-meshes = { $facets } × { $facets } üzlü şəbəkələrlə yoxlama (parry3d)
objects-object = obyekt
objects-exact = dəqiq kəsişmələr
objects-on-mesh = şəbəkədə
objects-deviation = ən böyük meyil
objects-branches = ({ $count } budaq)
objects-coincide = { $first } və { $second } üst-üstə düşür
objects-left-out = buraxılıb
objects-none = yoxdur
