/* README.md, which a code-hosting site shows when the report's folder is opened. */
#include "validate/verify/report/page.h"
#include "validate/verify/report/pages.h"
#include "validate/verify/report/text.h"
#include "validate/verify/report/typeset.h"

const char *prose(page *p, const char *text)
{
    return (p->report->guide ? typeset_markdown : as_markdown)(p->memory, text);
}

const char *badge(page *p, term t)
{
    return arena_format(p->memory, "<b class=\"badge %s\">%s</b>", t.name, t.label);
}

const char *case_link(page *p, const case_record *c)
{
    arena *a = p->memory;
    return arena_format(a, "[%s](#%s)", as_markdown(a, c->name), as_path(a, c->name));
}

void print_plot(page *p, plot_reference r, bool name_case)
{
    const char *path = plot_path(p->memory, r.owner, r.plot);
    fprintf(
        p->out,
        "<div>\n\n[![%s](%s.svg)](%s.svg)\n\n%s ([data](%s.dat), [script](%s.gp)%s%s)\n" END_DIV,
        as_markdown(p->memory, r.plot->name), path, path, prose(p, r.plot->caption), path, path,
        name_case ? ", " : "", name_case ? case_link(p, r.owner) : "");
}

void print_markdown(arena *a, const report_record *report, FILE *out)
{
    page p = {report, a, out};
    fprintf(out, "# %s\n", as_markdown(a, report->title));
    print_opening(&p);
    print_paper(&p);
    print_cases(&p);
}
