unknown-extension = { $path }: naməlum uzantı “{ $extension }”; gözlənilir: { $expected }

## Units

unit-millimetre = mm
unit-centimetre = sm
unit-decimetre = dm
unit-metre = m
unit-kilometre = km
unit-micrometre = mkm
unit-inch = düym
unit-foot = fut
unit-unnamed = vahid

## Numbers

numbers-range = { $from } … { $to }
numbers-both = { $first } və { $second }
quantity-not-finite = sonlu ədəd gözlənilir, verilib: «{ $shown }»
quantity-ambiguous-comma = «{ $shown }» birmənalı deyil: vergül həm kəsr hissəni, həm də minlikləri ayıra bilər; { $whole }.{ $fraction } və ya { $whole }{ $fraction } yazın
quantity-not-plain = vahidsiz ədəd gözlənilir, verilib: «{ $found }»
quantity-not-a-count = { $least } ilə { $most } arasında tam ədəd gözlənilir, verilib: { $found }
quantity-not-an-angle = bucaq gözlənilir (məsələn, 60, "60°" və ya "1.047 rad"), verilib: «{ $found }»
quantity-not-a-length = uzunluq gözlənilir (məsələn, 45 və ya "45 mm"; həmçinin sm, m, in), verilib: «{ $found }»
quantity-unit-unknown = { $name } vahidini bu faylın «{ $own }» vahidinə çevirmək olmur

## Text and encodings

encoding-unknown = naməlum kodlaşdırma «{ $label }»; məsələn, windows-1251 və ya windows-1254 gözlənilir
encoding-guessed = fayl Unicode deyil və { $name } kimi oxunub; mətn səhv görünürsə, kodlaşdırmanı --encoding ilə göstərin və ya faylı UTF-8 kimi saxlayın
encoding-wrong = fayl { $name } kodlaşdırmasında deyil; onu --encoding ilə göstərin
encoding-not-text = bu, mətn faylı deyil; cədvəli CSV kimi saxlayın
encoding-stray-byte = sətir { $line }: faylın qalanı UTF-8 olsa da, { $byte } baytı UTF-8 deyil
encoding-damaged = fayl { $name } kimi başlayır, lakin zədələnib və ya yarımçıqdır

## JSON

json-straight-quotes = düz dırnaqlardan (") istifadə edin
json-decimal-comma = onluq vergüllü ədəd dırnaqda yazılır: "45,5"
json-invalid = sətir { $line }, sütun { $column }: bu, düzgün JSON deyil ({ $cause }){ $hint }
json-empty = fayl boşdur; "kind" və "dimensions" açarları olan obyekt gözlənilir
json-too-deep = qiymətlərin iç-içəlik dərinliyi həddi ({ $most }) aşır
json-key-twice = sətir { $line }: «{ $key }» açarı iki dəfə verilib; birini saxlayın

## Keys and values

field-suggestion = ; bəlkə «{ $name }»?
field-mismatch = gözlənilir: { $expected }; verilib: { $found }
field-found-list = siyahı
field-found-object = obyekt
field-wants-number = ədəd
field-wants-text = dırnaqda mətn
field-wants-list = [ ] içində siyahı
field-wants-object = {"{ }"} içində obyekt
field-not-three-numbers = [x, y, z] gözlənilir, verilən ədədlərin sayı: { $count }
field-twice = { $prefix }{ $name }: iki dəfə, «{ $first }» və «{ $second }» kimi verilib; birini saxlayın
field-slip = ; «{ $key }» açarı var: bəlkə «{ $name }» nəzərdə tutulub?
field-missing = { $prefix }{ $name }: verilməyib; gözlənilir: { $expected }{ $hint }
field-unknown = { $prefix }{ $key }: naməlum açar{ $hint } Mümkün olanlar: { $known }; öz açarınızı _ ilə başlayın
field-unreadable = yolverilməz qiymət ({ $cause })
field-unused-slip = { $prefix }{ $key } saxlanılır, lakin istifadə olunmur; bəlkə «{ $name }»?
field-unused = { $prefix }{ $key } saxlanılır, lakin istifadə olunmur: burada təsiri yoxdur. Öz açarınızı _ ilə başlayın
field-wants-keys = { $names } açarları olan obyekt
field-wants-dimension = ədəd ({ $meaning })
field-too-many-points = points: nöqtələrin sayı həddi ({ $most }) aşır
field-wants-link-number = bəndin nömrəsi
field-fault-kept = { $fault }; qiymət saxlanılır, lakin istifadə olunmur
field-out-of-range = { $name }: { $least } ilə { $most } arasında ədəd gözlənilir, verilib: { $found }
field-annotations = callouts və distances

## Documents

document-steps-unused = steps saxlanılır, lakin istifadə olunmur: heç bir addımda "make" sətirləri yoxdur
document-one-of = bunlardan biri: { $names }
document-unknown-kind = naməlum növ «{ $given }»{ $hint } Gözlənilir { $expected }
document-newer-format = fayl { $number } formatındadır, bu buraxılış isə ən çoxu { $newest } formatını oxuyur; Linkwright-ı yeniləyin
document-not-found = { $path }: belə fayl və ya daxili nümunə yoxdur{ $hint } Nümunələr: { $names }
document-no-dimension = bu mexanizmin «{ $name }» ölçüsü yoxdur{ $hint } Mövcud olanlar: { $names }
document-not-an-axis = AD=BAŞLANĞIC:SON:SAY gözlənilir, verilib: «{ $text }»
document-axis-count = qiymətlərin sayı
document-step = addım { $number }
document-no-layer = «{ $names }»: layer: «{ $name }» qatı yoxdur
document-wants-lines = "A = point(0, 0, 0)" kimi sətirlərin siyahısı
document-not-played = mexanizmi dirsək hərəkətə gətirir; animasiyada ölçünü yalnız qurmada dəyişmək olar
document-not-a-range = AD=BAŞLANĞIC:SON gözlənilir, verilib: «{ $text }»
unit-radian = rad

## Tables

sheet-no-rows = ədəd sətirləri gözlənilir, lakin tapılmadı
sheet-row-too-wide = sətir { $line }: sütunlar birinci sətirdəkindən çoxdur; onluq vergül işlədəndə sütunları nöqtəli vergüllə ayırın
sheet-ambiguous-commas = sətir { $line }: bunlar { $width } tam ədəd və ya iki kəsr ədəd ola bilər. Hər sütuna başlıq verin; onluq vergül işlədəndə sütunları nöqtəli vergüllə ayırın
sheet-error-value = «{ $cell }» elektron cədvəlin xəta kodudur; xananı düzəldib cədvəli yenidən saxlayın
sheet-cell = sətir { $line }, sütun { $column }

## The names of the built-in examples. The English is that of their files.

example-five-link = Tikiş maşınının intiqalı
example-rssr = RSSR fəza dördbəndli mexanizmi
example-four-bar = Müstəvi dördbəndli mexanizm
example-parallelogram = Oynaqlı paraleloqram
example-slotted-link = Sabit sürətli kulis mexanizmi
example-bennett = Bennett mexanizmi
example-bricard = Oxa görə simmetrik Brikar 6R mexanizmi
example-spherical-four-bar = Sferik dördbəndli mexanizm
example-hooke = Huk oynağı
example-rccc = RCCC mexanizmi
example-slider-crank = Fəza dirsək-sürüngəc mexanizmi
example-7r = Ümumi şəkilli 7R konturu
example-jansen = Yansen ayağı
example-stephenson = Stefenson altıbəndli mexanizmi
example-wishbone = İkilingli asqı
example-swashplate = Helikopterin əymə avtomatı
example-delta = Delta robot
example-stewart = Stüart platforması
example-five-link-torus = Beşbəndli mexanizmin dayanma vəziyyəti
example-rssr-sphere = RSSR mexanizminin vəziyyəti
example-rssr-torus = RSSR mexanizminin dayanma vəziyyəti
example-synthesis-l0 = Orta sürətin dəyişmə əmsalına görə l₀
example-synthesis-l3 = Orta sürətin dəyişmə əmsalına görə l₃
example-synthesis-l1-l2 = Orta sürətin dəyişmə əmsalına görə l₁ və ya l₂
example-rrss = RRSS mexanizminin vəziyyəti
example-villarceau = Villarso çevrələri

## The choices of a view, as the help and the schema explain them

choice-construction = Mexanizm öz qurması ilə
choice-extremes = Kənar vəziyyətlərin torla qurulması (beşbəndli mexanizm, RSSR)
choice-positions = Trayektoriyalarla vəziyyətlər planı
choice-velocities = Sürətlər planı
choice-accelerations = Təcillər planı
choice-psi = ψ(φ) qrafiki
choice-dpsi = dψ/dφ qrafiki
choice-d2psi = d²ψ/dφ² qrafiki
choice-pressure = Təzyiq bucağının qrafiki
choice-synthesis = Orta sürətin dəyişmə əmsalına görə bir uzunluğun qurulması (dördbəndli mexanizm)
choice-existence = Mövcudluq diaqramı (dördbəndli mexanizm)
choice-map = İki ölçü üzrə variantlar xəritəsi
choice-in-place = Öz yerində
choice-inset = Həm də həqiqi ölçüdə, şəklin yanında
choice-alone = Yalnız həqiqi ölçüdə
