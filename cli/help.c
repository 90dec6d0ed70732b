/* --help, all of it from the tables of commands and options. */
#include <string.h>

#include "cli/command.h"
#include "config/observers.h"
#include "measure/observers.h"

enum { MARGIN = 24, WIDTH = 80 };

void print_overview(FILE *out)
{
    fputs("Stochastic Hard-Sphere Dynamics, in units where D = m = kT = 1.\n\n"
          "usage: shsd COMMAND [OPTION ...]\n\n",
          out);
    for (const command *const *c = commands; *c; c++)
        fprintf(out, "  %-10s%s\n", (*c)->name, (*c)->purpose);
    fprintf(out,
            "\n'shsd COMMAND --help' lists a command's options. To begin, try\n"
            "  shsd run %s\n\n"
            "Exit status: 0 done, 1 a check did not pass, 2 bad input, 3 could not finish.\n",
            run_command.example);
}

/* The line so far ends at `column`; the text goes between the margin and the width. */
static void print_wrapped(const char *text, int column, FILE *out)
{
    for (bool first = true; *text; first = false) {
        int length = (int)strcspn(text, " ");
        if (first ? column >= MARGIN - 1 : column + 1 + length > WIDTH) {
            fputc('\n', out);
            column = 0;
        }
        column += fprintf(out, "%*s%.*s", column < MARGIN ? MARGIN - column : 1, "", length, text);
        text += length + strspn(text + length, " ");
    }
    fputc('\n', out);
}

static const char *choice_at(const option *o, size_t index)
{
    if (o->choices)
        return o->choices[index];
    const observer_type *type = o->check == check_observer_names ? observer_type_at(index) : NULL;
    return type ? type->name : NULL;
}

static const char *allowed_values(arena *a, const option *o)
{
    const char *text = arena_format(a, "%s", option_limits(o).text), *choice = NULL;
    for (size_t k = 0; (choice = choice_at(o, k)); k++)
        text = arena_format(a, "%s%s%s", text, *text ? ", " : "", choice);
    return text;
}

static void print_option(const option *o, FILE *out)
{
    arena a = {0};
    const char *values = allowed_values(&a, o);
    int column = fprintf(out, "  --%s %s", o->name, o->placeholder ? o->placeholder : "");
    print_wrapped(o->help, column, out);
    if (*values)
        print_wrapped(arena_format(&a, "[%s]", values), 0, out);
    arena_release(&a);
}

static void print_for(const command *c, const option *o, FILE *out)
{
    const option *own = c->reworded ? option_named(c->reworded, o->name) : NULL;
    print_option(own ? own : o, out);
}

void print_help(const command *c, FILE *out)
{
    fprintf(out, "%s\n\nusage:   shsd %s %s\nexample: shsd %s %s\n\n", c->purpose, c->name,
            c->usage, c->name, c->example);
    if (strstr(c->usage, "STATE"))
        fputs("STATE is --phi or --density, with --chi, and optionally --potential.\n\n", out);
    bool simulated = false;
    const option *o = NULL;
    for (size_t k = 0; (o = command_option(c, k, &simulated)); k++)
        print_for(c, o, out);
    print_option(&(option){"help", AS_FLAG, HELP(NULL, "print this")}, out);
    print_option(&(option){"version", AS_FLAG, HELP(NULL, "print the version")}, out);
}
