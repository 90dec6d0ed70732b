#include "validate/cases/common/long_box.h"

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
                       .segments = (uint64_t)by_tier(c, 2, 5, 10),
                       .second.wave = "2"};
    if (at_tier(c, TIER_PAPER)) {
        run.options.box = vec_of(300, 5, 5);
        snprintf(run.options.waves, OPTION_TEXT, "12,24,36,48,72,96,144");
        run.second.wave = "24";
    }
    run.second.cells = (uint64_t)(run.options.box.x / CELL_WIDTH);
    return sample_spectra(c, run);
}

/* The quick tier runs twice as long as its resolutions need on average, since the error of a fitted
 * peak scatters by half from seed to seed. */
double long_box_resolution(const vcase *c, double quick)
{
    return quick / sqrt(by_tier(c, 1, 5, 10));
}

shsd_hydrodynamics predicted_fluid(vcase *c, const spectra *s)
{
    return shsd_enskog_hydrodynamics(hnc_of(c, &(shsd_options){.density = s->density, .chi = 1}));
}
