/* The text of a frame in each format. Numbers have all their digits, in any locale. */
#ifndef IO_FRAME_TEXT_H
#define IO_FRAME_TEXT_H

#include "model/box.h"

enum { FRAME_TEXT = 1024 }; /* room for any heading or row */

typedef struct {
    const box *box;
    size_t count; /* of rows */
    uint64_t step;
    double time;
    bool beads;                    /* there are some, so every row says what it is */
    bool species, molecules;       /* likewise */
    const double *obstacle_volume; /* NULL if there are no obstacles */
} frame_label;

/* A particle of the fluid, or a bead. */
typedef struct {
    particle state;
    double mass, radius;
    bool bead;
    unsigned type;     /* from 1: the species in order, and then the beads */
    const char *name;  /* of the type */
    uint32_t molecule; /* from 1; or 0 */
} frame_body;

/* Each writes whole lines, and returns their length. */
typedef struct {
    int (*heading)(const frame_label *f, char text[FRAME_TEXT]);
    int (*row)(const frame_label *f, const frame_body *b, char text[FRAME_TEXT]);
} frame_format;

extern const frame_format xyz_format, dump_format;

/* Format 1 of the dump, in which ITEM: TIME begins each frame. It only continues such a file. */
extern const frame_format timed_dump_format;

#endif
