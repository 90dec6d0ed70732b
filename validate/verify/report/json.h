/* Jansson values that cannot be refused for what they hold. Each is a new reference. */
#ifndef REPORT_JSON_H
#define REPORT_JSON_H

#include <jansson.h>
#include <stdio.h>

#include "shsd_base.h"

/* null unless it is finite. */
json_t *number_json(double x);

/* {"value", "error"}, with "reliable": false if it is not. */
json_t *estimate_json(shsd_estimate estimate);

/* null for NULL. Bytes that are not UTF-8 become U+FFFD. */
json_t *text_json(const char *text);

/* A number below 2^63, and from there a string of digits: many readers refuse larger integers. */
json_t *seed_json(uint64_t seed);

/* Prints the value and a newline, flushes, and releases it. NULL means that memory ran out. */
shsd_status print_json(json_t *value, FILE *out, shsd_error *error);

/* The same, but an object at that level stays on one line, and the numbers in its lists have nine
 * digits. Keys must need no escapes. With 0, all is indented. */
shsd_status print_json_levels(json_t *value, int levels, FILE *out, shsd_error *error);

#endif
