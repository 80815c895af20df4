## Reading and writing files

file-cannot-read = oxumaq mümkün deyil: { $cause }
file-too-large = faylın ölçüsü { $megabytes } MB həddini aşır
file-cannot-write = { $path } faylını yazmaq mümkün deyil: { $cause }
file-is-folder = bu, qovluqdur
file-is-read-only = fayl yalnız oxumaq üçündür
file-in-use = fayl başqa proqramda açıqdır; onu orada bağlayıb yenidən cəhd edin
file-no-folder = { $folder } qovluğu mövcud deyil
file-folder-refuses = { $folder } qovluğunda fayl yaratmaq mümkün deyil: { $cause }
# $kind is Rust's io::ErrorKind, and $cause the system's own words.
file-system-cause = { $kind ->
        [NotFound] belə fayl və ya qovluq yoxdur
        [PermissionDenied] giriş icazəsi yoxdur
        [StorageFull] diskdə yer yoxdur
        [ReadOnlyFilesystem] disk yalnız oxumaq üçündür
       *[other] { $cause }
    }
file-name-is-device = Windows sistemində { $device } adı qurğu üçün ayrılıb; başqa ad seçin
file-name-forbidden-letter = Windows sistemində fayl adında «{ $letter }» işarəsi ola bilməz
file-name-bad-end = Windows sistemində fayl adı nöqtə və ya boşluqla bitə bilməz

## Choosing a path

path-browse = Seç…
path-none-chosen = Fayl seçilmədi. Seçim pəncərəsi açılmadısa, yolu yazın.
path-exists = Bu fayl artıq mövcuddur.
path-replace = Əvəz et

## Work in the background

job-failed = Linkwright proqramındakı xəta üzündən hesablama dayandı ({ $cause }). İşiniz itməyib.
job-no-cause = səbəb göstərilməyib

## Why no window opened: the display

display-none = displey yoxdur (nə DISPLAY, nə də WAYLAND_DISPLAY verilib)
display-libraries-missing = yükləmək mümkün deyil: { $files }; Debian və ya Ubuntu sistemində bunları quraşdırın: { $packages }
display-unreachable = displeyə qoşulmaq mümkün deyil ({ $display })
display-failed = pəncərə sistemində xəta: { $cause }

## Why no window opened: the graphics driver. $advice is graphics-advice.

graphics-advice = { $system ->
        [windows] videokartın ən son drayverini istehsalçının saytından və ya Windows Update ilə quraşdırın
        [macos] macOS sistemini yeniləyin; kompüter Metal interfeysini dəstəkləməlidir
       *[other] videokartın Vulkan drayverini, Debian və ya Ubuntu sistemində isə mesa-vulkan-drivers libvulkan1 paketlərini quraşdırın
    }
graphics-backend-unknown = WGPU_BACKEND={ $value }: bu sistemdə belə qrafik interfeys yoxdur; dəyişəni silin və ya bunlardan seçin: { $known }
graphics-backend-narrowed = { $fault }; yaxud digər qrafik interfeysi istisna edən WGPU_BACKEND={ $value } dəyişənini silin
graphics-no-loader = Vulkan yükləyicisi ({ $file }) əlçatan deyil; { $advice }
graphics-drivers-hidden = { $setting } olduqda işlək qrafik drayver qalmır; dəyişəni silin və ya { $advice }
graphics-no-driver = { $interface } üçün qrafik drayver tapılmadı; { $advice }
graphics-cannot-start = «{ $driver }» qrafik drayveri işə düşmür ({ $cause }); { $advice }
graphics-cannot-present = «{ $driver }» qrafik drayveri bu displeyə təsvir çıxara bilmir ({ $display }); 24 bit rəngli yerli displeydən istifadə edin və ya { $advice }
graphics-failed = qrafik drayverdə xəta ({ $cause }); { $advice }
