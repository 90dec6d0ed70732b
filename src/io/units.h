/* The units that a file declares, if they are other than kT and D. None is ever converted. */
#ifndef IO_UNITS_H
#define IO_UNITS_H

#include <stdbool.h>

typedef struct {
    char energy[40], length[40]; /* as in "kcal/mol" and "nm"; or empty */
} declared_units;

/* From a title or a comment: "UNITS: real", "energies in kJ/mol". What is known already stays. */
void units_from_text(const char *text, declared_units *units);

/* From one of LAMMPS's styles of units, such as real. Any other word is passed over. */
void units_from_style(const char *style, declared_units *units);

/* From what follows the name of a column: "(nm)", "(r)/eV". It overrides a title. `unit` is one of
 * the two above. */
void unit_from_label(const char *label, char unit[40]);

/* Whether what follows the name is nothing, or a unit: "(K)" and "_nm" are, "_err" is not. */
bool label_is_unit(const char *label);

#endif
