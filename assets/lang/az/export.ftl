## Figures

figure-extensions = .svg, .pdf, .png və ya .dxf, model üçün isə .step və ya .glb
export-dpi-range = dpi: 20 ilə 9600 arasında ədəd gözlənilir, verilib: { $found }
export-angle-on-other-circuit = budaq { $circuit } dirsəyin bu bucağına çatmır, başqa budaq isə çatır
export-add-anyway = { $cause }. Alınmayan qurmanı çəkmək üçün --anyway əlavə edin
export-flat-not-dxf = --flat yalnız DXF üçündür; digər formatlar ya həmişə müstəvi, ya da həmişə fəza formatıdır
export-view-in-example = --save-view: { $example } daxili nümunədir; əvvəlcə onu köçürün: linkwright convert { $example } -o my.json
export-no-views = { $file }: saxlanmış görünüş yoxdur
export-folder-not-made = { $folder } qovluğunu yaratmaq olmur: { $cause }
export-in-view = «{ $name }» görünüşü
export-not-made = { $format } yaratmaq mümkün olmadı: { $cause }
export-page-empty = PDF yaratmaq mümkün olmadı: səhifə boşdur
export-out-of-memory = şəkli yaratmaq mümkün olmadı: yaddaş çatmır
export-picture-too-large = şəklin tərəfi { $side } piksel olardı; hədd bir tərəf üçün { $limit } piksel, cəmi { $megapixels } meqapikseldir. Dpi qiymətini və ya eni azaldın

## Animations

animation-extensions = .gif, .mp4 və ya .glb, nömrələnmiş kadrlar üçün isə .png
animation-fps-range = fps: 0.1 ilə 50 arasında ədəd gözlənilir, verilib: { $found }
animation-too-wide = { $format } faylının eni { $limit } piksel həddini aşardı; dpi qiymətini və ya eni azaldın
frames-not-kept = kadrları müvəqqəti faylda saxlamaq olmur: { $cause }
frames-one-left-over = { $file } bu animasiyaya aid deyil; videoya düşməməsi üçün artıq qalanı silin
frames-left-over = { $count } köhnə kadr ({ $first } – { $last }) bu animasiyaya aid deyil; videoya düşməməsi üçün artıq qalanları silin
video-needs-ffmpeg = MP4 üçün ffmpeg proqramı lazımdır, lakin o, PATH daxilində yoxdur. Windows sistemində «winget install Gyan.FFmpeg», macOS sistemində «brew install ffmpeg», Debian və ya Ubuntu sistemində «sudo apt install ffmpeg» əmrini icra edin; sonra Linkwright proqramını yenidən (terminaldan işləyirsinizsə, yeni terminalda) başladın. GIF üçün heç nə lazım deyil
video-failed = ffmpeg videonu yarada bilmədi: { $cause }
video-is-opaque = MP4 şəffaf ola bilmir, ona görə fon ağdır; GIF və PNG kadrları şəffaf ola bilər

## Models

model-of-flat-picture = qrafik və addımlar vərəqi müstəvidir, onları STEP və ya glTF kimi yazmaq olmaz
model-of-steps = glTF modeli qurmanın addımlarını deyil, tsikli göstərir. Addımları .gif və ya .mp4 kimi, bir addımı «figure --step N» ilə yazın, yaxud ölçünü --play ilə dəyişin
model-motionless = bu şəkildə heç nə hərəkət etmir; onu şəkil kimi yazın
model-empty = bu şəkildə modelə qoyulacaq heç nə yoxdur
model-too-large = model { $limit } MB həddini aşardı, çünki formasını dəyişən hər şey hər kadr üçün saxlanır; kadrların və ya qatların sayını azaldın
model-unit-missing = uzunluq vahidi verilməyib, ona görə uzunluqlar millimetrlə götürüldü
model-unit-unknown = «{ $unit }» vahidi məlum deyil, ona görə uzunluqlar millimetrlə götürüldü

## The export dialog

export-title = İxrac
export-confirm = İxrac et
export-figure = Şəkil
export-plate = Addımlar vərəqi
export-animation = Animasiya
export-steps = Addımların animasiyası
export-shaded = Kölgəli görünüş
export-table = Cədvəl
export-colour = rəngli
export-line-art = ştrixli
export-white = ağ fon
export-transparent = şəffaf
export-hidden-lines = Görünməyən xətlər
export-dropped = yox
export-dashed = qırıq
export-shown = bütöv
export-mm-wide = en, mm
export-pixels-wide = en, piksel
export-dpi = dpi
export-frames = kadr
export-rows = sətir
export-print-name = adı çap et
export-flat = müstəvi, önbaxışdakı kimi
export-flat-hint = Əks halda 3D görünüş fəza modeli kimi yazılır
export-semicolons = nöqtəli vergül
export-decimal-commas = onluq vergül
export-table-speed = Dirsəyin sürəti «Sürətlər planı» bölməsindən götürülür.
export-workshop-extensions = Fayla .csv və ya .dxf uzantısı verin.
export-about-step = CAD üçün dəqiq cisimlər, bütöv səthlər və əyrilər; yazısız.
export-about-glb = PowerPoint, Blender və veb səhifələr üçün 3D model; yazısız.
export-about-gif = Dövri təkrarlanan şəkil.
export-about-mp4 = Video. ffmpeg proqramı lazımdır.
export-about-frames = Hər kadr üçün nömrəli fayl.
export-cropped = Şəkil pəncərədəki kimi kəsilib. Hamısını göstərmək üçün orada F düyməsini basın.
export-preview-table = Ədədlər cədvəli.
export-preview-shaded = 3D görünüş ekrandakı kimi,
    yazılarla və panelsiz.
export-preview-drawing = Çəkilir…
export-shaded-not-png = kölgəli görünüş .png kimi yazılır
export-busy = əvvəlki ixrac hələ bitməyib
export-progress = İxrac edilir… { $percent } %
export-done = İxrac edildi: { $file }
export-done-with-warning = İxrac edildi: { $file }. Diqqət: { $warning }.
export-picture-saved = Saxlanıldı: { $file }
export-pixel-format = ekranın piksel formatı dəstəklənmir
