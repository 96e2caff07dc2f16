/*
 * The C that TeaVM generates, and what makes its runtime safe inside another program. TeaVM's own files for
 * memory, threads, clocks, files and the console are left out: they set the locale, signals and timers.
 */

/* Java's arithmetic. Other compilers need -fwrapv -fno-strict-aliasing -ffp-contract=off. */
#if defined(__GNUC__) && !defined(__clang__) && !defined(HRES_OWN_BUILD)
#pragma GCC optimize("wrapv", "no-strict-aliasing", "fp-contract=off")
#endif

/* System headers come first, so that their symbols are not hidden and the macros below do not reach them. */
#include <inttypes.h>
#include <limits.h>
#include <locale.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <wchar.h>
#include <wctype.h>
#ifndef __APPLE__
#include <uchar.h>
#endif

#include "runtime.h"

jmp_buf hres_escape;
const char *hres_outage;
static bool started;
static bool exhausted;

static _Noreturn void run_out(void) {
    exhausted = true;
    longjmp(hres_escape, 1);
}

static _Noreturn void shut_down(const char *cause) {
    hres_outage = cause;
    longjmp(hres_escape, 1);
}

#if defined(__GNUC__) && !defined(_WIN32)
#pragma GCC visibility push(hidden)
#endif

/* TeaVM knows no const. */
#define HRES_CONST
#include "java.h"

/* An exception that no Java code catches ends in abort(). */
#define abort() longjmp(hres_escape, 1)
#define setlocale(category, locale) ((void)0)
#define srand(seed) ((void)0)

#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored "-Wincompatible-pointer-types"
#pragma GCC diagnostic ignored "-Wint-conversion"
#pragma GCC diagnostic ignored "-Wsign-compare"
#endif
/* Declared ahead of TeaVM's header, so that the compiler keeps failed checks out of the way. */
#ifdef __GNUC__
#define HRES_COLD __attribute__((cold, noinline))
#define HRES_INLINE static inline __attribute__((always_inline))
#else
#define HRES_COLD
#define HRES_INLINE static inline
#endif
HRES_COLD void *teavm_throwClassCastException(void);
HRES_COLD void teavm_throwNullPointerException(void);
HRES_COLD void teavm_throwArrayIndexOutOfBoundsException(void);
#include "generated/core.h"
/* For DirectCalls. */
#define HRES_IS(target, method) ((void (*)(void))(target) == (void (*)(void))(method))
/* For IdleNullChecks. Under stress, its proof is put to the test. */
#if defined(HRES_COLLECTOR_STRESS)
#define HRES_NEVER_NULL(object) ((object) ? (void)0 : __builtin_trap())
#elif defined(__GNUC__)
#define HRES_NEVER_NULL(object) ((object) ? (void)0 : __builtin_unreachable())
#else
#define HRES_NEVER_NULL(object) ((void)0)
#endif
/* For FramePruner: a frame that stands for those left out, and so forbids a collection until a throw unwinds it. */
#define HRES_ROOTS_UNKNOWN (-1)
#define HRES_HOLD_COLLECTOR                                                                                            \
    TeaVM_StackFrame hold = {.next = teavm_stackTop, .size = HRES_ROOTS_UNKNOWN, .callSiteId = -1};                    \
    hold_collector(&hold)
static HRES_COLD void hold_collector(void *frame);
/* Our collector has no generations, so it needs no note of a write. */
#define teavm_gc_writeBarrier(object) ((void)(object))
void *hres_allocate(int32_t object_size);
void *hres_allocate_arrays(void *type, void *lengths, int32_t dimensions);
void *hres_clone(void *original);
#include "generated/all.c"
#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif

static void hold_collector(void *frame) {
    teavm_stackTop = frame;
}

#include "heap.c"
#include "idle.c"
#include "objects.c"

void hres_start(void) {
    if (started) {
        return;
    }
    started = true;
    volatile int opaque = INT_MAX;
    int largest = opaque;
    if (largest + 1 > largest) {
        shut_down("the sources were compiled without -fwrapv -fno-strict-aliasing");
    }
    hres_outage = "the FMU's runtime could not start";
    teavm_main(0, NULL);
    hres_outage = NULL;
}

void hres_recover(char *message, int32_t capacity) {
    teavm_stackTop = NULL;
    if (!hres_outage && exhausted) {
        exhausted = false;
        snprintf(message, (size_t)capacity, "out of memory: the instances of this FMU share %d MB",
                 (int)(heap.reserved >> 20));
        return;
    }
    if (!hres_outage) {
        if (setjmp(hres_escape) == 0) {
            hres_java_describe_failure(message, capacity);
            return;
        }
        hres_outage = "the FMU's runtime has failed";
    }
    snprintf(message, (size_t)capacity, "%s", hres_outage);
}

void hres_stop(void) {
    hres_outage = "the FMU's library is being unloaded";
    release_heap();
    free(teavm_stringHashtable);
    while (teavm_stringHashtableData) {
        TeaVM_HashtableEntrySet *next = teavm_stringHashtableData->next;
        free(teavm_stringHashtableData);
        teavm_stringHashtableData = next;
    }
}
