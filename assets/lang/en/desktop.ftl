## Reading and writing files

file-cannot-read = cannot be read: { $cause }
file-too-large = the file is larger than the limit of { $megabytes } MB
file-cannot-write = cannot write { $path }: { $cause }
file-is-folder = it is a folder
file-is-read-only = it is read-only
file-in-use = it is open in another program; close it there and try again
file-no-folder = there is no folder { $folder } to write in
file-folder-refuses = no file can be made in the folder { $folder }: { $cause }
# $kind is Rust's io::ErrorKind, and $cause the system's own words.
file-system-cause = { $kind ->
       *[other] { $cause }
    }
file-name-is-device = Windows keeps the name { $device } for a device; choose another
file-name-forbidden-letter = Windows allows no "{ $letter }" in a file's name
file-name-bad-end = Windows allows no dot or space at the end of a file's name

## Choosing a path

path-browse = Browse…
path-none-chosen = No file was chosen. If no dialog opened, type the path.
path-exists = This file exists already.
path-replace = Replace

## Work in the background

job-failed = A calculation failed through a fault in Linkwright ({ $cause }). Your work is kept.
job-no-cause = no cause was given

## Why no window opened: the display

display-none = there is no display (neither DISPLAY nor WAYLAND_DISPLAY is set)
display-libraries-missing = cannot load { $files }; on Debian or Ubuntu, install { $packages }
display-unreachable = the display cannot be reached ({ $display })
display-failed = the window system failed: { $cause }

## Why no window opened: the graphics driver. $advice is graphics-advice.

graphics-advice = { $system ->
        [windows] install your graphics card's latest driver, from its maker or Windows Update
        [macos] update macOS; the Mac must support Metal
       *[other] install your card's Vulkan driver, or on Debian or Ubuntu mesa-vulkan-drivers libvulkan1
    }
graphics-backend-unknown = WGPU_BACKEND={ $value } names no graphics interface of this system; unset it, or choose from: { $known }
graphics-backend-narrowed = { $fault }; or unset WGPU_BACKEND={ $value }, which rules out the other graphics interface
graphics-no-loader = the Vulkan loader { $file } cannot be loaded; { $advice }
graphics-drivers-hidden = { $setting } leaves no working graphics driver; unset it, or { $advice }
graphics-no-driver = no graphics driver was found for { $interface }; { $advice }
graphics-cannot-start = the graphics driver "{ $driver }" does not start ({ $cause }); { $advice }
graphics-cannot-present = the graphics driver "{ $driver }" cannot draw to this display ({ $display }); use a local display with 24-bit colour, or { $advice }
graphics-failed = the graphics driver failed ({ $cause }); { $advice }
