/* The solids that confine the Monte Carlo's fluid. Unlike the rest of it, they are in the caller's
 * units of length. */
#ifndef THEORY_MC_SOLIDS_H
#define THEORY_MC_SOLIDS_H

#include "mc.h"
#include "mc_system.h"

typedef struct {
    size_t count;
    mc_solid *each; /* with `thin` set for every shape */
    bool any_thin;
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

static inline bool mc_solids_may_screen(const mc_solids *s, uint32_t cell)
{
    return s->any_thin && s->first[cell] < s->first[cell + 1];
}

/* Both are for a point in that cell. A pair is screened by one thin solid, or by all of them taken
 * as one, so that tiles make a plate. */
bool mc_solids_contain(const mc_solids *s, uint32_t cell, mc_point point);
bool mc_solids_screen(const mc_solids *s, uint32_t cell, mc_point point, mc_point other);

/* ---- One solid, with its periodic images ---- */

/* Positive in the fluid, where it is at most the distance to the solid. */
double mc_solid_distance(const mc_solid *solid, vec periods, vec r);

/* Whether it can screen a pair of this range. */
bool mc_solid_is_thin(const mc_solid *solid, vec periods, double range);

typedef struct {
    double share; /* of a segment's length */
    vec normal;   /* into the fluid, of any length */
} mc_crossing;

/* Where a segment first goes into a solid, and where it last comes out. */
typedef struct {
    mc_crossing in, out;
} mc_passage;

#define MC_NO_PASSAGE ((mc_passage){.in.share = INFINITY, .out.share = -INFINITY})

/* Of the segment from r to r + d, whose ends are in the fluid. */
mc_passage mc_solid_passage(const mc_solid *solid, vec periods, vec r, vec d);

/* Makes `all` the passage through both. */
void mc_passage_join(mc_passage *all, mc_passage one);

static inline bool mc_passage_screens(mc_passage p)
{
    return vec_dot(p.in.normal, p.out.normal) < 0;
}

#endif
