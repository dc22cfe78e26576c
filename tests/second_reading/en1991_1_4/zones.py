"""EN 1991-1-4, Figures 7.5 to 7.8."""

READING = {
    "BELOW_PARAPET.parapet_fits?": lambda h_p, z: h_p < z,
    "BELOW_PARAPET.h": lambda h_p, z: z - h_p,
    "WALL_ZONES.e": lambda b, h: min(b, 2 * h),
    "WALL_ZONES.x_A": lambda e: e / 5,
    "ROOF_ZONES[flat].x_F": lambda e: e / 10,
    "ROOF_ZONES[flat].y_F": lambda e: e / 4,
    "ROOF_ZONES[flat].x_H": lambda e: e / 2,
    "ROOF_ZONES[flat].d_s": lambda d: d / 2,
    "ZONE_EXISTS.exists?": lambda d, x: x < d,
    "ONE_ZONE.n_1": lambda: 1,
    "ZONE_COUNT.n_z": lambda n_1_i: sum(n_1_i),
    "NO_SIDE_LEFT_OUT.every_direction?": lambda n_z_i: min(n_z_i) >= 1,
}
