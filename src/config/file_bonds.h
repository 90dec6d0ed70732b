/* From a LAMMPS data file, and the options, to bonds. See docs/formats.md. */
#ifndef CONFIG_FILE_BONDS_H
#define CONFIG_FILE_BONDS_H

#include "config/options.h"
#include "io/frame.h"

/* It leaves them alone if the frame has none. Close them in either case. */
shsd_status bonds_from_file(const shsd_options *options, const frame *f, bond_set *bonds,
                            shsd_error *error);

/* States the stiffness and length of each type, if the bonds are a file's. */
void note_bond_laws(const shsd_options *options, const bond_set *bonds, note_list *notes);

/* The same, and says where those are not the file's. */
void note_file_bonds(const shsd_options *options, const frame *f, const world *w, note_list *notes);

#endif
