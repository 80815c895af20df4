## Kinds of object

object-kind-anything = anything
object-kind-shape = a shape
object-kind-curve = a curve
object-kind-surface = a surface
object-kind-number = a number
object-kind-point = a point
object-kind-points = a set of points
object-kind-vector = a vector
object-kind-line = a line
object-kind-circle = a circle
object-kind-plane = a plane
object-kind-revolved = a surface of revolution
object-kind-joint = a joint
object-kind-drawn = a drawn part
object-kind-other-curve = a curve that is no line or circle
object-either = { $first } or { $second }

## Where a mistake is

fault-step = step { $number }
fault-titled-step = step { $number } ("{ $title }")
fault-in-line = { $step }, line { $line }, column { $column }: { $cause } [in: { $excerpt }]
fault-hint-case = ; did you mean "{ $name }"? Names are case-sensitive
fault-hint-lookalike = ; did you mean "{ $name }"? It looks alike, in other letters
fault-hint = ; did you mean "{ $name }"?

## The grammar of a line

syntax-comma-or-bracket = "," or ")"
syntax-bracket = ")"
syntax-operand = a number, a name or "("
syntax-name = a name, as in "A = point(0, 0, 0)"
syntax-equals = "=" after the name, as in "A = point(0, 0, 0)"
syntax-operator = an operator or the end of the line
syntax-expression = an expression
syntax-expected = expected { $expected }, found { $found }
syntax-end = the end of the line
syntax-hint-decimal = ; the decimal mark is a point
syntax-hint-product = ; a product needs "*", and a number has no unit
syntax-hint-semicolon = ; arguments are parted by commas, and each object has a line of its own
syntax-found = "{ $word }"{ $hint }
syntax-too-deep = the line passes the limit of { $limit } levels of nested brackets; name a part of it first
syntax-too-many-operators = the line passes the limit of { $limit } operators; name a part of it first
syntax-too-long = the line passes the limit of { $limit } letters; name a part of it first

## Names and calls

program-too-many-steps = this passes the limit of { $limit } steps
program-too-many-objects = this passes the limit of { $limit } objects
program-too-many-calls = this passes the limit of { $limit } calls
program-number-too-large = this number passes the limit of { $greatest }
program-name-made = "{ $name }" is already made in step { $step }, line { $line }; use another name
program-name-of-dimension = "{ $name }" is already a dimension; use another name
program-made-from-itself = "{ $name }" cannot be made from itself
program-used-early = "{ $name }" is used before it is made, in step { $step }, line { $line }
program-name-of-function = "{ $name }" is a function; call it as { $function }
program-unknown-name = there is no object or dimension "{ $name }"{ $hint }
program-not-a-function = "{ $name }" is not a function; a product needs "*"
program-unknown-function = there is no function "{ $name }"{ $hint }
program-argument-count =
    { $name } cannot take { $count } { $count ->
        [one] argument
       *[other] arguments
    }; write { $forms }
program-argument-kind = { $name } needs { $wanted } here, but "{ $text }" is { $found }; write { $forms }
program-locus-of-locus = a point that is made from a locus cannot have a locus of its own
program-locus-needs-name = locus needs the name of the dimension or number that varies here

## Why an object is undefined

undefined-parent = it needs { $origin }, which is undefined: { $cause }
undefined-no-value = it has no value
undefined-untraced = it has not been traced
undefined-unpaired = { $name } cannot pair { $fewer } objects with { $count }
undefined-nested-list = each item gives several objects; pick one first
undefined-several-points = { $set } has several points; choose one
undefined-empty-as-apart = { $set } is empty, as { $first } and { $second } do not meet
undefined-apart = { $first } and { $second } do not meet
undefined-empty = { $set } is empty
undefined-too-much-work = the construction passes the limit of { $limit } calls
undefined-too-derived = the result of "{ $name }" passes the limit on curves made one from another
undefined-too-large = the result of "{ $name }" is infinite or too large
undefined-too-many-parts = the result of "{ $name }" passes the limit on the parts of one object
undefined-unsuited = its arguments do not suit each other
undefined-coincidence = a coincidence along { $common }
undefined-wrong-kind = { $name } needs { $wanted }, but { $text } is { $found }
undefined-crossing-lost = the crossing that it followed has ceased to exist
undefined-unsolved = the mechanism cannot be solved for this value
undefined-locus-arguments = a locus needs a number to vary, and its range
undefined-locus-range = the range of the locus is empty
undefined-locus-nowhere = { $point } cannot be found for any { $varied } in the range
undefined-not-number = { $argument } is not a number
undefined-not-point-or-vector = { $argument } is not a point or a vector
undefined-not-shape = { $argument } is not a shape
undefined-not-curve = { $argument } is not a curve
undefined-not-line-or-circle = { $argument } is not a line or a circle
undefined-not-finite = { $argument } is not of finite length
undefined-not-line = { $argument } is not a line
undefined-not-circle = { $argument } is not a circle
undefined-not-surface = { $argument } is not a surface
undefined-not-plane = { $argument } is not a plane
undefined-not-revolved = { $argument } is not a surface of revolution
undefined-not-points = { $argument } is not a set of points
undefined-radius = a radius must be positive, not { $found }
undefined-index = there is no number { $number } among { $count }
undefined-no-sweep = nothing is swept through an angle of 0
undefined-zero-vector = { $vector } is zero, and has no direction
undefined-same-point = { $first } and { $second } are the same point
undefined-two-surfaces = { $first } and { $second } cannot be intersected: one must be a plane or a sphere, or they must share an axis
undefined-two-curves = { $first } and { $second } cannot be intersected: one must be a line, a circle or a section
undefined-cylinder-centre = a cylinder has no centre
undefined-no-tangent-plane = { $surface } has no tangent plane at { $point }
undefined-not-on = { $point } does not lie on { $shape }
undefined-not-in-plane = { $point } does not lie in the plane of { $shape }
undefined-not-outside = { $point } does not lie outside { $shape }
undefined-share = { $share } is not from 0 to 1
undefined-endless = { $curve } is endless
undefined-foot-outside = the foot of { $point } falls outside { $shape }
undefined-parallel = { $first } and { $second } are parallel
undefined-no-tangent = the curve has no tangent there
undefined-too-far = it is carried too far
undefined-nothing-between = nothing lies between the two points
undefined-all-same = all of its points are the same
undefined-in-line = { $first }, { $second } and { $third } are in line
undefined-on-line = { $point } lies on { $line }
undefined-along-normal = { $direction } is along the normal
undefined-no-surface = the curve only slides along itself, and sweeps no surface
undefined-cone-angle = the half angle of a cone is between 0 and 180
undefined-torus-radius = the radius of a torus cannot be negative
undefined-along = { $direction } is along { $axis }
undefined-on-axis = { $point } lies on the axis of { $circle }
undefined-no-radius = { $surface } has no one radius
undefined-none-on-side = there is no point of { $set } on that side of { $plane }
undefined-several-on-side = there are { $count } points of { $set } on that side of { $plane }
undefined-unpaired-conditions = where cannot pair { $objects } objects with { $conditions } conditions
undefined-holds-for-none = { $condition } holds for none
undefined-empty-list = the list is empty
undefined-does-not-hold = { $condition } does not hold
undefined-not-sphere = { $argument } is not a sphere
undefined-not-joint = { $argument } is not a joint
undefined-division = division by zero: { $divisor } is 0
undefined-no-power = { $argument } is { $value }, which has no fractional power
undefined-no-root = { $argument } is { $value }, which has no square root
undefined-no-logarithm = { $argument } is { $value }, which has no logarithm
undefined-no-angle = { $argument } is { $value }, which has no angle, being beyond ±1

## The reference page

functions-objects = Objects
functions-derived = Objects from objects
functions-choosing = Choosing
functions-measuring = Measuring
functions-drawing = Drawing
functions-arithmetic = Arithmetic
functions-call = Call
functions-gives = Gives
functions-other-forms = Also takes
functions-in-autocad = In AutoCAD
functions-click = a click
functions-more = `linkwright functions NAME` explains each form of a call. NAME may be an AutoCAD command.

## Functions that make objects

function-point = A point.
function-vector = A vector.
function-vector-between = The vector between two points.
function-line-through = The endless line through two points.
function-line-along = The endless line along a direction.
function-ray = Half a line, from a point.
function-segment = The stretch between two points.
function-polyline = Segments from point to point.
function-plane = The plane square to a direction.
function-plane-of-points = The plane through three points.
function-plane-of-line = The plane through a line and a point.
function-plane-of-circle = The plane of a circle.
function-circle = Its angles start along Z × normal, or from X if it lies flat.
function-circle-started = Its angles start along `start`.
function-circle-about = The circle about an axis that starts at a point.
function-circle-of-points = The circle through three points.
function-arc = A part of a circle, by its angles.
function-arc-toward = The shorter arc from a point to the ray through another.
function-sphere = A sphere.
function-cylinder = It is as long as its axis: a line, ray or segment.
function-cone = One nappe; revolve a line for both.
function-torus = A ring, horn or spindle torus.
function-revolve = The surface that a line or circle sweeps, skew to the axis or not.
function-revolve-through = The same, through an angle.
function-revolve-point = The circle that a point sweeps.

## Functions that make objects from objects

function-intersect = Every crossing, in order along a line or circle; a tangency once.
function-same = The same.
function-section = The section by a plane or sphere, or by a surface with the same axis.
function-midpoint = The point halfway between.
function-midpoint-of-curve = The middle of a segment or arc.
function-ends = The ends of a segment, ray or arc.
function-centre = The centre of a circle, sphere or torus.
function-axis = The axis of a circle or of a surface of revolution.
function-direction = The unit vector along a line or vector.
function-normal = The unit normal of a plane or circle.
function-normal-at = The unit normal at a point of a surface.
function-on-circle = The point at an angle round a circle.
function-on-line = The point at a distance from a line's first point.
function-on-curve = A point of any other curve, from 0 to 1.
function-foot = The nearest point of a curve or surface.
function-project = The orthogonal projection on a whole line or plane.
function-project-vector = The same for a vector.
function-project-curve = The same for a curve.
function-parallel-line = The parallel line through a point.
function-parallel-plane = The parallel plane through a point.
function-perpendicular-to-line = The line from a point that meets a line squarely.
function-perpendicular-to-plane = The line through a point square to a plane.
function-common-perpendicular = The common perpendicular, from the first line.
function-bisector = The plane of points as far from one as from the other.
function-tangent = The tangent at a point of a curve, or both from a point to a circle.
function-tangent-plane = The tangent plane at a point of a surface.
function-rotate = Turned, right-handed about the axis.
function-translate = Shifted.
function-mirror = Mirrored.
function-trim = What is on the side that the plane's normal points to.
function-trim-between = The part between the feet of two points; forwards, on a circle.
function-locus = The path of a point, or of a set, as a dimension or named number varies.

## Functions that choose

function-nearest = The crossing nearest to a point.
function-farthest = The crossing farthest from a point.
function-side = The one crossing on the side that the plane's normal points to.
function-pick = A crossing by its number, from 1.
function-pick-part = One part of a curve, such as one circle of a section.
function-pick-item = One item of a list.
function-where = The crossings or items whose condition is not 0.
function-list = Several objects as one; a call on a list is made for each item.
function-count = How many crossings or defined items there are.
function-choose = An option by its number, from 1.
function-if = The first option unless the condition is 0.
function-when = Left out, with no warning, if the condition is 0.
function-defined = 1 if it exists and is not empty, else 0.

## Functions that measure

function-distance = The distance between two points.
function-distance-to-shape = The distance from the nearest point of a shape.
function-least-distance = The least distance between lines, segments or planes.
function-height = The signed distance along the plane's normal.
function-angle-at = The angle at the middle point, from 0 to 180.
function-angle-between = From 0 to 180 between directions or normals; to 90 between a direction and a plane.
function-angle-about = From 0 to 360, right-handed about the third.
function-angle-on-circle = How far round a circle a point is, from 0 to 360.
function-length = The length of a vector, segment, circle or arc.
function-radius = The radius of a circle, sphere or cylinder.
function-coordinate = A coordinate.

## Functions that draw

function-rod = A link.
function-ball-joint = A ball joint.
function-revolute-joint = A revolute joint.
function-slider = A prismatic joint.
function-support = The joint, standing on the frame.
function-ground = The sign of the frame alone.
function-radius-arrow = A sphere's radius, square to the view.
function-arrow = An arrow.
function-arrow-along = An arrow along a segment, or along an arc to mark an angle.
function-dimension = A dimension line, with the distance on it.

## Arithmetic

function-sum = The sum.
function-shifted = The point shifted.
function-difference = The difference.
function-difference-of-points = The vector to the first from the second.
function-opposite = The opposite.
function-product = The product.
function-scaled = Scaled.
function-quotient = The quotient.
function-power = The power.
function-comparison = 1 if so, else 0.
function-sqrt = The square root.
function-abs = The modulus.
function-sign = −1 below zero, else 1.
function-floor = The whole number below.
function-mod = The remainder, never negative.
function-min = The least.
function-max = The greatest.
function-exp = The exponential.
function-ln = The natural logarithm.
function-sin = The sine.
function-cos = The cosine.
function-tan = The tangent.
function-asin = The angle from −90 to 90.
function-acos = The angle from 0 to 180.
function-atan2 = The angle from −180 to 180.
function-dot = The scalar product.
function-cross = The vector product.

## Dimensions of a construction

free-dimension-name = a name is letters, and then perhaps digits, _ or primes
free-dimension-repeated = there is already a dimension of this name
free-dimension-too-many = this passes the limit of { $limit } dimensions
construction-has-no-links = a construction has no links of its own; `linkwright construct` gives its objects
construction-is-no-loop = a construction has no links to make a loop of

## The report of a construction

object-type = { $id }
object-field =
    { $id ->
        [half_angle] half angle
        [throat_radius] throat radius
        [major_radius] major radius
        [tube_radius] tube radius
       *[other] { $id }
    }
objects-on-meshes = A second opinion, from meshes of { $facets } × { $facets } facets (parry3d)
objects-object = object
objects-exact = exact crossings
objects-on-mesh = on the mesh
objects-deviation = greatest deviation
objects-branches =
    { $count ->
        [one] of one branch
       *[other] of { $count } branches
    }
objects-coincide = { $first } and { $second } coincide
objects-left-out = left out
objects-none = none
