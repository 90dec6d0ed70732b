#include "validate/verify/origin.h"

#include <omp.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>
#include <time.h>

static const char *processor_name(arena *memory)
{
    const char *name = "unknown processor";
    FILE *file = fopen("/proc/cpuinfo", "r");
    if (!file)
        return name;
    char line[256], model[128];
    while (fgets(line, sizeof line, file))
        if (sscanf(line, "model name : %127[^\n]", model) == 1) {
            name = arena_format(memory, "%s", model);
            break;
        }
    fclose(file);
    return name;
}

const char *describe_machine(arena *memory)
{
    struct utsname system = {0};
    uname(&system);
    return arena_format(memory, "%s, %d cores, %s %s, compiler %s", processor_name(memory),
                        omp_get_num_procs(), system.sysname, system.machine, __VERSION__);
}

const char *date_now(arena *memory)
{
    char date[32] = "";
    struct tm parts;
    if (gmtime_r(&(time_t){time(NULL)}, &parts))
        strftime(date, sizeof date, "%Y-%m-%dT%H:%M:%SZ", &parts);
    return arena_format(memory, "%s", date);
}
