#include "validate/verify/report/json.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "base/status.h"
#include "validate/verify/report/text.h"

json_t *number_json(double x)
{
    return isfinite(x) ? json_real(x) : json_null();
}

json_t *estimate_json(shsd_estimate estimate)
{
    return json_pack("{so so so*}", "value", number_json(estimate.value), "error",
                     number_json(estimate.error), "reliable",
                     estimate.reliable ? NULL : json_false());
}

json_t *text_json(const char *text)
{
    if (!text)
        return json_null();
    arena memory = {0};
    json_t *string = json_string(as_utf8(&memory, text));
    arena_release(&memory);
    return string;
}

json_t *seed_json(uint64_t seed)
{
    return seed <= INT64_MAX ? json_integer((json_int_t)seed) : json_sprintf("%" PRIu64, seed);
}

static bool print_line(json_t *value, FILE *out)
{
    if (json_object_size(value) == 0)
        return json_dumpf(value, out, JSON_ENCODE_ANY) == 0;
    const char *separator = "{", *key = NULL;
    json_t *member = NULL;
    json_object_foreach(value, key, member)
    {
        size_t digits = json_is_array(member) ? JSON_REAL_PRECISION(9) : 0;
        fprintf(out, "%s\"%s\": ", separator, key);
        if (json_dumpf(member, out, JSON_ENCODE_ANY | digits) != 0)
            return false;
        separator = ", ";
    }
    return fputc('}', out) != EOF;
}

/* NOLINTNEXTLINE(misc-no-recursion): JSON is a tree */
static bool print_level(json_t *value, int level, int levels, FILE *out)
{
    bool list = json_is_array(value), whole = true;
    size_t size = list ? json_array_size(value) : json_object_size(value);
    if (size == 0 || level == levels)
        return print_line(value, out);
    void *member = json_object_iter(value);
    for (size_t i = 0; whole && i < size; i++, member = json_object_iter_next(value, member)) {
        fprintf(out, "%s\n%*s", i ? "," : list ? "[" : "{", 2 * level + 2, "");
        if (!list)
            fprintf(out, "\"%s\": ", json_object_iter_key(member));
        whole = print_level(list ? json_array_get(value, i) : json_object_iter_value(member),
                            level + 1, levels, out);
    }
    return whole && fprintf(out, "\n%*s%c", 2 * level, "", list ? ']' : '}') > 0;
}

shsd_status print_json(json_t *value, FILE *out, shsd_error *error)
{
    return print_json_levels(value, 0, out, error);
}

shsd_status print_json_levels(json_t *value, int levels, FILE *out, shsd_error *error)
{
    if (!value)
        return OUT_OF_MEMORY(error);
    bool written =
        levels ? print_level(value, 0, levels, out) : json_dumpf(value, out, JSON_INDENT(2)) == 0;
    written = written && fputc('\n', out) != EOF && fflush(out) == 0;
    int cause = errno;
    json_decref(value);
    if (!written)
        return FAIL(error, SHSD_IO_ERROR, "cannot write the results: %s", strerror(cause));
    return SHSD_OK;
}
