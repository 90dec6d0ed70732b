/* An option is a named field of a struct, with the values that it may take. One line of a table
 * describes it, and reading, checking, writing and help all follow from that line. */
#ifndef CONFIG_OPTION_H
#define CONFIG_OPTION_H

#include "shsd_base.h"

enum { OPTION_TEXT = 1024, OPTION_LINES = 32768 }; /* the second is for long lists of lines */

typedef enum {
    AS_REAL,   /* double; inf is allowed where `most` is infinite */
    AS_WHOLE,  /* uint64_t */
    AS_SIDES,  /* vec, from one number or three */
    AS_VECTOR, /* vec, from three numbers */
    AS_CHOICE, /* an enum: the index in `choices` */
    AS_TEXT,   /* char[OPTION_TEXT] or char[OPTION_LINES], not empty */
    AS_FLAG    /* bool: true or false, yes or no; on a command line, just the name */
} option_kind;

typedef struct {
    const char *name; /* without the dashes; NULL ends a table */
    option_kind kind;
    size_t offset;
    size_t size;                /* of a field of text */
    double least, most;         /* of a number, or of each component */
    const char *const *choices; /* ended by NULL. An empty one has no name: only 0 can be that */
    shsd_status (*check)(const char *text, shsd_error *error); /* optional, for text */
    const char *placeholder;                                   /* for the value, in the help */
    const char *help;
    const char *serves; /* if only an observer reads it, its name in --measure, or "" for any */
    const char
        *setting; /* and the name of the setting that it gives, in any observer that has one */
    bool repeats; /* text that may be given again: each value adds a line */
} option;

/* The parts of a line: {"dt", REAL(shsd_options, dt, 1e-12, 1e3), HELP("X", "the time step")}.
 * A field of the wrong type does not compile. */
#define FIELD_OF(owner, field, type)                                                               \
    .offset = _Generic(((owner *)0)->field, __typeof__(type) : offsetof(owner, field))
#define REAL(owner, field, a, b) AS_REAL, FIELD_OF(owner, field, double), .least = (a), .most = (b)
#define WHOLE(owner, field, a, b)                                                                  \
    AS_WHOLE, FIELD_OF(owner, field, uint64_t), .least = (a), .most = (b)
#define SIDES(owner, field, a, b) AS_SIDES, FIELD_OF(owner, field, vec), .least = (a), .most = (b)
#define VECTOR(owner, field, a, b) AS_VECTOR, FIELD_OF(owner, field, vec), .least = (a), .most = (b)
#define CHOICE(owner, field, names) AS_CHOICE, FIELD_OF(owner, field, unsigned), .choices = (names)
#define TEXT(owner, field)                                                                         \
    AS_TEXT, FIELD_OF(owner, field, char *), .size = sizeof(((owner *)0)->field)
#define FLAG(owner, field) AS_FLAG, FIELD_OF(owner, field, bool)
#define SERVES(observer, name) .serves = (observer), .setting = (name)
#define HELP(value, line) .placeholder = (value), .help = (line)

/* NULL if the table has none of that name. */
const option *option_named(const option *table, const char *name);

/* Whether a list of words, with blanks between, has this one. */
bool is_listed(const char *name, const char *list);

/* Sets the option's field in `owner`. A refused value leaves it as it was. */
shsd_status option_read(const option *o, void *owner, const char *text, shsd_error *error);

typedef struct {
    char text[OPTION_LINES];
} option_text;

/* The field as text that option_read() turns back into the same bits. */
option_text option_value(const option *o, const void *owner);

/* Whether the field is zero, false or empty. */
bool option_is_zero(const option *o, const void *owner);

/* Such as "a number from 1e-12 to 1000"; empty unless it takes numbers. */
option_text option_limits(const option *o);

/* "1,2" is read as 1.2, with a note, since it may have been meant as a list. */
bool has_decimal_comma(const option *o, const char *text);
void explain_decimal_comma(const option *o, const void *owner, shsd_error *note);

#endif
