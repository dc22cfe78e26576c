"""For each calculation, the values that a teacher would ask for, the most wanted first.

An entry is patterns of scopes, then symbols. Of the scopes that match, an exercise takes the one that weighs most.
"""

_PLATE = "lambda_p rho b_eff"
_EDGE_STIFFENER = "A_s I_s K sigma_cr_s lambda_d chi_d"
_BUCKLING = "N_cr N_cr_T M_cr slenderness Phi chi N_b_Rd M_b_Rd"
_SHEAR = "lambda_w f_bv V_b_Rd"
_LOADS = ["wind: q_p w_pressure w_suction", "snow: s", "pressure*|suction*: q_Ed", "pressure*|suction*: q_ser"]
_DEFLECTION = ["deflection: I_fic", "deflection.spans.*: w delta_lim"]
_SHEET_ON_SUPPORTS = [f"shear: {_SHEAR}", "crippling.end: R_w_Rd", "*.reactions.*: F_Ed", "*.spans.*: M_span"]

LANDMARKS = {
    "corrugated-sheet": [
        "sheet: t_cor R theta I_xx I_y W_y eta sigma_elr slenderness sigma_c M_c_Rk M_c_Rd I_ser",
        "wind: c_r I_v v_m",
        *_LOADS[:2],
        "pressure*|suction*: q_Ed q_ser M_Ed delta",
    ],
    "trapezoidal-sheet": [
        "sheet: t_cor",
        "plates: epsilon",
        "sagging.flange.*|hogging.flange.*: lambda_p rho",
        "sagging.flange|hogging.flange: I_s sigma_cr_s",
        "sagging.*reduced|hogging.*reduced: lambda_d chi_d t_red",
        "sagging.*web|hogging.*web: s_eff_0 psi k_sigma b_eff",
        "sagging: W_com M_c_Rd",
        "hogging: W_com M_c_Rd",
        *_SHEET_ON_SUPPORTS,
        *_LOADS[:3],
        *_DEFLECTION,
    ],
    "tabulated-sheet": [
        "resistance.*: M_c_Rd",
        "resistance.*: R_w_Rd",
        "resistance.*: V_b_Rd",
        *_LOADS,
        *_DEFLECTION,
        "fastener: F_p_Rd F_o_Rd F_t_Ed",
    ],
    "overseas-deck": [
        "site: q_h c_p d",
        "site.edge: s_ext",
        "deck: I_dm",
        "erection.laying: M_T",
        "erection.stiffness.*: delta",
        "downward.strength: q_Ed",
        "downward.strength.*: M_T M_A",
        "downward.total*: delta",
        "uplift.strength: q_Ed",
        "uplift.strength.*: M_T M_A",
        "fasteners: F_Rd",
        "fasteners.*: F_Ed",
    ],
    "cold-formed-section": [
        "section: t_cor",
        "forming: f_ya",
        "plates: epsilon",
        f"compression.plates.*flange: {_PLATE}",
        f"compression.plates.*lip: {_PLATE}",
        f"compression.plates.*web: {_PLATE}",
        f"compression.plates.stiffeners.*: {_EDGE_STIFFENER}",
        "compression: A_eff",
        f"y_top.webs.*: psi k_sigma {_PLATE}",
        "y_top: W_com W_ten",
    ],
    "member": [
        "axial: N_c_Rd N_t_Rd",
        "y_*: W_com M_c_Rd M_c_Rd_com",
        f"stability.[yzuv]: {_BUCKLING}",
        f"stability.T: i_0 {_BUCKLING}",
        f"stability.LT_*: {_BUCKLING}",
        f"shear_z: {_SHEAR}",
        "crippling: k_1 k_2 k_3 R_w_1 R_w_Rd",
        f"y_*.flanges.stiffeners.*: {_EDGE_STIFFENER}",
    ],
    "beam": [
        "y_*: W_com M_c_Rd M_c_Rd_com",
        f"shear_z: {_SHEAR}",
        "crippling: k_1 k_2 k_3",
        "crippling.*: R_w_1",
        *_LOADS[2:],
        f"utilisation.buckling.*: {_BUCKLING}",
        *_DEFLECTION,
        f"stability.*: {_BUCKLING}",
    ],
    "connection": [
        "sheet: t_cor",
        "splice: M_j_Ed F_j_Ed",
        "fastener.shear: alpha_1 alpha alpha_b F_b_Rd F_n_Rd F_v_Rd F_w_s_Rd F_w_e_Rd F_w_p_Rd F_w_Rd F_tb_Rd F_e_Rd",
        "fastener.tension: F_p_Rd F_o_Rd F_t_Rd",
    ],
    "purlin": [
        "snow: s",
        "pressure*|suction*: q_Ed",
        "gravity|uplift: k_h q_h C_D_A K_B C_D K",
        "*.span?: R",
        "*.span?*: l_fz",
        "*.span?*: slenderness Phi chi",
        "*.span?.*: M_0_fz kappa_R M_fz sigma_fz",
        "gravity.simplified: k_d M_LT_Rd",
        "utilisation.sections.*: sigma_r sigma_f",
        f"shear_z: {_SHEAR}",
        *_DEFLECTION,
    ],
    "liner-tray": [
        "tray: t_cor",
        "plates: epsilon",
        "sagging.flange.*|hogging.flange.*: lambda_p rho",
        "sagging.wide_flange: b_u_eff",
        "sagging: beta_b W_eff_com W_eff_t M_b_Rd",
        "hogging: W_eff_com M_c_Rd",
        *_SHEET_ON_SUPPORTS,
        *_LOADS[:3],
        *_DEFLECTION,
    ],
    "diaphragm": ["loads: V_Ed M_Ed T_v_Ed N_Ed", "checks: tau_Ed T_s_Rd T_p_Rd T_v_Rd S_v T_v_Cd T_w_min T_o_min"],
    "test-series": ["tests.*: mu_R R_adj r K_obs K_adj", "*series: R_m r_m K_m s s_r R_k R_d", "spans.?: M_m M_d"],
}
