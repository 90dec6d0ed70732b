/* Checkpoints, from the bytes to a simulation that steps and gives results. The checksums are put
 * right first, or they would stop every changed input at the door. */
#include <string.h>

#include "api/simulation.h"
#include "tests/fuzz/fuzz.h"
#include "tests/restart/reseal.h"

const char fuzz_name[] = "checkpoint";

/* A sound file may ask for a step that takes as long as it likes. */
static bool steps_quickly(const shsd_simulation *s)
{
    const world *w = &s->world;
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        if (vec_norm(p->velocity) > 100)
            return false;
    return shsd_time_step(s) <= 0.2 && box_longest_side(&w->box) < 20;
}

static void use(shsd_simulation *s)
{
    const world *w = &s->world;
    REQUIRE(w->held == w->count);
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        REQUIRE(isfinite(vec_square(p->position)) && isfinite(vec_square(p->velocity)));
    shsd_results *results = NULL;
    if (!steps_quickly(s) || shsd_run(s, 2, NULL) == SHSD_OK)
        shsd_results_create(s, &results, NULL);
    shsd_results_free(results);
}

bool fuzz(const uint8_t *data, size_t size)
{
    unsigned char *sealed = malloc(size + 1);
    REQUIRE(sealed);
    memcpy(sealed, data, size);
    reseal(sealed, size);
    shsd_error error = {""};
    shsd_simulation *s = NULL;
    shsd_status status = shsd_load(as_file(sealed, size), 1, &s, &error);
    if (status != SHSD_NO_MEMORY && accepted(status, &error))
        use(s);
    shsd_free(s);
    free(sealed);
    return status == SHSD_OK;
}
