"""The types that a drawing gives its elements: IFC's classes, in lower case and with spaces."""

from calc_core.base.message import terms

# They are part of the structure, but never bars, however slender.
SURFACES = terms("wall", "slab", "deck", "roof", "footing", "plate", "stair", "stair flight", "ramp")
# They have weight, and hold nothing up.
FITTINGS = terms(
    "covering",
    "railing",
    "curtain wall",
    "shading device",
    "door",
    "window",
    "furniture",
    "furnishing element",
    "system furniture element",
    "transport element",
)
# Nor do these, which IFC 2x3 to 4.3 count as distribution elements. "actuator" is left out: it heads Arch's list of
# types, and so some versions give it to objects that have none.
SERVICES = frozenset({
    "air terminal", "air terminal box", "air to air heat recovery", "alarm", "audio visual appliance",
    "boiler", "burner", "cable carrier fitting", "cable carrier segment", "cable fitting", "cable segment", "chiller",
    "coil", "communications appliance", "compressor", "condenser", "controller", "conveyor segment", "cooled beam",
    "cooling tower", "damper", "distribution board", "distribution chamber element", "distribution control element",
    "distribution element", "distribution flow element", "duct fitting", "duct segment", "duct silencer",
    "electric appliance", "electric distribution board", "electric distribution point",
    "electric flow storage device", "electric flow treatment device", "electric generator", "electric motor",
    "electric time control", "energy conversion device", "engine", "evaporative cooler", "evaporator", "fan", "filter",
    "fire suppression terminal", "flow controller", "flow fitting", "flow instrument", "flow meter",
    "flow moving device", "flow segment", "flow storage device", "flow terminal", "flow treatment device",
    "heat exchanger", "humidifier", "interceptor", "junction box", "lamp", "light fixture", "liquid terminal",
    "medical device", "mobile telecommunications appliance", "motor connection", "outlet", "pipe fitting",
    "pipe segment", "protective device", "protective device tripping unit", "pump", "sanitary terminal", "sensor",
    "signal", "solar device", "space heater", "stack terminal", "switching device", "tank", "transformer",
    "tube bundle", "unitary control element", "unitary equipment", "valve", "waste terminal",
})  # fmt: skip
# These fittings are left out with their weight.
FURNISHINGS = ("door", "window", "furniture", "furnishing element")
FRAMING = ("beam", "column", "member")
# They say nothing. "actuator" heads Arch's list of types.
UNTYPED = ("", "building element proxy", "actuator")
FASTENERS = ("fastener", "mechanical fastener")
# Shoes, cleats, studs and bearings, whose shapes tell a fastener from a plate.
ACCESSORIES = ("discrete accessory", "vibration isolator")
REINFORCEMENT = (
    "reinforcing bar",
    "reinforcing element",
    "reinforcing mesh",
    "tendon",
    "tendon anchor",
    "tendon conduit",
)
# They stand for nothing that is built.
MARKERS = ("annotation", "geographic element", "grid", "virtual element")
