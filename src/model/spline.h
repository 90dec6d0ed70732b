/* A piecewise cubic through given points that is monotone between each two of them, so it cannot
 * ring. The slopes are Steffen's (Astron. Astrophys. 239, 443, 1990), except that three points in
 * a line are joined by that line, which keeps a kink sharp. Below the first point it is a line. */
#ifndef MODEL_SPLINE_H
#define MODEL_SPLINE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* value + t (slope + t (square + t cube)), with t = x - start */
typedef struct {
    double start, value, slope, square, cube;
} spline_piece;

static inline double piece_value(const spline_piece *p, double t)
{
    return p->value + t * (p->slope + t * (p->square + t * p->cube));
}

static inline double piece_slope(const spline_piece *p, double t)
{
    return p->slope + t * (2 * p->square + 3 * t * p->cube);
}

typedef struct {
    size_t count;         /* of pieces; one more holds the last point */
    spline_piece *pieces; /* the first starts at 0 */
    bool continued;       /* the first is the line below the first point */
    double slots_per_x;   /* [0, end) is cut into `count` equal slots */
    uint32_t *piece_at;   /* the last piece that starts before each slot */
    size_t stretch_count; /* of stretches, in each of which it only rises or only falls */
    uint32_t *turns;      /* stretch s is pieces turns[s] ... turns[s + 1] - 1 */
    double steepest;      /* a bound on the size of the slope */
} monotone_spline;

/* Takes two or more points, with x rising from zero or above. NULL if there is no memory. */
monotone_spline *spline_create(const double *x, const double *y, size_t count);
void spline_free(monotone_spline *s);

/* For x from 0 to the last point. */
double spline_value(const monotone_spline *s, double x);
double spline_slope(const monotone_spline *s, double x);

/* A bound on the size of the slope between two places. */
double spline_steepest(const monotone_spline *s, double from, double to);

/* The first place beyond x where one stretch gives way to the next; infinite if there is none. */
double spline_next_turn(const monotone_spline *s, double x);

/* Where in a stretch it takes the value y. */
double spline_solve(const monotone_spline *s, size_t stretch, double y);

#endif
