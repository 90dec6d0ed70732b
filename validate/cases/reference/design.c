/* A round trip: the second solver is given the fluid that the program found. */
#include "validate/cases/common/plain_theory.h"

static const struct {
    double sound_speed, viscosity;
} wanted[] = {{1.6, 0.5}, {2.5, 1.5}, {4.2, 1.7}};

FIGURE(FOUND, "round-trip",
       "What was asked for, and what a second solver gives for the fluid that was found.",
       "sound speed", "shear viscosity", "residual (%)", percent_off, .x_range = {1.3, 4.5},
       .y_range = {0, 2});

CASE(
    reference_design, "reference/design",
    "The fluid that `shsd design` finds has the sound speed and the viscosity that were asked for, "
    "by a second solver.")
{
    static const char *const keys[] = {"number_density", "sound_speed", "shear_viscosity",
                                       "collision_rate", "schmidt"};
    for (int k = 0; k < COUNT(wanted); k++) {
        double speed = wanted[k].sound_speed, viscosity = wanted[k].viscosity;
        printout p = run_program(
            c, text(c, "for c = %g and η = %g", speed, viscosity),
            (invocation){text(c, "design --sound-speed %g --viscosity %g", speed, viscosity),
                         .seconds = 0.1});
        plain_state found = {p.label, PLAIN_LINEAR, trace_mean(printed(c, &p, "phi")),
                             trace_mean(printed(c, &p, "chi"))};
        const plain_structure *plain = plain_hnc(c, &found);
        trace its_speed = exactly(plain_value(c, plain, "sound_speed"));
        trace its_viscosity = exactly(plain_value(c, plain, "shear_viscosity"));

        /* Both depend on phi and on chi, so the two checks fix the two keys together. */
        expect_equal(c, key_check(c, "design", "phi", text(c, "by the sound speed, %s", p.label)),
                     its_speed, exactly(speed), AGREE_TO(1e-4));
        expect_equal(c, key_check(c, "design", "chi", text(c, "by the viscosity, %s", p.label)),
                     its_viscosity, exactly(viscosity), AGREE_TO(1e-4));
        for (int j = 0; j < COUNT(keys); j++)
            expect_key(c, &p, keys[j], exactly(plain_value(c, plain, keys[j])), AGREE_TO(1e-4));
        draw_value(c, &FOUND, OPEN("asked for", 2), speed, viscosity);
        draw_point_against(c, &FOUND, POINTS("found", 1), trace_mean(its_speed), its_viscosity,
                           exactly(viscosity));
    }
}
