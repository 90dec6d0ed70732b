# links.awk PAGE..., from the top of the tree: prints each relative link that leads nowhere.

# The anchor that a code-hosting site gives to a heading.
function anchor_of(heading) {
    sub(/^#+ +/, "", heading)
    gsub(/<[^>]*>|\]\([^)]*\)/, "", heading)
    gsub(/\342..|\302.|\303\227/, "", heading) # dashes, quotes and signs, in UTF-8
    gsub(/[]!-,.\/:-@[\\^`{-~]/, "", heading)
    gsub(/ /, "-", heading)
    return tolower(heading)
}

function has_anchor(page, anchor, line, code, found) {
    page = "./" page # a name apart from that of the file being read
    while ((getline line <page) > 0) {
        code += line ~ /^ *```/
        found += code % 2 == 0 && line ~ /^#+ / && anchor_of(line) == anchor
        found += index(line, "<a name=\"" anchor "\"") + index(line, "<a id=\"" anchor "\"")
    }
    close(page)
    return found
}

function exists(path) {
    return system("test -e '" path "'") == 0
}

function resolves(link, parts, path) {
    split(link, parts, "#")
    path = FILENAME
    if (parts[1] != "") {
        sub(/[^\/]*$/, "", path)
        path = path parts[1]
    }
    if (!exists(path))
        return 0
    # A case is there as soon as its source is, whenever the report is next published.
    if (path ~ /standard\/README.md$/ && parts[2] ~ /\//)
        return exists("validate/cases/" parts[2] ".c")
    return parts[2] == "" || has_anchor(path, parts[2])
}

FNR == 1 { fenced = 0 }
/^ *```/ { fenced = !fenced }
!fenced {
    rest = $0
    gsub(/`[^`]*`/, "", rest)
    while (match(rest, /\]\([^) ]+|(src|href)="[^"]+/)) {
        link = substr(rest, RSTART, RLENGTH)
        rest = substr(rest, RSTART + RLENGTH)
        sub(/^[^("]*./, "", link)
        if (link !~ /^[a-z]+:/ && !resolves(link)) {
            print FILENAME ":" FNR ": " link " leads nowhere"
            broken = 1
        }
    }
}
END { exit broken }
