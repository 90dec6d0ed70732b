#include "io/columns.h"

#include <stdio.h>
#include <string.h>

#include "base/status.h"

bool columns_add(column_list *c, const char *name, const char *quantity)
{
    if (c->count == MOST_FIELDS)
        return false;
    file_column *added = &c->each[c->count++];
    *added = (file_column){0};
    copy_shortened(name, added->name, sizeof added->name);
    copy_shortened(quantity, added->quantity, sizeof added->quantity);
    return true;
}

void columns_add_words(column_list *c, const char *words)
{
    for (size_t length = 0; *words; words += length + strspn(words + length, " ")) {
        char word[LONGEST_NAME];
        length = strcspn(words, " ");
        snprintf(word, sizeof word, "%.*s", (int)length, words);
        columns_add(c, word, word);
    }
}

shsd_status columns_add_fields(column_list *c, const line_reader *in, size_t first,
                               shsd_error *error)
{
    if (in->count > MOST_FIELDS)
        return BAD_LINE(in, error, "there can be at most %zu columns", MOST_FIELDS - first);
    for (size_t k = first; k < in->count; k++)
        columns_add(c, in->field[k], in->field[k]);
    return SHSD_OK;
}

size_t columns_find(const column_list *c, int *index, const char *const *quantities)
{
    size_t found = 0;
    *index = NO_COLUMN;
    for (int k = (int)c->count; k-- > 0;)
        if (is_one_of(c->each[k].quantity, quantities)) {
            *index = k;
            found++;
        }
    return found;
}

int columns_use(column_list *c, int index)
{
    if (index != NO_COLUMN)
        c->each[index].used = true;
    return index;
}

shsd_status columns_take(column_list *c, const line_reader *in, const char *quantity, int *index,
                         shsd_error *error)
{
    if (FIND_COLUMN(c, index, quantity) > 1)
        return BAD_LINE(in, error, "two columns are named '%s', or mean the same",
                        c->each[*index].name);
    columns_use(c, *index);
    return SHSD_OK;
}

/* In an open list, only the columns up to the last that is used have to be there. */
static size_t fewest_fields(const column_list *c)
{
    size_t count = c->count;
    while (c->open && count > 0 && !c->each[count - 1].used)
        count--;
    return count;
}

bool columns_fit(column_list *c, line_reader *in)
{
    while (c->open && c->count < in->count && columns_add(c, "", ""))
        continue;
    size_t cells = in->count;
    if (c->separator && strchr(in->text, c->separator)) {
        cells = lines_split_at(in, c->separator);
        if (cells < c->count)
            cells = lines_split_whole_at(in, c->separator);
    }
    return cells >= fewest_fields(c) && in->count <= c->count;
}

shsd_status columns_read_row(column_list *c, line_reader *in, shsd_error *error)
{
    if (columns_fit(c, in))
        return SHSD_OK;
    bool many = in->count > c->count;
    return BAD_LINE(in, error, "there must be %zu columns, not %zu%s",
                    many ? c->count : fewest_fields(c), in->count,
                    many && strchr(in->text, ',') ? "; decimal commas need ; between columns" : "");
}

/* A long list goes on in further notes. */
void columns_note_unused(const column_list *c, const char *path, note_list *notes)
{
    enum { LONG_LIST = 200 };
    for (size_t k = 0; k < c->count;) {
        char list[LONG_LIST + LONGEST_NAME + sizeof ", 64 ()"];
        size_t length = 0, count = 0;
        for (; k < c->count && length < LONG_LIST; k++) {
            const char *name = c->each[k].name;
            if (!c->each[k].used)
                length += (size_t)snprintf(list + length, sizeof list - length, "%s%zu%s%s%s",
                                           count++ ? ", " : "", k + 1, *name ? " (" : "", name,
                                           *name ? ")" : "");
        }
        if (count > 0)
            explain(notes_new(notes), "%.200s: column%s %s %s not used", path, count > 1 ? "s" : "",
                    list, count > 1 ? "are" : "is");
    }
}
