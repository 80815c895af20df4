## Figures

figure-extensions = .svg, .pdf, .png or .dxf, or .step or .glb for a model
export-dpi-range = dpi: expected a number from 20 to the limit of 9600, found { $found }
export-angle-on-other-circuit = circuit { $circuit } does not reach that crank angle, though another does
export-add-anyway = { $cause }. Add --anyway to draw the construction that fails
export-flat-not-dxf = --flat is for DXF; the other formats are always flat, or always in space
export-view-in-example = --save-view: { $example } is a built-in example; copy it first with: linkwright convert { $example } -o my.json
export-no-views = { $file } has no saved views
export-folder-not-made = cannot make the folder { $folder }: { $cause }
export-in-view = view "{ $name }"
export-not-made = the { $format } could not be made: { $cause }
export-page-empty = the PDF could not be made: the page is empty
export-out-of-memory = the picture could not be made: there is not enough memory
export-picture-too-large = the picture would be { $side } pixels across; the limit is { $limit } on a side and { $megapixels } megapixels in all. Lower the dpi or the width

## Animations

animation-extensions = .gif, .mp4 or .glb, or .png for numbered frames
animation-fps-range = fps: expected a number from 0.1 to the limit of 50, found { $found }
animation-too-wide = the { $format } would be wider than the limit of { $limit } pixels; lower the dpi or the width
frames-not-kept = cannot keep frames in a temporary file: { $cause }
frames-one-left-over = { $file } is not part of this animation; remove what is left over before a video encoder picks it up
frames-left-over = { $count } older frames, { $first } to { $last }, are not part of this animation; remove what is left over before a video encoder picks it up
video-needs-ffmpeg = an MP4 needs the program ffmpeg, which is not on the PATH. On Windows run "winget install Gyan.FFmpeg", on macOS "brew install ffmpeg", on Debian or Ubuntu "sudo apt install ffmpeg"; then start Linkwright again, in a new terminal if you use one. A GIF needs nothing
video-failed = ffmpeg could not make the video: { $cause }
video-is-opaque = an MP4 cannot be transparent, so its background is white; a GIF and PNG frames can

## Models

model-of-flat-picture = a plot or a plate of steps is flat, and cannot be written as STEP or glTF
model-of-steps = a glTF model plays a cycle, not the steps of a construction. Write the steps as .gif or .mp4, one step with "figure --step N", or move a dimension with --play
model-motionless = nothing moves in this picture; write it as a figure
model-empty = this picture has nothing to put in a model
model-too-large = the model would pass the limit of { $limit } MB, as what changes its shape is stored for every frame; use fewer frames or layers
model-unit-missing = the mechanism has no unit, so its lengths were taken for millimetres
model-unit-unknown = the unit "{ $unit }" is not known, so lengths were taken for millimetres

## The export dialog

export-title = Export
export-confirm = Export
export-figure = Figure
export-plate = Plate of steps
export-animation = Animation
export-steps = Animated steps
export-shaded = Shaded view
export-table = Table
export-colour = colour
export-line-art = line art
export-white = white
export-transparent = transparent
export-hidden-lines = Hidden lines
export-dropped = dropped
export-dashed = dashed
export-shown = shown
export-mm-wide = mm wide
export-pixels-wide = pixels wide
export-dpi = dpi
export-frames = frames
export-rows = rows
export-print-name = print the name
export-flat = flat, as in the preview
export-flat-hint = Otherwise a 3D view is written as a model in space
export-semicolons = semicolons
export-decimal-commas = decimal commas
export-table-speed = The crank's speed is that of the Velocities tab.
export-workshop-extensions = Name the file .csv or .dxf.
export-about-step = Exact solids, whole surfaces and curves for CAD, without lettering.
export-about-glb = A 3D model for PowerPoint, Blender and web pages, without lettering.
export-about-gif = A picture that plays in a loop.
export-about-mp4 = A video. It needs ffmpeg.
export-about-frames = A numbered file for each frame.
export-cropped = The figure is cropped as the window is. Press F there to show everything.
export-preview-table = A table of numbers.
export-preview-shaded = The 3D view as it is on the screen,
    with its labels and without the panels.
export-preview-drawing = Drawing…
export-shaded-not-png = the shaded view is written as .png
export-busy = the last export is still being written
export-progress = Exporting… { $percent } %
export-done = Exported { $file }
export-done-with-warning = Exported { $file }. Warning: { $warning }.
export-picture-saved = Saved { $file }
export-pixel-format = the screen's pixel format is not supported
