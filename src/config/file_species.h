/* From the kinds of atom in a file, and the options, to species. See docs/formats.md. */
#ifndef CONFIG_FILE_SPECIES_H
#define CONFIG_FILE_SPECIES_H

#include "config/options.h"
#include "io/atom_types.h"

/* w->species comes with the names that the options give, and w->count is set. `indices` has each
 * particle's among the sorted types, and is taken over. It becomes the table of species; or the
 * world is left with none, if the file tells no species apart or they are to be taken as one. */
shsd_status species_from_file(const shsd_options *options, const atom_types *types,
                              uint8_t *indices, world *w, shsd_error *error);

/* Says what has been changed or lost of them. `source` is such as "the start". */
void note_file_species(const shsd_options *options, const atom_types *types, const world *w,
                       const char *source, note_list *notes);

#endif
