#include "validate/cases/common/long_box.h"

#include "validate/cases/common/hydrodynamic_values.h"

/* The paper's waves 24 of 60 cells and 2 of 5 have the same wavenumber and the same aliases. */
spectra long_box(vcase *c)
{
    spectra_run run = {{.phi = 1,
                        .chi = 1,
                        .box = vec_of(25, 3.5, 3.5),
                        .dt = 0.11,
                        .waves = "1,2,3,4,6,8,12",
                        .sample_every = 0.22,
                        .segment = 256 * 0.22},
                       .segments = (uint64_t)by_tier(c, 2, 16, 16),
                       .second.wave = "2"};
    if (at_tier(c, TIER_PAPER)) {
        run.options.box = vec_of(300, 5, 5);
        snprintf(run.options.waves, OPTION_TEXT, "12,24,36,48,72,96,144");
        run.second.wave = "24";
    }
    run.second.cells = (uint64_t)(run.options.box.x / CELL_WIDTH);
    return sample_spectra(c, run);
}

/* Chance is about five errors. The quick tier leaves twice that, since the error of a fitted peak
 * scatters by half from seed to seed there. */
double long_box_resolution(const vcase *c, double error)
{
    return by_tier(c, 10, 2.7, 2.7) * error;
}

/* The reference values are as noisy as the standard tier. */
void expect_long_box_value(vcase *c, const char *name, trace measured, double error)
{
    if (!at_tier(c, TIER_PAPER))
        expect_hydrodynamic_value(c, name, measured, by_tier(c, 10, 3.7, 0) * error);
}

void expect_long_box_curve(vcase *c, const char *name, curve measured, double error)
{
    curve thirds = in_bands(c, measured, measured.count / 3);
    for (size_t i = 0; i < thirds.count; i++)
        expect_long_box_value(c,
                              text(c, "%s, around %s = %.2f", name, thirds.variable, thirds.x[i]),
                              thirds.y[i], error);
}

shsd_hydrodynamics predicted_fluid(vcase *c, const spectra *s)
{
    return shsd_enskog_hydrodynamics(hnc_of(c, &(shsd_options){.density = s->density, .chi = 1}));
}
