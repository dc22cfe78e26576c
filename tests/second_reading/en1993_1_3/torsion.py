"""Stresses with torsion."""

from math import sin, sqrt

READING = {
    "STRESS[N].sigma": lambda A_eff, N_Ed: N_Ed / A_eff,
    "STRESS[M].sigma": lambda M_Ed, W_eff: abs(M_Ed) / W_eff,
    "STRESS[B].sigma": lambda B_Ed, I_w, omega_max: abs(B_Ed) * omega_max / I_w,
    "STRESS[V].tau": lambda A_v, V_Ed, web_angle: 1.5 * abs(V_Ed) / sin(web_angle) / A_v,  # revised
    "STRESS[T_t].tau": lambda T_t_Ed, W_t: abs(T_t_Ed) / W_t,
    "STRESS[T_w].tau": lambda I_w, S_omega_max, T_w_Ed, t: abs(T_w_Ed) * S_omega_max / (I_w * t),
    "TOTALS.sigma_tot": lambda sigma_i: sum(sigma_i),
    "TOTALS.tau_tot": lambda tau_i: sum(tau_i),
    "CHECKS.direct_stress": lambda f_ya, gamma_M0, sigma_tot: sigma_tot * gamma_M0 / f_ya,
    "CHECKS.shear_stress": lambda f_ya, gamma_M0, tau_tot: tau_tot * sqrt(3) * gamma_M0 / f_ya,
    "CHECKS.equivalent_stress": lambda f_ya, gamma_M0, sigma_tot, tau_tot: (
        sqrt(sigma_tot**2 + 3 * tau_tot**2) * gamma_M0 / (1.1 * f_ya)
    ),
    "WORSE_STRESS.sigma": lambda sigma_i: max(sigma_i),  # by the clause's author
    "NOT_GIVEN[z_g].load_on_a_flange?": lambda M_y_Ed, z_g: not (z_g and M_y_Ed),  # by the clause's author
    "NOT_GIVEN[F_Ed].load_on_a_flange?": lambda F_Ed, M_y_Ed: not (F_Ed and M_y_Ed),  # by the clause's author
}
