/* XYZ files, LAMMPS dumps and data files, from the bytes to a world: periodic, between walls, of
 * hard spheres or with a bead. */
#include "config/start.h"
#include "config/world.h"
#include "model/world.h"
#include "tests/fuzz/fuzz.h"

const char fuzz_name[] = "frame";

static void check_world(const world *w)
{
    bool *seen = calloc(w->count, sizeof *seen);
    REQUIRE(seen && w->held == w->count);
    for (const particle *p = w->particles; p < w->particles + w->held; p++) {
        REQUIRE(p->id < w->count && !seen[p->id]);
        REQUIRE(box_holds(&w->box, p->position));
        seen[p->id] = true;
    }
    free(seen);
    if (w->flow.active)
        return;
    size_t bodies = w->count + w->beads.count;
    double temperature = world_kinetic_energy(w, w->boost) / (1.5 * (double)(bodies - 1));
    REQUIRE(fabs(temperature - 1) < 1e-5);
    REQUIRE(w->beads.count || vec_norm(world_momentum(w)) < 1e-5 * (double)w->count);
}

static bool try_start(const char *name, shsd_options options)
{
    shsd_error error = {""};
    world w;
    note_list notes = {0};
    snprintf(options.start, sizeof options.start, "%s", name);
    bool planned = accepted(world_plan(&options, &w, &error), &error);
    if (planned && accepted(world_populate(&options, &w, &notes, &error), &error))
        check_world(&w);
    notes_close(&notes);
    world_close(&w);
    return planned;
}

bool fuzz(const uint8_t *data, size_t size)
{
    const char *name = as_file(data, size);
    shsd_options options = {.chi = 1, .dt = 1e-3};
    if (size % 4 == 1)
        options.walls = SURFACE_THERMAL;
    if (size % 4 == 2)
        options = (shsd_options){.chi = INFINITY, .engine = ENGINE_EXACT};
    if (size % 4 == 3)
        options.bead_radius = 0.5;
    if (size % 5 == 0)
        options.table_kt = 2.5;
    if (try_start(name, options))
        return true;
    options.box = vec_of(4, 5, 6);
    return try_start(name, options);
}
