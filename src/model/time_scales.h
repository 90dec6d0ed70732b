/* Rough time scales of a fluid, from which defaults and warnings come. */
#ifndef MODEL_TIME_SCALES_H
#define MODEL_TIME_SCALES_H

#include "model/world.h"

/* Collisions per particle per unit time, to within some tens of percent. */
double rough_collision_rate(const world *w);

/* p - 1, likewise. */
double rough_excess_pressure(const world *w);

/* A step that keeps the pressure within 0.4% of its limit. See docs/engines.md. */
double default_time_step(const world *w);

/* The time in which a random start is forgotten: close by, or in the longest waves too. */
double settling_time(const world *w, bool long_waves);

#endif
