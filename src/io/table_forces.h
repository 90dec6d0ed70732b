/* A table's energies, held to its forces. Molecular dynamics moves by the forces alone, and this
 * program by the energies alone, so where they differ the two simulate different fluids. */
#ifndef IO_TABLE_FORCES_H
#define IO_TABLE_FORCES_H

#include "io/potential_rows.h"

/* Takes out a step at the cutoff that the forces lack, and notes any other disagreement. The rows,
 * one or more, are in units of kT and D. */
void reconcile_with_forces(potential_rows *t, const char *path, note_list *notes);

#endif
