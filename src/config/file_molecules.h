/* A file's column `mol`, which tells the molecule of each particle but not its bonds. */
#ifndef CONFIG_FILE_MOLECULES_H
#define CONFIG_FILE_MOLECULES_H

#include "config/options.h"

/* `mol` is by id, with 0 for a particle in no molecule; NULL if there is no such column. Refuses
 * --chains that join or cut the molecules, and notes those that are left without bonds. */
shsd_status check_file_molecules(const shsd_options *options, const double *mol, const world *w,
                                 const char *source, note_list *notes, shsd_error *error);

#endif
