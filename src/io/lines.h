/* Text files as people save them, a line at a time, cut into fields.
 *
 * A file may be compressed with gzip. Lines end in LF, CRLF or CR. A byte-order mark, blank lines
 * and comments (from # on) are skipped; a # within quotes, or a spreadsheet's #N/A, begins none.
 * Blanks, semicolons and commas part the fields, and quotes hold one together. A comma stays in its
 * field, as a decimal comma, if the line has semicolons, or if blanks part the line and every comma
 * in it stands between digits. */
#ifndef IO_LINES_H
#define IO_LINES_H

#include <zlib.h>

#include "base/notes.h"

enum { LONGEST_LINE = 4096, MOST_FIELDS = 64 };

typedef struct {
    gzFile file;
    const char *path; /* borrowed */
    uint64_t bytes, most_bytes;
    size_t number; /* of the present line, from 1 */
    size_t count;  /* of its fields, of which MOST_FIELDS are kept; zero at the end of the file */
    bool decimal_commas; /* one has been seen that cannot mark thousands */
    bool at_end;         /* of the file */
    bool unended;        /* the last line has been read, and has no line end */
    const char *field[MOST_FIELDS];
    char text[LONGEST_LINE + 1];  /* the line as it was written */
    char store[LONGEST_LINE + 1]; /* the fields */
} line_reader;

/* A file longer than `most_bytes` is refused on getting there. Close it only if this succeeds. */
shsd_status lines_open(line_reader *in, const char *path, uint64_t most_bytes, shsd_error *error);
void lines_close(line_reader *in);

/* Moves to the next line that has a field. */
shsd_status lines_next(line_reader *in, shsd_error *error);

/* The same, but it stops at a line that is all comment too, which is then what follows the #. */
shsd_status lines_next_or_comment(line_reader *in, bool *comment, shsd_error *error);

/* Moves on by one line, whatever it holds, and does not cut it into fields. */
shsd_status lines_next_whole(line_reader *in, shsd_error *error);

/* Passes over `count` lines that are neither blank nor comments, quickly; or as many as there are,
 * or as come before one that begins with `stop`. Says how many. */
shsd_status lines_skip(line_reader *in, uint64_t count, const char *stop, uint64_t *skipped,
                       shsd_error *error);

/* The character that parts the present line's cells: ';', ',' or a tab; or 0 if only blanks do. */
char lines_separator(const line_reader *in);

/* Cuts the present line again, as a spreadsheet would: at that character alone, so that a cell may
 * be empty or hold blanks. Returns the number of cells, of which `count` leaves out the empty ones
 * at the end. With 0 it cuts the line into fields, as it was at first. */
size_t lines_split_at(line_reader *in, char separator);

/* The same, at a separator, but with every # as text. */
size_t lines_split_whole_at(line_reader *in, char separator);

/* Makes a text the present line, and cuts it into fields. */
void lines_set(line_reader *in, const char *text);

/* The end of the present line, to come back to. A compressed file is then read from its start. */
typedef struct {
    z_off_t offset;
    size_t number;
} line_place;

line_place lines_place(const line_reader *in);
shsd_status lines_return(line_reader *in, line_place place, shsd_error *error);

/* Field `index`, from 0, as a finite number. 1,250 is refused unless a number on this line or an
 * earlier one has shown that commas are decimal. */
shsd_status lines_number(const line_reader *in, size_t index, double *value, shsd_error *error);

/* Likewise a whole number, from `least` to `most`; the message calls it `name`. */
shsd_status lines_whole(const line_reader *in, size_t index, const char *name, double least,
                        double most, int64_t *value, shsd_error *error);

/* Copies a line with ASCII in place of a word processor's quotes, minus sign and blanks. */
void copy_with_plain_signs(const char *from, char *to);

/* Copies as many whole UTF-8 characters as fit in `size` bytes. */
void copy_shortened(const char *from, char *to, size_t size);

/* How many of the present line's fields are meant as numbers. */
size_t lines_numbers_in(const line_reader *in);

/* Whether a field is meant as a number. A loose test, so that one with a typo passes too. */
bool looks_numeric(const char *field);

/* IS(word, "R", "RSQ"), in any letter case. */
#define IS(word, ...) is_one_of((word), (const char *const[]){__VA_ARGS__, NULL})
bool is_one_of(const char *word, const char *const *names);

/* Whether the file has been read to its end, with no damage but that it may be cut short. */
bool lines_ran_out(const line_reader *in);

/* Notes that the file may have been cut short, if its last line has been read and has no end. */
void lines_note_unended(const line_reader *in, note_list *notes);

/* Writes "PATH:LINE: " and the message. */
void lines_explain(const line_reader *in, shsd_error *error, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#define BAD_LINE(in, error, ...) (lines_explain((in), (error), __VA_ARGS__), SHSD_BAD_INPUT)

#endif
