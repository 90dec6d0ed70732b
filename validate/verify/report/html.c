/* index.html is README.md as cmark-gfm renders it, with a style sheet: one page, with no scripts
 * and nothing from the network. */
#include <cmark-gfm-core-extensions.h>
#include <pthread.h>
#include <stdlib.h>

#include "validate/verify/report/pages.h"
#include "validate/verify/report/text.h"

/* No colour is the only sign of what it marks. On a narrow screen a table's rows become cards. */
static const char STYLE[] =
    "body{margin:0 auto;max-width:70rem;padding:1.5rem 1rem 4rem;background:#fff;color:#1c2128;"
    "font:16px/1.5 system-ui,sans-serif;overflow-wrap:break-word}\n"
    "h1{font-size:1.8rem;line-height:1.2;margin:.5rem 0} h2{font-size:1.4rem;margin:2.5rem 0 0}\n"
    "h3{font-size:1.15rem;margin:1.5rem 0 .5rem} h3 "
    ".badge{margin-left:.4rem;vertical-align:.15em}\n"
    "a{color:#005a8e;text-decoration:none} a:hover{text-decoration:underline}\n"
    "p,ul{max-width:50rem;margin:.6rem 0} ul{padding-left:1.2rem} li{margin:.5rem 0}\n"
    ".case{margin-top:2.5rem;border-top:2px solid #1c2128} .case h3{margin-top:1rem}\n"
    ".remark,th,.case p,.plots p,.key p,.key b:not(.badge){color:#535c66;font-size:.92rem}\n"
    "h1+p,.case h3+p,.outcome{font-size:1.1rem;color:inherit}\n"
    "sub,sup{line-height:0} code{font-size:.9em} td br:has(+.remark){display:none}\n"
    ".remark{display:block;vertical-align:baseline;font-size:.8rem;font-weight:400;"
    "line-height:1.5}\n"
    ".outcome ul{margin:1rem 0;padding:.3rem 1rem;list-style:none;background:#f3f5f7;"
    "border-radius:.3rem;box-sizing:border-box}\n"
    ".claim{max-width:50rem;padding:.3rem 0;border-top:1px solid #d8dee4} .claim p{margin:.3rem "
    "0}\n"
    ".claim b{font-weight:600} .claim .badge{margin-right:.3rem}\n"
    "summary{color:#005a8e;cursor:pointer;margin:.6rem 0}\n"
    ".badge{display:inline-block;padding:.1rem .55rem;border-radius:.3rem;font-size:.75rem;"
    "letter-spacing:.03em;white-space:nowrap}\n"
    ".pass,.confirmed{background:#cfe8fa;color:#004670}\n"
    ".fail,.refuted{background:#b34700;color:#fff}\n"
    ".inconclusive,.corrected{background:#ffd98a;color:#503700}\n"
    ".skipped,.unresolved{background:#fff;color:#454d56;box-shadow:inset 0 0 0 1px #8c959f}\n"
    "table{width:100%;border-collapse:collapse;margin:1rem 0;font-size:.92rem}\n"
    "th,td{padding:.45rem 1rem .45rem 0;text-align:left;vertical-align:baseline}\n"
    "th:last-child,td:last-child{padding-right:0;text-align:right}\n"
    "th{font-size:.8rem} tr{border-bottom:1px solid #d8dee4}\n"
    ".verdicts td:first-child{width:17rem} .case table{font-variant-numeric:tabular-nums}\n"
    ".case td:first-child{width:28%;overflow-wrap:anywhere} .case td:nth-child(4){width:22%}\n"
    ".key ul{display:grid;grid-template-columns:max-content minmax(0,1fr);gap:.3rem 1rem;"
    "place-items:baseline start;padding:0;font-size:.92rem} .key li{display:contents}\n"
    ".key b:not(.badge){font-weight:400}\n"
    "pre{background:#f3f5f7;padding:.6rem .8rem;border-radius:.3rem;font-size:.85rem;"
    "white-space:pre-wrap}\n"
    ".about,.plots{display:grid;grid-template-columns:1fr 1fr;gap:0 2rem}\n"
    ".about>*,.plots>*{min-width:0} img{display:block;max-width:100%}\n"
    "@media(max-width:56rem){\n"
    "h1{font-size:1.5rem} .about,.plots,table,tbody{display:block} thead{display:none}\n"
    "img{margin:0 -1rem;max-width:calc(100% + 2rem)}\n"
    "tr{display:grid;grid-template-columns:1fr 1fr;gap:.3rem .8rem;padding:.6rem 0}\n"
    "td{padding:0;min-width:0;width:auto!important}\n"
    "td:first-child{grid-area:1/1/2/3;font-weight:600;padding-right:7.5rem}\n"
    "td:last-child{grid-area:1/2;justify-self:end}\n"
    ".verdicts td:nth-child(2){grid-column:1/3} details.key ul{display:block}\n"
    "details.key li{display:block} details.key b{font-weight:600!important}\n"
    ".case td:before{display:block;font-size:.75rem;font-weight:600;color:#535c66}\n"
    ".case td:nth-child(2):before{content:'Measured'} .case td:nth-child(3):before{content:"
    "'Expected'} .case td:nth-child(4):before{content:'Allowed'}\n"
    ".case td:nth-child(5):before{content:'Resolution'}\n"
    ".findings td:nth-child(4):before{content:'Gap'} .findings "
    "td:nth-child(5):before{content:none}\n"
    "}\n"
    "@media print{tr,.claim,.plots>*{break-inside:avoid}}\n";

/* cmark-gfm has no lock around the set-up of its extensions. */
static pthread_once_t extensions = PTHREAD_ONCE_INIT;

/* The tags that CMARK_OPT_UNSAFE lets through are the report's own: escaped text has no "<". */
void print_html(arena *a, const report_record *report, FILE *out)
{
    char *markdown = NULL;
    size_t size = 0;
    FILE *stream = must_exist(open_memstream(&markdown, &size));
    print_markdown(a, report, stream);
    fclose(stream);

    pthread_once(&extensions, cmark_gfm_core_extensions_ensure_registered);
    cmark_parser *parser = cmark_parser_new(CMARK_OPT_DEFAULT);
    cmark_parser_attach_syntax_extension(parser, cmark_find_syntax_extension("table"));
    cmark_parser_feed(parser, must_exist(markdown), size);
    cmark_node *document = cmark_parser_finish(parser);
    char *body = cmark_render_html(document, CMARK_OPT_UNSAFE, NULL);
    fprintf(out,
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            "<title>%s</title>\n<style>\n%s</style>\n</head>\n<body>\n%s</body>\n</html>\n",
            as_xml(a, report->title), STYLE, body);
    free(body);
    free(markdown);
    cmark_node_free(document);
    cmark_parser_free(parser);
}
