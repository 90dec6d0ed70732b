/* From options to the pair potential: a built-in shape, a file or a function. */
#ifndef CONFIG_POTENTIAL_H
#define CONFIG_POTENTIAL_H

#include "config/options.h"

/* Whether the value of --potential is a path, and not a name such as "linear". */
bool potential_is_file(const char *value);

/* Release it with potential_close(). */
shsd_status potential_open(const shsd_options *options, potential *u, shsd_error *error);

/* Adds the potential's notes, and says what the options do not do to it. */
void note_potential(const shsd_options *options, const potential *u, note_list *notes);

#endif
