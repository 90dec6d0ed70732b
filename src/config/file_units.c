#include "config/file_units.h"

#include "base/status.h"
#include "config/potential.h"
#include "config/start.h"

static file_units units_unless(units_scope other, const shsd_options *options)
{
    bool kt = options->table_kt > 0 && options->table_units_of != other;
    bool length = options->table_length > 0 && options->table_units_of != other;
    return (file_units){kt ? options->table_kt : 1, length ? options->table_length : 1, kt, length};
}

file_units table_units(const shsd_options *options)
{
    return units_unless(UNITS_OF_START, options);
}

file_units start_units(const shsd_options *options)
{
    return units_unless(UNITS_OF_TABLE, options);
}

static bool converts_start(const shsd_options *options)
{
    file_units units = start_units(options);
    return start_is_file(options->start) && (units.has_kt || units.has_length);
}

shsd_status check_file_options(const shsd_options *options, shsd_error *error)
{
    bool table = potential_is_file(options->potential) || *options->pair_potential;
    if (*options->table_columns && !table)
        return FAIL(error, SHSD_BAD_INPUT, "leave out --table-columns: there is no table");
    if (options->table_kt == 0 && options->table_length == 0)
        return options->table_units_of == UNITS_OF_BOTH
                   ? SHSD_OK
                   : FAIL(error, SHSD_BAD_INPUT,
                          "--table-units-of needs --table-kt or --table-length");
    if (converts_start(options) || (table && options->table_units_of != UNITS_OF_START))
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT,
                "leave out --table-%s: there is no table or start file that it applies to",
                options->table_kt > 0 ? "kt" : "length");
}

void forget_table_options(shsd_options *options)
{
    *options->table_columns = 0;
    if (converts_start(options)) {
        options->table_units_of = UNITS_OF_START;
    } else {
        options->table_units_of = UNITS_OF_BOTH;
        options->table_kt = options->table_length = 0;
    }
}
