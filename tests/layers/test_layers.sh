#!/bin/sh
# The source keeps to its layers, and the check of that can fail.
source=$(cd "${srcdir:-.}" && pwd)
# shellcheck source=tests/cli/common.sh
. "$source/tests/cli/common.sh"
last="(no command)"
"$source/tests/layers/check" >out 2>err || fail 'the layers are breached'

# breaches FILE LINE WORDS
breaches() {
    rm -rf tree
    mkdir -p tree/src/model tree/src/io tree/theory tree/validate/verify tree/cli
    touch tree/src/model/box.h tree/src/io/lines.h tree/src/shsd.h tree/theory/shsd_theory.h
    echo "$2" >"tree/$1"
    ! "$source/tests/layers/check" tree >out 2>err || fail "'$2' passes in $1"
    has out "$3"
}

breaches src/model/a.c '#include "io/lines.h"' 'src/model may not include src/io'
breaches src/model/a.c '#include "shsd.h"' 'may not include src/api'
breaches src/model/a.c '#include "../io/lines.h"' 'may not include no layer'
breaches theory/a.c '#include "model/box.h"' 'theory may not include src/model'
breaches validate/verify/a.c '#include "shsd_theory.h"' 'may not include theory'
breaches src/io/a.c 'explain(error, "give a shorter --dt");' 'may name an option'
breaches src/model/a.c 'void f(const shsd_options *o);' 'may name an option'
breaches src/a.c 'int x;' 'in no layer'
