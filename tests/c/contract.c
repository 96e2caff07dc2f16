/* contract FOLDER CHECK: runs one check on an unpacked FMU, in whose folder it may write. With no arguments, lists them. */
#include <string.h>
#include <unistd.h>

#include "checks.h"

enum { PATIENCE_SECONDS = 240 };

static const struct {
    const char *name;
    void (*run)(void);
} checks[] = {
    {"leavesItsHostAlone", check_host},
    {"ignoresADecimalComma", check_locale},
    {"worksInAwkwardPaths", check_paths},
    {"refusesMalformedTables", check_tables},
    {"staysFlatOverInstanceCycles", check_instance_cycles},
    {"staysFlatOverLoadCycles", check_load_cycles},
    {"keepsInstancesAndThreadsApart", check_crowd},
    {"replaysToTheBit", check_replay},
    {"acceptsJitterButNoJump", check_time},
    {"declaresTrueDependencies", check_dependencies},
    {"explainsEachRefusal", check_refusals},
    {"survivesRandomCalls", check_random_calls},
};

const char *folder;
char library[TEXT_SIZE];

void require_refusal(Instance *instance, int status, const char *words, const char *what) {
    const char *cause = strstr(instance->message, ": ");
    REQUIRE(status == REFUSED, "%s gave status %d, not an error", what, status);
    REQUIRE(cause && strlen(cause) > 12 && strstr(instance->message, words), "%s logged \"%s\", which lacks \"%s\"",
            what, instance->message, words);
    REQUIRE(!strstr(cause, "java.") && !strstr(cause, "runtime"), "%s met an internal fault: %s", what,
            instance->message);
    instance->message[0] = '\0';
}

int main(int count, char **arguments) {
    for (size_t i = 0; i < sizeof checks / sizeof *checks; i++) {
        if (count == 1) {
            puts(checks[i].name);
        } else if (count == 3 && strcmp(arguments[2], checks[i].name) == 0) {
            alarm(PATIENCE_SECONDS); /* ends a hang */
            folder = arguments[1];
            read_description(folder);
            library_path(folder, library);
            checks[i].run();
            return 0;
        }
    }
    REQUIRE(count == 1, "usage: contract FOLDER CHECK");
    return 0;
}
