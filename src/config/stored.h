/* Options in checkpoints. They are stored by name and as text, so no struct or enum is fixed. */
#ifndef CONFIG_STORED_H
#define CONFIG_STORED_H

#include "config/options.h"
#include "io/checkpoint/archive.h"

/* The fields of `owner` that differ from those of `unset`, or from zero if that is NULL. */
void put_settings(archive_writer *out, const option *table, const void *owner, const void *unset);
shsd_status take_settings(archive_reader *in, const option *table, void *owner, shsd_error *error);

/* The section "options": all that were given but those that make no difference to results. */
void put_options(archive_writer *out, const shsd_options *given);

#endif
