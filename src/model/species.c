#include "model/species.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"

shsd_status species_set_law(species_set *s, unsigned a, unsigned b, collision_law law,
                            shsd_error *error)
{
    if (!s->laws && !(s->laws = calloc(s->count * s->count, sizeof *s->laws))) {
        potential_close(&law.potential);
        return OUT_OF_MEMORY(error);
    }
    collision_law *forth = &s->laws[a * s->count + b], *back = &s->laws[b * s->count + a];
    potential_close(&forth->potential);
    potential_close(&back->potential);
    *back = law;
    back->potential.borrowed = true;
    back->masses = pair_masses_of(b, s->mass[b], a, s->mass[a]);
    *forth = law;
    forth->masses = pair_masses_of(a, s->mass[a], b, s->mass[b]);
    return SHSD_OK;
}

collision_law species_strongest_law(const species_set *s)
{
    collision_law strongest = s->laws[0];
    double range = 0;
    for (const collision_law *law = s->laws; law < s->laws + s->count * s->count; law++) {
        range = fmax(range, law->range);
        if (ceiling_at_speed(law_ceiling(law), 1) > ceiling_at_speed(law_ceiling(&strongest), 1))
            strongest = *law;
    }
    strongest.range = range;
    strongest.potential.borrowed = true;
    strongest.masses = pair_masses_of(0, 1, 0, 1);
    return strongest;
}

double species_least_mass(const species_set *s)
{
    double least = s->count ? INFINITY : 1;
    for (size_t a = 0; a < s->count; a++)
        least = fmin(least, s->mass[a]);
    return least;
}

double species_mean_mass(const species_set *s)
{
    double mass = 0, members = 0;
    for (size_t a = 0; a < s->count; a++) {
        mass += (double)s->members[a] * s->mass[a];
        members += (double)s->members[a];
    }
    return members > 0 ? mass / members : 1;
}

void species_count_members(species_set *s, size_t particles)
{
    memset(s->members, 0, sizeof s->members);
    for (size_t id = 0; id < particles; id++)
        s->members[s->of[id]]++;
}

shsd_status species_copy(const species_set *s, size_t particles, species_set *copy,
                         shsd_error *error)
{
    *copy = *s;
    copy->laws = NULL;
    if (!s->of)
        return SHSD_OK;
    if (!(copy->of = malloc(particles)))
        return OUT_OF_MEMORY(error);
    memcpy(copy->of, s->of, particles);
    return SHSD_OK;
}

void species_close(species_set *s)
{
    for (size_t k = 0; s->laws && k < s->count * s->count; k++)
        potential_close(&s->laws[k].potential);
    free(s->laws);
    free(s->of);
    *s = (species_set){0};
}
