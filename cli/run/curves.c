#include "cli/run/curves.h"

shsd_status curves_save(const summary *s, const shsd_results *results, spectra lines,
                        shsd_error *error)
{
    const char *folder = s->request->out;
    const result_curve *curves = results->curves;
    for (size_t k = 0; k < results->curve_count; k++)
        TRY(curve_write(&curves[k], spectra_lines(lines, &curves[k]), folder, error));
    const char *caption = json_string_value(json_object_get(s->object, "command"));
    for (size_t k = 0; k < results->curve_count; k++)
        TRY(curve_plot(&curves[k], spectra_lines(lines, &curves[k]), caption, folder, error));
    return SHSD_OK;
}

shsd_status curves_print(const summary *s, const shsd_results *results, shsd_status saved,
                         const char *remedy, shsd_error *error)
{
    const request *r = s->request;
    shsd_status printed = summary_print(s, remedy, saved == SHSD_OK ? error : NULL);
    if (!r->json && !r->member && (!*r->out || saved != SHSD_OK))
        for (size_t k = 0; k < results->curve_count; k++)
            curve_print(&results->curves[k], stdout);
    return saved == SHSD_OK ? printed : saved;
}
