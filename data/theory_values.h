/* Values of the theory that other programs gave. All have six digits, or six decimals. */
#ifndef DATA_THEORY_VALUES_H
#define DATA_THEORY_VALUES_H

/* The linear core at chi = 1. The HNC values, x2 to s0, are those on which SunlightHNC 1.13 and a
 * second solver, written for this project apart from theory/, agree to 1e-5. The rest are not
 * SunlightHNC's: they were worked out from those by the formulas of arXiv:0908.0510. */
static const char *const HNC_VALUE_KEYS[] = {"x2",
                                             "x3",
                                             "x4",
                                             "compressibility_factor",
                                             "s0",
                                             "diffusion",
                                             "bulk_viscosity",
                                             "shear_viscosity",
                                             "thermal_conductivity"};

static const struct {
    double phi, values[9];
} HNC_VALUES[] = {
    {0.1,
     {0.197448, 0.164302, 0.141103, 1.197162, 0.710791, 1.870173, 0.012163, 0.353744, 1.414124}},
    {0.5,
     {0.250238, 0.203141, 0.171550, 2.218845, 0.279317, 0.295129, 0.369699, 0.741501, 3.194407}},
    {1, {0.282167, 0.224147, 0.186642, 3.689766, 0.151153, 0.130866, 1.608886, 1.862892, 7.749674}},
    {2,
     {0.304923, 0.237359, 0.195190, 6.696617, 0.078929, 0.060550, 6.730287, 6.109994, 24.202602}}};

/* SunlightHNC, for the DPD fluid u = 12.5 (1 - r)^2 at n = 3: P, and dP/dn = 1 / S(0). */
static const double HNC_DPD_PRESSURE = 23.564148, HNC_DPD_MODULUS = 15.450733;

/* The rest are from this project's own calculations, made apart from theory/, and from no outside
 * program. They take their fluid from the table above. */

/* The density spectrum at phi = chi = 1 and k = 0.5, at the frequencies 0, 1, 2 and 3. */
static const double DENSITY_SPECTRUM_VALUES[] = {0.711174, 0.107169, 0.137775, 0.0111548};

/* M C / kT of a neutrally buoyant bead of radius 1.375 without slip, at phi = 0.5 and chi = 1. */
static const struct {
    double lag, vacf;
} BEAD_VACF_VALUES[] = {{0.1, 0.454287}, {1, 0.0685916}, {6.42, 0.0120801}, {16, 0.00344321}};

#endif
