/* The collisions of one block in one step. */
#ifndef FAST_TRIALS_H
#define FAST_TRIALS_H

#include "engine/engine.h"
#include "engine/fast/block.h"

/* With the positions frozen, every listed pair collides at its rate for a time dt. If `screened` is
 * set, trials that cannot succeed are rejected in whole numbers, which changes no result. */
void collide_block(block *b, const world *w, const block_kernels *kernels, bool screened,
                   random_stream *stream, collision_log *log);

#endif
