## Buttons and words that many places use

button-cancel = Cancel
button-close = Close
button-save = Save
button-open = Open
button-stop = Stop
button-delete = Delete
button-take-out = Take it out
field-beyond-limits = expected a number from { $least } to { $most }
field-from = from
field-to = to
language-own-name = English

## Menus

menu-file = File
menu-edit = Edit
menu-view = View
menu-motion = Motion
menu-language = Language
menu-help = Help
menu-recent = Recent files
menu-copy-text = Copy the results as text
menu-copy-latex = Copy the results as LaTeX
menu-copied = Copied to the clipboard.
menu-unpin-labels = Place labels automatically
menu-to-loop = Convert to a general loop
menu-to-multibody = Convert to joints and axes
menu-to-construction = Convert to a construction
menu-named-views = Named views…
menu-speed = speed, °/s

## Tabs

tab-construction = Construction
tab-extremes = Extremes
tab-synthesis = Synthesis
tab-existence = Existence
tab-plans = Plans
tab-plots = Plots
tab-map = Design map
tab-positions = Positions
tab-velocities = Velocities
tab-accelerations = Accelerations
tab-pressure = pressure angle

## Commands, in menus and in the list of keys

key-play = Play or pause
key-turn-on = Turn the crank on by 1°
key-turn-back = Turn the crank back by 1°
key-export = Export…
key-extreme = Go to the next extreme
key-assembly = Take the next assembly
key-branch = Take the other branch
key-next-step = Next step
key-step-back = Step back
key-fit = Fit
key-isometric = North-east isometric
key-front = Front
key-top = Top
key-side = Side
key-crank-axis = Along the crank axis
key-output-plane = Square to the output plane
key-measure = Measure
key-theorem = Plane through the crank axis and B
key-command-line = Command line
key-new-construction = New construction
key-new-mechanism = New mechanism
key-open = Open…
key-examples = Examples…
key-save-as = Save as…
key-save = Save
key-screenshot = Save a screenshot
key-redo = Redo
key-undo = Undo
key-dark = Dark theme
key-larger = Larger interface
key-smaller = Smaller interface
key-help = Help
key-quit = Quit
key-space-bar = Space

## The mouse

mouse-title = Mouse and keys
mouse-drag = Drag
mouse-orbit = Orbit
mouse-other-drag = Right, middle or Shift drag
mouse-pan = Pan
mouse-wheel = Wheel
mouse-zoom = Zoom to the cursor
mouse-double-click = Double click
mouse-drag-crank = Drag the crank's end
mouse-turn-crank = Turn the crank
mouse-drag-label = Drag a label
mouse-move-label = Move it
mouse-drag-number = Drag or click a number
mouse-change-number = Change it, or type it

## Steps

stepper-back = ‹ Back
stepper-next = Next ›
stepper-overview = Overview
stepper-step = Step { $step } of { $count }
stepper-whole = The whole construction. Next shows it step by step.
stepper-external = external
stepper-internal = internal
stepper-both = both

## The timeline

timeline-play = ▶ Play
timeline-pause = ❚❚ Pause
timeline-open = does not close
timeline-other-branch = Other branch

## Dimensions

sizes-name-hint = name
sizes-title = Dimensions
sizes-title-in-unit = Dimensions ({ $unit })
sizes-rod-radius = rod radius
sizes-rod-radius-hint = For drawing and for collisions

## Checking by eye

eye-title = Check by eye
eye-measure = Measure
eye-measure-hint = Click two points for a distance, three for an angle
eye-theorem = Theorem
eye-theorem-hint = The plane through the crank axis and B
eye-clip = Clip
eye-clip-hint = Cut tori and spheres open
eye-clip-at = place of the cut
eye-clip-other-side = Keep the other side
eye-wedge = Wedge
eye-wedge-hint = Cut a wedge out of tori and spheres
eye-wedge-from = start of the wedge
eye-wedge-to = end of the wedge
eye-true-shape = True shape
eye-true-shape-hint = The section as it is, seen square on
eye-section-beside = beside
eye-section-alone = alone

## Points and paths

tracing-title = Points and paths
tracing-trace = Trace
tracing-on-link = on link
tracing-add = Add a point to trace

## Layers

layers-title = Layers
layers-reset = reset
layers-group-linkage = Linkage and lettering
layers-group-surfaces = Surfaces and planes
layers-group-curves = Circles and sections
layers-group-motion = Positions and motion
layers-group-diagram = Diagram

## Lettering

lettering-title = Lettering
lettering-serif = serif
lettering-sans = sans
lettering-points = pt
lettering-fixed-decimals = decimals
lettering-decimal-comma = decimal comma
lettering-window-language = in the window's language
lettering-note = Note
lettering-dimension = Dimension
lettering-dimension-hint = Click its two ends
lettering-click-note = Click what the note is about.
lettering-click-first = Click the first end.
lettering-click-second = Click the second end.
lettering-advice = Double-click a label to reword or hide it.
lettering-hidden = { $label }: hidden
lettering-numbered-note = note { $number }
lettering-numbered-distance = distance { $number }
lettering-new-note = note
lettering-markup = a_1  a^{"{"}n{"}"}  \it{"{"}word{"}"}  \rm{"{"}A{"}"}   {"{}"} is the value
lettering-accept = OK
lettering-hide = Hide
lettering-restore = As usual
lettering-kept = Kept in the named view "{ $name }".

## Results

results-circuit = Circuit
results-further-circuits = Further circuits
results-searching = Searching for circuits…
results-search-stopped = The search was stopped, so circuits may be missing.
results-out-of-date = These dimensions could not be solved. What is shown is for the ones before.
results-no-plot = There is no motion to plot.
results-go-to = go to
results-three-answers = Cross-checks
results-this-pose = This pose
results-point = point
results-velocity = v ({ $unit }/s)
results-acceleration = a ({ $unit }/s²)
results-every-assembly = Every assembly at this input
results-finding-assemblies = Finding assemblies
results-all-assemblies = { $count } found; there are no others.
results-some-assemblies = { $count } found; there may be others.
results-untraced-assembly = No circuit has been traced through that assembly.

## Solving a dimension

seek-title = Solve a dimension
seek-find = Find
seek-swing = swing
seek-time-ratio = k
seek-wanted = wanted value
seek-solve = Solve
seek-crank-turns = { $name } = { $value }, crank turns
seek-crank-rocks = { $name } = { $value }, crank rocks

## Settings of the plans

plans-crank-speed = Crank speed
plans-radians-per-second = rad/s
plans-per-second = per second
plans-rpm = rpm
plans-positions = Position plan
plans-poses = poses

## Settings of the synthesis

synthesis-panel-time-ratio = time ratio k
synthesis-panel-pressure-limit = ° pressure limit
synthesis-panel-run = Run
synthesis-panel-rejected = rejected: { $reason }
synthesis-panel-pressure = pressure angle up to { $angle }°

## Settings of the existence diagram

existence-panel-four-bar = This four-bar
existence-panel-snap = Snap to
existence-panel-face = face
existence-panel-edge = edge
existence-panel-slice = Drag it on a slice of constant
existence-panel-diagram = Diagram
existence-panel-box = Box
existence-panel-all-cells = All cells

## The design map

map-panel-advice = Each cell is a whole design. Click one to load it.
map-panel-across = Across
map-panel-up = Up
map-panel-cells = cells
map-panel-colour-by = Colour by
map-panel-by-swing = swing
map-panel-by-time-ratio = time ratio
map-panel-by-feasibility = feasibility
map-panel-no-assembly = no assembly
map-panel-crank-turns = crank turns
map-panel-crank-rocks = crank rocks
map-panel-swing = swing { $swing }

## The law of a slotted link

law-panel-title = Law from a table of φ and ψ
law-panel-load = Load
law-panel-rows = The law is a table of { $count } rows.
law-panel-segments = The law has { $count } segments.
law-panel-from-table = Law from a table…
law-panel-constant = Constant speed

## Tables of joints

joints-table = Joint table
joints-joint = joint
joints-type = type
joints-input = input
joints-output = output
joints-add-after = Add a joint after this one
joints-name = name
joints-first-link = joins
joints-second-link = to
joints-in = in
joints-out = out
joints-axis = axis
joints-and = and
joints-pitch = pitch
joints-point = point

## Building a multibody

build-edit = Edit joints
build-edit-hint = Add, drag and type joints and axes
build-given-pose = Back to the given pose
build-mobility = Mobility { $mobility }; { $inputs ->
        [one] { $inputs } input
       *[other] { $inputs } inputs
    }
build-mobility-with-idle = Mobility { $mobility } and { $idle } idle; { $inputs ->
        [one] { $inputs } input
       *[other] { $inputs } inputs
    }
build-inputs = Inputs
build-outputs = Outputs
build-driven = The one to drive
build-plotted = The one to plot
build-of-joint = joint { $name }
build-of-point = point { $name }
build-of-link = link { $name }
build-add-joints = Add joints
build-add-joints-hint = Each click in the picture adds a joint. Escape stops.
build-last-link = last link
build-new-link = new link
build-add-point = Add a point
build-paste = Paste hardpoints…
build-refused = Not changed
paste-title = Hardpoints
paste-advice = Rows of name, x, y, z move the joints and points of those names. To add joints, head the columns name, type, link 1, link 2, x, y, z, axis x, axis y, axis z. A row with one link and no type is a point.
paste-afresh = In place of the whole mechanism
paste-apply = Apply

## Writing a construction

draft-command = Command
draft-advice = A = point(0, 0, 0) makes an object, r = 40 a dimension, and "step Title" a step. Tab completes; a click in the picture gives a name.
draft-play = Play this dimension
draft-play-range = Range of { $name }
draft-no-sliders = Type r = 40 on the command line for a slider.
draft-outline = Steps and objects
draft-values = All values, and the mesh's answer
draft-refused = Not changed. It would leave a mistake in { $mistake }
draft-first-step = the first step has no step before it to join
draft-join-step = Join this step to the one before
draft-step-up = Move this step up
draft-add-step = Add a step
draft-show = Show or hide
draft-up = Move up
draft-down = Move down
draft-delete = Delete this object
draft-label = label
draft-astray = { $name } has been followed to a crossing that its rule does not choose. The file keeps only the rule.
draft-by-rules = Choose by the rules
draft-usual = as usual
draft-colour = colour
draft-colour-ink = ink
draft-colour-frame = frame
draft-colour-crank = crank
draft-colour-coupler = coupler
draft-colour-output = output
draft-colour-external = external
draft-colour-internal = internal
draft-colour-axial = axial
draft-colour-helper = helper
draft-colour-warning = warning
draft-line = line
draft-line-bold = bold
draft-line-plain = plain
draft-line-thin = thin
draft-line-hair = hair
draft-line-axis = axis
draft-line-guide = guide
draft-mark = mark
draft-mark-dot = dot
draft-mark-ring = ring
draft-mark-square = square
draft-mark-cross = cross
draft-mark-none = none

## Named views

views-title = Named views
views-advice = A view keeps the camera, step, layers, crank angle, style, language and label positions.
    The command “linkwright figure FILE --view NAME” draws it again.
views-show = Show
views-update = Update
views-update-hint = Replace it with the present view
views-name-hint = name for the present view
views-add = Add

## Files

gallery-title = Examples
file-open-title = Open a mechanism
file-save-title = Save as
file-saved = Saved { $path }
file-reloaded = Reloaded the changed file.
file-reloaded-over-edits = Reloaded the changed file; Undo brings back your unsaved edits.
file-last-good = { $error } (the last good state is shown)
unsaved-title = Unsaved work
unsaved-changes = “{ $title }” has changes that are not saved.
unsaved-discard = Discard changes
recovery-title = Unsaved work was found
recovery-changes = Changes to “{ $title }” were never saved.
recovery-recover = Recover
recovery-discard = Discard
recovery-later = Later
recovery-no-folder = there is no folder to keep drafts in
recovery-failed = Unsaved work would not survive a crash: { $error }
