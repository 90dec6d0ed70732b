#include "measure/followed.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"

static followed lay_out(const world *w, size_t most)
{
    followed f = {.groups = species_kinds(&w->species)};
    for (size_t a = 0; a < f.groups; a++) {
        size_t members = f.groups > 1 ? w->species.members[a] : w->count;
        f.count += members < most / f.groups ? members : most / f.groups;
        f.first[a + 1] = f.count;
    }
    return f;
}

size_t followed_count(const world *w, size_t most)
{
    return lay_out(w, most).count;
}

/* A member is taken whenever its species' allowance, spread over all its members, reaches another
 * whole number. */
static void place_members(followed *f, const world *w)
{
    size_t seen[MOST_SPECIES] = {0}, taken[MOST_SPECIES] = {0};
    for (size_t id = 0; id < w->count; id++) {
        unsigned a = w->species.of[id];
        size_t allowance = f->first[a + 1] - f->first[a];
        bool due = seen[a]++ * allowance >= taken[a] * w->species.members[a];
        f->place[id] =
            (uint16_t)(due && taken[a] < allowance ? f->first[a] + taken[a]++ : f->count);
    }
}

shsd_status followed_open(followed *f, const world *w, size_t most, shsd_error *error)
{
    *f = lay_out(w, most);
    if (f->groups == 1) {
        f->stride = (uint32_t)(w->count > most ? w->count / most : 1);
        return SHSD_OK;
    }
    f->place = calloc(w->count, sizeof *f->place);
    if (!f->place)
        return OUT_OF_MEMORY(error);
    place_members(f, w);
    return SHSD_OK;
}

void followed_close(followed *f)
{
    free(f->place);
}

/* f->count or more if it is not followed. */
static size_t place_of(const followed *f, uint32_t id)
{
    return f->place ? f->place[id] : id % f->stride == 0 ? id / f->stride : f->count;
}

void followed_gather(const followed *f, const world *w, followed_vector which, vec origin, vec *out)
{
    memset(out, 0, f->count * sizeof *out);
    for (const particle *p = w->particles; p < w->particles + w->held; p++) {
        size_t place = place_of(f, p->id);
        if (place < f->count)
            out[place] = vec_sub(
                which == FOLLOW_POSITIONS ? box_unwrapped(&w->box, p) : p->velocity, origin);
    }
    team_add(w->team, (double *)out, 3 * f->count);
}
