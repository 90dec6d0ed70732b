/* The columns that a file declares. Tables, XYZ files, dumps and data files all go through this:
 * a reader lists the columns, takes those that it uses, and holds every row to the list. A column
 * that was never taken ends up in a note. */
#ifndef IO_COLUMNS_H
#define IO_COLUMNS_H

#include "io/lines.h"

enum { NO_COLUMN = -1, LONGEST_NAME = 40 };

typedef struct {
    char name[LONGEST_NAME];     /* as the file has it; or empty */
    char quantity[LONGEST_NAME]; /* what it is looked up by: u for "U(r)/kT", y for pos's second */
    bool used;
} file_column;

typedef struct {
    size_t count;
    file_column each[MOST_FIELDS];
    char separator; /* the one character that parts the cells; or 0 for any that parts fields */
    bool open;      /* rows may go on beyond the list, and `count` then grows */
} column_list;

/* False if the list is full. */
bool columns_add(column_list *c, const char *name, const char *quantity);

/* Adds a column for each word of the text, or for each field of the line from `first` on. */
void columns_add_words(column_list *c, const char *words);
shsd_status columns_add_fields(column_list *c, const line_reader *in, size_t first,
                               shsd_error *error);

/* How many columns hold one of the quantities, in any letter case. *index is the first of them, or
 * NO_COLUMN. */
#define FIND_COLUMN(c, index, ...) columns_find(c, index, (const char *const[]){__VA_ARGS__, NULL})
size_t columns_find(const column_list *c, int *index, const char *const *quantities);

/* Marks a column as used, and returns it. NO_COLUMN is allowed. */
int columns_use(column_list *c, int index);

/* Finds and uses the column of a quantity, if there is one. Two are refused. */
shsd_status columns_take(column_list *c, const line_reader *in, const char *quantity, int *index,
                         shsd_error *error);

/* Cuts the present line into these columns; false if it has more or fewer. A # is text if the
 * cells before it are too few. */
bool columns_fit(column_list *c, line_reader *in);

/* The same, but such a line is refused. */
shsd_status columns_read_row(column_list *c, line_reader *in, shsd_error *error);

/* Notes the columns that were not used, if there are any. */
void columns_note_unused(const column_list *c, const char *path, note_list *notes);

#endif
