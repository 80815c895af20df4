## Figures

figure-extensions = .svg, .pdf, .png или .dxf, а для модели .step или .glb
export-dpi-range = dpi: ожидается число от 20 до 9600, указано { $found }
export-angle-on-other-circuit = на ветви { $circuit } этот угол кривошипа недостижим, но достижим на другой
export-add-anyway = { $cause }. Добавьте --anyway, чтобы начертить неудавшееся построение
export-flat-not-dxf = --flat относится только к DXF; остальные форматы всегда плоские или всегда пространственные
export-view-in-example = --save-view: { $example } — встроенный пример; сначала скопируйте его: linkwright convert { $example } -o my.json
export-no-views = { $file }: нет сохранённых видов
export-folder-not-made = не удаётся создать папку { $folder }: { $cause }
export-in-view = вид «{ $name }»
export-not-made = не удалось создать { $format }: { $cause }
export-page-empty = не удалось создать PDF: страница пуста
export-out-of-memory = не удалось создать изображение: недостаточно памяти
export-picture-too-large = сторона изображения составила бы { $side } пикс.; предел — { $limit } пикс. по стороне и { $megapixels } Мпикс всего. Уменьшите разрешение или ширину

## Animations

animation-extensions = .gif, .mp4 или .glb, а для нумерованных кадров .png
animation-fps-range = fps: ожидается число от 0.1 до 50, указано { $found }
animation-too-wide = ширина { $format } превысила бы предел в { $limit } пикс.; уменьшите разрешение или ширину
frames-not-kept = не удаётся записать кадры во временный файл: { $cause }
frames-one-left-over = { $file } не относится к этой анимации; удалите лишнее, чтобы оно не попало в видео
frames-left-over = прежние кадры от { $first } до { $last } (всего { $count }) не относятся к этой анимации; удалите лишнее, чтобы оно не попало в видео
video-needs-ffmpeg = для MP4 нужна программа ffmpeg, а её нет в PATH. В Windows выполните «winget install Gyan.FFmpeg», в macOS — «brew install ffmpeg», в Debian или Ubuntu — «sudo apt install ffmpeg»; затем запустите Linkwright заново (если из терминала, то из нового). Для GIF ничего не нужно
video-failed = ffmpeg не смог создать видео: { $cause }
video-is-opaque = MP4 не бывает прозрачным, поэтому фон белый; прозрачными могут быть GIF и кадры PNG

## Models

model-of-flat-picture = график и лист шагов плоские, и записать их в STEP или glTF нельзя
model-of-steps = модель glTF воспроизводит цикл, а не шаги построения. Запишите шаги в .gif или .mp4, один шаг — командой «figure --step N», либо изменяйте размер с помощью --play
model-motionless = на этом рисунке ничто не движется; запишите его как рисунок
model-empty = на этом рисунке нет ничего для модели
model-too-large = модель превысила бы предел в { $limit } МБ: всё, что меняет форму, хранится для каждого кадра; уменьшите число кадров или слоёв
model-unit-missing = единица длины не задана, поэтому длины приняты в миллиметрах
model-unit-unknown = единица «{ $unit }» неизвестна, поэтому длины приняты в миллиметрах

## The export dialog

export-title = Экспорт
export-confirm = Экспортировать
export-figure = Рисунок
export-plate = Лист шагов
export-animation = Анимация
export-steps = Анимация шагов
export-shaded = Тонированный вид
export-table = Таблица
export-colour = в цвете
export-line-art = штриховой
export-white = белый фон
export-transparent = прозрачный
export-hidden-lines = Невидимые линии
export-dropped = нет
export-dashed = штриховые
export-shown = сплошные
export-mm-wide = ширина, мм
export-pixels-wide = ширина, пикс.
export-dpi = точек на дюйм
export-frames = кадров
export-rows = строк
export-print-name = печатать название
export-flat = плоский, как на эскизе
export-flat-hint = Иначе 3D-вид записывается как пространственная модель
export-semicolons = точка с запятой
export-decimal-commas = десятичная запятая
export-table-speed = Скорость кривошипа берётся с вкладки «План скоростей».
export-workshop-extensions = Дайте файлу расширение .csv или .dxf.
export-about-step = Точные тела, целые поверхности и кривые для САПР, без надписей.
export-about-glb = 3D-модель для PowerPoint, Blender и веб-страниц, без надписей.
export-about-gif = Зацикленная картинка.
export-about-mp4 = Видео. Нужна программа ffmpeg.
export-about-frames = Каждый кадр — в свой файл.
export-cropped = Рисунок обрезан так же, как вид в окне. Нажмите там F, чтобы показать всё.
export-preview-table = Таблица чисел.
export-preview-shaded = 3D-вид как на экране,
    с надписями и без панелей.
export-preview-drawing = Построение…
export-shaded-not-png = тонированный вид записывается в .png
export-busy = предыдущий экспорт ещё не завершён
export-progress = Экспорт… { $percent } %
export-done = Экспортировано: { $file }
export-done-with-warning = Экспортировано: { $file }. Внимание: { $warning }.
export-picture-saved = Сохранено: { $file }
export-pixel-format = формат пикселей экрана не поддерживается
