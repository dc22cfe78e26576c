"""The wind on the deck and on its fixings, and how far a case may depart from the rules."""

from calcs.designs.shared_cause import caution_if_given_in_part
from calcs.engine.design import Scope
from calcs.engine.words import phrase
from clauses.cstb3644 import wind

SITE_INPUTS = (
    wind.territory, wind.altitude, wind.h, wind.exposure, wind.building, wind.roof, wind.q_10, wind.q_h, wind.d,
)  # fmt: skip
ZONES = {"field": phrase("in the field"), "edge": phrase("at the edges")}
ORDER_OF_2024 = phrase(
    "The wind rules V 65 predate the order of 5 July 2024, which sets higher wind speeds in Guadeloupe and Martinique: "
    "where it applies, check the roof under its wind too."
)
# What a case may give in place of the rules' values, by what it acts on.
_ON_BOTH = ("d", "k_s", "h_ref", "delta", "c_i")
_ON_THE_DECK = ("c_p", "c_e_deck")
_ON_A_ZONE = {zone: (f"{zone}.s_ext", f"{zone}.c_p", "c_e", "q_fix") for zone in ZONES}
_MILDEST = {"h": "10 m", "exposure": "normal", "building": "closed", "roof": "plane"}


def add_wind(root: Scope) -> Scope:
    site = root.child("site", phrase("Wind, to the rules V 65"))
    site.use(wind.BASIC_PRESSURE, wind.FACTORS, wind.PRESSURE, wind.COEFFICIENTS, wind.ON_THE_DECK, wind.ON_THE_FIXINGS)
    if site.has("altitude"):
        site.want("altitude")
    pressure = {}
    if site.has("d"):
        site.use(wind.FROM_SUCTION)
        pressure["q_h"] = site["q_fix"]
    else:
        root.not_checked(phrase("That the building has ordinary proportions, with a shape factor of 1 in V 65."))
    for zone, label in ZONES.items():
        site.child(zone, label=label, mark=zone).use(wind.ZONES[zone], **pressure)
    if not site.has("territory") or site.read("territory") in ("Guadeloupe", "Martinique"):
        site.caution("order_of_2024", ORDER_OF_2024)
    return site


def limit_wind(root: Scope, site: Scope) -> None:
    """Limits placed in the root withhold every result."""
    if site.has("territory") or not site.has("d"):
        root.use(wind.ZONE_5)
    root.use(*(topic for name, topic in wind.PRESCRIBED.items() if site.has(name)))
    zones = ZONES if root.has_table("fasteners") else {}
    on_zones = [zone for zone in zones if site.has(*_ON_A_ZONE[zone], *_ON_BOTH[1:], *_ON_THE_DECK)]
    if not (on_zones or site.has(*_ON_BOTH, *_ON_THE_DECK)):
        return
    if site.has("d") and not zones:
        if not site.has("territory", "q_10", "q_h", *_MILDEST):
            root.use(wind.NO_SITE)
            return
        # The deck needs no site beside its suction, so what the case leaves out is taken at its mildest.
        for name, value in _MILDEST.items():
            site.default(name, value, "Cahier 3644 Annex 1")
    rules = _add_rules(root, site)
    root.use(wind.AT_LEAST_THE_RULES["d"], least=rules["d"])
    for zone in on_zones:
        by_rules = rules.child(zone, label=ZONES[zone], mark=f"{zone},min").use(wind.ZONES[zone])
        by_rules.child("limit").use(
            wind.AT_LEAST_THE_RULES["s_ext"], s_ext=site[f"{zone}.s_ext"], least=by_rules["s_ext"]
        )
    if zones:
        effects = [_ON_THE_DECK, *(_ON_A_ZONE[zone] for zone in zones)]
        if site.has("d"):  # which reaches the zones
            effects = effects[1:]
        caution_if_given_in_part(root, "wind_in_part", *([site.key(name) for name in names] for names in effects))


def _add_rules(root: Scope, site: Scope) -> Scope:
    """The suctions as the rules give them, from the site and from any pressure that the contract prescribes."""
    rules = root.child("rules", label=phrase("by the rules"), mark="min")
    rules.use(wind.FACTORS, wind.COEFFICIENTS, wind.ON_THE_DECK, wind.ON_THE_FIXINGS)
    if not site.has("q_h"):
        rules.use(wind.LEAST_PRESSURE)
        if not site.has("q_10"):
            rules.use(wind.LEAST_BASIC_PRESSURE)
    return rules
