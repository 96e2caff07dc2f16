/* Many instances, one after another and all at once. */
#include <pthread.h>
#include <unistd.h>

#include "checks.h"

enum { CROWD = 1000, THREADS = 8, SLACK_KB = 512 };

typedef struct {
    long address_space, resident;
} Usage;

static Usage usage_in_kb(void) {
    Usage pages;
    FILE *file = fopen("/proc/self/statm", "r");
    REQUIRE(file && fscanf(file, "%ld %ld", &pages.address_space, &pages.resident) == 2, "cannot read statm");
    fclose(file);
    long page = sysconf(_SC_PAGESIZE) / 1024;
    return (Usage){pages.address_space * page, pages.resident * page};
}

/* The saved state is left for the FMU to free with the instance. */
static void instance_cycle(void) {
    Instance instance;
    void *state = NULL;
    instantiate(&instance, CO_SIMULATION);
    SUCCEED(&instance, save(&instance, &state));
    release(&instance);
}

static void load_cycle(void) {
    load(library);
    instance_cycle();
    unload();
}

static void require_flat(void (*cycle)(void), int count) {
    Usage warm = {0};
    for (int i = -count / 10; i < count; i++) {
        warm = i == 0 ? usage_in_kb() : warm;
        cycle();
    }
    Usage end = usage_in_kb();
    REQUIRE(end.address_space - warm.address_space < SLACK_KB && end.resident - warm.resident < SLACK_KB,
            "over %d cycles the address space grew by %ld kB and the resident memory by %ld kB", count,
            end.address_space - warm.address_space, end.resident - warm.resident);
}

void check_instance_cycles(void) {
    Usage before = usage_in_kb();
    load(library);
    plain_run();
    long cost = usage_in_kb().resident - before.resident;
    REQUIRE(cost < 20 * 1024, "loading and running takes %ld kB", cost);
    require_flat(instance_cycle, 10000);
}

void check_load_cycles(void) {
    require_flat(load_cycle, 1000);
}

static void *run_repeatedly(void *expected) {
    for (int i = 0; i < 10; i++) {
        REQUIRE(plain_run() == *(uint64_t *)expected, "a thread got other results");
    }
    return NULL;
}

void check_crowd(void) {
    static Instance crowd[CROWD];
    static uint64_t hashes[CROWD];
    uint64_t expected;
    load(library);
    expected = plain_run();
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++) {
        REQUIRE(pthread_create(&threads[i], NULL, run_repeatedly, &expected) == 0, "cannot start a thread");
    }
    for (int i = 0; i < CROWD; i++) {
        instantiate(&crowd[i], CO_SIMULATION);
        begin(&crowd[i], (Variant){0}, 0);
    }
    for (int step = 0; step < RUN_STEPS; step++) {
        for (int i = 0; i < CROWD; i++) {
            hashes[i] = advance(&crowd[i], step, step + 1, hashes[i]);
        }
    }
    for (int i = 0; i < CROWD; i++) {
        REQUIRE(hashes[i] == expected, "instance %d got other results", i);
        release(&crowd[i]);
    }
    for (int i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
    }
}
