/* The same calls give the same bits: after a reset, after a restore, and from bytes in another process. */
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "checks.h"

enum { MIDDLE = 10, MOST_BYTES = 1 << 15 };

#define STATE_VARIABLE "CONTRACT_STATE"

typedef struct {
    uint64_t expected;
    size_t size;
    char bytes[MOST_BYTES];
} Handover;

/* The new process: the same program and check, with the path of a handover in its environment. */
static void resume(const char *path) {
    static Handover handover;
    FILE *file = fopen(path, "rb");
    REQUIRE(file && fread(&handover, sizeof handover, 1, file) == 1, "cannot read %s", path);
    fclose(file);
    Instance instance;
    void *state = NULL;
    instantiate(&instance, CO_SIMULATION);
    SUCCEED(&instance, deserialize(&instance, handover.bytes, handover.size, &state));
    SUCCEED(&instance, restore(&instance, state));
    REQUIRE(advance(&instance, MIDDLE, RUN_STEPS, 0) == handover.expected, "the resumed run differs");
    release(&instance);
}

static bool resumes_in_a_new_process(Instance *instance, void *state, uint64_t expected) {
    static Handover handover;
    char path[TEXT_SIZE];
    handover.expected = expected;
    SUCCEED(instance, serialized_size(instance, state, &handover.size));
    SUCCEED(instance, serialize(instance, state, handover.bytes, MOST_BYTES));
    snprintf(path, sizeof path, "%s/state.bin", folder);
    FILE *file = fopen(path, "wb");
    REQUIRE(file && fwrite(&handover, sizeof handover, 1, file) == 1 && fclose(file) == 0, "cannot write %s", path);
    pid_t child = fork();
    if (child == 0) {
        setenv(STATE_VARIABLE, path, 1);
        execl("/proc/self/exe", "contract", folder, "replaysToTheBit", (char *)NULL);
        _exit(1);
    }
    int status;
    return waitpid(child, &status, 0) == child && status == 0;
}

static void replay(Instance *instance, Variant variant, uint64_t plain) {
    const char *name = variant_name(variant);
    void *state = NULL;
    uint64_t first_half = advance(instance, 0, MIDDLE, 0);
    SUCCEED(instance, save(instance, &state));
    uint64_t second_half = advance(instance, MIDDLE, RUN_STEPS, 0);
    for (int i = 0; i < 2; i++) {
        SUCCEED(instance, restore(instance, state));
        REQUIRE(advance(instance, MIDDLE, RUN_STEPS, 0) == second_half, "with %s, a restored run differs", name);
    }
    REQUIRE(resumes_in_a_new_process(instance, state, second_half), "with %s, a new process differs", name);
    SUCCEED(instance, free_saved(instance, &state));
    REQUIRE(!state, "a freed state's pointer was not cleared");
    SUCCEED(instance, call(instance, "Reset"));
    begin(instance, variant, 0);
    REQUIRE(advance(instance, 0, MIDDLE, 0) == first_half, "with %s, the run after a reset differs", name);
    SUCCEED(instance, call(instance, "Reset"));
    begin(instance, (Variant){0}, 0);
    REQUIRE(advance(instance, 0, RUN_STEPS, 0) == plain, "a reset did not undo %s", name);
}

void check_replay(void) {
    load(library);
    if (getenv(STATE_VARIABLE)) {
        resume(getenv(STATE_VARIABLE));
        return;
    }
    uint64_t plain = plain_run();
    EACH_VARIANT(variant) {
        Instance instance;
        instantiate(&instance, CO_SIMULATION);
        if (begin(&instance, variant, 0)) {
            replay(&instance, variant, plain);
        }
        release(&instance);
    }
}
