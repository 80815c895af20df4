## Running

cli-stdout-failed = cannot write to the standard output: { $cause }
cli-time-left = { $what }, { $time } left
cli-example-name = name
cli-example-kind = kind
cli-example-title = mechanism
cli-not-a-size = expected WIDTHxHEIGHT, as in 1280x720
cli-no-viewer = this build has no viewer; build it with the default features
cli-no-window = no window opened: { $cause }

## Options

cli-no-law = --law: only a slotted-link has a law
cli-not-a-setting = --set: expected NAME=VALUE, as in a=50, found "{ $setting }"
cli-no-named-inputs = { $option }: only a multibody has named inputs and outputs; convert this with --to-multibody
cli-phi-missing = --phi: missing; give the crank angle, as in --phi 30
cli-speed-out-of-range = expected a crank speed between 1e-9 and 1e9 rad/s, of either sign
cli-no-phi = --phi: this construction has no dimension phi
cli-no-views = none
cli-no-such-view = --view: there is no view "{ $name }". Saved in the file: { $saved }. Standard: iso, front, top, side, crank-axis, output-plane
cli-not-a-camera = expected auto, iso, front, top, side, crank-axis, output-plane or AZIMUTH:ELEVATION, found "{ $text }"
cli-not-a-clip = expected the part to keep, as in "z<40" or "y>0", found "{ $text }"
cli-not-a-wedge = expected FROM:TO, as in 0:90, found "{ $text }"
cli-not-a-wording = { $option }: expected NAME=TEXT, found "{ $text }"
cli-not-two-points = --dimension: expected two points, as in A:D, found "{ $text }"
cli-not-a-box = --box: expected one number or three, as in 5:4:6
cli-view-options = View

## Commands

cli-construction-options = Construction
cli-only-own-steps = a construction has only its own steps; change them with --set
cli-needs-to-construction = the options that choose a construction need --to-construction
cli-steps-left-out = the file's own steps name points of this mechanism, and are left out
cli-search-progress = % of the search
cli-all-assemblies = These are all the assemblies.
cli-further-assemblies = There may be further assemblies.
cli-endless-assemblies = at this crank angle the output can turn freely, so there are endlessly many assemblies; a few are listed
cli-cannot-close = the mechanism cannot close at these inputs
cli-no-track = only a slotted-link has a track; this is a { $kind }
cli-three-lengths = give exactly three of --l0, --l1, --l2 and --l3; the fourth is what is found
cli-no-such-solution = --solution: there are only { $count }
cli-synthesized-name = Crank-rocker with k = { $k }
cli-not-a-four-bar = only a four-bar has a place in the existence diagram; this is a { $kind }
cli-sweep-progress = designs
cli-swing-not-positive = --swing: expected a swing greater than 0
cli-too-many-values = expected from 2 to the limit of 100000 steps in the range

## The help of commands, and of options by their long names. One that ends in -in-COMMAND is for that command alone.

help-command-view = Open the viewer
help-command-analyze = Circuits, extremes, dead points, swing and time ratio
help-command-pose = Every assembly at one crank angle or set of inputs, with rates
help-command-table = One cycle as CSV: positions, velocities and accelerations
help-command-figure = A figure as SVG, PDF, PNG or DXF, or a model as STEP
help-command-animate = One cycle, or the construction's steps, as a GIF, an MP4 or numbered PNG frames; or a moving GLB model
help-command-construct = The objects of a construction that is written in steps
help-command-synthesize = A crank-rocker's fourth length from the other three and the time ratio
help-command-existence = Where a four-bar lies in the existence diagram; `figure --show existence` draws it
help-command-sweep = A grid of designs as CSV
help-command-solve = The values of one dimension that give a wanted swing or time ratio
help-command-track = The slotted link's track: what a builder must know, and CSV or DXF
help-command-convert = Write a mechanism file: an example to start from, or the same mechanism as another kind
help-command-examples = List the built-in examples
help-command-functions = List the functions that steps can call
help-command-schema = Print the JSON Schema of mechanism files
help-command-completions = Print a completion script for a shell
help-command-linkwright = Finds the positions of linkages by construction, animates them, and draws figures for papers
help-option-constructions = List the constructions instead of the mechanisms
help-option-set = Change a dimension, as in a=50 or alpha=60°; repeatable
help-option-circuit = Which circuit, counted from 1
help-option-input = Move an input of a multibody, as in A=30; repeatable
help-option-drive = The input of a multibody that is driven, as φ [default: the first]
help-option-psi = The output of a multibody that is ψ [default: the first]
help-option-law = The slotted link's law, as a table of φ and ψ or of segments
help-option-encoding = The encoding of files that are not Unicode, as in windows-1251 [default: guessed]
help-option-rod-radius = The radius at which rods are drawn and checked for collisions
help-option-mech = A mechanism file, or the name of a built-in example
help-option-mech-in-view = A mechanism file, or the name of a built-in example [default: five-link]
help-option-mech-in-linkwright = { help-option-mech-in-view }
help-option-view = Start from a view saved in the file, or from a standard camera
help-option-view-in-view = Open on a view saved in the file
help-option-view-in-linkwright = { help-option-view-in-view }
help-option-view-in-construct = Take the following from a view saved in the file
help-option-view-in-convert = { help-option-view-in-construct }
help-option-size = The window's size in pixels
help-option-state-file = Keep the viewer's state in this JSON file, for scripts that drive the window
help-option-json = Print JSON
help-option-latex = Print LaTeX tables
help-option-phi = The crank angle
help-option-phi-in-pose = The crank angle, or the length of an input that slides
help-option-steps = The number of rows
help-option-steps-in-animate = Go through the steps of the construction instead of a cycle
help-option-steps-in-track = The number of points
help-option-inputs = Instead of a cycle, move the inputs of a multibody through the rows of this table
help-option-output = Write to this file instead of the standard output
help-option-output-in-figure = The file to write: .svg, .pdf, .png, .dxf, .glb or .step; with --all-views, a folder
help-option-output-in-animate = The file to write: .gif, .mp4 (needs ffmpeg), .glb, or .png for NAME-0000.png, NAME-0001.png…
help-option-output-in-track = Write the centre line and both walls: .csv or .dxf
help-option-all-views = Write every view saved in the file, each under its own name
help-option-format = The format for --all-views
help-option-save-view = Also save this view in the mechanism file
help-option-dpi = The resolution of a PNG
help-option-dpi-in-animate = The resolution
help-option-flat = Write a DXF as the flat, printed figure rather than the scene in space
help-option-anyway = Draw the construction even if the mechanism does not close
help-option-play = A construction's dimension that moves, there and back
help-option-frames = The number of frames in the cycle
help-option-fps = Frames per second
help-option-k = Synthesis: the time ratio wanted
help-option-k-in-synthesize = The time ratio, 1 or more
help-option-l0 = The frame AD
help-option-l1 = The crank AB
help-option-l2 = The coupler BC
help-option-l3 = The output DC
help-option-max-pressure = Reject solutions whose pressure angle exceeds this
help-option-save = Save a solution as a mechanism file, with its construction as the view "synthesis"
help-option-solution = Synthesis: which solution
help-option-solution-in-synthesize = Which solution to save
help-option-vary = Design map: an axis; give two
help-option-vary-in-sweep = A dimension and its values, as in a=10:60:100; repeatable, the last changing fastest
help-option-for = The dimension to find, with a range to search if you like: a, or a=10:60
help-option-swing = The swing wanted
help-option-time-ratio = The time ratio wanted
help-option-to-loop = Describe a five-link, RSSR or four-bar as a general loop
help-option-to-construction = Write its built-in construction as steps that you can change
help-option-to-multibody = Describe the mechanism by its joint centres and axes
help-option-pass = Which of the times that a rocking crank passes that angle
help-option-show = What to show
help-option-show-in-construct = Which built-in construction: construction, extremes or synthesis
help-option-show-in-convert = { help-option-show-in-construct }
help-option-position = Which stationary positions to construct
help-option-position-in-construct = Which stationary position it constructs
help-option-position-in-convert = { help-option-position-in-construct }
help-option-unknown = Synthesis: the length to find
help-option-step = The step of the construction; 0 is the overview
help-option-plate = All steps as the panels (a), (b), (c)… of one plate, 180 mm wide unless told
help-option-camera = auto, iso, front, top, side, crank-axis, output-plane, or AZIMUTH:ELEVATION
help-option-with = Layers to switch on, separated by commas
help-option-without = Layers to switch off
help-option-clip = Cut tori and spheres open, keeping what is below (z<40) or above (y>0) a coordinate
help-option-wedge = Cut a wedge out of tori and spheres, between these angles from the top
help-option-section = Show the section in true shape
help-option-label = Reword a label, as in "E=O_1" or "φ=θ = {"{}"}"; nothing after = hides it; repeatable
help-option-note = Add a note with a leader to a lettered point or to X,Y,Z; repeatable
help-option-dimension = Add a dimension line between two points; repeatable
help-option-font = The lettering [default: serif]
help-option-font-pt = The size of labels [default: 9]
help-option-decimals = The decimals of every reading
help-option-decimal-mark = What parts the whole of a number from its fraction [default: point]
help-option-figure-lang = The language of the figure's words [default: that of --lang]
help-option-width-mm = The figure's width [default: 85]
help-option-style = Colour, or black-and-white line art
help-option-hidden = What becomes of hidden lines [default: dropped]
help-option-background = The background, of animations too [default: white]
help-option-no-title = Leave out the mechanism's name
help-option-poses = The number of poses in a position plan [default: 12]
help-option-trace = Points whose paths are drawn, separated by commas
help-option-box = Existence diagram: the greatest λ₂, λ₃ and λ₄, or one number for all
help-option-cell = Existence diagram: one cell alone, from 1 to 8
help-option-colour-by = Design map: what colours it
help-option-rpm = The crank's speed in revolutions per minute
help-option-omega = The crank's speed in rad/s [default: 1]
help-option-semicolon = Separate columns by semicolons
help-option-decimal-comma = Write 45,5 for 45.5; implies --semicolon
help-option-shell = The shell that will read it
help-option-function = A function to explain in full, or the AutoCAD command that it replaces
help-option-lang = The language of reports, messages, figures and the window; JSON and CSV never change
cli-exit-codes = Exit codes: 0 done; 1 a valid question with no answer, or a failed write; 2 bad input or usage.

## The phrases that clap puts in the help. The English must be clap's own, as it is what is replaced.

usage-usage = Usage:
usage-commands = Commands:
usage-arguments = Arguments:
usage-options = Options:
usage-default = [default:
usage-values = [possible values:
usage-listed-values = Possible values:
usage-more-help = Print help (see more with '--help')
usage-less-help = Print help (see a summary with '-h')
usage-command-help = Print this message or the help of the given subcommand(s)
usage-help-subject = Print help for the subcommand(s)
usage-help = Print help
usage-version = Print version

## Usage errors. In English, clap words them itself.

usage-error = error: { $cause }
usage-unknown = unexpected argument '{ $argument }'
usage-unknown-command = there is no command '{ $command }'
usage-missing = required arguments are missing: { $argument }
usage-no-value = '{ $argument }' needs a value
usage-bad-value = invalid value '{ $value }' for '{ $argument }'
usage-twice = '{ $argument }' is given twice
usage-conflict = '{ $argument }' cannot be used with: { $others }
usage-choices = possible values: { $values }
usage-similar = did you mean '{ $similar }'?
usage-see-help = For more information, try '--help'.
help-option-hardpoints = Move a multibody's joints and points to a table's name, x, y, z; `convert MECH -o table.csv` writes one
cli-table-as-mechanism = this is a table, not a mechanism file. Give it to the mechanism that it belongs to, as in `wishbone --hardpoints { $path }` or `slotted-link --law { $path }`
cli-more-examples = `linkwright examples --constructions` lists the constructions.
