/* An XYZ heading is the count and a line of comment. In extended XYZ the comment holds pairs of
 * key=value, with quotes or brackets around a value that has blanks. */
#include <string.h>

#include "base/status.h"
#include "io/frame_heading.h"
#include "io/number.h"

static const char BLANKS[] = " \t";
static const char BETWEEN_ITEMS[] = " \t,[]{}\"'";

/* The end of the word or value that begins at `at`. A quote that is never closed is a letter. */
static char *end_of(char *at, const char *stops)
{
    for (int depth = 0; *at && (depth > 0 || !strchr(stops, *at)); at++) {
        char *closing = *at == '"' || *at == '\'' ? strchr(at + 1, *at) : NULL;
        while (closing && closing[-1] == '\\')
            closing = strchr(closing + 1, *at);
        depth += (*at == '[' || *at == '{') - (*at == ']' || *at == '}');
        if (closing)
            at = closing;
    }
    return at;
}

/* Cuts the next pair out of the text. A word that stands alone has no value. */
static char *take_pair(char **text, char **value)
{
    char *key = *text + strspn(*text, BLANKS), *key_end = end_of(key, " \t=");
    *text = key_end + strspn(key_end, BLANKS);
    *value = NULL;
    if (**text == '=') {
        *value = *text + 1 + strspn(*text + 1, BLANKS);
        *text = end_of(*value, BLANKS);
        if (**text)
            *(*text)++ = 0;
    }
    *key_end = 0;
    return key;
}

static bool take_numbers(char *list, int count, double *numbers)
{
    char *rest = NULL, *item = strtok_r(list, BETWEEN_ITEMS, &rest);
    for (int k = 0; k < count; k++, item = strtok_r(NULL, BETWEEN_ITEMS, &rest))
        if (!item || !parse_number(item, &numbers[k]) || !isfinite(numbers[k]))
            return false;
    return !item;
}

/* Some programs give a cell of zeros for none, and those that start from angles leave 1e-16. */
static shsd_status read_lattice(const line_reader *in, char *list, frame_heading *h,
                                shsd_error *error)
{
    double cell[9];
    if (!take_numbers(list, 9, cell))
        return BAD_LINE(in, error,
                        "Lattice must be nine numbers with decimal points, as in "
                        "Lattice=\"9.5 0 0 0 9.5 0 0 0 9.5\"");
    h->side = vec_of(cell[0], cell[4], cell[8]);
    for (int k = 0; k < 9; k++)
        if (k % 4 && fabs(cell[k]) > 1e-12 * fabs(h->side.at[k / 3]))
            return TILTED(in, error);
    bool none = cell[0] == 0 && cell[4] == 0 && cell[8] == 0;
    if (!none && (cell[0] <= 0 || cell[4] <= 0 || cell[8] <= 0))
        return BAD_LINE(in, error, "each of the three sides in Lattice must be positive");
    return SHSD_OK;
}

/* One answer stands for all three axes. */
static shsd_status read_pbc(const line_reader *in, char *list, frame_heading *h, shsd_error *error)
{
    int count = 0;
    char *rest = NULL, *item = strtok_r(list, BETWEEN_ITEMS, &rest);
    for (; item && count < 3 && IS(item, "T", "true", "1", "F", "false", "0"); count++) {
        for (int axis = count; axis < 3; axis++)
            h->periodic[axis] = IS(item, "T", "true", "1");
        item = strtok_r(NULL, BETWEEN_ITEMS, &rest);
    }
    if (item || count % 2 == 0)
        return BAD_LINE(in, error, "pbc must be T or F for each axis, as in pbc=\"T F T\"");
    return SHSD_OK;
}

/* Momenta come before velocities: ASE changes only them, and carries other columns along. */
static void place_property(const char *name, uint64_t width, frame_heading *h)
{
    frame_columns *c = &h->columns;
    int first = (int)c->count, *vector = NULL;
    if (width == 1 && IS(name, "id"))
        c->id = first;
    else if (width == 1 && IS(name, "masses"))
        c->mass = first;
    else if (width == 1 && IS(name, "bead"))
        c->bead = first;
    else if (width == 3 && IS(name, "pos", "positions"))
        vector = c->position;
    else if (width == 3 && IS(name, "image"))
        vector = c->image;
    else if (width == 3 && IS(name, "momenta"))
        vector = c->velocity, h->momenta = true;
    else if (width == 3 && !h->momenta && IS(name, "vel", "velo", "velocity", "velocities"))
        vector = c->velocity;
    for (int axis = 0; vector && axis < 3; axis++)
        vector[axis] = first + axis;
    c->count += width;
}

static shsd_status read_properties(const line_reader *in, char *list, frame_heading *h,
                                   shsd_error *error)
{
    static const char between[] = ":\"' ";
    char *rest = NULL;
    h->columns = NO_COLUMNS;
    h->momenta = false;
    for (char *name = strtok_r(list, between, &rest); name; name = strtok_r(NULL, between, &rest)) {
        const char *type = strtok_r(NULL, between, &rest), *count = strtok_r(NULL, between, &rest);
        uint64_t width = 0;
        if (!count || !IS(type, "S", "R", "I", "L") || !parse_whole(count, &width) || width == 0)
            return BAD_LINE(in, error,
                            "in Properties, '%.40s' needs a type and a count, as in pos:R:3", name);
        if (width > MOST_FIELDS - h->columns.count)
            return BAD_LINE(in, error, "a frame can have at most %d columns", MOST_FIELDS);
        place_property(name, width, h);
    }
    if (!h->momenta)
        h->columns.mass = NO_COLUMN;
    if (h->columns.position[0] == NO_COLUMN)
        return BAD_LINE(in, error, "Properties must have pos:R:3");
    return SHSD_OK;
}

static shsd_status read_comment(const line_reader *in, frame_heading *h, shsd_error *error)
{
    char comment[sizeof in->text];
    memcpy(comment, in->text, strlen(in->text) + 1);
    bool says_pbc = false;
    for (char *text = comment, *value = NULL; *text;) {
        const char *key = take_pair(&text, &value);
        if (!value)
            continue;
        says_pbc |= IS(key, "pbc");
        if (IS(key, "Lattice"))
            TRY(read_lattice(in, value, h, error));
        else if (IS(key, "Properties"))
            TRY(read_properties(in, value, h, error));
        else if (IS(key, "pbc"))
            TRY(read_pbc(in, value, h, error));
        else if (IS(key, "Origin") && !take_numbers(value, 3, h->corner.at))
            h->corner = vec_of(0, 0, 0); /* then it says where the file came from */
    }
    for (int axis = 0; !says_pbc && axis < 3; axis++)
        h->periodic[axis] = h->side.x > 0;
    return SHSD_OK;
}

shsd_status read_xyz_heading(line_reader *in, frame_heading *h, shsd_error *error)
{
    int64_t count = 0;
    if (in->count > 1)
        return BAD_LINE(in, error,
                        "a frame must begin with the number of particles alone (XYZ) or with "
                        "ITEM: (a LAMMPS dump), not with '%.40s'",
                        in->text);
    TRY(lines_whole(in, 0, "the number of particles", 0, MOST_FRAME_ROWS, &count, error));
    *h = (frame_heading){.count = (size_t)count, .columns = NO_COLUMNS};
    for (int axis = 0; axis < 3; axis++)
        h->columns.position[axis] = 1 + axis;
    TRY(lines_next_whole(in, error));
    return read_comment(in, h, error);
}
