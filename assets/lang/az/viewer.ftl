## Buttons and words that many places use

button-cancel = İmtina
button-close = Bağla
button-save = Saxla
button-open = Aç
button-stop = Dayandır
button-delete = Sil
button-take-out = Çıxar
field-beyond-limits = ədəd { $least } ilə { $most } arasında olmalıdır
field-from = ilk
field-to = son
language-own-name = Azərbaycanca

## Menus

menu-file = Fayl
menu-edit = Düzəliş
menu-view = Görünüş
menu-motion = Hərəkət
menu-language = Dil
menu-help = Kömək
menu-recent = Son fayllar
menu-copy-text = Nəticələri mətn kimi köçür
menu-copy-latex = Nəticələri LaTeX kimi köçür
menu-copied = Mübadilə buferinə köçürüldü.
menu-unpin-labels = Yazıları avtomatik yerləşdir
menu-to-loop = Ümumi kontura çevir
menu-to-multibody = Oynaqlara və oxlara çevir
menu-to-construction = Qurmaya çevir
menu-named-views = Adlı görünüşlər…
menu-speed = sürət, °/san

## Tabs

tab-construction = Qurma
tab-extremes = Kənar vəziyyətlər
tab-synthesis = Sintez
tab-existence = Mövcudluq
tab-plans = Planlar
tab-plots = Qrafiklər
tab-map = Xəritə
tab-positions = Vəziyyətlər planı
tab-velocities = Sürətlər planı
tab-accelerations = Təcillər planı
tab-pressure = təzyiq bucağı

## Commands, in menus and in the list of keys

key-play = Başlat və ya dayandır
key-turn-on = Dirsəyi 1° irəli döndər
key-turn-back = Dirsəyi 1° geri döndər
key-export = İxrac…
key-extreme = Növbəti kənar vəziyyət
key-assembly = Növbəti yığım
key-branch = Digər budağa keç
key-next-step = Növbəti addım
key-step-back = Əvvəlki addım
key-fit = Hamısını göstər
key-isometric = Şimal-şərq izometriyası
key-front = Öndən
key-top = Üstdən
key-side = Yandan
key-crank-axis = Dirsəyin oxu boyunca
key-output-plane = Çıxış müstəvisinə perpendikulyar
key-measure = Ölç
key-theorem = Dirsəyin oxundan və B-dən keçən müstəvi
key-command-line = Əmr sətri
key-new-construction = Yeni qurma
key-new-mechanism = Yeni mexanizm
key-open = Aç…
key-examples = Nümunələr…
key-save-as = Fərqli saxla…
key-save = Saxla
key-screenshot = Pəncərənin şəklini saxla
key-redo = Təkrarla
key-undo = Geri al
key-dark = Tünd mövzu
key-larger = İnterfeysi böyüt
key-smaller = İnterfeysi kiçilt
key-help = Kömək
key-quit = Çıxış
key-space-bar = Boşluq

## The mouse

mouse-title = Siçan və klavişlər
mouse-drag = Sürüklə
mouse-orbit = Görünüşü fırlat
mouse-other-drag = Sağ, orta düymə və ya Shift ilə
mouse-pan = Görünüşü sürüşdür
mouse-wheel = Təkər
mouse-zoom = Kursora doğru yaxınlaşdır
mouse-double-click = İkiqat klik
mouse-drag-crank = Dirsəyin ucunu sürüklə
mouse-turn-crank = Dirsəyi döndər
mouse-drag-label = Yazını sürüklə
mouse-move-label = Yerini dəyiş
mouse-drag-number = Ədədi sürüklə və ya kliklə
mouse-change-number = Dəyiş və ya daxil et

## Steps

stepper-back = ‹ Geri
stepper-next = İrəli ›
stepper-overview = İcmal
stepper-step = Addım { $step } / { $count }
stepper-whole = Qurma bütövlükdə. «İrəli» onu addım-addım göstərir.
stepper-external = xarici
stepper-internal = daxili
stepper-both = hər ikisi

## The timeline

timeline-play = ▶ Başlat
timeline-pause = ❚❚ Fasilə
timeline-open = qapanmır
timeline-other-branch = Digər budaq

## Dimensions

sizes-name-hint = ad
sizes-title = Ölçülər
sizes-title-in-unit = Ölçülər ({ $unit })
sizes-rod-radius = çubuqların radiusu
sizes-rod-radius-hint = Təsvir və toqquşmaların axtarışı üçün

## Checking by eye

eye-title = Əyani yoxlama
eye-measure = Ölç
eye-measure-hint = İki nöqtə məsafəni, üç nöqtə bucağı verir
eye-theorem = Teorem
eye-theorem-hint = Dirsəyin oxundan və B nöqtəsindən keçən müstəvi
eye-clip = Kəsim
eye-clip-hint = Torları və sferaları müstəvi ilə kəs
eye-clip-at = kəsimin yeri
eye-clip-other-side = Digər hissəni saxla
eye-wedge = Sektor
eye-wedge-hint = Torlardan və sferalardan sektor kəs
eye-wedge-from = sektorun başlanğıcı
eye-wedge-to = sektorun sonu
eye-true-shape = Həqiqi ölçü
eye-true-shape-hint = Kəsik təhrifsiz göstərilir
eye-section-beside = yanında
eye-section-alone = ayrıca

## Points and paths

tracing-title = Nöqtə və trayektoriyalar
tracing-trace = Trayektoriya
tracing-on-link = bənd
tracing-add = Bənddə nöqtə əlavə et

## Layers

layers-title = Qatlar
layers-reset = sıfırla
layers-group-linkage = Mexanizm və yazılar
layers-group-surfaces = Səthlər və müstəvilər
layers-group-curves = Çevrələr və kəsiklər
layers-group-motion = Vəziyyətlər və hərəkət
layers-group-diagram = Diaqram

## Lettering

lettering-title = Yazılar
lettering-serif = serifli
lettering-sans = serifsiz
lettering-points = pt
lettering-fixed-decimals = onluq rəqəmlər
lettering-decimal-comma = onluq vergül
lettering-window-language = pəncərənin dilində
lettering-note = Qeyd
lettering-dimension = Ölçü
lettering-dimension-hint = Onun iki ucunu göstərin
lettering-click-note = Qeydin aid olduğu yeri göstərin.
lettering-click-first = Birinci ucu göstərin.
lettering-click-second = İkinci ucu göstərin.
lettering-advice = Yazını dəyişmək və ya gizlətmək üçün ona iki dəfə klikləyin.
lettering-hidden = { $label }: gizlidir
lettering-numbered-note = qeyd { $number }
lettering-numbered-distance = ölçü { $number }
lettering-new-note = qeyd
lettering-markup = a_1  a^{"{"}n{"}"}  \it{"{"}söz{"}"}  \rm{"{"}A{"}"}   {"{}"} qiymətdir
lettering-accept = OK
lettering-hide = Gizlət
lettering-restore = Adi qaydada
lettering-kept = «{ $name }» adlı görünüşə yazıldı.

## Results

results-circuit = Budaq
results-further-circuits = Digər budaqların axtarışı
results-searching = Budaqlar axtarılır…
results-search-stopped = Axtarış dayandırılıb, ona görə bəzi budaqlar tapılmamış ola bilər.
results-out-of-date = Bu ölçülərlə hesablama alınmadı. Əvvəlki ölçülərin nəticələri göstərilir.
results-no-plot = Qrafiki qurulacaq hərəkət yoxdur.
results-go-to = keç
results-three-answers = Üç üsulla yoxlama
results-this-pose = Bu vəziyyət
results-point = nöqtə
results-velocity = v ({ $unit }/san)
results-acceleration = a ({ $unit }/san²)
results-every-assembly = Bu girişdə bütün yığımlar
results-finding-assemblies = Yığımlar axtarılır
results-all-assemblies = Tapıldı: { $count }; başqası yoxdur.
results-some-assemblies = Tapıldı: { $count }; başqaları da ola bilər.
results-untraced-assembly = Bu yığımdan keçən budaq izlənməyib.

## Solving a dimension

seek-title = Ölçünün seçilməsi
seek-find = Axtarılan
seek-swing = yellənmə bucağı
seek-time-ratio = k
seek-wanted = tələb olunan qiymət
seek-solve = Hesabla
seek-crank-turns = { $name } = { $value }, dirsək fırlanır
seek-crank-rocks = { $name } = { $value }, giriş yellənir

## Settings of the plans

plans-crank-speed = Dirsəyin sürəti
plans-radians-per-second = rad/san
plans-per-second = saniyədə
plans-rpm = dövr/dəq
plans-positions = Vəziyyətlər planı
plans-poses = vəziyyət

## Settings of the synthesis

synthesis-panel-time-ratio = k əmsalı
synthesis-panel-pressure-limit = ° təzyiq bucağı həddi
synthesis-panel-run = Başlat
synthesis-panel-rejected = yaramır: { $reason }
synthesis-panel-pressure = ən böyük təzyiq bucağı { $angle }°

## Settings of the existence diagram

existence-panel-four-bar = Bu mexanizm
existence-panel-snap = Yerləşdir:
existence-panel-face = üzə
existence-panel-edge = tilə
existence-panel-slice = Sürükləyərkən sabit qalan
existence-panel-diagram = Diaqram
existence-panel-box = Hədlər
existence-panel-all-cells = Bütün oblastlar

## The design map

map-panel-advice = Hər xana ayrıca mexanizmdir. Yükləmək üçün ona klikləyin.
map-panel-across = Üfüqi ox
map-panel-up = Şaquli ox
map-panel-cells = xana
map-panel-colour-by = Rənglə göstər
map-panel-by-swing = yellənmə bucağı
map-panel-by-time-ratio = k əmsalı
map-panel-by-feasibility = yığıla bilmə
map-panel-no-assembly = yığılmır
map-panel-crank-turns = dirsək fırlanır
map-panel-crank-rocks = giriş yellənir
map-panel-swing = yellənmə bucağı { $swing }

## The law of a slotted link

law-panel-title = φ və ψ cədvəlindən hərəkət qanunu
law-panel-load = Yüklə
law-panel-rows = Qanun { $count } sətirlik cədvəllə verilib.
law-panel-segments = Qanun { $count } hissədən ibarətdir.
law-panel-from-table = Cədvəldən qanun…
law-panel-constant = Sabit sürət

## Tables of joints

joints-table = Cütlər cədvəli
joints-joint = cüt
joints-type = növ
joints-input = giriş
joints-output = çıxış
joints-add-after = Bundan sonra cüt əlavə et
joints-name = ad
joints-first-link = bənd 1
joints-second-link = bənd 2
joints-in = gir.
joints-out = çıx.
joints-axis = ox
joints-and = və
joints-pitch = addım
joints-point = nöqtə

## Building a multibody

build-edit = Oynaqları düzəlt
build-edit-hint = Oynaqları və oxları əlavə et, sürüklə və daxil et
build-given-pose = Verilmiş vəziyyətə qayıt
build-mobility = Sərbəstlik dərəcəsi { $mobility }; { $inputs } giriş
build-mobility-with-idle = Sərbəstlik dərəcəsi { $mobility }; { $idle } yerli; { $inputs } giriş
build-inputs = Girişlər
build-outputs = Çıxışlar
build-driven = Hərəkət bu girişə verilir
build-plotted = Qrafikdə bu çıxış göstərilir
build-of-joint = oynaq { $name }
build-of-point = nöqtə { $name }
build-of-link = bənd { $name }
build-add-joints = Oynaq əlavə et
build-add-joints-hint = Şəkildə hər klik bir oynaq əlavə edir. Esc bitirir.
build-last-link = son bənd
build-new-link = yeni bənd
build-add-point = Nöqtə əlavə et
build-paste = Koordinatları yapışdır…
build-refused = Dəyişdirilmədi
paste-title = Oynaqların koordinatları
paste-advice = «Ad, x, y, z» sətirləri həmin adlı oynaqların və nöqtələrin yerini dəyişir. Oynaq əlavə etmək üçün sütunlara bu başlıqları verin: name, type, link 1, link 2, x, y, z, axis x, axis y, axis z. Bir bəndi olan, növü olmayan sətir nöqtədir.
paste-afresh = Bütün mexanizmin əvəzinə
paste-apply = Tətbiq et

## Writing a construction

draft-command = Əmr
draft-advice = A = point(0, 0, 0) obyekt, r = 40 ölçü, «step Başlıq» addım yaradır. Tab tamamlayır; şəkildə klik adı daxil edir.
draft-play = Bu ölçünü rəvan dəyiş
draft-play-range = { $name } üçün hədlər
draft-no-sliders = Sürüşdürücü üçün əmr sətrində r = 40 yazın.
draft-outline = Addımlar və obyektlər
draft-values = Bütün qiymətlər və şəbəkənin cavabı
draft-refused = Dəyişdirilmədi, əks halda səhv yaranardı: { $mistake }
draft-first-step = birinci addımdan əvvəl birləşdiriləcək addım yoxdur
draft-join-step = Bu addımı əvvəlki ilə birləşdir
draft-step-up = Addımı yuxarı keçir
draft-add-step = Addım əlavə et
draft-show = Göstər və ya gizlət
draft-up = Yuxarı
draft-down = Aşağı
draft-delete = Bu obyekti sil
draft-label = yazı
draft-astray = { $name } nöqtəsi öz qaydasının seçmədiyi kəsişməyə gəlib. Faylda yalnız qayda saxlanır.
draft-by-rules = Qaydalarla seç
draft-usual = adi qaydada
draft-colour = rəng
draft-colour-ink = əsas
draft-colour-frame = dayaq
draft-colour-crank = dirsək
draft-colour-coupler = sürgüqolu
draft-colour-output = çıxış
draft-colour-external = xarici
draft-colour-internal = daxili
draft-colour-axial = ox üzrə
draft-colour-helper = köməkçi
draft-colour-warning = xəbərdarlıq
draft-line = xətt
draft-line-bold = qalın
draft-line-plain = əsas
draft-line-thin = nazik
draft-line-hair = ən nazik
draft-line-axis = ox xətti
draft-line-guide = köməkçi
draft-mark = işarə
draft-mark-dot = nöqtə
draft-mark-ring = halqa
draft-mark-square = kvadrat
draft-mark-cross = çarpaz
draft-mark-none = yoxdur

## Named views

views-title = Adlı görünüşlər
views-advice = Görünüş kameranı, addımı, qatları, dirsəyin bucağını, üslubu, dili və yazıların yerini saxlayır.
    «linkwright figure FAYL --view AD» əmri onu yenidən çəkir.
views-show = Göstər
views-update = Yenilə
views-update-hint = Cari görünüşlə əvəz et
views-name-hint = cari görünüşün adı
views-add = Əlavə et

## Files

gallery-title = Nümunələr
file-open-title = Mexanizmi aç
file-save-title = Fərqli saxla
file-saved = Saxlanıldı: { $path }
file-reloaded = Dəyişmiş fayl yenidən yükləndi.
file-reloaded-over-edits = Dəyişmiş fayl yenidən yükləndi; «Geri al» saxlanmamış düzəlişləri qaytarır.
file-last-good = { $error } (son düzgün hal göstərilir)
unsaved-title = Saxlanmamış iş
unsaved-changes = «{ $title }» sənədində saxlanmamış dəyişikliklər var.
unsaved-discard = Dəyişiklikləri at
recovery-title = Saxlanmamış iş tapıldı
recovery-changes = «{ $title }» sənədindəki dəyişikliklər saxlanmayıb.
recovery-recover = Bərpa et
recovery-discard = Sil
recovery-later = Sonra
recovery-no-folder = qaralamalar üçün qovluq yoxdur
recovery-failed = Qəza zamanı saxlanmamış iş itəcək: { $error }
