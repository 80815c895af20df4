## Circuits and stops

mechanism-of-other-kind = this does not apply to a mechanism of this kind
mechanism-no-such-circuit = there is no circuit { $number }: this mechanism has { $count }, numbered from 1
stop-type-external = external
stop-type-internal = internal
stop-type-axial = axial

## Why a loop does not close

closure-range = { $from } to { $to }
closure-ranges = { $first } and from { $second }
closure-fails = the mechanism cannot close at { $symbol } = { $value }. It closes from { $symbol } = { $ranges }
closure-fails-because = the mechanism cannot close at { $symbol } = { $value }: { $cause }. It closes from { $symbol } = { $ranges }
closure-never = the mechanism cannot be assembled: { $cause }
closure-rigid = it closes at one position only, as a rigid frame
closure-rod-short = the coupler BC = { $length } is too short, as the circles of B and C come no nearer than { $distance }
closure-rod-long = the coupler BC = { $length } is too long, as the circles of B and C are at most { $distance } apart
closure-short-of-plane = the coupler CD = { $length } is too short, as the ED circle comes no nearer to the crank plane than { $distance }
closure-hinged-short = the coupler CD = { $length } is too short, as the ED circle comes no nearer to C than { $distance }
closure-hinged-long = the coupler CD = { $length } is too long, as the ED circle is never farther from C than { $distance }

## Sweeps, and solving for a dimension

sweep-varied-twice = { $name } is varied twice
sweep-row-limit = a sweep may have from 1 to { $most } rows
solved-heading =
    { $goal ->
        [swing] Values of { $name } for a swing of { $wanted }
       *[time-ratio] Values of { $name } for a time ratio of { $wanted }
    }
solved-swing = swing
solved-time-ratio = time ratio
solved-crank = crank
solved-crank-turns = turns
solved-crank-rocks = rocks
unsolved-goal =
    { $goal ->
        [swing] no { $name } from { $from } to { $to } gives a swing of { $wanted }; { $seen }
       *[time-ratio] no { $name } from { $from } to { $to } gives a time ratio of { $wanted }; { $seen }
    }
unsolved-seen = values from { $low } to { $high } were seen
unsolved-none-seen = there is none in that range

## Points on the links of a loop

link-point-no-such-link = expected a link from 1 to { $count }, found { $found }
link-point-name-taken = the name "{ $name }" is empty or taken; the joints are { $joints }

## Checking joints, points, inputs and outputs

model-link-unnamed = a link's name is empty
model-link-joined-to-itself = it joins "{ $link }" to itself
model-zero-pitch = a screw needs a pitch other than 0
model-no-input = name at least one joint to drive
model-joint-limit = expected from 1 to { $most } joints, found { $count }
model-point-limit = expected at most { $most }
model-at-joint = joint { $name }
model-at-point = point { $name }
model-no-such-link = there is no link "{ $link }"; the links are { $links }
model-disconnected = the mechanism is disconnected: nothing joins the links { $links } (joints { $joints }) to the fixed link, which is named "{ $frame }"
model-range-reversed = expected [least, greatest]
model-no-such-joint = there is no joint "{ $joint }"; the joints are { $names }
model-no-such-variable = a joint of type { $letter } has no "{ $variable }"
model-no-such-point = there is no point or joint "{ $point }"
model-name-empty = a name is empty
model-name-twice = the name "{ $name }" is used twice
model-number-too-large = expected numbers between -1e15 and 1e15
model-zero-direction = expected a direction, found no length
model-parallel-directions = it must not be parallel to { $other }

## The library

library-no-closed-form = a { $kind } has no closed form for its pins; ask for its assemblies
library-no-such-view = there is no view "{ $name }"
