#include "io/units.h"

#include <stdio.h>
#include <string.h>

#include "io/lines.h"

enum { ROOM = sizeof(declared_units){0}.energy };

static void declare(const char *name, char unit[ROOM])
{
    if (!*unit)
        copy_shortened(name, unit, ROOM);
}

void units_from_style(const char *style, declared_units *units)
{
    static const struct {
        const char *style, *energy, *length;
    } styles[] = {{"real", "kcal/mol", "angstroms"}, {"metal", "eV", "angstroms"},
                  {"si", "joules", "metres"},        {"cgs", "ergs", "centimetres"},
                  {"electron", "hartrees", "bohrs"}, {"micro", "femtojoules", "micrometres"},
                  {"nano", "zeptojoules", "nm"}};
    for (size_t k = 0; k < sizeof styles / sizeof *styles; k++)
        if (IS(style, styles[k].style)) {
            declare(styles[k].energy, units->energy);
            declare(styles[k].length, units->length);
        }
}

void units_from_text(const char *text, declared_units *units)
{
    static const char between[] = " \t#@,;:=.()[]{}/_*\"'-0123456789";
    char plain[LONGEST_LINE + 1], *rest = NULL;
    copy_with_plain_signs(text, plain);
    const char *former = "";
    for (char *word = strtok_r(plain, between, &rest); word;
         former = word, word = strtok_r(NULL, between, &rest)) {
        if (IS(former, "units"))
            units_from_style(word, units);
        if (IS(word, "kJ", "kcal"))
            declare(IS(word, "kJ") ? "kJ/mol" : "kcal/mol", units->energy);
        if (IS(word, "eV", "meV", "hartree", "hartrees", "Ry", "rydberg", "joule", "joules", "zJ"))
            declare(word, units->energy);
        if (IS(word, "nm", "\u00C5", "\u212B", "Ang", "angstrom", "angstroms", "\u00C5ngstr\u00F6m",
               "bohr", "bohrs", "\u00B5m", "\u03BCm", "microns"))
            declare(word, units->length);
    }
}

static bool is_reduced(const char *name)
{
    return IS(name, "-", "1", "r", "D", "kT", "kBT", "k_BT", "kB T", "k_B T", "k T", "sigma",
              "\u03C3", "eps", "epsilon", "\u03B5", "lj", "reduced");
}

/* What follows the argument in U(r) or V(x). */
static const char *after_argument(const char *label)
{
    if (strncmp(label, "(r)", 3) == 0 || strncmp(label, "(x)", 3) == 0)
        label += 3;
    return label + strspn(label, " ");
}

bool label_is_unit(const char *label)
{
    declared_units named = {0};
    label = after_argument(label);
    units_from_text(label, &named);
    return !*label || strchr("([/", *label) || is_reduced(label + (*label == '_')) ||
           *named.energy || *named.length;
}

void unit_from_label(const char *label, char unit[ROOM])
{
    label = after_argument(label);
    if (!*label || !strchr("([/", *label))
        return;
    label += strspn(label, "([/ ");
    char name[ROOM];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(label, ")]"), label);
    if (!*name)
        return;
    *unit = 0;
    if (!is_reduced(name))
        declare(name, unit);
}
