"""Tables 3.1a and 3.1b."""


def family(name, yields, strengths, grades=None):
    return {name.format(grade): (f_y, f_u) for grade, f_y, f_u in zip(grades or yields, yields, strengths, strict=True)}


FINE, COATED = (275, 355, 420, 460), ((220, 250, 280, 320, 350), (300, 330, 360, 390, 420))
ALLOYED = (240, 280, 320, 360, 400), (340, 370, 400, 430, 460)
READING = {
    "YIELD_RANGE.yield_range?": lambda f_yb: f_yb <= 700,  # revised
    "STRONGER_THAN_YIELD.strengths?": lambda f_yb, f_u: f_u >= f_yb,  # revised
    "HOT_ROLLED.f_yb_nom": {
        **family("S{}", (235, 275, 355), (360, 430, 510)),
        **family("S{}N", FINE, (370, 470, 520, 550)),
        **family("S{}NL", FINE, (370, 470, 520, 550)),
        **family("S{}M", FINE, (360, 450, 500, 530)),
        **family("S{}ML", FINE, (360, 450, 500, 530)),
    },
    "HOT_ROLLED.f_yb": lambda f_yb_nom, wide_strip: f_yb_nom * (0.9 if wide_strip else 1),
    "HOT_ROLLED.f_u": lambda f_u_nom, wide_strip: f_u_nom * (0.9 if wide_strip else 1),
    "STRIP.f_yb": {
        **family("CR{}", (220, 250, 320), (300, 330, 400)),
        **family("S{}GD+Z", *COATED),
        **family("S{}GD+ZA", *COATED),
        **family("S{}GD+AZ", *COATED),
        **family("S{}GD", *COATED),  # by the clause's author
        **family("S{}GD+ZM", *COATED),  # by the clause's author
        **{f"DX{n}D{coat}": (140, 270) for n in (51, 52, 53) for coat in ("", "+ZM")},  # by the clause's author
        **family("S{}MC", (315, 355, 420, 460, 500, 550, 600, 650, 700), (390, 430, 480, 520, 550, 600, 650, 700, 750)),
        **family("S{}NC", (260, 315, 355, 420), (370, 430, 470, 530)),
        **family("H{}LA", *ALLOYED),
        **family("H{}LAD", *ALLOYED, (260, 300, 340, 380, 420)),
        **{f"DX{n}D+Z": (140, 270) for n in (51, 52, 53)},
    },
}
