/* The other cases read the JSON. Here one run's table and CSV file are held to it. */
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "validate/cases/common/twins.h"

#define RUN                                                                                        \
    "run --phi 0.7 --chi 1.3 --box 4.3,4.9,5.6 --temperature 1.7 --time 30 --warmup 2 "            \
    "--measure potential-energy,pair-correlation"

enum { LONGEST_LINE = 256 };

FIGURE(FORMS, "forms", "One g(r) in the three forms of the output.", "r / D", "g(r)");

/* Of "3.682(4)": the value, the error, and the unit of the last digit. */
static bool read_measured(const char *text, shsd_estimate *number, double *unit)
{
    char *rest = NULL;
    number->value = strtod(text, &rest);
    const char *point = strchr(text, '.');
    if (*rest != '(' || !point)
        return false;
    *unit = pow(10, (double)(point + 1 - rest));
    number->error = *unit * strtod(rest + 1, NULL);
    return true;
}

/* A row is a key or a point's x, and then a number. */
static void read_table(const recording *out, FILE *file)
{
    for (char line[LONGEST_LINE]; fgets(line, sizeof line, file);) {
        char *rest = NULL;
        const char *key = strtok_r(line, " \n", &rest), *value = strtok_r(NULL, " \n", &rest);
        shsd_estimate number = {0};
        double unit = 0;
        if (!value)
            continue;
        if (!read_measured(value, &number, &unit)) {
            put_exact(out, key, strtod(value, NULL));
        } else if (*line == ' ') {
            put_point(out, "table", strtod(key, NULL), number);
            put_point(out, "table_unit", strtod(key, NULL), (shsd_estimate){.value = unit});
        } else {
            put_number(out, key, number);
            put_exact(out, arena_format(out->memory, "%s_unit", key), unit);
        }
    }
}

static void read_csv(const recording *out, FILE *file)
{
    for (char line[LONGEST_LINE]; fgets(line, sizeof line, file);) {
        char *rest = NULL;
        double x = strtod(line, &rest);
        if (rest == line)
            continue;
        shsd_estimate y = {.value = strtod(rest + 1, &rest)};
        y.error = strtod(rest + 1, NULL);
        put_point(out, "pair_correlation", x, y);
    }
}

static shsd_status read_file(const char *folder, const char *name,
                             void (*reader)(const recording *, FILE *), json_t *results,
                             shsd_error *error)
{
    arena memory = {0};
    FILE *file = fopen(arena_format(&memory, "%s/%s", folder, name), "r");
    if (file) {
        reader(&(recording){.results = results, .memory = &memory}, file);
        fclose(file);
    }
    arena_release(&memory);
    return file ? SHSD_OK : FAIL(error, SHSD_IO_ERROR, "the program wrote no %s", name);
}

static shsd_status read_forms(const void *plan, uint64_t seed, const char *folder, json_t *results,
                              shsd_error *error)
{
    (void)plan, (void)seed;
    TRY(read_file(folder, "before.txt", read_table, results, error));
    json_object_del(results, "pair_correlation"); /* the table's count of its points */
    return read_file(folder, "out/pair_correlation.csv", read_csv, results, error);
}

/* In units of the last digit, of the value or of its error. */
static double digits_off(trace shown, trace full, trace unit)
{
    return fmax(fabs(trace_mean(shown) - trace_mean(full)),
                fabs(shown.outside_error - full.outside_error)) /
           trace_mean(unit);
}

static void judge_table(vcase *c, const printout *p)
{
    static const char *const exact[] = {"phi", "number_density", "chi", "kt", "box", "dt", "steps"};
    for (int k = 0; k < COUNT(exact); k++)
        expect_equal(c, text(c, "%s in the table", exact[k]), plain_result(c, p, exact[k]),
                     printed(c, p, strcmp(exact[k], "box") == 0 ? "box.0" : exact[k]),
                     WITHIN(.model = 1e-5, .reason = "six digits are shown"));

    const char *half = "rounding: half a unit of the last digit, in the value and in its error";
    static const char *const measured[] = {"compressibility_factor", "collision_rate",
                                           "excess_energy"};
    for (int k = 0; k < COUNT(measured); k++)
        expect_negligible(c, text(c, "%s in the table", measured[k]),
                          digits_off(plain_result(c, p, measured[k]), printed(c, p, measured[k]),
                                     plain_result(c, p, text(c, "%s_unit", measured[k]))),
                          0.501, half);

    curve shown = plain_curve(c, p, "table"), units = plain_curve(c, p, "table_unit");
    curve full = printed_curve(c, p, "pair_correlation");
    double worst = shown.count > full.count / 2 ? 0 : INFINITY;
    for (size_t i = 0; i < shown.count; i++) { /* an empty bin is shown with no error */
        curve same = curve_between(full, shown.x[i] - 1e-5, shown.x[i] + 1e-5);
        worst = fmax(worst, same.count ? digits_off(shown.y[i], same.y[0], units.y[i]) : INFINITY);
    }
    expect_negligible(c, "g(r) in the table", worst, 0.501, half);
}

CASE(reference_run_output, "reference/run-output",
     "The table and the CSV files of a run give the numbers and the errors that its JSON does.")
{
    printout p = run_program(
        c, "CSV file", (invocation){RUN " --out out", 0.2, .before = RUN, .plain = read_forms});
    judge_table(c, &p);
    expect_twin_curves(c, &p, "pair_correlation", ROUNDING);
    draw_value(c, &FORMS, LINE("JSON", 0), NAN, NAN); /* for the rehearsal */
    draw_curve(c, &FORMS, LINE("JSON", 0), printed_curve(c, &p, "pair_correlation"));
    draw_curve(c, &FORMS, POINTS("table", 1), plain_curve(c, &p, "table"));
    draw_curve(c, &FORMS, OPEN("CSV file", 2), plain_curve(c, &p, "pair_correlation"));
}
