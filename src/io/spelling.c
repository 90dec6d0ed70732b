#include "io/spelling.h"

#include <stdio.h>
#include <string.h>

#include "base/status.h"

enum { LONGEST_WORD = 64 };

/* Case and the kind of dash make no difference. */
static int plain(char c)
{
    return c == '_' ? '-' : c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

static bool alike(char a, char b)
{
    return plain(a) == plain(b);
}

static bool begins(const char *start, const char *name)
{
    while (*start && alike(*start, *name))
        start++, name++;
    return !*start;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* The fewest insertions, deletions, substitutions and swaps of neighbours that turn the first m
 * letters of a into the first n of b. */
static size_t edit_distance(const char *a, size_t m, const char *b, size_t n)
{
    unsigned char d[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (size_t i = 0; i <= m; i++)
        for (size_t j = 0; j <= n; j++) {
            size_t edits = i + j;
            if (i && j)
                edits = least(least(d[i - 1][j], d[i][j - 1]) + 1,
                              d[i - 1][j - 1] + !alike(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && alike(a[i - 1], b[j - 2]) && alike(a[i - 2], b[j - 1]))
                edits = least(edits, d[i - 2][j - 2] + 1);
            d[i][j] = (unsigned char)edits;
        }
    return d[m][n];
}

static void list_choice(spelling *s, const char *name)
{
    size_t used = strlen(s->choices), room = sizeof s->choices - used;
    if (strstr(s->choices, "..."))
        return;
    bool fits = strlen(name) + sizeof ", , ..." <= room;
    snprintf(s->choices + used, room, "%s%s", used ? ", " : "", fits ? name : "...");
}

void spelling_consider(spelling *s, const char *name)
{
    list_choice(s, name);
    size_t m = strnlen(s->word, LONGEST_WORD), n = strnlen(name, LONGEST_WORD);
    size_t longer = m > n ? m : n, most = (2 * longer + 1) / 5, distance = longer - least(m, n);
    if (m >= 3 && m < n && begins(s->word, name))
        distance = 1;          /* an abbreviation is one slip, however much it leaves out */
    else if (distance <= most) /* the lengths alone rule out most names */
        distance = edit_distance(s->word, m, name, n);
    if (distance <= most && (!s->nearest || distance < s->distance)) {
        s->nearest = name;
        s->distance = distance;
    }
}

shsd_status spelling_refuse(const spelling *s, const char *place, const char *kind,
                            shsd_error *error)
{
    char guess[LONGEST_WORD + 32] = ".";
    if (s->nearest)
        snprintf(guess, sizeof guess, "; did you mean '%s'?", s->nearest);
    return FAIL(error, SHSD_BAD_INPUT, "%s%sunknown %s '%.*s'%s The choices are %s",
                place ? place : "", place ? ": " : "", kind, LONGEST_WORD, s->word, guess,
                s->choices);
}
