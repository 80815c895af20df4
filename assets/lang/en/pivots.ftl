## Pictures of constructions

five-link-overview = The output stops where the ED circle crosses the section of a torus swept by the coupler CD.
rssr-torus-overview = The output stops where the circle of C crosses the section of a torus swept by the coupler BC.
rssr-sphere-overview = C is where its own circle crosses the section of the sphere of radius b about B.
torus-holds-no-position = No stationary position of this circuit lies on a torus.
section-of-mesh = section of the meshed surface
crank-turning = the way the crank turns
theorem-plane = plane through the crank axis and B
theorem-holds = { $name } is in the plane
theorem-fails = { $name } is { $distance } off
theorem-distance = distance of { $name } from the plane
no-assembly-in-ranges = No assembly for φ from { $ranges }: { $condition }.
not-built-in = { $name } is not built in
no-length-to-convert = no l{ $unknown } gives that time ratio
no-construction-to-convert = a { $kind } has no construction "{ $show }" to write; there are those of the five-link, the RSSR and the four-bar's synthesis
object-is-missing = No { $name }: { $why }.
given-none = there is none
given-by-open-mechanism = the mechanism does not close here
look-of-nothing = show: no "{ $name }" is made by this step{ $hint }
look-of-wrong-kind = show: "{ $name }" is { $found }, not { $wanted }
ruler-instructions = Measuring: click two points for a distance, a third for the angle at the second. M ends.
hover-radius = radius { $radius }
hover-length = { $length } long as drawn
hover-torus-radii = major radius { $major }, tube radius { $tube }
function-indices = 1, 2, … for its items.
function-intersect-three = The points that all three share.
