/* Text that stays text, whatever a user put in it. Each function returns a copy in the arena that
 * is valid UTF-8, with U+FFFD for each stray byte. NULL counts as empty. */
#ifndef REPORT_TEXT_H
#define REPORT_TEXT_H

#include "validate/verify/memory.h"

const char *as_utf8(arena *a, const char *text);

/* These also turn each control character, newlines included, into a space. */
const char *as_line(arena *a, const char *text);     /* for a terminal or a comment */
const char *as_xml(arena *a, const char *text);      /* for XML or HTML, attributes included */
const char *as_markdown(arena *a, const char *text); /* for a paragraph, a cell or a link's text */
const char *as_gnuplot(arena *a, const char *text);  /* a string constant, with its quotes */

/* For text that is put together from pieces. The first two are the halves of as_markdown(), and the
 * third keeps a piece of a gnuplot label plain in enhanced mode. */
const char *as_inline_markdown(arena *a, const char *text);
const char *as_start_of_line(arena *a, const char *line);
const char *as_unenhanced(arena *a, const char *text);

/* A name that is safe in a file system, a link and a script: all but letters, digits and inner
 * hyphens become underscores. A path keeps its inner slashes too. */
const char *as_stem(arena *a, const char *name);
const char *as_path(arena *a, const char *name);

#endif
