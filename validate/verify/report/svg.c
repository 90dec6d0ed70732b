#include "validate/verify/report/svg.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* SVG's own defaults, and gnuplot's padding of numbers. */
static const char *const shortenings[][2] = {{" stroke-linecap=\"butt\"", ""},
                                             {" stroke-linejoin=\"miter\"", ""},
                                             {" stroke-width=\"1.00\"", ""},
                                             {".00\"", "\""},
                                             {"(  ", "("},
                                             {", ", ","},
                                             {"  ", " "},
                                             {"\t", ""}};

static void shorten(char *line)
{
    for (size_t k = 0; k < sizeof shortenings / sizeof *shortenings; k++) {
        size_t old = strlen(shortenings[k][0]), new = strlen(shortenings[k][1]);
        for (char *at = line; (at = strstr(at, shortenings[k][0]));) {
            memcpy(at, shortenings[k][1], new);
            memmove(at + new, at + old, strlen(at + old) + 1);
        }
    }
}

static bool opens_a_group_alone(const char *line)
{
    return strncmp(line, "<g ", 3) == 0 && !strchr(line + 1, '<');
}

void copy_svg(FILE *from, FILE *to)
{
    char *line = NULL, *group = NULL; /* the second waits, until it is known not to be empty */
    for (size_t room = 0; getline(&line, &room, from) > 0;) {
        if (strstr(line, "<text></text>"))
            continue;
        if (!strstr(line, "<text") && !strstr(line, "<tspan")) /* a label stays as it is */
            shorten(line);
        bool empty = group && strcmp(line, "</g>\n") == 0;
        if (group && !empty)
            fputs(group, to);
        free(group);
        group = opens_a_group_alone(line) ? strdup(line) : NULL;
        if (!group && !empty)
            fputs(line, to);
    }
    free(group);
    free(line);
}
