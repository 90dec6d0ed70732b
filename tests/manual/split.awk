# Writes each command of a page's ```sh blocks to a file LINE.sh, and a ```text block that directly
# follows one to LINE.quoted. Prints the steps in order, as "LINE KIND". The kinds are
#   begin, end   of a ```sh block; the LINE of `end` is that of its quotation, if it has one
#   short, long  a command; a long one ends with its duration, as in "# 5 min"
#   stray        a command in any other block, which is no synopsis with placeholders

function is_stray(line) {
    sub(/^[ $]*/, "", line)
    sub(/ #.*/, "", line)
    if (line !~ /^((build\/)?shsd|mpirun|make|cc|pip|python3|sudo|gnuplot) +[-a-z.\/]/ &&
        line !~ /^(\.\/quickstart|\.ci\/run)/ && !(line ~ SCRIPT && line !~ /^[^ ]*[.\/]( |$)/))
        return 0
    return !(language == "text" && line ~ /\[|\.\.\.|…|[ =][A-Z][A-Z]/)
}

function add_to_command(line) {
    if (!first && line ~ /^ *(#|$)/)
        return
    if (!first)
        first = NR
    print line >(first ".sh")
    if (delimiter != "") {
        if (line == delimiter)
            delimiter = ""
    } else {
        long += line ~ / # [0-9.]+ (s|min|h|days?)([:,; ]|$)/
        loops += (line ~ /^ *(for|while|until) /) - (line ~ /(^|;) *done( |$)/)
        if (match(line, /<< *'?[A-Z]+/)) {
            delimiter = substr(line, RSTART, RLENGTH)
            gsub(/[<' ]/, "", delimiter)
        }
    }
    if (delimiter == "" && !loops && line !~ /(\\|\||&&)$/) {
        close(first ".sh")
        print first, long ? "long" : "short"
        first = long = 0
    }
}

function end_block() {
    if (ended)
        print NR, "end"
    ended = 0
}

BEGIN { SCRIPT = "^(bench|data|examples|tests)/[a-z]" }

/^ *```/ && !fenced {
    fenced = 1
    indent = index($0, "`")
    language = substr($0, indent + 3)
    quotation = ended && language == "text" ? NR ".quoted" : ""
    end_block()
    if (language == "sh")
        print NR, "begin"
    next
}
/^ *```/ {
    if (first)
        print first, "unfinished"
    ended = language == "sh"
    fenced = first = 0
    language = ""
    next
}
language == "sh" { add_to_command(substr($0, indent)); next }
fenced && quotation { print >quotation; next }
!fenced && NF { end_block() }
(fenced || indented && /^    /) && is_stray($0) { print NR, "stray" }
{ indented = !NF || indented && /^    / }
END { end_block() }
