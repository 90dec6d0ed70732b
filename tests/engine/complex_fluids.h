/* Species, bonds and shear that are made up at random, for a simulation that was started as a pure
 * fluid at rest. */
#ifndef TESTS_ENGINE_COMPLEX_FLUIDS_H
#define TESTS_ENGINE_COMPLEX_FLUIDS_H

#include <stdlib.h>

#include "tests/simulations.h"

/* A core, a steep wall and a well. */
static inline potential table_with_a_well(void)
{
    const double r[] = {0, 0.5, 0.55, 0.7, 0.85, 1}, u[] = {9, 7, 4, 1, -0.1, 0};
    potential table;
    assert_ok(potential_tabulate(r, u, LENGTH(r), &table, &error));
    return table;
}

/* Three species, whose masses span that ratio about 1. A pair has the world's kernel at a strength
 * of its own, and the heaviest is the strongest. With more variety it has its own range too, and
 * then its own shape. */
static inline void give_species(world *w, double mass_ratio, int variety)
{
    random_stream stream = random_open(w->seed, RANDOM_TEST, 5, 0);
    species_set *s = &w->species;
    *s = (species_set){
        3, {"A", "B", "C"}, {1, sqrt(mass_ratio), 1 / sqrt(mass_ratio)}, .of = malloc(w->count)};
    for (particle *p = w->particles; p < w->particles + w->count; p++) {
        s->members[s->of[p->id] = (uint8_t)random_below(&stream, 3)]++;
        vec thermal = vec_scale(1 / sqrt(mass_of(w, p)), vec_sub(p->velocity, w->boost));
        p->velocity = vec_add(w->boost, thermal);
    }
    for (unsigned a = 0; a < 3; a++)
        for (unsigned b = 0; b <= a; b++) {
            collision_law law = w->law;
            double chi = (a == 1 || b == 1) + random_uniform(&stream),
                   range = 1 - 0.6 * random_uniform(&stream);
            law.coefficient *= chi;
            if (law.kernel == KERNEL_SHSD && variety > 1 && a + b == 3)
                law.potential = table_with_a_well();
            else if (law.kernel == KERNEL_SHSD)
                law.potential = potential_core_to(variety > 1 && a == b ? POTENTIAL_QUADRATIC
                                                                        : POTENTIAL_LINEAR,
                                                  chi, variety && a ? range : 1);
            law.range = law.maxwell_rate > 0 ? 1 : law.potential.range;
            assert_ok(species_set_law(s, a, b, law, &error));
        }
    potential_close(&w->law.potential);
    w->law = species_strongest_law(s);
}

/* Branched molecules of `size` successive ids, some with rings, and with two types of bond. Their
 * members are wherever the start put them, so bonds are as long as the box. */
static inline void give_bonds(world *w, uint32_t size)
{
    random_stream stream = random_open(w->seed, RANDOM_TEST, 6, 0);
    bond_set *b = &w->bonds;
    *b = (bond_set){0, 2, calloc(2 * w->count, sizeof(bond)), .types = {{0.5, 0}, {1, 8}}};
    for (uint32_t id = 0; id < w->count; id++)
        for (int k = 0; id % size && k < 1 + (id % 7 == 0); k++)
            b->each[b->count++] = (bond){{id - 1 - random_below(&stream, id % size), id},
                                         .type = (uint8_t)random_below(&stream, 2)};
    assert_ok(bonds_index(b, &error));
}

/* With the linear profile, and at any slide. */
static inline void give_shear(world *w, double rate)
{
    random_stream stream = random_open(w->seed, RANDOM_TEST, 7, 0);
    w->box.shear_rate = rate;
    w->box.slide = w->box.side.x * (random_uniform(&stream) - 0.5);
    shear_start_flow(w);
}

/* After the world has been given any of those. */
static inline void reopen_engine(shsd_simulation *s)
{
    engine_settings settings = s->engine.settings;
    stepper_close(&s->engine);
    s->engine.settings = settings;
    assert_ok(stepper_open(&s->engine, &s->world, &error));
}

#endif
