## Running

cli-stdout-failed = standart çıxışa yazmaq mümkün deyil: { $cause }
cli-time-left = { $what }, { $time } qalıb
cli-example-name = ad
cli-example-kind = növ
cli-example-title = mexanizm
cli-not-a-size = ENxHÜNDÜRLÜK gözlənilir, məsələn, 1280x720
cli-no-viewer = proqramın bu variantında pəncərə yoxdur; onu standart parametrlərlə yığın
cli-no-window = pəncərə açılmadı: { $cause }

## Options

cli-no-law = --law: hərəkət qanunu yalnız slotted-link növündə var
cli-not-a-setting = --set: AD=QİYMƏT gözlənilir (məsələn, a=50), verilib: «{ $setting }»
cli-no-named-inputs = { $option }: adlı giriş və çıxışlar yalnız multibody növündə var; mexanizmi --to-multibody ilə çevirin
cli-phi-missing = --phi: verilməyib; dirsəyin bucağını göstərin, məsələn, --phi 30
cli-speed-out-of-range = dirsəyin sürəti 1e-9 ilə 1e9 rad/san arasında, istənilən işarə ilə gözlənilir
cli-no-phi = --phi: bu qurmada phi ölçüsü yoxdur
cli-no-views = yoxdur
cli-no-such-view = --view: «{ $name }» görünüşü yoxdur. Faylda saxlananlar: { $saved }. Standart: iso, front, top, side, crank-axis, output-plane
cli-not-a-camera = auto, iso, front, top, side, crank-axis, output-plane və ya AZİMUT:YÜKSƏKLİK gözlənilir, verilib: «{ $text }»
cli-not-a-clip = saxlanılacaq hissə gözlənilir (məsələn, "z<40" və ya "y>0"), verilib: «{ $text }»
cli-not-a-wedge = BAŞLANĞIC:SON gözlənilir (məsələn, 0:90), verilib: «{ $text }»
cli-not-a-wording = { $option }: AD=MƏTN gözlənilir, verilib: «{ $text }»
cli-not-two-points = --dimension: iki nöqtə gözlənilir (məsələn, A:D), verilib: «{ $text }»
cli-not-a-box = --box: bir və ya üç ədəd gözlənilir, məsələn, 5:4:6
cli-view-options = Görünüş

## Commands

cli-construction-options = Qurma
cli-only-own-steps = qurmanın yalnız öz addımları var; onları --set ilə dəyişin
cli-needs-to-construction = qurmanı seçən parametrlər --to-construction tələb edir
cli-steps-left-out = faylın öz addımları bu mexanizmin nöqtələrinə istinad edir və buraxılıb
cli-search-progress = % axtarış
cli-all-assemblies = Bütün yığımlar bunlardır.
cli-further-assemblies = Başqa yığımlar da ola bilər.
cli-endless-assemblies = dirsəyin bu bucağında çıxış sərbəst fırlanır, ona görə yığımlar sonsuz saydadır; bir neçəsi göstərilib
cli-cannot-close = girişlərin bu qiymətlərində mexanizm yığılmır
cli-no-track = yarıq yalnız slotted-link növündə var; bunun növü: { $kind }
cli-three-lengths = --l0, --l1, --l2 və --l3 parametrlərindən düz üçünü verin; dördüncü tapılacaq
cli-no-such-solution = --solution: cəmi { $count } həll var
cli-synthesized-name = Dirsək-mancanaq mexanizmi, k = { $k }
cli-not-a-four-bar = mövcudluq diaqramında yalnız four-bar növünün yeri var; bunun növü: { $kind }
cli-sweep-progress = variant
cli-swing-not-positive = --swing: sıfırdan böyük yellənmə gözlənilir
cli-too-many-values = aralıqda qiymətlərin sayı 2 ilə 100000 arasında olmalıdır

## The help of commands, and of options by their long names. One that ends in -in-COMMAND is for that command alone.

help-command-view = Proqramın pəncərəsini açmaq
help-command-analyze = Budaqlar, kənar və ölü vəziyyətlər, yellənmə bucağı və orta sürətin dəyişmə əmsalı
help-command-pose = Dirsəyin verilmiş bucağında və ya girişlərin qiymətlərində bütün yığımlar, sürət analoqları ilə
help-command-table = Bir tsikl CSV kimi: vəziyyətlər, sürətlər və təcillər
help-command-figure = SVG, PDF, PNG və ya DXF şəkli, yaxud STEP modeli
help-command-animate = Bir tsikl və ya qurmanın addımları GIF, MP4 və ya PNG kadrları kimi; yaxud hərəkətli GLB modeli
help-command-construct = Addımlarla yazılmış qurmanın obyektləri
help-command-synthesize = Digər üç uzunluğa və k əmsalına görə dirsək-mancanaq mexanizminin dördüncü uzunluğu
help-command-existence = Dördbəndli mexanizmin mövcudluq diaqramında yeri; diaqramı `figure --show existence` çəkir
help-command-sweep = Variantlar şəbəkəsi CSV kimi
help-command-solve = Bir ölçünün istənilən yellənməni və ya k əmsalını verən qiymətləri
help-command-track = Kulisin yarığı: hazırlanma üçün məlumat, həmçinin CSV və ya DXF
help-command-convert = Mexanizm faylı yazmaq: başlamaq üçün nümunə və ya eyni mexanizm başqa növdə
help-command-examples = Daxili nümunələri sadalamaq
help-command-functions = Addımlarda işlənə bilən funksiyaları sadalamaq
help-command-schema = Mexanizm fayllarının JSON sxemini çap etmək
help-command-completions = Əmr örtüyü üçün avtotamamlama skriptini çap etmək
help-command-linkwright = Lingli mexanizmlərin vəziyyətlərini qurma ilə tapır, onları canlandırır və məqalələr üçün şəkillər çəkir
help-option-constructions = Mexanizmlərin əvəzinə qurmaları sadalamaq
help-option-set = Ölçünü dəyişmək, məsələn, a=50 və ya alpha=60°; təkrarlana bilər
help-option-circuit = Budağın nömrəsi, 1-dən başlayaraq
help-option-input = multibody növlü mexanizmin girişini hərəkət etdirmək, məsələn, A=30; təkrarlana bilər
help-option-drive = multibody növlü mexanizmin aparan girişi, yəni φ [standart: birinci]
help-option-psi = multibody növlü mexanizmin ψ sayılan çıxışı [standart: birinci]
help-option-law = Kulisin hərəkət qanunu: φ və ψ cədvəli və ya sahələr cədvəli
help-option-encoding = Unicode olmayan faylların kodlaşdırması, məsələn, windows-1251 [standart: təxmin edilir]
help-option-rod-radius = Çubuqların çəkildiyi və toqquşmaya yoxlandığı radius
help-option-mech = Mexanizm faylı və ya daxili nümunənin adı
help-option-mech-in-view = Mexanizm faylı və ya daxili nümunənin adı [standart: five-link]
help-option-mech-in-linkwright = { help-option-mech-in-view }
help-option-view = Faylda saxlanmış görünüşdən və ya standart kameradan başlamaq
help-option-view-in-view = Faylda saxlanmış görünüşlə açmaq
help-option-view-in-linkwright = { help-option-view-in-view }
help-option-view-in-construct = Aşağıdakıları faylda saxlanmış görünüşdən götürmək
help-option-view-in-convert = { help-option-view-in-construct }
help-option-size = Pəncərənin piksellə ölçüsü
help-option-state-file = İdarəedici skriptlər üçün pəncərənin vəziyyətini bu JSON faylına yazmaq
help-option-json = JSON çap etmək
help-option-latex = LaTeX cədvəllərini çap etmək
help-option-phi = Dirsəyin bucağı
help-option-phi-in-pose = Dirsəyin bucağı və ya irəliləyən girişin yerdəyişməsi
help-option-steps = Sətirlərin sayı
help-option-steps-in-animate = Tsiklin əvəzinə qurmanın addımlarını göstərmək
help-option-steps-in-track = Nöqtələrin sayı
help-option-inputs = Tsiklin əvəzinə multibody növlü mexanizmin girişlərini bu cədvəlin sətirləri üzrə hərəkət etdirmək
help-option-output = Standart çıxışın əvəzinə bu fayla yazmaq
help-option-output-in-figure = Yazılacaq fayl: .svg, .pdf, .png, .dxf, .glb və ya .step; --all-views ilə qovluq
help-option-output-in-animate = Yazılacaq fayl: .gif, .mp4 (ffmpeg lazımdır), .glb və ya AD-0000.png, AD-0001.png… üçün .png
help-option-output-in-track = Orta xətti və hər iki divarı yazmaq: .csv və ya .dxf
help-option-all-views = Faylda saxlanmış bütün görünüşləri öz adları ilə yazmaq
help-option-format = --all-views üçün format
help-option-save-view = Bu görünüşü həm də mexanizm faylında saxlamaq
help-option-dpi = PNG üçün ayırdetmə
help-option-dpi-in-animate = Ayırdetmə
help-option-flat = DXF faylına fəza səhnəsini deyil, çapdakı müstəvi şəkli yazmaq
help-option-anyway = Mexanizm yığılmasa da, qurmanı çəkmək
help-option-play = Qurmanın irəli-geri dəyişən ölçüsü
help-option-frames = Tsikldə kadrların sayı
help-option-fps = Saniyədə kadrların sayı
help-option-k = Sintez: tələb olunan orta sürətin dəyişmə əmsalı
help-option-k-in-synthesize = Orta sürətin dəyişmə əmsalı, ən azı 1
help-option-l0 = AD dayağı
help-option-l1 = AB dirsəyi
help-option-l2 = BC sürgüqolu
help-option-l3 = DC mancanağı
help-option-max-pressure = Təzyiq bucağı bundan böyük olan həlləri atmaq
help-option-save = Həlli mexanizm faylı kimi, qurmasını isə "synthesis" görünüşü kimi saxlamaq
help-option-solution = Sintez: həllin nömrəsi
help-option-solution-in-synthesize = Hansı həlli saxlamalı
help-option-vary = Variantlar xəritəsi: ox; ikisini verin
help-option-vary-in-sweep = Ölçü və onun qiymətləri, məsələn, a=10:60:100; təkrarlana bilər, sonuncu ən tez dəyişir
help-option-for = Axtarılan ölçü, istəsəniz, axtarış aralığı ilə: a və ya a=10:60
help-option-swing = Tələb olunan yellənmə bucağı
help-option-time-ratio = Tələb olunan orta sürətin dəyişmə əmsalı
help-option-to-loop = Beşbəndli, RSSR və ya dördbəndli mexanizmi ümumi kontur kimi təsvir etmək
help-option-to-construction = Daxili qurmanı dəyişdirilə bilən addımlarla yazmaq
help-option-to-multibody = Mexanizmi cütlərinin mərkəzləri və oxları ilə təsvir etmək
help-option-pass = Yellənən girişin bu bucaqdan neçənci keçidi
help-option-show = Nə göstərilsin
help-option-show-in-construct = Hansı daxili qurma: construction, extremes və ya synthesis
help-option-show-in-convert = { help-option-show-in-construct }
help-option-position = Hansı dayanma vəziyyətlərini qurmalı
help-option-position-in-construct = Hansı dayanma vəziyyətini qurur
help-option-position-in-convert = { help-option-position-in-construct }
help-option-unknown = Sintez: axtarılan uzunluq
help-option-step = Qurmanın addımı; 0 ümumi görünüşdür
help-option-plate = Bütün addımlar bir şəklin (a), (b), (c)… hissələri kimi, standart eni 180 mm
help-option-camera = auto, iso, front, top, side, crank-axis, output-plane və ya AZİMUT:YÜKSƏKLİK
help-option-with = Qoşulacaq qatlar, vergüllə ayrılmış
help-option-without = Söndürüləcək qatlar
help-option-clip = Torları və sferaları kəsib koordinatdan aşağı (z<40) və ya yuxarı (y>0) hissəni saxlamaq
help-option-wedge = Torlardan və sferalardan yuxarıdan sayılan bu bucaqlar arasında paz kəsmək
help-option-section = Kəsiyi həqiqi ölçüdə göstərmək
help-option-label = Yazını dəyişmək, məsələn, "E=O_1" və ya "φ=θ = {"{}"}"; = işarəsindən sonra boş mətn onu gizlədir; təkrarlana bilər
help-option-note = Hərflə işarələnmiş nöqtəyə və ya X,Y,Z yerinə çıxarış xətti ilə qeyd əlavə etmək; təkrarlana bilər
help-option-dimension = İki nöqtə arasında ölçü xətti əlavə etmək; təkrarlana bilər
help-option-font = Şrift [standart: serif]
help-option-font-pt = Yazıların ölçüsü [standart: 9]
help-option-decimals = Bütün qiymətlərdə onluq rəqəmlərin sayı
help-option-decimal-mark = Onluq ayırıcı: nöqtə və ya vergül [standart: point]
help-option-figure-lang = Şəkildəki yazıların dili [standart: --lang ilə eyni]
help-option-width-mm = Şəklin eni [standart: 85]
help-option-style = Rəngli və ya ağ-qara xətti şəkil
help-option-hidden = Görünməyən xətlər necə göstərilsin [standart: dropped]
help-option-background = Fon, o cümlədən animasiyanın fonu [standart: white]
help-option-no-title = Mexanizmin adını çap etməmək
help-option-poses = Vəziyyətlər planında vəziyyətlərin sayı [standart: 12]
help-option-trace = Trayektoriyaları çəkilən nöqtələr, vergüllə ayrılmış
help-option-box = Mövcudluq diaqramı: ən böyük λ₂, λ₃ və λ₄ və ya hamısı üçün bir ədəd
help-option-cell = Mövcudluq diaqramı: yalnız bir oblast, 1-dən 8-ə qədər
help-option-colour-by = Variantlar xəritəsi: rəng nəyi göstərir
help-option-rpm = Dirsəyin sürəti, dəqiqədə dövrlərlə
help-option-omega = Dirsəyin sürəti, rad/san [standart: 1]
help-option-semicolon = Sütunları nöqtəli vergüllə ayırmaq
help-option-decimal-comma = 45.5 əvəzinə 45,5 yazmaq; --semicolon da qoşulur
help-option-shell = Əmr örtüyü
help-option-function = Ətraflı izah ediləcək funksiya və ya onun əvəz etdiyi AutoCAD əmri
help-option-lang = Hesabatların, məlumatların, şəkillərin və pəncərənin dili; JSON və CSV dəyişmir
cli-exit-codes = Çıxış kodları: 0 — hazırdır; 1 — düzgün sorğunun cavabı yoxdur və ya yazma alınmadı; 2 — verilənlərdə və ya əmrdə səhv.

## The phrases that clap puts in the help. The English must be clap's own, as it is what is replaced.

usage-usage = İstifadə:
usage-commands = Əmrlər:
usage-arguments = Arqumentlər:
usage-options = Parametrlər:
usage-default = [standart:
usage-values = [mümkün qiymətlər:
usage-listed-values = Mümkün qiymətlər:
usage-more-help = Arayışı çap etmək (ətraflı: --help)
usage-less-help = Arayışı çap etmək (qısa: -h)
usage-command-help = Bu arayışı və ya əmr üzrə arayışı çap etmək
usage-help-subject = Arayışı lazım olan əmr
usage-help = Arayışı çap etmək
usage-version = Versiyanı çap etmək

## Usage errors. In English, clap words them itself.

usage-error = səhv: { $cause }
usage-unknown = naməlum arqument «{ $argument }»
usage-unknown-command = «{ $command }» əmri yoxdur
usage-missing = məcburi arqumentlər verilməyib: { $argument }
usage-no-value = «{ $argument }» üçün qiymət lazımdır
usage-bad-value = «{ $argument }» üçün yolverilməz qiymət: «{ $value }»
usage-twice = «{ $argument }» iki dəfə verilib
usage-conflict = «{ $argument }» bunlarla birlikdə verilə bilməz: { $others }
usage-choices = mümkün qiymətlər: { $values }
usage-similar = bəlkə «{ $similar }»?
usage-see-help = Ətraflı məlumat üçün: --help.
help-option-hardpoints = multibody mexanizminin oynaq və nöqtələrini cədvəl üzrə köçürmək: ad, x, y, z; nümunəni `convert MECH -o table.csv` yazır
cli-table-as-mechanism = bu, mexanizm faylı deyil, cədvəldir. Onu mexanizmlə birlikdə verin, məsələn `wishbone --hardpoints { $path }` və ya `slotted-link --law { $path }`
cli-more-examples = Qurmaları `linkwright examples --constructions` sadalayır.
