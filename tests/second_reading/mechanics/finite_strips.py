"""What a finite-strip model is given."""

READING = {
    "RADIUS[rounded].r_s": lambda r, t: (r + (r + t)) / 2,  # by the clause's author
    "RADIUS[sharp].r_s": lambda: 0,  # by the clause's author
    "STRESS[bending].psi": lambda depth, e_n: (e_n - depth) / e_n,  # by the clause's author
    "UNBRANCHED.unbranched?": lambda t_e_i: all(t > 0 for t in t_e_i),  # by the clause's author
    "DISTORTS.distorts?": lambda n_d: n_d > 0,  # by the clause's author
}
