## Stationary positions and other events

event-extreme-of-type = { $stop ->
     [external] external
     [internal] internal
    *[axial] axial
    } extreme
event-stop-of-type = { $stop ->
     [external] external
     [internal] internal
    *[axial] axial
    } stop
event-extreme = extreme
event-extreme-dwell = extreme dwell
event-dwell = dwell
event-dead-point = dead point
event-branch-point = branch point
event-end = end of travel
event-stop = stop

## The analysis

analysis-stands-still = stands still
analysis-rocks = rocks
analysis-slides = slides
analysis-turns = turns
analysis-turns-often = turns { $count } times
analysis-through-dead-points = { $motion } through dead points
analysis-crank-and-output = crank { $input }, output { $output }
analysis-input-and-output = input { $input }, output { $output }
analysis-whole-cycle = all round the cycle
analysis-collision-span = { $from } up to { $to } ({ $width } wide)
analysis-as-it-increases = { $span }, as { $symbol } increases
analysis-as-it-decreases = { $span }, as { $symbol } decreases
analysis-both-ways = { $span }, both ways
analysis-swing = swing
analysis-rise = stroke, { $symbol } rising
analysis-fall = stroke, { $symbol } falling
analysis-time-ratio = time ratio k
analysis-worst-pressure = worst pressure angle
analysis-angle-at = { $angle }° at { $place }
analysis-least-clearance = least clearance
analysis-clearance = { $width } between { $first } and { $second } at { $place }, for rods of radius { $radius }
analysis-collision = collision
analysis-open-ended = A slide runs off without end: the circuit is followed part of the way, there and back.
analysis-circuit = Circuit { $number } of { $count }: { $motion }
analysis-position = position
analysis-about-checks = Δ is the difference from the exact intersection. The meshes have { $facets } facets round the axis.

## The three answers

answers-exact = exact intersection
answers-turning = turning point of ψ(φ)
answers-mesh = mesh construction
answers-exact-short = exact
answers-turning-short = turning
answers-mesh-short = mesh
answers-not-found = not found
answers-not-listed = not listed
answers-solver = solver
answers-coarse-mesh = The mesh is too coarse for the near-tangency at φ = { $phi }, ψ = { $psi }.
answers-singular-pose = dψ/dφ has no one value in the singular pose at φ = { $phi }, ψ = { $psi }.
answers-disagree = The answers disagree on a stationary position at φ = { $phi }, ψ = { $psi }.
answers-witnesses = { $what } Found by: { $have }. Not found by: { $lack }.
answers-method = method

## Assemblies

assembly-rates = rates
assembly-rates-unbounded = unbounded (dead point)
assembly-rates-undecided = not decided (branch point)
assembly-pressure-angle = pressure angle
assembly-unbounded = unbounded
assembly-heading = Assembly { $number } of { $count } at { $input }: { $output }
assembly-crank-speed = input speed
assembly-output = output
assembly-point = point
assembly-joints-and-outputs = Joints and outputs
analysis-other-circuits = Other ways to assemble the same links; --circuit N gives one in full
assembly-is-given = The given pose moves into this one.
