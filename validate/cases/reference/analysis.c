/* A dump of a simple cubic lattice that slides through its box, in units that are not the
 * program's. All that `shsd analyze` prints of it can be worked out in closed form. */
#include "validate/cases/case.h"
#include "validate/samplers/program.h"

enum { ACROSS = 3, SITES = ACROSS * ACROSS * ACROSS, FRAMES = 53, SKIPPED = 3, STEPS = 40 };
static const double DIAMETER = 2, KT = 2.5, MASS = 4, STEP = 0.01, SPACING = 1.6, CHI = 1.5;

/* The planes of the lattice have the velocities 2, 3 and 4 along x. */
static const char *dump_of_lattice(vcase *c)
{
    enum { LINE = 100 };
    char *dump = scratch(c, (size_t)FRAMES * (SITES + 2), LINE), *end = dump;
    double side = ACROSS * SPACING;
    for (int frame = 0; frame < FRAMES; frame++) {
        end += snprintf(end, (size_t)2 * LINE,
                        "ITEM: TIMESTEP\n%d\nITEM: NUMBER OF ATOMS\n%d\nITEM: BOX BOUNDS pp pp pp\n"
                        "0 %g\n-1 %g\n0 %g\nITEM: ATOMS id mass x y z vx vy vz\n",
                        STEPS * frame, SITES, side, side - 1, side);
        for (int id = SITES; id > 0; id--) {
            int x = id % ACROSS, y = id / ACROSS % ACROSS, z = id / ACROSS / ACROSS;
            end += snprintf(end, LINE, "%d %g %g %g %g %d 0 0\n", id, MASS,
                            SPACING * x + 0.25 * frame, SPACING * y, SPACING * z, 2 + y);
        }
    }
    return dump;
}

CASE(reference_analysis, "reference/analysis",
     "`shsd analyze` gives the state, times, temperature and energy of frames in other units.")
{
    const char *words = text(c,
                             "analyze lattice.dump --measure potential-energy --chi %g --skip %d "
                             "--dt %g --table-length %g --table-kt %g",
                             CHI, SKIPPED, STEP, DIAMETER, KT);
    printout p = run_program(
        c, "a sliding lattice",
        (invocation){words, .seconds = 0.02, .files = {{"lattice.dump", dump_of_lattice(c)}}});

    double apart = SPACING / DIAMETER, density = 1 / (apart * apart * apart);
    const struct {
        const char *key;
        double value;
    } expected[] = {
        {"particles", SITES},
        {"box.1", ACROSS * apart},
        {"number_density", density},
        {"phi", M_PI / 6 * density},
        {"chi", CHI},
        {"frames", FRAMES - SKIPPED},
        {"frame_spacing", STEPS * STEP / (DIAMETER * sqrt(MASS / KT))},
        {"kinetic_temperature", MASS / KT * (2.0 * SITES / 3) / (3 * (SITES - 1))},
        {"excess_energy", 3 * 3 * CHI * (1 - apart)}, /* each has three pairs to itself */
        {"structural_compressibility_factor", 1 + 3 * CHI * apart},
    };
    for (int k = 0; k < COUNT(expected); k++)
        expect_key(c, &p, expected[k].key, exactly(expected[k].value),
                   WITHIN(.model = 2e-6, .resolution = 1e-6, .reason = "single precision"));
}
