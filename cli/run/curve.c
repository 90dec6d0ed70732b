#include "cli/run/curve.h"

#include "base/status.h"
#include "io/number.h"
#include "validate/verify/report/file.h"
#include "validate/verify/report/number.h"
#include "validate/verify/report/report.h"

void curve_print(const result_curve *curve, FILE *out)
{
    fprintf(out, "\n%s\n  %-12s%s\n", curve->name, curve->x_name, curve->y_name);
    for (size_t i = 0; i < curve->points; i++)
        fprintf(out, "  %-11.6g %s\n", curve->x[i], estimate_text(curve->y[i]).text);
}

shsd_status curve_write(const result_curve *curve, curve_lines lines, const char *folder,
                        shsd_error *error)
{
    char name[RESULT_NAME + sizeof ".csv"];
    snprintf(name, sizeof name, "%s.csv", curve->name);
    output_file file;
    TRY(output_open(&file, folder, name, error));
    fprintf(file.stream, "%s,%s,error,reliable%s%s\n", curve->x_name, curve->y_name,
            lines.theory ? ",theory" : "", lines.fit ? ",fit" : "");
    for (size_t i = 0; i < curve->points; i++) {
        shsd_estimate y = curve->y[i];
        fprintf(file.stream, "%s,%s,%s,%d", format_number(curve->x[i]).text,
                format_number(y.value).text, format_number(y.error).text, y.reliable);
        if (lines.theory)
            fprintf(file.stream, ",%s", format_number(lines.theory[i]).text);
        if (lines.fit)
            fprintf(file.stream, ",%s", format_number(lines.fit[i]).text);
        fputc('\n', file.stream);
    }
    return output_commit(&file, error);
}

static plot_dataset points_of(arena *a, const result_curve *curve, bool reliable)
{
    plot_dataset set = {.label = reliable ? NULL : "error bar unreliable",
                        .style = reliable ? STYLE_POINTS : STYLE_OPEN_POINTS,
                        .colour = reliable ? 1 : 2};
    for (size_t i = 0; i < curve->points; i++)
        if (curve->y[i].reliable == reliable)
            *APPEND(a, set.points, set.count) =
                (plot_point){curve->x[i], curve->y[i].value, curve->y[i].error};
    return set;
}

static plot_dataset line_of(arena *a, const result_curve *curve, const double *y, plot_dataset set)
{
    for (size_t i = 0; y && i < curve->points; i++)
        *APPEND(a, set.points, set.count) = (plot_point){curve->x[i], y[i], 0};
    return set;
}

shsd_status curve_plot(const result_curve *curve, curve_lines lines, const char *caption,
                       const char *folder, shsd_error *error)
{
    arena a = {0};
    plot_dataset sets[] = {
        points_of(&a, curve, true), points_of(&a, curve, false),
        line_of(&a, curve, lines.theory, (plot_dataset){"theory", .style = STYLE_LINE}),
        line_of(&a, curve, lines.fit, (plot_dataset){"fit", .style = STYLE_DASHED, .colour = 3})};
    size_t count = 1;
    for (size_t k = 1; k < sizeof sets / sizeof *sets; k++)
        if (sets[k].count)
            sets[count++] = sets[k];
    plot_record plot = {.name = curve->name,
                        .caption = caption,
                        .x.label = curve->x_name,
                        .y.label = curve->y_name,
                        .datasets = sets,
                        .dataset_count = count,
                        .typeset = true};
    shsd_status status = plot_write(&plot, folder, error);
    arena_release(&a);
    return status;
}
