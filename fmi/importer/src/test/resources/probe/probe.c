/*
 * A strict FMU for the importer's tests, in both versions and both interfaces.
 * x decays as x' = -x and is put back to 1 when it reaches 1/2. A clock ticks each second. y = gain * u.
 */
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { OK, WARNING, DISCARD, ERROR, FATAL };
enum { INSTANTIATED, CONFIGURATION, INITIALIZATION, EVENT, CONTINUOUS, STEP };
enum { U = 1, GAIN, Y, X, RESETS, TICKS, TROUBLE, LABEL, VECTOR, SIZE, CALLS, RESOURCE, FLAG, ECHO };
enum { ENDS = 10, LOGS_RAW_TEXT, CHATTERS, DISCARDS_LONG_STEPS, TALKS };

typedef void (*Logger2)(void *, const char *, int, const char *, const char *, ...);
typedef void (*Logger3)(void *, int, const char *, const char *);
typedef struct { double v[16], vector[8], time, accepted; int mode; char label[64]; uint64_t echo[16]; size_t blob; } State;
typedef struct { State s; Logger2 log2; Logger3 log3; bool exchange, quiet; } Probe;
typedef const unsigned *Refs;

static int calls;

static int say(Probe *p, int status, const char *text) {
    if (p->log2) p->log2(NULL, "", status, "", text); else p->log3(NULL, status, "", text);
    return status;
}

static Probe *make(const char *token, const char *folder, bool exchange, Logger2 log2, Logger3 log3) {
    Probe fresh = {{.v = {[GAIN] = 2, [X] = 1, [SIZE] = 2}, .vector = {1, 1, 1, 1, 1, 1, 1, 1}}, log2, log3, exchange};
    if (strcmp(token, "probe")) return say(&fresh, ERROR, "wrong token"), NULL;
    char path[1024];
    snprintf(path, sizeof path, "%snumber.txt", folder);
    FILE *file = fopen(path, "r");
    if (file && fscanf(file, "%lf", &fresh.s.v[RESOURCE])) fclose(file);
    return memcpy(malloc(sizeof fresh), &fresh, sizeof fresh);
}

static double get(Probe *p, unsigned r) { return r == Y ? p->s.v[GAIN] * p->s.v[U] : r == CALLS ? ++calls : p->s.v[r]; }

static int set(Probe *p, unsigned r, double value) {
    if (p->s.mode == CONTINUOUS && r != U) return say(p, ERROR, "a discrete change needs Event Mode");
    if ((r == SIZE) != (p->s.mode == CONFIGURATION)) return say(p, ERROR, "wrong mode for a structural parameter");
    p->s.v[r] = value;
    return OK;
}

static int step(Probe *p, double size) {
    int trouble = (int) p->s.v[TROUBLE];
    p->s.v[X] *= exp(-size);
    if (trouble == LOGS_RAW_TEXT) return say(p, ERROR, "50% done in my%20stuff %s%s%s%s%s%s%s%s%n");
    if (trouble == TALKS) return p->quiet ? OK : (calls++, say(p, OK, "a step"));
    if (trouble == OK || trouble == ENDS) return OK;
    if (p->log3) return say(p, trouble, "#1# is 100% wrong,\nsee ##7");
    p->log2(NULL, "", trouble, "", "#r1# is %.2f %s, %d%% %ld %c %*d | %g %g %g %g %g %g %g %g %d %g",
            1.5, "m/s", -3, 1L << 40, 'x', 3, 7, 1., 2., 3., 4., 5., 6., 7., 8., 9, 10.);
    return trouble;
}

static double update(Probe *p) {
    if (p->s.v[X] <= 0.5) p->s.v[X] = p->s.v[TROUBLE] == CHATTERS ? 0.5 + 1e-14 : 1, p->s.v[RESETS]++;
    if (p->s.time >= p->s.v[TICKS] + 1) p->s.v[TICKS]++;
    return p->s.v[TICKS] + 1;
}

static int enter(Probe *p, int from, int to) {
    if (p->s.mode != from) return say(p, ERROR, "illegal change of mode");
    p->s.mode = to;
    return OK;
}

static int derive(Probe *p, double *dx) {
    *dx = -p->s.v[X];
    return p->s.v[TROUBLE] == DISCARDS_LONG_STEPS && p->s.time > p->s.accepted + 0.01 ? DISCARD : OK;
}

#define BOTH(name2, name3, parameters, ...) int fmi2##name2 parameters __VA_ARGS__ int fmi3##name3 parameters __VA_ARGS__
#define SAME(name, parameters, ...) BOTH(name, name, parameters, __VA_ARGS__)
#define ACCESS(version, name, T) \
    int version##Get##name(Probe *p, Refs r, size_t n, T *v) { while (n--) v[n] = (T) get(p, r[n]); return OK; } \
    int version##Set##name(Probe *p, Refs r, size_t n, T *v) { while (n--) if (set(p, r[n], v[n])) return ERROR; return OK; }
#define ECHOES(name, T) \
    int fmi3Get##name(Probe *p, Refs r, size_t n, T *v) { memcpy(v, &p->s.echo[*r - ECHO], sizeof *v); return OK; } \
    int fmi3Set##name(Probe *p, Refs r, size_t n, T *v) { memcpy(&p->s.echo[*r - ECHO], v, sizeof *v); return OK; }

SAME(FreeInstance, (Probe *p), { free(p); return OK; })
SAME(SetDebugLogging, (Probe *p, bool on, size_t n, char **names), { p->quiet = on && n == 1; return OK; })
SAME(Terminate, (Probe *p), { return p->s.v[TROUBLE] == ERROR ? say(p, ERROR, "terminated after an error") : OK; })
SAME(EnterInitializationMode, (Probe *p), { return enter(p, INSTANTIATED, INITIALIZATION); })
SAME(ExitInitializationMode, (Probe *p), { return enter(p, INITIALIZATION, p->exchange ? EVENT : STEP); })
SAME(EnterEventMode, (Probe *p), { return enter(p, CONTINUOUS, EVENT); })
SAME(EnterContinuousTimeMode, (Probe *p), { return enter(p, EVENT, CONTINUOUS); })
SAME(SetTime, (Probe *p, double t), { p->s.time = t; return t < p->s.accepted ? say(p, ERROR, "time went back") : OK; })
SAME(SetContinuousStates, (Probe *p, double *x), { p->s.v[X] = *x; return OK; })
SAME(GetContinuousStates, (Probe *p, double *x), { *x = p->s.v[X]; return OK; })
SAME(GetNominalsOfContinuousStates, (Probe *p, double *x), { *x = 1; return OK; })
SAME(GetEventIndicators, (Probe *p, double *z), { *z = p->s.v[X] - 0.5; return OK; })
SAME(CompletedIntegratorStep, (Probe *p, bool keep, char *event, char *end),
     { p->s.accepted = p->s.time; *end = p->s.v[TROUBLE] == ENDS; return OK; })
SAME(GetString, (Probe *p, Refs r, size_t n, char **v), { *v = p->s.label; return OK; })
SAME(SetString, (Probe *p, Refs r, size_t n, char **v), { strncpy(p->s.label, *v, 63); return set(p, LABEL, 0); })
BOTH(GetDerivatives, GetContinuousStateDerivatives, (Probe *p, double *dx), { return derive(p, dx); })
BOTH(GetFMUstate, GetFMUState, (Probe *p, State **s), { *s = realloc(*s, sizeof **s); **s = p->s; return OK; })
BOTH(SetFMUstate, SetFMUState, (Probe *p, State *s), { p->s = *s; return OK; })
BOTH(FreeFMUstate, FreeFMUState, (Probe *p, State **s), { free(*s); *s = NULL; return OK; })
BOTH(SerializedFMUstateSize, SerializedFMUStateSize, (Probe *p, State *s, size_t *n), { *n = sizeof *s; return OK; })
BOTH(SerializeFMUstate, SerializeFMUState, (Probe *p, State *s, char *b, size_t n), { memcpy(b, s, n); return OK; })
BOTH(DeSerializeFMUstate, DeserializeFMUState, (Probe *p, char *b, size_t n, State **s),
     { *s = memcpy(malloc(n), b, n); return OK; })

Probe *fmi2Instantiate(char *name, int type, char *guid, char *uri, Logger2 *callbacks) {
    char folder[512];
    snprintf(folder, sizeof folder, "%s/", uri + strlen("file://"));
    return make(guid, folder, type == 0, *callbacks, NULL);
}
int fmi2SetupExperiment(Probe *p) { return OK; }
int fmi2DoStep(Probe *p, double time, double size) { return p->s.v[TROUBLE] == ENDS ? DISCARD : step(p, size); }
int fmi2GetBooleanStatus(Probe *p, int kind, int *value) { *value = kind == 3 && p->s.v[TROUBLE] == ENDS; return OK; }
int fmi2NewDiscreteStates(Probe *p, struct { int flags[4], timed; double next; } *info) {
    info->timed = 1;
    info->next = update(p);
    return OK;
}
ACCESS(fmi2, Real, double) ACCESS(fmi2, Integer, int) ACCESS(fmi2, Boolean, int)

Probe *fmi3InstantiateModelExchange(char *name, char *token, char *folder, bool a, bool b, void *e, Logger3 log) {
    return make(token, folder, true, NULL, log);
}
Probe *fmi3InstantiateCoSimulation(
        char *name, char *token, char *folder, bool a, bool b, bool c, bool d, Refs r, size_t n, void *e, Logger3 log) {
    return make(token, folder, false, NULL, log);
}
int fmi3EnterConfigurationMode(Probe *p) { return enter(p, INSTANTIATED, CONFIGURATION); }
int fmi3ExitConfigurationMode(Probe *p) { return enter(p, CONFIGURATION, INSTANTIATED); }
int fmi3GetNumberOfContinuousStates(Probe *p, size_t *n) { *n = 1; return OK; }
int fmi3GetNumberOfEventIndicators(Probe *p, size_t *n) { *n = 1; return OK; }
int fmi3DoStep(Probe *p, double time, double size, bool keep, bool *event, bool *end) {
    *end = p->s.v[TROUBLE] == ENDS;
    return step(p, size);
}
int fmi3UpdateDiscreteStates(Probe *p, bool *again, bool *end, bool *nominals, bool *x, bool *timed, double *next) {
    *timed = true;
    *next = update(p);
    return OK;
}
static int floats(Probe *p, Refs r, size_t n, double *v, size_t count, bool write) {
    size_t at = 0, size = (size_t) p->s.v[SIZE];
    for (; n--; at += *r++ == VECTOR ? size : 1) {
        if (*r == VECTOR) memcpy(write ? p->s.vector : v + at, write ? v + at : p->s.vector, size * sizeof *v);
        else if (!write) v[at] = get(p, *r);
        else if (set(p, *r, v[at])) return ERROR;
    }
    return at == count ? OK : say(p, ERROR, "nValues is wrong");
}
int fmi3GetFloat64(Probe *p, Refs r, size_t n, double *v, size_t count) { return floats(p, r, n, v, count, false); }
int fmi3SetFloat64(Probe *p, Refs r, size_t n, double *v, size_t count) { return floats(p, r, n, v, count, true); }
int fmi3GetBinary(Probe *p, Refs r, size_t n, size_t *size, char **v) { *size = p->s.blob; *v = p->s.label; return OK; }
int fmi3SetBinary(Probe *p, Refs r, size_t n, size_t *size, char **v) { memcpy(p->s.label, *v, p->s.blob = *size); return OK; }
ACCESS(fmi3, Int32, int32_t) ACCESS(fmi3, Boolean, bool) ACCESS(fmi3, UInt64, uint64_t)
ECHOES(Float32, float) ECHOES(Int8, int8_t) ECHOES(UInt8, uint8_t) ECHOES(Int16, int16_t) ECHOES(UInt16, uint16_t)
ECHOES(UInt32, uint32_t) ECHOES(Int64, int64_t)
