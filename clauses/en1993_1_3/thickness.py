"""3.2.4: design thickness."""

from clauses.core import Branch, Clause, Condition, Requirement, Symbol, Table, Topic, choice

t = Symbol("t", "mm", "Design thickness", "[0.1, 30]", hint="or give t_nom and its coating")
t_nom = Symbol("t_nom", "mm", "Nominal thickness", "[0.1, 30]")
t_cor = Symbol("t_cor", "mm", "Thickness of the steel core", "[0.1, 30]")
t_coating = Symbol("t_coating", "mm", "Thickness of the metallic coating, both faces together", "[0, 0.3]")
coating = choice("coating", "Metallic coating", ("Z275", "none"), hint="for any other coating give t_coating")
tol = Symbol("tol", "percent", "Minus tolerance on thickness", "[0, 50]", default="5 %")

COATING = Topic(
    Table(
        "EN 1993-1-3 3.2.4(3)",
        [coating],
        [t_coating],
        """
        Z275  0.04
        none  0
        """,
    ),
    needs=[coating],
)

CORE_THICKNESS = Topic(
    Requirement("EN 1993-1-3 3.2.4(3)", "has_core", "The coating leaves a steel core", "t_nom - t_coating >= 0.1*mm"),
    Clause("EN 1993-1-3 (3.3c)", t_cor, "t_nom - t_coating"),
    needs=[t_nom, t_coating],
)

DESIGN_THICKNESS = Topic(
    Requirement(
        "EN 1993-1-3 3.2.4(3)",
        "has_thickness",
        "The tolerance leaves a steel core",
        "t_cor*((100*percent - tol)/(95*percent)) >= 0.1*mm",
    ),
    Clause(
        "EN 1993-1-3 3.2.4(3)",
        t,
        Branch("t_cor", when="tol <= 5*percent", label="(3.3a)"),
        Branch("t_cor*((100*percent - tol)/(95*percent))", when="tol > 5*percent", label="(3.3b)"),
    ),
    needs=[t_cor, tol],
)

THICKNESS_RANGE = Topic(
    Condition("EN 1993-1-3 3.2.4(1)", "thickness_range", "Range of core thickness", "0.45*mm <= t_cor <= 15*mm"),
    needs=[t_cor],
)
