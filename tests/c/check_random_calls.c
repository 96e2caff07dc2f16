/* Seeded sequences of calls in any order, with sound and unsound arguments. */
#include <math.h>
#include <string.h>

#include "checks.h"

enum { SEQUENCES = 150, CALLS = 120, MOST_BYTES = 1 << 15 };

static uint64_t seed;
static Instance subject;
static void *states[3];
static char bytes[MOST_BYTES];
static size_t byte_count;
static char last_call[256];

static size_t pick(size_t count) {
    return next_random(&seed) % count;
}

static void *maybe_null(void *pointer) {
    return pick(12) == 0 ? NULL : pointer;
}

static double any_number(double usual) {
    const double odd[] = {0, -0.0, -1, 1, 2, 3, 1e-300, 5e-324, 1e300, -1e300, NAN, INFINITY, -INFINITY};
    return pick(3) == 0 ? odd[pick(sizeof odd / sizeof *odd)] : usual;
}

static const Variable *any_variable(void) {
    return &model.variables[pick((size_t)model.variable_count)];
}

static int set_something(void) {
    const Variable *v = any_variable();
    for (int tries = 0; tries < 20 && !v->input && (pick(8) > 0 || !v->parameter); tries++) {
        v = any_variable();
    }
    double value = any_number(v->input ? input_value(v, (int)pick(300)) : v->start * (double)(pick(4) + 1) / 2);
    snprintf(last_call, sizeof last_call, "setting %s to %g", v->name, value);
    return v->type == STRING ? set_text(&subject, v, maybe_null("\xff%s\xc3")) : set_number(&subject, v, value);
}

static int get_something(void) {
    const Variable *v = any_variable();
    uint32_t reference = pick(8) == 0 ? (uint32_t)next_random(&seed) : v->reference;
    Type type = pick(8) == 0 ? (Type)pick(STRING + 1) : v->type;
    double value = 0;
    int status = transfer(&subject, false, type, maybe_null(&reference), 1, maybe_null(&value));
    REQUIRE(status != OK || type != REAL || !isnan(value), "%s was read as NaN with no error", v->name);
    return status;
}

static int use_vector(void) {
    static const char *const names[][2] = {{"GetContinuousStates", "GetContinuousStates"},
                                           {"SetContinuousStates", "SetContinuousStates"},
                                           {"GetNominalsOfContinuousStates", "GetNominalsOfContinuousStates"},
                                           {"GetDerivatives", "GetContinuousStateDerivatives"},
                                           {"GetEventIndicators", "GetEventIndicators"}};
    size_t which = pick(5);
    size_t count = (size_t)(which == 4 ? model.indicator_count : model.state_count) + (pick(8) == 0);
    double *values = calloc(count + !count, sizeof *values); /* of its exact size, for AddressSanitizer */
    values[pick(count + !count)] = any_number(0.5);
    int status =
        FMI(names[which][0], names[which][1], (void *, void *, size_t), subject.pointer, maybe_null(values), count);
    free(values);
    return status;
}

static int differentiate(void) {
    uint32_t unknown = any_variable()->reference, known = any_variable()->reference;
    double direction = any_number(1), result;
    const char *name = "GetDirectionalDerivative";
    return model.version == 2
               ? FMI(name, "", (void *, void *, size_t, void *, size_t, void *, void *), subject.pointer, &unknown, 1,
                     maybe_null(&known), 1, maybe_null(&direction), maybe_null(&result))
               : FMI("", name, (void *, void *, size_t, void *, size_t, void *, size_t, void *, size_t),
                     subject.pointer, &unknown, 1, maybe_null(&known), 1, &direction, pick(8) > 0, maybe_null(&result), 1);
}

static int use_state(void) {
    void **state = &states[pick(3)];
    switch (pick(6)) {
    case 0:
    case 1:
        return save(&subject, maybe_null(state));
    case 2:
        return restore(&subject, *state);
    case 3:
        return free_saved(&subject, maybe_null(state));
    case 4:
        return serialized_size(&subject, *state, maybe_null(&byte_count)) == OK
                   ? serialize(&subject, *state, maybe_null(bytes), byte_count)
                   : REFUSED;
    default:
        return deserialize(&subject, maybe_null(bytes), pick(2) ? byte_count : pick(byte_count + 1), maybe_null(state));
    }
}

static int change_mode(void) {
    static const char *const names[] = {"ExitInitializationMode", "EnterEventMode", "EnterContinuousTimeMode",
                                        "Terminate", "Reset", "EnterStepMode"};
    return call(&subject, names[pick(model.version == 2 ? 5 : 6)]);
}

static int random_call(void) {
    double time = 0;
    int flags[2];
    size_t choice = pick(20);
    snprintf(last_call, sizeof last_call, "a call of kind %zu", choice);
    get_number(&subject, &model.variables[0], &time);
    switch (choice) {
    case 0:
        return enter_initialization(&subject, any_number(0), any_number(INFINITY));
    case 1:
        return change_mode();
    case 2:
        return update_discrete_states(&subject);
    case 3:
        return FMI("SetTime", "SetTime", (void *, double), subject.pointer, any_number(time + model.step));
    case 4:
        return FMI("CompletedIntegratorStep", "CompletedIntegratorStep", (void *, int, void *, void *), subject.pointer,
                   1, maybe_null(flags), flags + 1);
    case 5:
        return differentiate();
    case 6:
    case 7:
        return use_vector();
    case 8:
    case 9:
        return use_state();
    case 10:
    case 11:
    case 12:
        return do_step(&subject, any_number(time), any_number(model.step));
    default:
        return choice % 2 ? set_something() : get_something();
    }
}

void check_random_calls(void) {
    load(library);
    uint64_t expected = plain_run();
    for (int sequence = 0; sequence < SEQUENCES; sequence++) {
        seed = (uint64_t)sequence;
        memset(states, 0, sizeof states);
        instantiate(&subject, (Kind)(sequence % 3));
        for (int i = 0; i < CALLS; i++) {
            /* Left to chance, few sequences would get past initialisation. */
            if (i == 10 + sequence % 40) {
                enter_initialization(&subject, 0, INFINITY);
                call(&subject, "ExitInitializationMode");
            }
            subject.message[0] = '\0';
            int status = random_call();
            if (status != OK) {
                char what[TEXT_SIZE];
                snprintf(what, sizeof what, "call %d of sequence %d (%s)", i, sequence, last_call);
                require_refusal(&subject, status, "", what);
            }
        }
        release(&subject);
    }
    REQUIRE(plain_run() == expected, "the random calls harmed a later instance");
}
