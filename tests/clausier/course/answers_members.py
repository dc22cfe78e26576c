"""What each answer of lessons 1 to 7 must print, with its working: by a language model, apart from clausier."""

ANSWERS = {
    2: [
        # 28.4*0.8194*2*0.673*1.96, and 28.4*0.8194*0.6557*0.748*1.96
        ["b = 61.4 mm", "b = 22.4 mm"],
        # rho = 0.4140 at 2.1705, 0.4856 at 1.8088 and 0.3817 at 2.3777; 0.4140*198*1.96*350
        ["N = 56.2 kN", "Winter × 1.41", "Winter × 1.11"],
        # (1 + sqrt(1 - 3.2*0.22))/1.6, then 198/(28.4*0.8194*2*0.965)
        ["λ_p = 0.965, t = 4.41 mm"],
    ],
}
