/* Run files: options as INI text. See docs/commands.md. */
#ifndef CONFIG_RUN_FILE_H
#define CONFIG_RUN_FILE_H

#include "config/option.h"

enum { RUN_FILE_FORMAT = 1 };

/* A key that a file may have, and the struct that takes its value. */
typedef struct {
    const option *option;
    void *owner;
    size_t line; /* the outcome: where the file gave it, or 0 */
    bool decimal_comma;
} run_setting;

/* A relative path in the file starts from the file's folder. Messages begin with FILE:LINE. */
shsd_status run_file_read(const char *path, run_setting *settings, size_t count, shsd_error *error);

#endif
