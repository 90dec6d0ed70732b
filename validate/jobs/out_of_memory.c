/* The program, unlike the libraries, may exit. */
#include <stdio.h>
#include <stdlib.h>

#include "validate/verify/memory.h"

void out_of_memory(void)
{
    fputs("shsd: out of memory\n", stderr);
    exit(3);
}
