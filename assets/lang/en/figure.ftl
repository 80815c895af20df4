## Layers

layer-name-mechanism = mechanism
layer-name-letters = letters
layer-name-angles = angles
layer-name-axes = axes
layer-name-coordinates = coordinates
layer-name-dimensions = dimensions
layer-name-crank-plane = crank plane
layer-name-crank-circle = crank circle
layer-name-coupler-circle = coupler circle
layer-name-torus = torus
layer-name-inner-sheet = inner sheet
layer-name-output-plane = output plane
layer-name-section = section
layer-name-mesh-section = mesh section
layer-name-output-circle = output circle
layer-name-sphere = sphere
layer-name-extremes = extremes
layer-name-ghosts = extreme poses
layer-name-theorem = theorem
layer-name-construction = construction lines
layer-name-positions = positions
layer-name-paths = paths
layer-name-velocities = velocities
layer-name-accelerations = accelerations
layer-name-plan = plan
layer-name-track = track
layer-name-walls = walls
layer-name-vector-loops = vector loops
layer-name-warnings = warnings
layer-name-clearance = clearance
layer-name-cells = cells
layer-name-bounds = bounds
layer-name-variable-structure = variable structure
layer-name-equal-strokes = equal strokes
layer-name-slice = slice
layer-name-notes = notes
layer-name-measurement = measurement

## Pictures that cannot be drawn

picture-not-lower-pairs = a { $kind } is not made of lower pairs alone, so it cannot be written as a multibody
picture-no-such-pass = pass { $pass }: this circuit passes that crank angle only { $count } time(s)
picture-no-steps = step { $step }: this picture has no steps
picture-no-such-step = step { $step }: this construction has steps 1 to { $steps }
picture-lacks = this picture has no { $sort ->
     [point] point
    *[label] label
    } "{ $name }"; it has { $known }
picture-no-section = this picture has no section to show in true shape
picture-plot-takes-no-notes = a plot takes no notes or dimensions
picture-not-of-kind = "{ $show }" cannot be shown for a { $kind }
picture-is-plot = "{ $show }" is a plot, and has no steps, motion or 3D form
picture-of-kind-no-steps = this picture of a { $kind } has no construction steps
picture-no-point-to-trace = trace: there is no point "{ $name }"; the points are { $known }

## The mechanism

drawn-stationary = stationary
drawn-greatest = greatest
drawn-least = least
drawn-collision = collision { $width }
drawn-clearance = clearance { $width }
drawn-arm = arm of { $name }
drawn-dimension = dimension { $name }
drawn-path = path of { $name }
drawn-extreme = { $name } extreme
drawn-swing = swing of { $span }
drawn-axis = axis of { $name }
drawn-link = link { $name }
drawn-support = support at { $name }
drawn-joint = { $kind ->
     [R] revolute
     [P] prismatic
     [C] cylindrical
     [U] universal
     [S] spherical
     [H] helical
    *[E] planar
    } joint { $name }
drawn-sphere = sphere of the linkage
drawn-frame = frame
drawn-spoke = axis through the centre
drawn-note = note
drawn-distance = distance
drawn-true-section = section in true shape
drawn-true-shape = true shape

## Plans

plan-of-positions = { $count } poses at equal steps of the crank, numbered in the order of motion.
plan-position = position { $number }
unit-per-second = { $unit }/s
plan-pole = pole
plan-of-velocities = Velocities drawn from the pole p; the lines between their tips are the relative velocities.
plan-of-accelerations = Accelerations drawn from the pole π, with the normal (n) and tangential (τ) parts of the relative ones.
plan-at-dead-point = At this dead point the rates are unbounded, so there is no plan.
plan-not-closed = The mechanism does not close here, so there is no plan.
plan-scale-bar = scale of the plan
plan-crank-speed = ω = { $omega } rad/s ({ $rpm } rpm)
plan-input-speed = Input speed { $speed } { $unit }
plan-joints-apart = Joints that share a centre are drawn out along their axes, and the plan is of those points.
plan-unit = unit
plan-scale = { $speed }. Scale of the plan: { $scale } { $units } per { $unit } of the mechanism.

## Plots and maps

chart-pressure-angle = pressure angle (°)
chart-dwell = dwell at { $psi }
chart-unbounded = The rate is unbounded at the dead points (dashed).
chart-worst = worst { $angle }°
chart-map-needs-two = vary: a map needs two dimensions, each from a lesser to a greater value in 2 or more steps
chart-map-too-large = vary: the map has { $count } cells, more than the limit of { $most }
chart-swing = swing ({ $swing_unit })
chart-time-ratio = time ratio k
chart-no-assembly = no assembly
chart-crank-rocks = crank rocks
chart-crank-rocker = crank turns, output rocks
chart-both-turn = both turn
chart-blank = Blank: the mechanism has no { $colour ->
     [time-ratio] time ratio
    *[swing] swing
    } there.
chart-capped = , top 2 % capped

## Plates

plate-letters = abcdefghijklmnopqrstuvwxyz
chart-no-pressure-angle = This output has no pressure angle.
