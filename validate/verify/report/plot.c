/* The three files of a plot. */
#include <math.h>

#include "base/status.h"
#include "validate/verify/report/field.h"
#include "validate/verify/report/file.h"
#include "validate/verify/report/gnuplot.h"
#include "validate/verify/report/report.h"
#include "validate/verify/report/script.h"
#include "validate/verify/report/text.h"

static void print_point(plot_point p, FILE *out)
{
    if (isfinite(p.x) && isfinite(p.y))
        fprintf(out, "%.9g %.9g %.4g\n", p.x, p.y, isfinite(p.error) ? p.error : 0);
    else
        fputs("NaN NaN 0\n", out);
}

static void print_data(const plot_record *plot, FILE *out)
{
    static const char *const panels[PANEL_COUNT] = {"main panel", "residuals", "inset"};
    const plot_axis *x[PANEL_COUNT] = {&plot->x, &plot->x, &plot->inset_x};
    const plot_axis *y[PANEL_COUNT] = {&plot->y, &plot->residual, &plot->inset_y};
    arena a = {0};
    fprintf(out, "# shsd plot data, format 1\n# %s\n", as_line(&a, plot->caption));
    for (size_t d = 0; d < plot->dataset_count; d++) {
        const plot_dataset *set = &plot->datasets[d];
        fprintf(out, "%s# index %zu, %s%s%s\n# columns: %s; %s; standard error\n", d ? "\n\n" : "",
                d, panels[set->panel], set->label ? ": " : "", as_line(&a, set->label),
                as_line(&a, x[set->panel]->label), as_line(&a, y[set->panel]->label));
        for (size_t i = 0; i < set->count; i++)
            print_point(set->points[i], out);
        if (set->count == 0) /* gnuplot would not count an empty block */
            print_point((plot_point){NAN, NAN, 0}, out);
    }
    if (has_field(plot))
        print_field_data(&a, plot, out);
    arena_release(&a);
}

static shsd_status write_files(arena *a, const plot_record *plot, const char *folder,
                               shsd_error *error)
{
    const char *stem = as_stem(a, plot->name), *script = arena_format(a, "%s.gp", stem);
    output_file file;
    TRY(output_open(&file, folder, arena_format(a, "%s.dat", stem), error));
    print_data(plot, file.stream);
    TRY(output_commit(&file, error));

    TRY(output_open(&file, folder, script, error));
    print_script(plot, file.stream);
    TRY(output_commit(&file, error));

    TRY(output_open(&file, folder, arena_format(a, "%s.svg", stem), error));
    return output_finish(&file, gnuplot_draw(folder, script, file.stream, error), error);
}

shsd_status plot_write(const plot_record *plot, const char *folder, shsd_error *error)
{
    arena a = {0};
    shsd_status status = write_files(&a, plot, folder, error);
    arena_release(&a);
    return status;
}
