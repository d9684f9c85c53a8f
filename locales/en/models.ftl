### Statics, tolerances, dynamics and measured curves.

## What a missing property of the material is needed for.

for-beam-rate = the beam rate
for-end-rotation = end rotation
for-surge-frequencies = surge frequencies
for-clash-damping = coil-clash damping

## End rotation.

rotation-needs-cylinder =
    end rotation and diameter growth are derived for cylinders of one pitch, and this spring is not one
rotation-touches-bore =
    The spring grows to { $outside }, which is { $excess } more than the { $bore } bore.
    Widen the bore or narrow the coils.
rotation-past-solid = The spring is solid after { $stroke }; these values assume it can go further.

## Tolerances.

en15800-needs-cylinder = EN 15800 covers cylindrical springs only; give your own tolerances
# $name is a quantity, or one of the next two entries.
standard-scope = { $standard } needs the { $name } from { $min } to { $max }, and this spring has { $value }
en15800-coils = number of active coils
en15800-index = index
en15800-too-fine =
    Grade 1 asks for an index of at most 12 and a free length of at most 5 diameters.
    Agree it with the maker, or take grade 2.
tolerances-too-wide = are too wide, as they allow an impossible spring ({ $fault })

## Surge and vibration.

preload-on-free-end = must be 0 when an end is free, as nothing holds it
preload-closes-all = closes every coil; lower it
drive-resonates =
    The drive at { $driving } is near or above the first surge mode at { $first }, so the coils will resonate.
    Fewer, narrower coils or thicker wire raise it.
drive-harmonics =
    The first surge mode is { $ratio } times the driving frequency; { $advised } or more keeps harmonics from
    exciting it. Fewer, narrower coils or thicker wire raise it.
cubic-unpaired = needs one value for each deflection, and at most { $most }
cubic-too-few = needs at least two different values above 0
cubic-too-steep = no cubic fits so steep a curve; use the exact law or a smaller amplitude

## Measured curves.

measured-unpaired = needs one value for each length, and at most { $most }
measured-too-few =
    needs at least two loaded points between { $shortest } and { $free }; check the units, and whether the column
    holds length or deflection
measured-left-out =
    Points above the free length or in the last tenth of the stroke are not compared ({ $count } here).
measured-far-off =
    The measured loads are { $factor } times the model's, more than wire varies.
    Check the dimensions and units before you fit.
measured-material = { $name }, measured

## Curve fit, standard wire and trade-off.

targets-out-of-order = must each have a length of their own, and more load the shorter the length
targets-count = needs 3 to 20 points, not { $count }
wire-sizes-count = needs 1 to { $most } wire diameters
trade-off-same-objective = must be another quantity than the sheet's own objective
trade-off-one-spring = One spring is best in both, so there is nothing to trade.
contact-found = The plate touches the spring at { $position }, not at { $expected }, so the record is counted from there.
load-tared = The tester reads { $tare } before contact, which is taken off every load.
