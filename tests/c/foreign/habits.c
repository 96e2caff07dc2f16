/* An FMI 2 FMU with the habits of other tools' exports. The parameter "habit" picks what a step does. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "fmi2Functions.h"

enum { U, Y, RAW, CLOCK, KIND, PARSED, GEAR, GEAR_SEEN, HABIT, COUNT, JUMPS, LONGEST, VARIABLES };
enum { PLAIN, CHANGES_DIRECTORY, EXITS, CRASHES, ENDS_EARLY, FAILS_QUIETLY, STARTS_A_TOOL, FILLS_THE_STACK, SLEEPS };

static const double TROUBLE_TIME = 0.425;

typedef struct {
    double values[VARIABLES], stop;
    int in_event;
} State;

typedef struct {
    State state;
    fmi2CallbackLogger logger;
    char resources[1024];
    int ended;
} Instance;

#ifdef WITH_HELPER
int helper_count(void);
#else
static int helper_count(void) {
    return 0;
}
#endif

static double *values(fmi2Component c) {
    return ((Instance *)c)->state.values;
}

static int fill_stack(void) {
    volatile char block[7 << 20];
    for (size_t i = sizeof block; i > 0; i -= 1024) {
        block[i - 1] = 1;
    }
    return block[1023];
}

static fmi2Status misbehave(Instance *instance, int late) {
    char command[1100];
    switch ((int)instance->state.values[HABIT]) {
    case CHANGES_DIRECTORY:
        return chdir(instance->resources) == 0 ? fmi2OK : fmi2Error;
    case STARTS_A_TOOL:
        snprintf(command, sizeof command, "'%s/tool.sh'", instance->resources);
        return system(command) == 0 ? fmi2OK : fmi2Error;
    case FILLS_THE_STACK:
        return fill_stack() ? fmi2OK : fmi2Error;
    case SLEEPS:
        usleep(20000);
        return fmi2OK;
    case EXITS:
        if (late) {
            exit(0);
        }
        return fmi2OK;
    case CRASHES:
        return late && raise(SIGSEGV) ? fmi2Error : fmi2OK;
    case ENDS_EARLY:
        instance->ended = late;
        return late ? fmi2Discard : fmi2OK;
    case FAILS_QUIETLY:
        instance->logger(NULL, "", fmi2OK, "", late ? "the licence has run out" : "all is well");
        return late ? fmi2Error : fmi2OK;
    default:
        return fmi2OK;
    }
}

fmi2Status fmi2DoStep(fmi2Component c, fmi2Real time, fmi2Real size, fmi2Boolean) {
    Instance *instance = c;
    double *v = values(c);
    if (time + size > instance->state.stop) {
        instance->logger(NULL, "", fmi2Error, "", "the step passes the stop time");
        return fmi2Error;
    }
    if (v[LONGEST] > 0 && size > v[LONGEST]) {
        v[CLOCK] += v[LONGEST];
        return fmi2Discard;
    }
    fmi2Status status = misbehave(instance, time + size > TROUBLE_TIME);
    v[CLOCK] = instance->ended ? TROUBLE_TIME : v[CLOCK] + size;
    v[COUNT] = helper_count();
    v[PARSED] = atof("1.5");
    v[GEAR_SEEN] = v[GEAR];
    return status;
}

fmi2Component fmi2Instantiate(fmi2String, fmi2Type type, fmi2String, fmi2String resources,
                              const fmi2CallbackFunctions *callbacks, fmi2Boolean, fmi2Boolean) {
    Instance *instance = calloc(1, sizeof *instance);
    instance->logger = callbacks->logger;
    instance->state.values[KIND] = type;
    snprintf(instance->resources, sizeof instance->resources, "%s", resources + strlen("file://"));
    return instance;
}

void fmi2FreeInstance(fmi2Component c) {
    free(c);
}

fmi2Status fmi2SetupExperiment(fmi2Component c, fmi2Boolean, fmi2Real, fmi2Real start, fmi2Boolean stops, fmi2Real stop) {
    values(c)[CLOCK] = start;
    ((Instance *)c)->state.stop = stops ? stop : 1e300;
    ((Instance *)c)->state.in_event = 1;
    return fmi2OK;
}

fmi2Status fmi2GetReal(fmi2Component c, const fmi2ValueReference references[], size_t n, fmi2Real out[]) {
    for (size_t i = 0; i < n; i++) {
        out[i] = values(c)[references[i] == Y || references[i] == RAW ? U : references[i]];
    }
    return fmi2OK;
}

/* JUMPS counts the changes of u that came with no event. */
fmi2Status fmi2SetReal(fmi2Component c, const fmi2ValueReference references[], size_t n, const fmi2Real in[]) {
    for (size_t i = 0; i < n; i++) {
        values(c)[JUMPS] += references[i] == U && in[i] != values(c)[U] && !((Instance *)c)->state.in_event;
        values(c)[references[i]] = in[i];
    }
    return fmi2OK;
}

fmi2Status fmi2GetInteger(fmi2Component c, const fmi2ValueReference references[], size_t n, fmi2Integer out[]) {
    for (size_t i = 0; i < n; i++) {
        out[i] = (fmi2Integer)values(c)[references[i]];
    }
    return fmi2OK;
}

fmi2Status fmi2SetInteger(fmi2Component c, const fmi2ValueReference references[], size_t n, const fmi2Integer in[]) {
    for (size_t i = 0; i < n; i++) {
        values(c)[references[i]] = in[i];
    }
    return fmi2OK;
}

fmi2Status fmi2GetRealStatus(fmi2Component c, const fmi2StatusKind kind, fmi2Real *value) {
    *value = values(c)[CLOCK];
    return kind == fmi2LastSuccessfulTime ? fmi2OK : fmi2Discard;
}

fmi2Status fmi2GetBooleanStatus(fmi2Component c, const fmi2StatusKind kind, fmi2Boolean *value) {
    *value = ((Instance *)c)->ended;
    return kind == fmi2Terminated ? fmi2OK : fmi2Discard;
}

fmi2Status fmi2GetFMUstate(fmi2Component c, fmi2FMUstate *state) {
    *state = memcpy(realloc(*state, sizeof(State)), &((Instance *)c)->state, sizeof(State));
    return fmi2OK;
}

fmi2Status fmi2SetFMUstate(fmi2Component c, fmi2FMUstate state) {
    ((Instance *)c)->state = *(State *)state;
    return fmi2OK;
}

fmi2Status fmi2FreeFMUstate(fmi2Component, fmi2FMUstate *state) {
    free(*state);
    *state = NULL;
    return fmi2OK;
}

fmi2Status fmi2SetTime(fmi2Component c, fmi2Real time) {
    values(c)[CLOCK] = time;
    return fmi2OK;
}

fmi2Status fmi2EnterEventMode(fmi2Component c) {
    ((Instance *)c)->state.in_event = 1;
    return fmi2OK;
}

fmi2Status fmi2EnterContinuousTimeMode(fmi2Component c) {
    ((Instance *)c)->state.in_event = 0;
    return fmi2OK;
}

/* It has no states, and no events of its own. */
#define ACCEPTS(name, ...)                                                                                             \
    fmi2Status name(__VA_ARGS__) {                                                                                     \
        return fmi2OK;                                                                                                 \
    }
ACCEPTS(fmi2EnterInitializationMode, fmi2Component)
ACCEPTS(fmi2ExitInitializationMode, fmi2Component)
ACCEPTS(fmi2Terminate, fmi2Component)
ACCEPTS(fmi2SetDebugLogging, fmi2Component, fmi2Boolean, size_t, const fmi2String[])
ACCEPTS(fmi2NewDiscreteStates, fmi2Component, fmi2EventInfo *)
ACCEPTS(fmi2CompletedIntegratorStep, fmi2Component, fmi2Boolean, fmi2Boolean *, fmi2Boolean *)
ACCEPTS(fmi2SetContinuousStates, fmi2Component, const fmi2Real[], size_t)
ACCEPTS(fmi2GetContinuousStates, fmi2Component, fmi2Real[], size_t)
ACCEPTS(fmi2GetNominalsOfContinuousStates, fmi2Component, fmi2Real[], size_t)
ACCEPTS(fmi2GetDerivatives, fmi2Component, fmi2Real[], size_t)
ACCEPTS(fmi2GetEventIndicators, fmi2Component, fmi2Real[], size_t)
