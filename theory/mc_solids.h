/* The solids that confine the Monte Carlo's fluid. Unlike the rest of it, they are in the caller's
 * units of length. */
#ifndef THEORY_MC_SOLIDS_H
#define THEORY_MC_SOLIDS_H

#include "mc.h"
#include "mc_system.h"

typedef struct {
    size_t count;
    mc_solid *each;
    vec periods;   /* the sides, and INFINITY across walls */
    double height; /* of the box, along y */
    vec unit;      /* the length of one step of a coordinate */

    /* Those that a pair with one end in cell c can touch: near[first[c]] ... near[first[c + 1] - 1]
     */
    size_t *first;
    uint16_t *near;
} mc_solids;

/* For a Monte Carlo that has its cells. Close them even after a failure. */
shsd_status mc_solids_open(mc_solids *s, const shsd_mc *mc, const mc_system *system,
                           shsd_error *error);
void mc_solids_close(mc_solids *s);

static inline bool mc_solids_near(const mc_solids *s, uint32_t cell)
{
    return s->count && s->first[cell] < s->first[cell + 1];
}

/* Both are for a point in that cell. */
bool mc_solids_contain(const mc_solids *s, uint32_t cell, mc_point point);
bool mc_solids_screen(const mc_solids *s, uint32_t cell, mc_point point, mc_point other);

/* ---- One solid, with its periodic images ---- */

/* Positive in the fluid, where it is at most the distance to the solid. */
double mc_solid_distance(const mc_solid *solid, vec periods, vec r);

/* Whether the segment from r to r + d, whose ends are in the fluid, goes in and out of the solid
 * where its normals have a negative product. */
bool mc_solid_screens(const mc_solid *solid, vec periods, vec r, vec d);

#endif
