/* Simulations are held to the theory only within what the theory may be off by. Here the theory's
 * own numbers, as the program prints them, are held to their equations with no such allowance. */
#include "data/theory_values.h"
#include "validate/cases/common/plain_theory.h"

static const plain_state states[] = {
    {"a dilute gas", PLAIN_LINEAR, 0.02, 0.4},
    {"the linear core", PLAIN_LINEAR, 0.7, 1.3},
    {"a dense weak core", PLAIN_LINEAR, 3, 0.2},
    {"a stiff core", PLAIN_LINEAR, 0.25, 4},
    {"hard spheres", PLAIN_LINEAR, 0.2, INFINITY},
    {"the quadratic core", PLAIN_QUADRATIC, 0.8, 2.5},
    {"a table with a well", PLAIN_WELL, .phi = 0.3},
    {"a short table", PLAIN_SHORT, .phi = 1.2},
    {"a table of jumps", PLAIN_STAIRS, .phi = 0.35},
};

FIGURE(GAPS, "second-solver",
       "How far each number of `shsd theory` is from a second solver's. The notes name the fluids.",
       "fluid", "relative difference", .logarithmic = LOG_Y, .x_range = {0.5, 9.5},
       .y_range = {1e-9, 0.1});
FIGURE(TABLE, "tabulated",
       "`shsd theory` for the linear core at χ = 1 (points), and the tabulated values (lines).",
       "φ", "value", "residual (%)", percent_off, .logarithmic = LOG_X | LOG_Y);

/* Set by the well. |u'| has a kink at its bottom, between two nodes of the second solver's grids,
 * where Richardson's rule does not hold. */
static const double TOLERANCE = 3e-4;

static void check_against_second_solver(vcase *c)
{
    printout said[COUNT(states)];
    const plain_prediction *plain[COUNT(states)];
    const char *names = "The fluids are";
    for (int s = 0; s < COUNT(states); s++) {
        said[s] = run_theory(c, &states[s], "");
        plain[s] = plain_predictions(c, plain_hnc(c, &states[s]));
        names = text(c, "%s (%d) %s at φ = %g%s", names, s + 1, states[s].name, states[s].phi,
                     s + 1 < COUNT(states) ? "," : ".");
    }
    note(c, "%s", names);
    for (int k = 0; plain[0][k].key; k++) {
        curve values = {.variable = "fluid"}, expected = values;
        for (int s = 0; s < COUNT(states); s++) {
            trace value = printed(c, &said[s], plain[s][k].key);
            curve_append(c, &values, s + 1, value);
            curve_append(c, &expected, s + 1, exactly(plain[s][k].value));
            double gap = fabs(trace_mean(value) / plain[s][k].value - 1);
            if (gap > GAPS.y_range[0])
                draw_value(c, &GAPS, POINTS("one result", 1), s + 0.7 + 0.035 * k, gap);
        }
        expect_curve(c, key_check(c, "theory", plain[0][k].key, "against a second solver"), values,
                     expected, AGREE_TO(TOLERANCE));
    }
    draw_level(c, &GAPS, DASHED("tolerance", 2), TOLERANCE, 0.5, 9.5);
    expect_key(c, &said[1], "chi", exactly(states[1].chi), AGREE_TO(1e-12));
}

#define AS_TABULATED WITHIN(.model = 2e-5, .reason = "the digits of the table", .floor = 0.05)

static void check_against_table(vcase *c)
{
    printout said[COUNT(HNC_VALUES)];
    for (int s = 0; s < COUNT(HNC_VALUES); s++)
        said[s] = run_theory(c, &(plain_state){"", PLAIN_LINEAR, HNC_VALUES[s].phi, 1}, "");
    for (int k = 0; k < COUNT(HNC_VALUE_KEYS); k++) {
        const char *key = HNC_VALUE_KEYS[k];
        curve values = {.variable = "φ"}, expected = values;
        for (int s = 0; s < COUNT(HNC_VALUES); s++) {
            curve_append(c, &values, HNC_VALUES[s].phi, printed(c, &said[s], key));
            curve_append(c, &expected, HNC_VALUES[s].phi, exactly(HNC_VALUES[s].values[k]));
        }
        expect_curve(c, key_check(c, "theory", key, "against tabulated values"), values, expected,
                     AS_TABULATED);
        static const char *const symbols[COUNT(HNC_VALUE_KEYS)] = {[3] = "p", "S(0)", "ζ",
                                                                   "η_B",     "η",    "κ"};
        if (symbols[k])
            draw_curve_and_line(c, &TABLE, POINTS(symbols[k], k - 2), values, expected);
    }

    plain_state dpd = {"the DPD fluid against SunlightHNC", PLAIN_QUADRATIC, M_PI / 2, 12.5 / 3};
    printout p = run_theory(c, &dpd, "");
    expect_key(c, &p, "compressibility_factor", exactly(HNC_DPD_PRESSURE / 3), AS_TABULATED);
    expect_key(c, &p, "s0", exactly(1 / HNC_DPD_MODULUS), AS_TABULATED);
}

/* These do not rest on a second solver, whose equations could be wrong in the same way. */
static void check_limits(vcase *c)
{
    printout hard = run_theory(
        c, &(plain_state){"hard spheres in closed form", PLAIN_LINEAR, 0.2, INFINITY}, "");
    double b = 2 * M_PI / 3;
    expect_key(c, &hard, "virial_b2", exactly(b), AGREE_TO(1e-6));
    expect_key(c, &hard, "virial_b3", exactly(5 * b * b / 8), AGREE_TO(1e-5));

    printout ideal = run_theory(c, &(plain_state){"the ideal gas", PLAIN_LINEAR, 0.6, 0}, "");
    expect_key(c, &ideal, "sound_speed", exactly(sqrt(5.0 / 3)), AGREE_TO(1e-9));
    expect_key(c, &ideal, "schmidt", exactly(5.0 / 6), AGREE_TO(1e-9));

    const double phi = 500, chi = 0.002;
    printout dense = run_theory(c, &(plain_state){"the mean field", PLAIN_LINEAR, phi, chi}, "");
    criterion to_order_chi = WITHIN(.model = chi, .reason = "the next term is of order χ");
    expect_key(c, &dense, "compressibility_factor", exactly(1 + 3 * phi * chi), to_order_chi);
    expect_key(c, &dense, "excess_energy", exactly(3 * phi * chi), to_order_chi);
    expect_key(c, &dense, "s0", exactly(1 / (1 + 6 * phi * chi)), to_order_chi);
}

CASE(reference_predictions, "reference/predictions",
     "The thermodynamics and transport that `shsd theory` prints are those of a second solver, of "
     "tabulated values and of the known limits, for every kind of potential.")
{
    check_against_second_solver(c);
    check_against_table(c);
    check_limits(c);
}
