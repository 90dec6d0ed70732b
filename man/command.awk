# Turns the --help of one command into roff.

# The empty \& keeps a leading dot or quote from being taken for a request.
function as_text(words) {
    sub(/^ +/, "", words)
    gsub(/\\/, "\\e", words)
    gsub(/-/, "\\-", words)
    return "\\&" words
}

# "  --name VALUE    help", where there may be no value, and the help may begin on the next line.
/^  --/ {
    match($0, /^  --[^ ]+( [^ ]+)?/)
    printf ".TP\n\\fB%s\\fR", as_text($1)
    if (RLENGTH > 2 + length($1))
        printf " \\fI%s\\fR", as_text($2)
    print ""
    new_paragraph = 0
    $0 = substr($0, RLENGTH + 1)
    if (NF)
        print as_text($0)
    next
}

!NF {
    new_paragraph = 1
    next
}

{
    if (new_paragraph)
        print ".PP"
    else if ($0 ~ /^example:|^ *\[/)
        print ".br"
    new_paragraph = 0
    print as_text($0)
}
