/* The sections "obstacles", with each solid's account, and "shapes", with the sampled ones. */
#ifndef IO_CHECKPOINT_SOLIDS_H
#define IO_CHECKPOINT_SOLIDS_H

#include "io/checkpoint/archive.h"
#include "model/solids.h"

/* Writes nothing if there are no solids. */
void put_solids(archive_writer *out, const solids *s);

/* Reads `count` shapes, for this box. The caller frees them, even after a failure. */
shsd_status take_shapes(archive_reader *in, const box *b, sampled_shape **shapes, size_t count,
                        shsd_error *error);

shsd_status take_solid_accounts(archive_reader *in, solids *s, shsd_error *error);

#endif
