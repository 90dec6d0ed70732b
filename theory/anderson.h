/* Anderson's acceleration of a fixed-point iteration x -> x + residual(x). Each step starts from
 * the mixture of recent iterates whose residual is least. Liquid-state theory knows it as Ng's. */
#ifndef THEORY_ANDERSON_H
#define THEORY_ANDERSON_H

#include <stddef.h>

typedef struct anderson anderson;

/* NULL if there is no memory. Release it with free(). */
anderson *anderson_create(size_t size);

/* Forgets all earlier iterates. */
void anderson_restart(anderson *mixer);

/* Replaces x by the next iterate. */
void anderson_step(anderson *mixer, double *x, const double *residual);

/* Moves x halfway back to the iterate before it, for when it has left the map's domain. */
void anderson_backtrack(const anderson *mixer, double *x);

#endif
