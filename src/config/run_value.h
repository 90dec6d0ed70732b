/* From what follows the = in a run file to the text that the option takes on a command line. */
#ifndef CONFIG_RUN_VALUE_H
#define CONFIG_RUN_VALUE_H

#include "config/option.h"

/* `text` is changed, and `file` is the path of the run file. */
shsd_status run_value_read(const option *o, void *owner, char *text, const char *file,
                           shsd_error *error);

/* Cuts the blanks off the end, and points past those at the start. */
char *trimmed(char *text);

/* In ASCII, whatever the locale. */
void make_lower_case(char *text);

void replace_character(char *text, char from, char to);

/* Whether the option's value is three numbers. */
bool takes_vector(const option *o);

#endif
