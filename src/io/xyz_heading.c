/* An XYZ heading is the count and a line of comment. In extended XYZ the comment holds pairs of
 * key=value, with quotes or brackets around a value that has blanks. */
#include <string.h>

#include "base/status.h"
#include "io/frame_heading.h"
#include "io/number.h"

static const char BLANKS[] = " \t";
static const char BETWEEN_ITEMS[] = " \t,[]{}\"'";

/* Within quotes, a backslash escapes the next character. NULL if the quote is never closed. */
static char *closing_quote(char *opening)
{
    char *at = opening + 1;
    while (*at && *at != *opening)
        at += 1 + (*at == '\\' && at[1]);
    return *at ? at : NULL;
}

/* The end of the key or value that begins at `at`. A quote or a bracket that is never closed, or
 * that stands within a word, is a letter. */
static char *end_of(char *at, const char *stops)
{
    char *closing = *at == '"' || *at == '\'' ? closing_quote(at) : NULL;
    int depth = *at == '[' || *at == '{';
    for (char *c = at + 1; depth > 0 && *c; c++) {
        depth += (*c == '[' || *c == '{') - (*c == ']' || *c == '}');
        closing = depth == 0 ? c : NULL;
    }
    at = closing ? closing : at;
    return at + strcspn(at, stops);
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
    bool quoted = key_end > key + 1 && strchr("\"'", *key) && key_end[-1] == *key;
    key_end[-quoted] = 0;
    return key + quoted;
}

static bool take_numbers(char *list, int count, double *numbers)
{
    char *rest = NULL, *item = strtok_r(list, BETWEEN_ITEMS, &rest);
    for (int k = 0; k < count; k++, item = strtok_r(NULL, BETWEEN_ITEMS, &rest))
        if (!item || !parse_number(item, &numbers[k]) || !isfinite(numbers[k]))
            return false;
    return !item;
}

static shsd_status read_lattice(const line_reader *in, char *list, frame_heading *h,
                                shsd_error *error)
{
    double edges[9];
    if (!take_numbers(list, 9, edges))
        return BAD_LINE(in, error,
                        "Lattice must be nine numbers with decimal points, as in "
                        "Lattice=\"9.5 0 0 0 9.5 0 0 0 9.5\"");
    return take_edges(in, edges, h, error);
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

static shsd_status read_obstacle_volume(const line_reader *in, char *value, frame_heading *h,
                                        shsd_error *error)
{
    if (!take_numbers(value, 1, &h->obstacle_volume) || h->obstacle_volume < 0)
        return BAD_LINE(in, error, "obstacle_volume must be one number, 0 or more");
    return SHSD_OK;
}

/* What a dump would call a property's column; empty if it is of no use. */
static const char *quantity_of(const char *name, uint64_t width, uint64_t k)
{
    static const char *const vectors[][3] = {
        {"x", "y", "z"}, {"ix", "iy", "iz"}, {"px", "py", "pz"}, {"vx", "vy", "vz"}};
    if (width == 1)
        return IS(name, "masses")                                                        ? "mass"
               : IS(name, "bead")                                                        ? "i_bead"
               : IS(name, "id", "species", "type", "typelabel", "mol", "mass", "radius") ? name
                                                                                         : "";
    int vector = IS(name, "pos", "positions")                        ? 0
                 : IS(name, "image")                                 ? 1
                 : IS(name, "momenta")                               ? 2
                 : IS(name, "vel", "velo", "velocity", "velocities") ? 3
                                                                     : -1;
    return width == 3 && vector >= 0 ? vectors[vector][k] : "";
}

static shsd_status read_properties(const line_reader *in, char *list, column_list *c,
                                   shsd_error *error)
{
    static const char between[] = ":\"' ";
    char *rest = NULL;
    c->count = 0;
    for (char *name = strtok_r(list, between, &rest); name; name = strtok_r(NULL, between, &rest)) {
        const char *type = strtok_r(NULL, between, &rest), *count = strtok_r(NULL, between, &rest);
        uint64_t width = 0;
        if (!count || !IS(type, "S", "R", "I", "L") || !parse_whole(count, &width) || width == 0)
            return BAD_LINE(in, error,
                            "in Properties, '%.40s' needs a type and a count, as in pos:R:3", name);
        for (uint64_t k = 0; k < width; k++)
            if (!columns_add(c, name, quantity_of(name, width, k)))
                return BAD_LINE(in, error, "a frame can have at most %d columns", MOST_FIELDS);
    }
    if (!FIND_COLUMN(c, &(int){0}, "x"))
        return BAD_LINE(in, error, "Properties must have pos:R:3");
    return SHSD_OK;
}

/* A stray quote or backslash can hide a key inside the value before it. */
static void note_hidden_keys(const line_reader *in, const char *text, note_list *notes)
{
    static const char *const keys[] = {"Lattice=", "Properties=", "pbc=", "obstacle_volume="};
    for (size_t k = 0; k < sizeof keys / sizeof *keys; k++)
        if (strstr(text, keys[k]))
            explain(notes_new(notes),
                    "%.200s:%zu: %s stands within quotes or brackets, so it is not used", in->path,
                    in->number, keys[k]);
}

static shsd_status read_comment(const line_reader *in, frame_heading *h, note_list *notes,
                                shsd_error *error)
{
    char comment[sizeof in->text];
    copy_with_plain_signs(in->text, comment);
    units_from_text(comment, &h->units);
    bool says_pbc = false;
    for (char *text = comment, *value = NULL; *text;) {
        const char *key = take_pair(&text, &value);
        note_hidden_keys(in, value ? value : key, notes);
        if (!value)
            continue;
        says_pbc |= IS(key, "pbc");
        if (IS(key, "Lattice"))
            TRY(read_lattice(in, value, h, error));
        else if (IS(key, "shear_rate")) /* although this frame may happen to be upright */
            return TILTED(in, error);
        else if (IS(key, "Properties"))
            TRY(read_properties(in, value, &h->columns.list, error));
        else if (IS(key, "pbc"))
            TRY(read_pbc(in, value, h, error));
        else if (IS(key, "obstacle_volume"))
            TRY(read_obstacle_volume(in, value, h, error));
        else if (IS(key, "Time", "step", "Timestep"))
            take_numbers(value, 1, IS(key, "Time") ? &h->time : &h->step);
        else if (IS(key, "Origin") && !take_numbers(value, 3, h->corner.at))
            h->corner = vec_of(0, 0, 0); /* then it says where the file came from */
    }
    for (int axis = 0; !says_pbc && axis < 3; axis++)
        h->periodic[axis] = h->side.x > 0;
    return SHSD_OK;
}

/* Whether the comment is a header, such as "id type x y z", with a name for each field of a row.
 * Going back is slow in a compressed file, so only one row of the whole file is looked ahead at. */
static shsd_status find_header(line_reader *in, frame_heading *h, shsd_error *error)
{
    column_list *c = &h->columns.list;
    lines_set(in, in->text + strspn(in->text, "# \t"));
    int x = NO_COLUMN;
    bool names = columns_add_fields(c, in, 0, NULL) == SHSD_OK &&
                 FIND_COLUMN(c, &x, "x", "y", "z") == 3 && (c->count > 4 || x != 1) &&
                 IS(c->each[0].name, "id", "type", "element", "species", "atom", "name", "x");
    if (names && h->count > 0 && h->row_width == 0) {
        line_place rows = lines_place(in);
        TRY(lines_next(in, error));
        h->row_width = in->count;
        TRY(lines_return(in, rows, error));
    }
    if (!names || c->count != h->row_width)
        c->count = 0;
    return SHSD_OK;
}

shsd_status read_xyz_heading(line_reader *in, frame_heading *h, note_list *notes, shsd_error *error)
{
    int64_t count = 0;
    if (in->count > 1)
        return BAD_LINE(in, error,
                        "a frame must begin with the number of particles alone (XYZ), with ITEM: "
                        "(a LAMMPS dump), or with a title and a line such as '500 atoms' (a LAMMPS "
                        "data file), not with '%.40s'",
                        in->text);
    TRY(lines_whole(in, 0, "the number of particles", 0, MOST_FRAME_ROWS, &count, error));
    h->count = (size_t)count;
    TRY(lines_next_whole(in, error));
    TRY(read_comment(in, h, notes, error));
    column_list *c = &h->columns.list;
    if (c->count == 0) {
        TRY(find_header(in, h, error));
        if (c->count > 0)
            explain(notes_new(notes),
                    "%.200s:%zu: the comment is taken as the names of the columns", in->path,
                    in->number);
    }
    if (c->count == 0) {
        columns_add_words(c, "species x y z");
        c->open = true;
    }
    return find_frame_columns(in, &h->columns, error);
}
