## Reading and writing files

file-cannot-read = не удаётся прочитать: { $cause }
file-too-large = размер файла превышает предел в { $megabytes } МБ
file-cannot-write = не удаётся записать { $path }: { $cause }
file-is-folder = это папка
file-is-read-only = файл доступен только для чтения
file-in-use = файл открыт в другой программе; закройте его там и повторите попытку
file-no-folder = папки { $folder } не существует
file-folder-refuses = в папке { $folder } нельзя создать файл: { $cause }
# $kind is Rust's io::ErrorKind, and $cause the system's own words.
file-system-cause = { $kind ->
        [NotFound] нет такого файла или папки
        [PermissionDenied] нет прав доступа
        [StorageFull] на диске нет места
        [ReadOnlyFilesystem] диск доступен только для чтения
       *[other] { $cause }
    }
file-name-is-device = имя { $device } в Windows занято устройством; выберите другое
file-name-forbidden-letter = в Windows имя файла не может содержать знак «{ $letter }»
file-name-bad-end = в Windows имя файла не может оканчиваться точкой или пробелом

## Choosing a path

path-browse = Обзор…
path-none-chosen = Файл не выбран. Если окно выбора не открылось, введите путь.
path-exists = Такой файл уже существует.
path-replace = Заменить

## Work in the background

job-failed = Расчёт прерван из-за ошибки в Linkwright ({ $cause }). Ваша работа не потеряна.
job-no-cause = причина не указана

## Why no window opened: the display

display-none = нет дисплея (не заданы ни DISPLAY, ни WAYLAND_DISPLAY)
display-libraries-missing = не удаётся загрузить { $files }; в Debian или Ubuntu установите { $packages }
display-unreachable = нет связи с дисплеем ({ $display })
display-failed = сбой оконной системы: { $cause }

## Why no window opened: the graphics driver. $advice is graphics-advice.

graphics-advice = { $system ->
        [windows] установите последний драйвер видеокарты с сайта изготовителя или из Центра обновления Windows
        [macos] обновите macOS; компьютер должен поддерживать Metal
       *[other] установите драйвер Vulkan для своей видеокарты, а в Debian или Ubuntu пакеты mesa-vulkan-drivers libvulkan1
    }
graphics-backend-unknown = WGPU_BACKEND={ $value }: в этой системе нет такого графического интерфейса; удалите переменную или выберите из списка: { $known }
graphics-backend-narrowed = { $fault }; либо удалите переменную WGPU_BACKEND={ $value }, которая исключает другой графический интерфейс
graphics-no-loader = недоступен загрузчик Vulkan { $file }; { $advice }
graphics-drivers-hidden = при { $setting } не остаётся ни одного рабочего графического драйвера; удалите переменную или { $advice }
graphics-no-driver = не найден графический драйвер для { $interface }; { $advice }
graphics-cannot-start = графический драйвер «{ $driver }» не запускается ({ $cause }); { $advice }
graphics-cannot-present = графический драйвер «{ $driver }» не может выводить на этот дисплей ({ $display }); используйте локальный дисплей с 24-битным цветом или { $advice }
graphics-failed = сбой графического драйвера ({ $cause }); { $advice }
