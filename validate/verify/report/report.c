#include "validate/verify/report/report.h"

#include <unistd.h>

#include "base/status.h"
#include "validate/verify/report/file.h"
#include "validate/verify/report/gnuplot.h"
#include "validate/verify/report/pages.h"
#include "validate/verify/report/text.h"
#include "validate/verify/report/wording.h"

shsd_status report_prepare(const char *folder, bool plots, shsd_error *error)
{
    TRY(folder_create(folder, error));
    return plots ? gnuplot_probe(folder, error) : SHSD_OK;
}

static const struct {
    const char *name;
    void (*print)(arena *, const report_record *, FILE *);
} pages[] = {{"junit.xml", print_junit}, {"index.html", print_html}, {"README.md", print_markdown}};

static bool holds(const char *folder, const char *name)
{
    arena a = {0};
    bool found = access(arena_format(&a, "%s/%s", folder, name), F_OK) == 0;
    arena_release(&a);
    return found;
}

/* An earlier report is known by its results.json, which is written first; or, if that has been
 * moved away, by having all its pages. */
shsd_status report_check_folder(const char *folder, shsd_error *error)
{
    const char *found = NULL;
    bool whole = true;
    for (size_t i = 0; i < sizeof pages / sizeof *pages; i++)
        if (holds(folder, pages[i].name))
            found = pages[i].name;
        else
            whole = false;
    if (!found || whole || holds(folder, "results.json"))
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT,
                "the report would replace '%.300s/%s', which is of no earlier report: give the "
                "report a folder of its own",
                folder, found);
}

static shsd_status write_results(const report_record *report, const char *folder, shsd_error *error)
{
    output_file file;
    TRY(output_open(&file, folder, "results.json", error));
    return output_finish(&file, report_print_json(report, file.stream, error), error);
}

static shsd_status write_pages(arena *a, const report_record *report, const char *folder,
                               shsd_error *error)
{
    for (size_t i = 0; i < sizeof pages / sizeof *pages; i++) {
        output_file file;
        TRY(output_open(&file, folder, pages[i].name, error));
        pages[i].print(a, report, file.stream);
        TRY(output_commit(&file, error));
    }
    return SHSD_OK;
}

/* A plot that fails does not stop the others, whose data would be lost. The first error is kept. */
static shsd_status write_plots(arena *a, const report_record *report, const char *folder,
                               shsd_error *error)
{
    shsd_status first = SHSD_OK;
    for (size_t i = 0; i < report->case_count; i++) {
        const case_record *c = &report->cases[i];
        const char *own = arena_format(a, "%s/%s", folder, as_path(a, c->name));
        for (size_t k = 0; k < c->plot_count; k++) {
            plot_record plot = c->plots[k];
            plot.typeset = report->guide != NULL;
            shsd_status status = folder_create(own, error);
            if (status == SHSD_OK)
                status = plot_write(&plot, own, error);
            if (status != SHSD_OK && first == SHSD_OK) {
                first = SHSD_IO_ERROR;
                error = NULL;
            }
        }
    }
    return first;
}

shsd_status report_write(const report_record *report, const char *folder, shsd_error *error)
{
    TRY(folder_create(folder, error));
    TRY(report_check_folder(folder, error));
    TRY(write_results(report, folder, error));
    arena a = {0};
    shsd_status status = write_pages(&a, report, folder, error);
    if (status == SHSD_OK)
        status = write_plots(&a, report, folder, error);
    arena_release(&a);
    return status;
}

void report_print_table(const report_record *report, FILE *out)
{
    arena a = {0};
    for (size_t i = 0; i < report->case_count; i++) {
        const case_record *c = &report->cases[i];
        fprintf(out, "%s: %s\n", verdicts[c->verdict].label, as_line(&a, c->name));
        for (size_t k = 0; k < c->check_count; k++) {
            const check_record *check = &c->checks[k];
            if (report->case_count == 1 || check->verdict != VERDICT_PASS)
                fprintf(out, "    %s  %s\n", verdicts[check->verdict].name,
                        as_line(&a, check_summary(&a, check)));
        }
        for (size_t k = 0; k < c->finding_count && report->case_count == 1; k++) {
            cell cells[FINDING_COLUMNS];
            finding_cells(&a, &c->findings[k], cells);
            fprintf(out, "    finding  %s: %s, expected %s: %s\n", as_line(&a, cells[0].text),
                    cells[1].text, cells[2].text, cells[4].text);
        }
        if (c->warning)
            fprintf(out, "    %s\n", as_line(&a, c->warning));
    }
    const spread_record *spread = &report->spread;
    if (spread->verdict != VERDICT_SKIPPED)
        fprintf(out, "%s: ", verdicts[spread->verdict].label);
    if (spread->verdict != VERDICT_SKIPPED || report->case_count > 1)
        fprintf(out, SPREAD_NAME ": %s\n", spread_text(&a, spread));
    fprintf(out, "%s\n", tally_text(&a, report));
    arena_release(&a);
}
