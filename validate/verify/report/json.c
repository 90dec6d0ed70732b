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

shsd_status print_json(json_t *value, FILE *out, shsd_error *error)
{
    if (!value)
        return OUT_OF_MEMORY(error);
    bool written =
        json_dumpf(value, out, JSON_INDENT(2)) == 0 && fputc('\n', out) != EOF && fflush(out) == 0;
    int cause = errno;
    json_decref(value);
    if (!written)
        return FAIL(error, SHSD_IO_ERROR, "cannot write the results: %s", strerror(cause));
    return SHSD_OK;
}
