/* Pictures of the fields: the middle slice of the grid, or curves if it has one row of cells. */
#ifndef CLI_RUN_FIELD_PLOTS_H
#define CLI_RUN_FIELD_PLOTS_H

#include "measure/fields.h"

/* fields-density.svg and so on, each with its data and its script. */
shsd_status field_plots_write(const observer *fields, const char *caption, const char *folder,
                              shsd_error *error);

#endif
