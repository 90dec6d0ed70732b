#include "io/table_titles.h"

#include <stdio.h>
#include <string.h>

#include "base/status.h"

#define R_NAMES "r", "distance"
#define U_NAMES "u", "energy"
#define OTHER_R_NAMES "dist", "separation", "rij"
#define OTHER_U_NAMES "v", "e", "potential", "pot", "pe", "phi", "pmf"
#define FORCE_NAMES "f", "force"

/* What a title line says about the columns. */
enum { NO_NAMES, NAMES_IN_PROSE, MOSTLY_NAMES, COMPLETE_NAMES };

static const char NAME_ENDS[] = " ([/_^"; /* u (kT), U(r), u/kT, u_kT, r^2 */

bool at_table_row(const line_reader *in)
{
    return looks_numeric(in->field[0]) && (in->count <= 2 || looks_numeric(in->field[1]));
}

bool at_section_heading(const line_reader *in)
{
    return in->count >= 2 && IS(in->field[0], "N") && looks_numeric(in->field[1]);
}

/* Between blanks, a unit in brackets belongs to the name before it, and "columns:" to none. */
static void list_names(const char *header, char separator, column_list *c)
{
    line_reader line = {0};
    lines_set(&line, header);
    lines_split_at(&line, separator);
    *c = (column_list){.separator = separator};
    for (size_t k = 0; k < line.count && k < MOST_FIELDS; k++) {
        const char *name = line.field[k];
        if (!separator && c->count > 0 && (*name == '(' || *name == '[')) {
            char *last = c->each[c->count - 1].name;
            size_t length = strlen(last);
            copy_shortened(name, last + length, LONGEST_NAME - length);
        } else if (separator || !*name || name[strlen(name) - 1] != ':') {
            columns_add(c, name, name);
            char *quantity = c->each[c->count - 1].quantity;
            quantity[strcspn(quantity, NAME_ENDS)] = 0;
        }
    }
}

bool name_is_qualified(const file_column *column)
{
    return !label_is_unit(column->name + strlen(column->quantity));
}

/* Beside V, u_err is not the energy. */
static void prefer_plain_name(const column_list *l, const char *const *names, size_t *found,
                              int *index)
{
    size_t plain = 0;
    int last = NO_COLUMN;
    for (int k = 0; k < (int)l->count; k++)
        if (is_one_of(l->each[k].quantity, names) && !name_is_qualified(&l->each[k]))
            plain++, last = k;
    if (plain == 1)
        *found = 1, *index = last;
}

/* A quantity that two columns claim is in neither. Returns how many columns have a known name. */
static size_t find_quantities(table_columns *c)
{
    const column_list *l = &c->list;
    size_t r = FIND_COLUMN(l, &c->r, R_NAMES), u = FIND_COLUMN(l, &c->u, U_NAMES);
    size_t force = FIND_COLUMN(l, &c->force, FORCE_NAMES);
    r = r ? r : FIND_COLUMN(l, &c->r, OTHER_R_NAMES);
    u = u ? u : FIND_COLUMN(l, &c->u, OTHER_U_NAMES);
    size_t known = r + u + force;
    prefer_plain_name(l, (const char *const[]){R_NAMES, OTHER_R_NAMES, NULL}, &r, &c->r);
    prefer_plain_name(l, (const char *const[]){U_NAMES, OTHER_U_NAMES, NULL}, &u, &c->u);
    bool sentence = FIND_COLUMN(l, &(int){0}, "vs", "vs.", "versus", "against", "of");
    c->r = r == 1 && !sentence ? c->r : NO_COLUMN;
    c->u = u == 1 && !sentence ? c->u : NO_COLUMN;
    c->force = force == 1 ? c->force : NO_COLUMN;
    return known;
}

static bool has_energy(const column_list *c)
{
    return FIND_COLUMN(c, &(int){0}, U_NAMES, OTHER_U_NAMES) > 0;
}

bool header_lacks_energy(const table_titles *t)
{
    table_columns c;
    list_names(t->header, 0, &c.list);
    find_quantities(&c);
    return c.r != NO_COLUMN && c.force != NO_COLUMN && !has_energy(&c.list);
}

static int weight_as(const char *title, char separator)
{
    table_columns c;
    list_names(title, separator, &c.list);
    size_t known = find_quantities(&c);
    bool both = c.r != NO_COLUMN && c.u != NO_COLUMN;
    if (c.list.count < 2 || 2 * known < c.list.count)
        return both ? NAMES_IN_PROSE : NO_NAMES;
    return both || (c.force != NO_COLUMN && !has_energy(&c.list)) ? COMPLETE_NAMES : MOSTLY_NAMES;
}

/* An empty cell between tabs may be there only to line the columns up. */
static bool fits_as(line_reader *row, const char *header, char separator, table_columns *c)
{
    list_names(header, separator, &c->list);
    for (size_t k = 1; separator == '\t' && k < c->list.count; k++)
        if (!*c->list.each[k].name)
            return false;
    lines_split_at(row, 0);
    return c->list.count > 1 && columns_fit(&c->list, row);
}

/* The row is cut into cells at its own separator, or at the header's since a cell may hold another
 * or a #; or else into fields. The first way that gives r and u is taken, or else the last that
 * fits. */
bool name_columns(const line_reader *in, const table_titles *t, table_columns *c)
{
    line_reader row = *in;
    line_reader header = {0};
    lines_set(&header, t->header);
    char of_header = lines_separator(&header);
    const char separators[] = {lines_separator(in), strchr(in->text, of_header) ? of_header : 0, 0};
    bool named = false;
    for (size_t k = 0; k < sizeof separators; k++) {
        table_columns tried;
        if (!fits_as(&row, t->header, separators[k], &tried))
            continue;
        *c = tried;
        named = true;
        find_quantities(c);
        if (c->r != NO_COLUMN && c->u != NO_COLUMN)
            break;
    }
    if (!named)
        *c = (table_columns){.r = NO_COLUMN, .u = NO_COLUMN, .force = NO_COLUMN};
    while (!named && c->list.count < in->count && columns_add(&c->list, "", ""))
        continue;
    return named;
}

static void unit_of_column(const file_column *named, const file_column *below, char *unit)
{
    unit_from_label(named->name + strlen(named->quantity), unit);
    char label[LONGEST_NAME + 1];
    snprintf(label, sizeof label, "(%s", below ? below->name : "");
    unit_from_label(label, unit);
}

void units_from_header(const table_titles *t, const table_columns *c, declared_units *units)
{
    column_list below;
    list_names(t->below, c->list.separator, &below);
    bool has_units = below.count == c->list.count;
    unit_of_column(&c->list.each[c->r], has_units ? &below.each[c->r] : NULL, units->length);
    unit_of_column(&c->list.each[c->u], has_units ? &below.each[c->u] : NULL, units->energy);
}

/* Under a header, a line with any number is a row, so that one with a typo in r is not skipped. */
static bool fits_header(const line_reader *in, const table_titles *t)
{
    table_columns c;
    if (t->weight == NO_NAMES || !strpbrk(in->text, "0123456789") || !name_columns(in, t, &c))
        return false;
    line_reader row = *in;
    columns_fit(&c.list, &row);
    if (t->weight >= MOSTLY_NAMES)
        return lines_numbers_in(in) > 0 || lines_numbers_in(&row) > 1;
    return c.r != NO_COLUMN && (size_t)c.r < row.count && looks_numeric(row.field[c.r]);
}

/* It may lack the cell that began with the #, or an empty one before that. */
void count_commented_row(const line_reader *in, const char *comment, char separator,
                         commented_rows *rows)
{
    line_reader row = {0};
    lines_set(&row, comment);
    lines_split_at(&row, separator);
    size_t numbers = lines_numbers_in(&row);
    if (numbers >= 2 && (separator || 2 * numbers > row.count) && rows->count++ == 0)
        rows->first = in->number;
}

/* Of several title lines, the header is the last of those with the greatest weight. A line in a
 * comment needs more than a name or two in a sentence. */
static void take_title(const line_reader *in, bool comment, size_t *header_line, table_titles *t)
{
    int weight = weight_as(in->text, 0), as_cells = weight_as(in->text, lines_separator(in));
    weight = as_cells > weight ? as_cells : weight;
    bool unclaimed = t->weight == NO_NAMES && (t->commented || !*t->header);
    units_from_text(in->text, &t->units);
    if (weight >= t->weight && (!comment || weight >= MOSTLY_NAMES || unclaimed)) {
        memcpy(t->header, in->text, strlen(in->text) + 1);
        *t->below = 0;
        t->weight = comment && weight < MOSTLY_NAMES ? NO_NAMES : weight;
        t->commented = comment;
        *header_line = in->number;
    } else if (in->number == *header_line + 1 && comment == t->commented) {
        memcpy(t->below, in->text, strlen(in->text) + 1);
    }
    size_t numbers = lines_numbers_in(in);
    bool below_header = t->weight >= MOSTLY_NAMES && *header_line < in->number;
    const char *mark = comment ? NULL : strchr(in->text, '#');
    if (below_header && !t->commented && (comment || mark))
        count_commented_row(in, mark ? mark + 1 : in->text, lines_separator(in),
                            &t->commented_rows);
    if (!comment && in->count > 1 && (2 * numbers >= in->count || (below_header && numbers > 1)))
        t->doubtful = in->number;
}

shsd_status skip_titles(line_reader *in, table_titles *t, shsd_error *error)
{
    enum { MOST_TITLES = 10000 };
    *t = (table_titles){0};
    size_t header_line = 0;
    for (int titles = 0; titles < MOST_TITLES; titles++) {
        bool comment = false;
        TRY(lines_next_or_comment(in, &comment, error));
        if (!comment) {
            if (in->count == 0 || at_section_heading(in) || (at_table_row(in) && in->count > 1) ||
                fits_header(in, t))
                return SHSD_OK;
            if (at_table_row(in) && looks_numeric(t->keyword))
                return BAD_LINE(in, error, "there is one column, and there must be two: r and u");
            copy_shortened(in->field[0], t->keyword, sizeof t->keyword);
        }
        take_title(in, comment, &header_line, t);
    }
    return BAD_LINE(in, error, "there can be at most %d lines above the rows", MOST_TITLES);
}
