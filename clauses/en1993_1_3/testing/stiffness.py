"""A.6.3.3(3) and (4): the characteristic value of a stiffness."""

from clauses.core import Branch, Clause, Condition, Topic, each
from clauses.en1993_1_3.testing.adjustment import mu_R
from clauses.en1993_1_3.testing.characteristic import bound, n
from clauses.en1993_1_3.testing.kinds import STIFFNESSES, in_each

K_obs = in_each(STIFFNESSES, "K_obs", "Measured stiffness")
K_adj = in_each(STIFFNESSES, "K_adj", "Adjusted stiffness")
K_m = in_each(STIFFNESSES, "K_m", "Mean stiffness")
K_k = in_each(STIFFNESSES, "K_k", "Characteristic stiffness")

ADJUSTED = {
    unit: Topic(Clause("EN 1993-1-3 (A.8)", K_adj[unit], "K_obs/mu_R"), needs=[K_obs[unit], mu_R])
    for unit in STIFFNESSES
}
MEAN = {
    unit: Topic(Clause("EN 1993-1-3 A.6.3.3(3)", K_m[unit], "sum(K_adj_i)/n"), needs=[each(K_adj[unit]), n])
    for unit in STIFFNESSES
}
SEVERAL_TESTS = {
    unit: Topic(
        Condition("EN 1993-1-3 A.6.3.3(3)", "lowest", "Lowest result", "min(K_adj_i) >= 0.9*K_m"),
        Condition("EN 1993-1-3 A.6.3.3(3)", "highest", "Highest result", "max(K_adj_i) <= 1.1*K_m"),
        Clause("EN 1993-1-3 A.6.3.3(3)", K_k[unit], "K_m"),
        needs=[each(K_adj[unit]), K_m[unit]],
    )
    for unit in STIFFNESSES
}
# The lower value is for a stiffness that helps, the upper for one that harms.
ONE_TEST = {
    unit: Topic(
        Clause(
            "EN 1993-1-3 A.6.3.3(4)",
            K_k[unit],
            Branch("0.95*K_adj", when="bound == 'lower-bound'"),
            Branch("1.05*K_adj", when="bound == 'upper-bound'"),
        ),
        needs=[K_adj[unit], bound],
    )
    for unit in STIFFNESSES
}
