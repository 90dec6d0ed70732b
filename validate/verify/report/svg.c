/* gnuplot writes an element a line, and repeats every attribute on each. */
#include "validate/verify/report/svg.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "validate/verify/memory.h"

#define INHERITED " fill=\"none\" color=\"black\" font-family=\"Arial\""

/* What the root passes on, SVG's own defaults, and padding. */
static const char *const shortenings[][2] = {{"<g fill=\"none\"", "<g"},
                                             {" color=\"black\"", ""},
                                             {" font-family=\"Arial\"", ""},
                                             {" stroke-linecap=\"butt\"", ""},
                                             {" stroke-linejoin=\"miter\"", ""},
                                             {" stroke-width=\"1.00\"", ""},
                                             {".00\"", "\""},
                                             {"\t", " "},
                                             {"  ", " "},
                                             {"( ", "("},
                                             {", ", ","},
                                             {" '/>", "'/>"}};

typedef struct {
    FILE *out;
    char *group;     /* an opening tag, held back until its group is known not to be empty */
    char colour[32]; /* of the group that we have opened round a row of symbols; or "" */
} copy;

static bool begins(const char *line, const char *start)
{
    return strncmp(line, start, strlen(start)) == 0;
}

static void replace(char *line, const char *old, const char *shorter)
{
    for (char *at = line; (at = strstr(at, old));) {
        const char *rest = at + strlen(old);
        memmove(stpncpy(at, shorter, strlen(shorter)), rest, strlen(rest) + 1);
    }
}

/* The words of a label stay as they are. They hold no "<". */
static char *shorten(char *line)
{
    line += strspn(line, " \t");
    bool label = strstr(line, "<text") || strstr(line, "<tspan");
    char *title = begins(line, "<g id=") ? strstr(line, "<title>") : NULL;
    if (title) /* it would show the script's words under the pointer */
        memcpy(title, "\n", sizeof "\n");
    replace(line, "<tspan font-family=\"Arial\"", "<tspan");
    for (size_t k = 0; !label && k < sizeof shortenings / sizeof *shortenings; k++)
        replace(line, shortenings[k][0], shortenings[k][1]);
    return line;
}

static void share_colour(copy *c, char *line)
{
    char colour[sizeof c->colour] = "";
    const char *at = begins(line, "<use ") ? strstr(line, " color='rgb(") : NULL;
    if (at) {
        snprintf(colour, sizeof colour, "%.*s", (int)strcspn(at, ")") + 2, at);
        replace(line, colour, "");
    }
    if (strcmp(colour, c->colour) == 0)
        return;
    fputs(*c->colour ? "</g>\n" : "", c->out);
    if (*colour)
        fprintf(c->out, "<g%s>\n", colour);
    memcpy(c->colour, colour, sizeof colour);
}

static void copy_line(copy *c, char *line)
{
    bool ends_empty = c->group && strcmp(line, "</g>\n") == 0;
    if (c->group && !ends_empty)
        fputs(c->group, c->out);
    free(c->group);
    share_colour(c, line);
    c->group = begins(line, "<g") && !strchr(line + 1, '<') ? strdup(line) : NULL;
    if (begins(line, "<svg"))
        fprintf(c->out, "<svg" INHERITED "%s", line + strlen("<svg"));
    else if (!c->group && !ends_empty)
        fputs(line, c->out);
}

void copy_svg(const char *svg, FILE *to)
{
    copy c = {.out = to};
    while (*svg) {
        size_t length = strcspn(svg, "\n");
        length += svg[length] == '\n';
        char *line = must_exist(strndup(svg, length));
        replace(line, "<text></text>\n", "");
        char *brief = shorten(line);
        if (*brief)
            copy_line(&c, brief);
        free(line);
        svg += length;
    }
    free(c.group);
}
