/* The collisions of one block in one step. */
#ifndef FAST_TRIALS_H
#define FAST_TRIALS_H

#include "engine/engine.h"
#include "engine/fast/block.h"

/* With the positions frozen, every listed pair collides at its rate for a time dt. If `prefiltered`
 * is set, trials that cannot succeed are rejected in integers, which changes no result. */
void collide_block(block *b, const world *w, double dt, const block_kernels *kernels,
                   bool prefiltered, random_stream *stream, collision_log *log);

#endif
