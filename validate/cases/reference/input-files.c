/* One table, one start and one trajectory, each written in every way that the program reads. What
 * it makes of them is known in closed form. */
#include "validate/cases/case.h"
#include "validate/samplers/program.h"

enum { ROWS = 40, ACROSS = 4, SITES = ACROSS * ACROSS * ACROSS, FRAMES = 20 };

/* The files' units: D, kT and the particles' mass. */
static const double LENGTH = 1.7, KT = 0.6, MASS = 3;

static const double RANGE = 1.3, FIRST_ROW = 0.013, HEIGHT = 2.4; /* of a linear core */
static const double SPACING = 0.8, CHI = 1.5, TEMPERATURE = 1.4, INTERVAL = 0.35;

FIGURE(ERRORS, "errors", "How far each result is from its closed form.", "check",
       "relative difference", .logarithmic = LOG_Y);

static printout run_on(vcase *c, const char *label, const char *words, input_file file)
{
    words = text(c, "%s --table-length %g --table-kt %g", words, LENGTH, KT);
    return run_program(c, label, (invocation){words, .seconds = 0.05, .files = {file}});
}

static void expect_known(vcase *c, const printout *p, const char *key, double known)
{
    expect_key(c, p, key, exactly(known),
               WITHIN(.model = 1e-4, .reason = "the files' digits, and the theory's quadrature"));
    double difference = fabs(trace_mean(printed(c, p, key)) / known - 1);
    draw_value(c, &ERRORS, POINTS(NULL, 1), (double)c->record.check_count, fmax(difference, 1e-16));
}

/* `spacing` is 1 for rows that are even in r, and 2 for even in its square. */
static const char *table_rows(vcase *c, const char *heading, int spacing, const char *between)
{
    const char *rows = heading;
    for (int k = 0; k < ROWS; k++) {
        double from = pow(FIRST_ROW, spacing), to = pow(RANGE, spacing);
        double r = pow(from + (to - from) * k / (ROWS - 1), 1.0 / spacing);
        rows = text(c, "%s%d%s%.12g%s%.12g%s%.12g\n", rows, k + 1, between, r * LENGTH, between,
                    KT * HEIGHT * fmax(0, 1 - r / RANGE), between, KT * HEIGHT / RANGE / LENGTH);
    }
    return rows;
}

static void judge_tables(vcase *c)
{
    const char *ends = text(c, "%.12g %.12g", FIRST_ROW * LENGTH, RANGE * LENGTH);
    const struct {
        const char *label, *options, *rows;
    } tables[] = {
        {"a LAMMPS table", "", table_rows(c, text(c, "CORE\nN %d\n\n", ROWS), 1, " ")},
        {"a LAMMPS table with R", "",
         table_rows(c, text(c, "CORE\nN %d R %s\n\n", ROWS, ends), 1, " ")},
        {"a LAMMPS table with RSQ", "",
         table_rows(c, text(c, "CORE\nN %d RSQ %s\n\n", ROWS, ends), 2, " ")},
        {"a CSV file with titles", "", table_rows(c, "index,r,u,force\n", 1, ",")},
        {"chosen columns", "--table-columns 2,3", table_rows(c, "", 2, "\t")},
    };
    double e = HEIGHT;
    double b2 =
        2 * M_PI * pow(RANGE, 3) * (1.0 / 3 - 1 / e + 2 / (e * e) + 2 * expm1(-e) / pow(e, 3));
    for (int k = 0; k < COUNT(tables); k++) {
        const char *words = text(c, "theory --density 0.3 --potential u.txt %s", tables[k].options);
        printout p = run_on(c, tables[k].label, words, (input_file){"u.txt", tables[k].rows});
        expect_known(c, &p, "virial_b2", b2);
    }
}

/* A simple cubic lattice whose planes move to and fro: a line a site, with the id and the type if
 * `numbered`. The spacing is in whatever unit the format wants. */
static const char *lattice_rows(vcase *c, bool numbered, double origin, double spacing,
                                bool velocities)
{
    const char *rows = "";
    for (int i = 0; i < SITES; i++) {
        int x = i % ACROSS, y = i / ACROSS % ACROSS, z = i / ACROSS / ACROSS;
        rows = text(c, "%s%s %.12g %.12g %.12g%s\n", rows, numbered ? text(c, "%d 1", i + 1) : "X",
                    origin + spacing * x, origin + spacing * y, origin + spacing * z,
                    !velocities ? ""
                    : z % 2     ? " 0.9 0.2 0"
                                : " -0.5 0.2 0");
    }
    return rows;
}

static const char *xyz_frame(vcase *c, double time)
{
    double side = ACROSS * SPACING * LENGTH;
    return text(c,
                "%d\nLattice=\"%g 0 0 0 %g 0 0 0 %g\" Time=%g "
                "Properties=species:S:1:pos:R:3:vel:R:3\n%s",
                SITES, side, side, side, time, lattice_rows(c, false, 0.1, SPACING * LENGTH, true));
}

static const char *dump_frame(vcase *c, int step, double time, bool scaled)
{
    const char *bounds = text(c, "-2 %g\n", ACROSS * SPACING * LENGTH - 2);
    return text(c,
                "ITEM: TIME\n%g\nITEM: TIMESTEP\n%d\nITEM: NUMBER OF ATOMS\n%d\n"
                "ITEM: BOX BOUNDS pp pp pp\n%s%s%sITEM: ATOMS id type %s vx vy vz\n%s",
                time, step, SITES, bounds, bounds, bounds, scaled ? "xs ys zs" : "xu yu zu",
                lattice_rows(c, true, 0.1, scaled ? 1.0 / ACROSS : SPACING * LENGTH, true));
}

static const char *data_file(vcase *c)
{
    double side = ACROSS * SPACING * LENGTH;
    return text(
        c,
        "a lattice\n\n%d atoms\n1 atom types\n\n0 %g xlo xhi\n0 %g ylo yhi\n0 %g zlo zhi\n\n"
        "Masses\n\n1 %g\n\nAtoms # atomic\n\n%s",
        SITES, side, side, side, MASS, lattice_rows(c, true, 0.1, SPACING * LENGTH, false));
}

static void expect_lattice(vcase *c, const printout *p)
{
    expect_known(c, p, "number_density", pow(SPACING, -3));
    expect_known(c, p, "excess_energy", 3 * 3 * CHI * (1 - SPACING)); /* three pairs each */
}

/* Whatever velocities a file has, the run begins at the temperature that was asked for. */
static void judge_starts(vcase *c)
{
    const input_file starts[] = {{"start.xyz", xyz_frame(c, 0)},
                                 {"unwrapped.lammpstrj", dump_frame(c, 0, 0, false)},
                                 {"scaled.lammpstrj", dump_frame(c, 0, 0, true)},
                                 {"start.data", data_file(c)}};
    for (int k = 0; k < COUNT(starts); k++) {
        const char *words = text(c,
                                 "run --start %s --chi %g --temperature %g --dt 1e-9 --time 2e-9 "
                                 "--warmup 0 --measure potential-energy,profiles --slabs 1 "
                                 "--sample-every 1e-9",
                                 starts[k].name, CHI, TEMPERATURE);
        printout p = run_on(c, starts[k].name, words, starts[k]);
        expect_lattice(c, &p);
        expect_known(c, &p, "temperature.kT.0", TEMPERATURE * (SITES - 1) / SITES);
    }
}

/* These files give no mass, so it is 1. */
static void judge_trajectories(vcase *c)
{
    input_file files[] = {{"frames.xyz", ""}, {"frames.lammpstrj", ""}};
    for (int k = 0; k < FRAMES; k++) {
        files[0].text = text(c, "%s%s", files[0].text, xyz_frame(c, 5 + k * INTERVAL));
        files[1].text = text(c, "%s%s", files[1].text, dump_frame(c, 7 * k, k * INTERVAL, true));
    }
    for (int k = 0; k < COUNT(files); k++) {
        const char *words =
            text(c, "analyze %s --chi %g --measure potential-energy", files[k].name, CHI);
        printout p = run_on(c, files[k].name, words, files[k]);
        expect_lattice(c, &p);
        expect_known(c, &p, "frame_spacing", INTERVAL * sqrt(KT) / LENGTH);
        expect_known(c, &p, "kinetic_temperature", 0.7 * 0.7 / KT * SITES / (3 * (SITES - 1)));
    }
}

CASE(reference_input_files, "reference/input-files",
     "Tables, starts and trajectories mean the same in every format and in any units.")
{
    judge_tables(c);
    judge_starts(c);
    judge_trajectories(c);
}
