/*
 * An FMI 3 FMU with one clock, which refuses each call that its mode forbids. The output "last" is the time of the last
 * tick, and "ticks" their number. At a tick the clocked output "twice" becomes twice the clocked input "sample".
 * Its intervals are "first" until tick number "turn", and then "second".
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "fmi3Functions.h"

enum { TIME, LAST, TICKS, SAMPLE, TWICE, FIRST, SECOND, TURN, OWN, LONGEST, GEAR, GEAR_SEEN, LENGTH, SUM, VECTOR };
enum { ELEMENTS = 3 };
enum { INITIALISING, EVENT, RUNNING };

typedef struct {
    double values[VECTOR + ELEMENTS];
    int mode, active, interval_is_new, events, early;
    char label[64];
} State;

static double *values(fmi3Instance c) {
    return ((State *)c)->values;
}

static double interval(fmi3Instance c) {
    return values(c)[values(c)[TICKS] < values(c)[TURN] ? FIRST : SECOND];
}

/* With "own", the clock is an output, which the FMU makes tick. */
static double own_tick(fmi3Instance c) {
    return values(c)[OWN] ? values(c)[LAST] + interval(c) : INFINITY;
}

static fmi3Status enter(fmi3Instance c, int from, int to) {
    State *state = c;
    if (state->mode != from) {
        return fmi3Error;
    }
    state->mode = to;
    return fmi3OK;
}

static fmi3Instance create(int events, int early) {
    State fresh = {.values = {[FIRST] = 0.25, [SECOND] = 0.25}, .interval_is_new = 1, .events = events, .early = early};
    return memcpy(malloc(sizeof fresh), &fresh, sizeof fresh);
}

fmi3Instance fmi3InstantiateModelExchange(fmi3String, fmi3String, fmi3String, fmi3Boolean, fmi3Boolean,
                                          fmi3InstanceEnvironment, fmi3LogMessageCallback) {
    return create(1, 0);
}

fmi3Instance fmi3InstantiateCoSimulation(fmi3String, fmi3String, fmi3String, fmi3Boolean, fmi3Boolean, fmi3Boolean events,
                                         fmi3Boolean early, const fmi3ValueReference[], size_t, fmi3InstanceEnvironment,
                                         fmi3LogMessageCallback, fmi3IntermediateUpdateCallback) {
    return create(events, early);
}

void fmi3FreeInstance(fmi3Instance c) {
    free(c);
}

fmi3Status fmi3EnterInitializationMode(fmi3Instance c, fmi3Boolean, fmi3Float64, fmi3Float64 start, fmi3Boolean,
                                       fmi3Float64) {
    values(c)[TIME] = values(c)[LAST] = start;
    return fmi3OK;
}

fmi3Status fmi3ExitInitializationMode(fmi3Instance c) {
    return enter(c, INITIALISING, ((State *)c)->events ? EVENT : RUNNING);
}

fmi3Status fmi3EnterEventMode(fmi3Instance c) {
    ((State *)c)->active = values(c)[TIME] >= own_tick(c) - 1e-12;
    return ((State *)c)->events ? enter(c, RUNNING, EVENT) : fmi3Error;
}

fmi3Status fmi3EnterStepMode(fmi3Instance c) {
    return enter(c, EVENT, RUNNING);
}

fmi3Status fmi3EnterContinuousTimeMode(fmi3Instance c) {
    return enter(c, EVENT, RUNNING);
}

fmi3Status fmi3SetClock(fmi3Instance c, const fmi3ValueReference[], size_t, const fmi3Clock active[]) {
    State *state = c;
    state->active = active[0];
    return state->mode == EVENT && !state->values[OWN] ? fmi3OK : fmi3Error;
}

fmi3Status fmi3GetClock(fmi3Instance c, const fmi3ValueReference[], size_t, fmi3Clock active[]) {
    active[0] = ((State *)c)->active;
    return ((State *)c)->mode == EVENT ? fmi3OK : fmi3Error;
}

fmi3Status fmi3GetIntervalDecimal(fmi3Instance c, const fmi3ValueReference[], size_t, fmi3Float64 intervals[],
                                  fmi3IntervalQualifier qualifiers[]) {
    State *state = c;
    intervals[0] = interval(c);
    qualifiers[0] = state->interval_is_new ? fmi3IntervalChanged : fmi3IntervalUnchanged;
    state->interval_is_new = 0;
    return state->mode == RUNNING ? fmi3Error : fmi3OK;
}

fmi3Status fmi3GetShiftDecimal(fmi3Instance, const fmi3ValueReference[], size_t, fmi3Float64 shifts[]) {
    shifts[0] = 0.03;
    return fmi3OK;
}

fmi3Status fmi3UpdateDiscreteStates(fmi3Instance c, fmi3Boolean *, fmi3Boolean *, fmi3Boolean *, fmi3Boolean *,
                                    fmi3Boolean *timed, fmi3Float64 *next) {
    State *state = c;
    if (state->active) {
        state->values[LAST] = state->values[TIME];
        state->values[TICKS]++;
        state->interval_is_new = 1;
    }
    state->active = 0;
    *next = own_tick(c);
    *timed = isfinite(*next) && !state->early;
    return enter(c, EVENT, EVENT);
}

fmi3Status fmi3DoStep(fmi3Instance c, fmi3Float64 time, fmi3Float64 size, fmi3Boolean, fmi3Boolean *event, fmi3Boolean *,
                      fmi3Boolean *early, fmi3Float64 *reached) {
    double *v = values(c);
    if (fabs(time - v[TIME]) > 1e-12 || !(size > 0)) {
        return fmi3Error;
    }
    if (v[LONGEST] > 0 && size > v[LONGEST]) {
        return fmi3Discard;
    }
    *event = own_tick(c) <= time + size + 1e-12;
    *early = own_tick(c) < time + size - 1e-12;
    *reached = v[TIME] = *early ? own_tick(c) : time + size;
    return enter(c, RUNNING, RUNNING);
}

fmi3Status fmi3SetTime(fmi3Instance c, fmi3Float64 time) {
    values(c)[TIME] = time;
    return fmi3OK;
}

fmi3Status fmi3GetFloat64(fmi3Instance c, const fmi3ValueReference references[], size_t n, fmi3Float64 out[], size_t) {
    State *state = c;
    double *v = state->values;
    v[TWICE] = 2 * v[SAMPLE];
    v[GEAR_SEEN] = v[GEAR];
    v[LENGTH] = (double)strlen(state->label);
    v[SUM] = v[VECTOR] + 10 * v[VECTOR + 1] + 100 * v[VECTOR + 2];
    for (size_t i = 0; i < n; i++) {
        if (references[i] == TWICE && !state->active) {
            return fmi3Error;
        }
        for (size_t k = 0; k < (references[i] == VECTOR ? ELEMENTS : 1); k++) {
            *out++ = v[references[i] + k];
        }
    }
    return fmi3OK;
}

fmi3Status fmi3SetFloat64(fmi3Instance c, const fmi3ValueReference references[], size_t n, const fmi3Float64 in[], size_t) {
    State *state = c;
    for (size_t i = 0; i < n; i++) {
        if ((references[i] == SAMPLE && !state->active) ||
            (references[i] == GEAR && state->events && state->mode == RUNNING)) {
            return fmi3Error;
        }
        for (size_t k = 0; k < (references[i] == VECTOR ? ELEMENTS : 1); k++) {
            state->values[references[i] + k] = *in++;
        }
    }
    return fmi3OK;
}

fmi3Status fmi3GetString(fmi3Instance c, const fmi3ValueReference[], size_t, fmi3String out[], size_t) {
    out[0] = ((State *)c)->label;
    return fmi3OK;
}

fmi3Status fmi3SetString(fmi3Instance c, const fmi3ValueReference[], size_t, const fmi3String in[], size_t) {
    strncpy(((State *)c)->label, in[0], sizeof((State *)c)->label - 1);
    return fmi3OK;
}

fmi3Status fmi3GetFMUState(fmi3Instance c, fmi3FMUState *state) {
    *state = memcpy(realloc(*state, sizeof(State)), c, sizeof(State));
    return fmi3OK;
}

fmi3Status fmi3SetFMUState(fmi3Instance c, fmi3FMUState state) {
    memcpy(c, state, sizeof(State));
    return fmi3OK;
}

fmi3Status fmi3FreeFMUState(fmi3Instance, fmi3FMUState *state) {
    free(*state);
    *state = NULL;
    return fmi3OK;
}

fmi3Status fmi3SerializedFMUStateSize(fmi3Instance, fmi3FMUState, size_t *size) {
    *size = sizeof(State);
    return fmi3OK;
}

fmi3Status fmi3SerializeFMUState(fmi3Instance, fmi3FMUState state, fmi3Byte bytes[], size_t size) {
    memcpy(bytes, state, size);
    return fmi3OK;
}

fmi3Status fmi3DeserializeFMUState(fmi3Instance, const fmi3Byte bytes[], size_t size, fmi3FMUState *state) {
    *state = memcpy(malloc(size), bytes, size);
    return fmi3OK;
}

fmi3Status fmi3GetNumberOfContinuousStates(fmi3Instance, size_t *count) {
    *count = 0;
    return fmi3OK;
}

fmi3Status fmi3GetNumberOfEventIndicators(fmi3Instance, size_t *count) {
    *count = 0;
    return fmi3OK;
}

#define ACCEPTS(name, ...)                                                                                             \
    fmi3Status name(__VA_ARGS__) {                                                                                     \
        return fmi3OK;                                                                                                 \
    }
ACCEPTS(fmi3Terminate, fmi3Instance)
ACCEPTS(fmi3CompletedIntegratorStep, fmi3Instance, fmi3Boolean, fmi3Boolean *, fmi3Boolean *)
ACCEPTS(fmi3SetContinuousStates, fmi3Instance, const fmi3Float64[], size_t)
ACCEPTS(fmi3GetContinuousStates, fmi3Instance, fmi3Float64[], size_t)
ACCEPTS(fmi3GetNominalsOfContinuousStates, fmi3Instance, fmi3Float64[], size_t)
ACCEPTS(fmi3GetContinuousStateDerivatives, fmi3Instance, fmi3Float64[], size_t)
ACCEPTS(fmi3GetEventIndicators, fmi3Instance, fmi3Float64[], size_t)
