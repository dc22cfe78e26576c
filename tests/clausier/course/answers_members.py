"""What each answer of lessons 1 to 7 must print, with its working: by a language model, apart from clausier.

N and mm. The channel has mid-lines of 198, 63 and 19, t = 1.96 and epsilon = 0.8194.
"""

ANSWERS = {
    1: [
        # (2/1.96)**2 = 1.041 and (0.63/0.59)**2 = 1.140
        ["+4.1 %", "+14.0 %"],
        # 1.96*(646866 + 1234926 + 305533); 0.43*12/362 = 0.01425
        ["= 428.7 cm⁴", "I_y = 416.5 cm⁴"],
        # A = 4*204; 235 + 125*5*64/816; with k = 7 it is 303.6, above (235 + 360)/2
        ["f_ya = 284.0 MPa", "f_ya = 297.5 MPa"],
    ],
    2: [
        # 28.4*0.8194*2*0.673*1.96, and 28.4*0.8194*0.6557*0.748*1.96
        ["b = 61.4 mm", "b = 22.4 mm"],
        # rho = 0.4140 at 2.1705, 0.4856 at 1.8088 and 0.3817 at 2.3777; 0.4140*198*1.96*350
        ["N = 56.2 kN", "Winter × 1.41", "Winter × 1.11"],
        # (1 + sqrt(1 - 3.2*0.22))/1.6, then 198/(28.4*0.8194*2*0.965)
        ["λ_p = 0.965, t = 4.41 mm"],
    ],
    3: [
        # b_e2 = 31.08, A_s = 98.16, I_s = 3226, b_1 = 53.36; K = 434396/(1.5*198*b_1**2 + b_1**3) = 0.4355
        ["L = 624 mm"],
        # 434396/(198*b_1**2 + b_1**3); 2*sqrt(0.6071*210000*3226)/98.16; 1.47 - 0.723*sqrt(350/413.2)
        ["K = 0.607 N/mm², σ_cr,s = 413 MPa, χ_d = 0.805"],
        # 12/362; with a lip of 13, A_s = 86.40, b_1 = 52.04, K = 0.4595 and sigma_cr,s = 242.5
        ["−3.3 %", "I_s = 3226 mm⁴, χ_d = 0.75", "I_s = 1137 mm⁴, χ_d = 0.60"],
    ],
    4: [
        # (121.8*15.54 + 92.1*47.25 + 55.6*63)/430.2 - 17.58
        ["e_N = 5.1 mm, ΔM = 0.51 kNm"],
        # 19.8*95.4/689.7; 4287000 - 19.8*95.4**2 - 689.7*2.739**2; over 101.74, and against 39627
        ["Δz = 2.74 mm, I = 410.2 cm⁴, W = 40.3 cm³ = 1.02 W_eff"],
        # By 5.5 with chi_d iterated, A_eff = 479.5 and 430.2, and W_eff = 41910 and 39627, at 250 and 350 MPa
        ["N_c,Rd × 1.26", "M_c,Rd × 1.32"],
    ],
    5: [
        # (22.68e6 + 345.1e6)/73.2**2, and the root by (6.35) with beta = 0.539
        ["N_cr,y = 483 kN, N_cr,T = 68.6 kN, N_cr,TF = 64.1 kN", "94 %"],
        # A_eff = 256.4, and I_w = 666.0e6 by the closed formula of a lipped channel. Curve b, at N_cr = 214.7 kN
        # about y, 190.9 kN about z, and 30.5 or 89.3 kN in twist
        ["y 73.0 kN, z 71.0 kN", "N_b,Rd = 24.6 kN", "N_b,Rd = 53.4 kN"],
        # e_N = 2.135; with the web compressed the lips yield at 1.737 kNm, and M_b,Rd is 1 % less
        # ((1/24.57)**0.8 + (2.135/1720)**0.8)**-1.25
        ["N_Ed = 22.8 kN", "; 22.8 kN"],
    ],
    6: [
        # I_z = 403124, I_t = 908.6, I_w = 3238e6; curve b on 13.87 kNm
        ["M_cr = 19.1 kNm, M_b,Rd = 9.6 kNm", "M_cr = 42.5 kNm, M_b,Rd = 11.8 kNm"],
        # 44.69*0.4133; lambda_w = 1.920, so 0.67*350/1.920**2*198.5*1.46
        ["= 18.5 kN, V_b,Rd = 18.4 kN"],
        # With the corners by 5.1(4), M_c,Rd = 13.47 kNm and I_fic = 410e4: sqrt(8*13.47/3.06) = 5.93;
        # (384*210000*410e4/(5*2.1*300))**(1/3) = 4717
        ["L_M = 5.9 m, L_δ = 4.7 m, L_max = 4.70 m"],
    ],
    7: [
        # 0.8234*0.9204*7.356*1.2551*1.96**2*350 = 9409; (1.2551*11000/9409 - 1)*196
        ["s_s = 92 mm"],
        # 1.15 - 0.15*6/1.96, and 9409*0.6908/0.9204
        ["k_2 = 0.691, R_w,Rd = 7.06 kN = 0.75"],
        # M = 7.02 of 13.87 kNm; F = 17.55 kN, of 19.73 by (6.15d) and of 23.14 by (6.15e)
        ["s_s = 100 mm → 1.12", "s_s = 150 mm → 1.01", "→ 0.51, max = 0.51"],
    ],
}
