## The numbers that a dimension may take

measure-finite = a finite number
measure-positive = a length greater than 0
measure-length = a length between 1e-15 and 1e15
measure-distance = a distance between -1e15 and 1e15
measure-angle = an angle between -1e6 and 1e6 degrees
measure-stroke = an angle between 1 and 359 degrees
measure-out-of-range = expected { $expected }, found { $found }

## What dimensions mean

meaning-frame-ad = frame AD
meaning-crank-ab = crank AB
meaning-coupler-bc = coupler BC
meaning-output-dc = output DC
meaning-offset-qd = output offset QD
meaning-link-bc = link BC
meaning-coupler-cd = coupler CD
meaning-output-ed = output ED
meaning-offset-qe = output offset QE
meaning-axes-apart = axes apart, OQ
meaning-crank-offset = crank offset OA
meaning-axes-angle = angle of the axes
meaning-output-de = output DE
meaning-pivot-x = x of the pivot D
meaning-pivot-y = y of the pivot D
meaning-roller = roller's radius
meaning-phi-start = φ as work starts
meaning-psi-start = ψ as work starts
meaning-phi-work = turn of φ at work
meaning-psi-work = turn of ψ at work
meaning-row-length = length of the link, along the common normal
meaning-row-twist = twist of the link
meaning-row-offset = offset along the joint's axis
meaning-row-angle = angle about the joint's axis
meaning-centre = centre
meaning-axis = axis
meaning-second-axis = second axis
meaning-pitch = advance per turn
meaning-reading = reading as given
meaning-point = point

## Why a five-link, an RSSR or a four-bar does not close

closure-too-far = B is too far from D
closure-too-near = B is too near to D
closure-sphere-misses = the sphere about B misses the output plane
closure-circles-apart = the section and the circle of C lie apart
closure-circles-nested = one of the section and the circle of C lies inside the other
closure-no-assembly = No assembly for φ from { $ranges }: { $condition }.
coupler-point-spins = points.{ $name }: the coupler can spin about BC, so a point off BC has no path of its own; the coupler's z axis is held as near to the crank axis as it can be
coupler-points-unused = { $fault }; the points are kept but not used

## The RSSR's report

rssr-mesh-title = Mesh against exact
rssr-mesh = mesh
rssr-not-found = not found
rssr-section = section
rssr-error = error of |BC|
rssr-exact = exact

## Classes of four-bars

class-impossible = impossible
class-double-crank = double-crank
class-crank-rocker = crank-rocker
class-double-rocker = double-rocker
class-variable = variable-structure
class-too-long = one link is as long as the other three together
class-grashof = Grashof, l{ $shortest } shortest
class-non-grashof = non-Grashof, l{ $longest } longest
class-equal-sums = shortest + longest = the other two
class-parallelogram = parallelogram
class-kite = kite
class-rhombus = rhombus

## The four-bar's report

four-bar-needed = this mechanism is no four-bar
four-bar-class = class
four-bar-turning = turns fully
four-bar-none-turning = no link
four-bar-transmission = transmission angle
four-bar-angle-range = { $least }° to { $greatest }°

## The four-bar's picture

four-bar-overview = The output stops when crank and coupler are in line.
four-bar-step-circles = B runs on a circle of radius l₁ about A, and C on a circle of radius l₃ about D.
four-bar-step-in-line = With crank and coupler in line, C is at l₂ + l₁ (external) or |l₂ − l₁| (internal) from A.
four-bar-step-cross = Where those circles cross the circle of C are the extreme positions.
four-bar-circle-of-b = circle of B
four-bar-circle-of-c = circle of C
four-bar-reach = reach of the coupler
four-bar-stop-circle = circle of the { $stop } position

## The existence diagram

cells-cell = cell
cells-where = where
cells-beyond = on or beyond
cells-the-plane = the plane { $bound }
cells-on = on
cells-both = { $first } and { $second }
cells-overview = Every four-bar is a point (λ₂, λ₃, λ₄) = (l₂, l₃, l₀)/l₁; its cell says how it moves.
cells-four-bar = four-bar
cells-the-rest = The rest, within the planes M, N, L and E: non-Grashof.
cells-this-four-bar = This four-bar: { $class }.
cells-axis = { $name } axis
cells-plane = plane { $name }
cells-face = variable-structure face
cells-edge = variable-structure edge: { $name }
cells-kites = kites ({ $equal })
cells-parallelograms = parallelograms
cells-rhombus = rhombus (1, 1, 1)
cells-equal-strokes = k = 1 surface, λ₂² + λ₃² = 1 + λ₄²

## Synthesis of a crank-rocker

crank-rocker-ratio = expected a time ratio k from 1 to 1e6 (the longer stroke over the shorter), found { $found }
crank-rocker-long-crank = the crank AB is not shorter than the coupler, so it cannot turn with a rocking output
crank-rocker-other-class = it is no crank-rocker with l1 as the crank, but { $class }
crank-rocker-two-circuits = C₀ and Cₓ lie on opposite sides of AD, on different circuits; its real k is { $k }
crank-rocker-steep = its pressure angle reaches { $angle }°, above the limit of { $limit }°
crank-rocker-none-within-limit = no { $name } gives k = { $k } within the limit on the pressure angle; the best reaches { $angle }°
crank-rocker-none-for-ratio = no { $name } gives a crank-rocker with k = { $k }; these three lengths can reach k from { $low } to { $high }
crank-rocker-none = no { $name } makes a crank-rocker of these three lengths, for any k: l1 must be the shortest link, and Grashof's rule must hold
crank-rocker-heading = Crank-rockers with k = { $k } (θ = { $theta }), by { $name }, best pressure angle first
crank-rocker-number = no.
crank-rocker-pressure = pressure angle
crank-rocker-swing = swing
crank-rocker-rejected = rejected { $name }
crank-rocker-reason = reason
crank-rocker-overview = The rays AC₀ and ACₓ of the two extremes make the angle θ = 180°·(k − 1)/(k + 1).
crank-rocker-verdict = k = { $k }: { $unknown } = { $length }, with a pressure angle of up to { $angle }°.
crank-rocker-verdict-range = No { $unknown } will do for k = { $k }; these lengths reach k from { $low } to { $high }.
crank-rocker-verdict-none = No { $unknown } makes a crank-rocker of these lengths.
crank-rocker-candidate = candidate for D

## The slotted link's law of motion

law-unknown-motion = unknown motion "{ $name }"{ $hint } Expected one of { $motions }
law-span = span: expected more than 0° and at most 360°, found { $span }
law-dwell-rises = rise: a dwell has none, found { $rise }
law-rise-missing = rise: missing; expected the turn of the output
law-not-increasing = row { $row }: φ must increase from row to row, but { $phi } follows { $previous }
law-row-count = expected from 2 to { $most } rows of φ and ψ, found { $count }
law-segment-count = expected from 1 to { $most } segments, found { $count }
law-speed-jumps = the output's speed jumps between segments { $first } and { $second }, so the track has a corner there
law-not-closed = φ covers a whole turn, so ψ must end where it began; it is { $gap }° off
law-over-a-turn = φ covers { $span }°, more than one turn of the crank
law-expects-pair = a pair [φ, ψ]
law-expects-motion = a motion such as dwell or cycloidal
law-expects-span = the turn of the crank
law-expects-object = an object
law-at-row = row { $number }
law-overrides = dimensions.{ $name } is kept but not used: the law takes its place
law-one-column = line { $line }: expected two columns, φ and ψ, found one
law-column = column { $number }
law-headed-column = column { $number } ({ $heading })
law-columns-chosen = of { $count } columns, { $phi } is taken as φ and { $psi } as ψ; to choose others, head them phi and psi
law-at-line = line { $number }

## The slotted link's report

slotted-is-no-loop = a slotted-link is no loop of lower pairs: its roller runs in a track
slotted-track = Track
slotted-unreachable = the law cannot be reached: for φ from { $ranges } the coupler BC is too short to meet the line of the output link
slotted-unreadable = the track could not be read back: { $cause }
slotted-point-missing = a point is missing
slotted-extensions = .csv or .dxf
slotted-at-phi = φ = { $places }
slotted-none = none
slotted-proof = proof forwards
slotted-proof-result = ψ within { $deviation }° of the law, from { $points } exported points
slotted-slide = length DC
slotted-slide-range = { $least } to { $greatest }
slotted-crossings = self-crossings
slotted-crossing-pair = { $first } with { $second }
slotted-tightest = tightest bend
slotted-tightest-place = radius { $radius } at φ = { $phi }
slotted-undercut = undercut
slotted-undercut-places = { $places }, for a roller of radius { $radius }
slotted-steep = pressure angle > { $limit }°
slotted-undecided = motion undecided
slotted-past-end = C past E
slotted-through-pivot = C through D
slotted-undecided-note = Where the motion is undecided, crank and coupler are in line and the pressure angle is 90°: momentum or a spring must carry C through.
slotted-number = no.

## The slotted link's picture

slotted-overview = A roller at C runs in a fixed track, shaped so that the output follows its law exactly.
slotted-step-divide = The law gives a ψ for every φ. Divide the working stroke into six equal steps of the crank.
slotted-step-loops = The loops AB + BC and AD + DC must end at the same C, which gives s = DC.
slotted-step-points = Solving that for each numbered position gives points of the track; all φ between give the working curve.
slotted-step-return = A return stroke, continuous in velocity and acceleration, closes the track.
slotted-step-walls = The walls lie at the roller's radius on either side.
slotted-roller = roller
slotted-position = position { $number }
slotted-track-point = C in position { $number }, s = { $s }
slotted-vector = vector { $text }
slotted-working-stroke = track, working stroke
slotted-return-stroke = track, return stroke
slotted-left-wall = left wall
slotted-right-wall = right wall
slotted-law-unreached = the law cannot be reached
slotted-label-unreached = out of reach
slotted-label-undecided = undecided
slotted-label-crossing = crossing
slotted-label-past-end = past E
slotted-label-behind-pivot = behind D

## A loop's file

chain-expects-joints = a list of joints such as {"{"}"type": "R", "a": 50, "alpha": 90, "d": 0{"}"}
chain-too-many-joints = joints: there are { $count }, more than the limit of { $most_joints }
chain-expects-type = one of R, P, C, U, S
chain-null = { $place }.{ $name }: expected a number, found null
chain-expects-joint = the number of a joint
chain-expects-variable = "theta" or "d"
chain-joint-count = joints: expected from 2 to { $most_joints } joints, found { $count }
chain-no-such-joint = { $name }: expected a joint from 1 to { $count }, found { $joint }
chain-fixed-variable = { $name }: joint { $joint } is { $kind } and does not vary { $variable }
chain-output-is-input = output: it is the same variable as the input

## Why a loop cannot move

chain-open-overconstrained = the chain does not close: the least error from { $starts } random starts is { $misfit }, against a tolerance of { $tolerance }. Its joints have { $freedoms } freedoms where a general loop needs 7, so it closes and moves only with special dimensions
chain-open = the chain does not close: the least error from { $starts } random starts is { $misfit } of its longest link. Check the lengths and twists
chain-under-driven = the chain is under-driven: it has { $driven } freedoms besides idle ones, and one input cannot decide the motion of { $joints }. Take away { $spare }
chain-rigid = the chain closes but is rigid: it has no freedom that moves the input or the output (Grübler–Kutzbach count { $counted }). Add a joint or a freedom
chain-shaky = the chain closes but does not go round within the tolerance of { $tolerance }: it is rigid or only shaky (Grübler–Kutzbach count { $counted })

## A loop's report and picture

chain-joints = joints
chain-joint = joint
chain-type = type
chain-overview = A closed { $letters } chain, solved numerically.
chain-gap = gap { $length }

## A multibody's file

bodies-expects-direction = a direction: [x, y, z], or "x", "y" or "z"
bodies-expects-joints = a list of joints
bodies-expects-type = one of R, P, C, H, U, S, E
bodies-expects-name = a name in quotes
bodies-expects-links = the names of two links
bodies-expects-pitch = the advance per turn
bodies-expects-link = the name of a link
bodies-expects-variable = "turn", "slide" or "turn2"
bodies-expects-joint = the name of a joint
bodies-expects-point = the name of a point or joint
bodies-expects-measured = a "joint", a "point" or a "link" to measure
bodies-link-count = expected the names of two links, found { $count }; a pin through three links is two joints
bodies-range = expected [least, greatest]
bodies-point-spins = points.{ $name }: its link can spin idly, so a point off the axis of that spin has no path of its own
bodies-key-unused = { $place }.{ $key } is kept but not used: only type { $letter } has one
bodies-range-unused = { $place }.range is kept but not used: only an input has one
bodies-are-no-loop = a multibody cannot be written as a loop
bodies-overview = The mechanism, solved from its coordinates.

## A multibody's inputs and outputs

bodies-no-ports = none
bodies-unknown-port =
    { $sort ->
        [input] there is no input "{ $name }"{ $hint } The inputs are { $names }
       *[output] there is no output "{ $name }"{ $hint } The outputs are { $names }
    }
bodies-setting = expected NAME=VALUE, as in A=30, found "{ $setting }"
bodies-input-twice = { $name } is given twice
bodies-barred = the given pose cannot be moved to these inputs: a dead point bars the way
bodies-table-needs-multibody = only a multibody follows a table of inputs; convert this with --to-multibody
bodies-table-heading = expected a heading that names some of the inputs { $names }
bodies-table-repeats = the column "{ $heading }" repeats an input
bodies-table-unit = the column "{ $heading }" must be in { $expected }
bodies-table-barred = line { $line }: the mechanism cannot move on to these inputs; a dead point bars the way

## A table of hardpoints

hardpoints-no-name = line { $line }: expected a name
hardpoints-no-coordinates = line { $line }: expected the coordinates of { $name }
hardpoints-unknown = line { $line }: there is no joint or point "{ $name }"{ $hint } A new joint needs a type and two links, and a new point one link
hardpoints-repeated = line { $line }: "{ $name }" has a row already
hardpoints-taken =
    Took { $count } { $count ->
        [one] row
       *[other] rows
    }.
hardpoints-column-unused = Column { $number } was not used.
hardpoints-input = { $name } is the input.

## Why a multibody cannot move

bodies-counts = freedoms besides idle ones: { $driven }; inputs: { $inputs }
bodies-open = the mechanism does not close: the least error is { $misfit }
bodies-rigid = the mechanism is rigid: the joints { $joints } lock each other, so no input can move. Add a freedom, or check the coordinates if it relies on special dimensions
bodies-under-driven = the mechanism is under-driven ({ $counts }): the joints { $joints } can still move while the inputs are held. Add an input or take a freedom away
bodies-over-driven = the mechanism is over-driven, and so rigid ({ $counts }): the inputs { $inputs } cannot be set independently. Take an input away
bodies-jammed = the mechanism is rigid: the joints { $joints } give a little, but jam at a misfit of { $misfit }. It is overconstrained, and its coordinates miss the special dimensions by more than rounding
bodies-shaky = the mechanism is rigid or only shaky: no motion of the joints { $joints } can be followed

## The mobility of a loop or a multibody

mobility-found = mobility
mobility-with-idle = { $total }, of which { $idle } idle
mobility-by-rank = { $count } (Jacobian of rank { $rank })
mobility-overconstrained = { $count } (Jacobian of rank { $rank }, overconstrained)
mobility-counted = Grübler–Kutzbach
mobility-residual = closure residual
mobility-residual-value = { $residual } (tolerance { $tolerance })
mobility-search-numerical = The search for circuits is numerical and may miss one.
mobility-search-unfinished = There are further paths that were not followed all the way round.

## A multibody's report

bodies-links = links
bodies-with-frame = { $links }, with the frame
bodies-joints = joints
bodies-loops = loops
bodies-input = input φ
bodies-held = held
bodies-no-output = none is named, so it reads 0
bodies-first-output = output ψ
bodies-misfit = misfit
bodies-misfit-value = { $misfit }, put down to rounded coordinates
bodies-output-rests = stands still
bodies-output-swings = swings { $swing }
bodies-output-turns = turns
bodies-named-output = output { $name }
bodies-position = position
bodies-output = output
bodies-value = value
hardpoints-known = There are { $names }; `convert MECH -o table.csv` writes them out.
hardpoints-kept = Not in the table, and left where they were: { $names }.
hardpoints-renamed = Renamed, as they have the same links: { $names }.
hardpoints-of-other-kind = only a multibody has a table of hardpoints, and this is a { $kind }; `convert MECH --to-multibody` makes it one
