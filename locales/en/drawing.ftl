### The workshop drawing.

too-long = must be no longer than { $most }
drawing-spring = Spring
drawing-making = Making and use
drawing-material = Material
drawing-small-end = Small end, outside
drawing-spiral = Spiral
drawing-constant-pitch = constant pitch
drawing-constant-angle = constant helix angle
drawing-exponent = turns spread as D to the power of −{ $exponent }
drawing-ends = Ends
drawing-pitch-ramp = Turns to reach full pitch
drawing-spiral-ends = End coils go on spiralling
drawing-loops = Loops
drawing-loop-angle = Angle between the loops
drawing-loop-radius = Loop radius, to wire centre
drawing-bend-radius = Bend radius, to wire centre
drawing-leg = Leg { $number }
drawing-leg-open = length to be agreed
drawing-leg-bend = inner radius { $radius }
drawing-leg-rigid = taken as rigid
drawing-winds-up = The load winds it up
drawing-hand = Hand of winding
drawing-right = Right
drawing-left = Left
drawing-preset = Preset
drawing-peened = Shot peened
drawing-yes = Yes
drawing-no = No
drawing-finish = Finish
drawing-none = None
drawing-may-vary = The maker may vary
drawing-nothing = Nothing
drawing-tolerances = Tolerances
drawing-as-drawn = As drawn; others to be agreed
drawing-grade = After { $standard }, grade { $grade }
drawing-squareness = Squareness e1
drawing-parallelism = Parallelism e2
drawing-cycles = Load cycles
drawing-static = Static
drawing-support = Support
drawing-guided = Guided
drawing-unguided = Unguided, ν = { $fixation }
drawing-pressed-solid = Pressed solid
drawing-never = Never
drawing-stroke = Stroke that may be used
drawing-section =
    Section { $number } from the right: { $coils } coils, outside diameter { $from } to { $to }, pitch { $pitch },
    { $spiral }.
drawing-method =
    Method: { $law }, with G = { $modulus }. Limits after { $rules }, { $correction }. Calculated with Coilwright;
    material data follows the standards named and is not certified.
drawing-method-of-kind =
    Method: { $law }, with { $symbol } = { $modulus }. Calculated with Coilwright; material data follows the standards
    named and is not certified.
drawing-with-fatigue = { $method } Fatigue: { $fatigue }.
drawing-uncorrected = with no factor for the wire's curvature
drawing-wahl = with Wahl's factor
drawing-bergstraesser = with Bergsträsser's factor
drawing-title = Title
drawing-company = Company
drawing-part-number = Part number
drawing-revision = Revision
drawing-quantity = Quantity
drawing-date = Date
