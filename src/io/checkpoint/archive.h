/* A file of named sections, made of 64-bit words with the least significant byte first.
 *
 *   file      "SHSDCKPT", format, section ..., the section "end"
 *   section   number of words, words (the first are its name, as a text), checksum
 *   text      number of bytes, bytes, zeros up to a whole word
 *
 * The checksum runs on through the whole file, so sections cannot be lost or exchanged. A reader
 * passes over sections that it does not know, and over words at the end of one that it does. */
#ifndef IO_CHECKPOINT_ARCHIVE_H
#define IO_CHECKPOINT_ARCHIVE_H

#include <stdio.h>
#include <sys/types.h>

#include "base/random.h"
#include "base/status.h"

enum { ARCHIVE_FORMAT = 2, WORD_BYTES = 8, SECTION_NAME = 128, MOST_SECTIONS = 160 };

#define ARCHIVE_MAGIC "SHSDCKPT"

/* SplitMix64's mixer. It is one to one, so a change within a single word never goes unseen. */
static inline uint64_t checksum_add(uint64_t checksum, uint64_t word)
{
    return mix_bits((checksum ^ word) + 0x9e3779b97f4a7c15U);
}

/* ---- Writing. A writer that is all zeros takes everything and keeps nothing. ---- */

typedef struct {
    FILE *file;
    char *path, *partial;
    off_t section_start;
    uint64_t words, checksum;
    int failure; /* the first errno */
} archive_writer;

/* Begins PATH.partial. Whatever the outcome, end with archive_commit() or archive_discard(). */
shsd_status archive_create(archive_writer *out, const char *path, shsd_error *error);

/* Ends the section before, if there is one. */
void archive_section(archive_writer *out, const char *name);

void put_word(archive_writer *out, uint64_t word);
void put_text(archive_writer *out, const char *text);

/* Of memory that holds only doubles and 64-bit integers. */
void put_words(archive_writer *out, const void *words, size_t count);

/* The last word of a file, which tells one checkpoint from another; 0 if there is none. */
uint64_t archive_checksum(const char *path);

/* Finds any failure so far. Only a file that is whole and on the disk replaces the old one, and
 * only if the old one has *checksum, or is gone. *checksum then becomes that of the new one. */
shsd_status archive_commit(archive_writer *out, uint64_t *checksum, shsd_error *error);
void archive_discard(archive_writer *out);

/* ---- Reading ---- */

typedef struct {
    char name[SECTION_NAME];
    off_t start; /* of what follows the name */
    uint64_t words;
} archive_entry;

typedef struct {
    FILE *file;
    const char *path; /* borrowed */
    uint64_t format;
    archive_entry entries[MOST_SECTIONS];
    size_t count;
    char section[SECTION_NAME]; /* the present one */
    uint64_t left;              /* of its words */
    uint64_t checksum;
    bool malformed; /* it ended too soon, or a caller has found nonsense in it */
} archive_reader;

/* Checks the whole file. Call archive_close() in either case. */
shsd_status archive_open(archive_reader *in, const char *path, shsd_error *error);
void archive_close(archive_reader *in);

/* Moves to a section. One that is absent reads as empty. */
bool archive_find(archive_reader *in, const char *name);

/* Beyond the end of the section these give zeros, and archive_check() then fails. */
uint64_t take_word(archive_reader *in);
void take_words(archive_reader *in, void *words, size_t count);
void take_text(archive_reader *in, char *text, size_t size);

/* Refuses the file unless what was taken was there, and is `sound`. */
static inline shsd_status archive_check(const archive_reader *in, bool sound, shsd_error *error)
{
    if (sound && !in->malformed)
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT,
                "the checkpoint '%.300s' lacks the section '%.128s', or that does not fit the rest "
                "of it",
                in->path, in->section);
}

#endif
