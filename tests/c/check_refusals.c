/* Each kind of wrong call gets an error that names its cause, and does no harm. */
#include <math.h>
#include <string.h>

#include "checks.h"

#define REFUSE(call, words) require_refusal(instance, call, words, #call)

static void refuse_instances(Instance *instance) {
    REFUSE(instantiate_as(instance, CO_SIMULATION, NULL, model.token, NULL) ? OK : REFUSED, "name");
    REFUSE(instantiate_as(instance, CO_SIMULATION, "a", NULL, NULL) ? OK : REFUSED, "token");
    REFUSE(instantiate_as(instance, MODEL_EXCHANGE, "a", "{%s%n}", "%") ? OK : REFUSED, "\"{%s%n}\"");
    REQUIRE(do_step(instance, 0, 1) == REFUSED, "a null instance was accepted");
    release(instance);
}

static void refuse_values(Instance *instance) {
    uint32_t unknown = 0xFFFFFFFF;
    double value;
    REFUSE(transfer(instance, false, REAL, &unknown, 1, &value), "4294967295");
    REFUSE(transfer(instance, false, REAL, NULL, 1, &value), "null");
    REFUSE(transfer(instance, true, REAL, &unknown, 1, NULL), "null");
    REFUSE(transfer(instance, false, REAL, &unknown, (size_t)-1, &value), "elements");
    SUCCEED(instance, transfer(instance, false, REAL, NULL, 0, NULL));
    EACH_VARIABLE(v) {
        if (v->type == REAL) {
            REFUSE(set_number(instance, v, NAN), v->name);
            REFUSE(set_number(instance, v, -INFINITY), v->name);
        }
        if (v->type != STRING && isfinite(v->minimum)) {
            REFUSE(set_number(instance, v, v->minimum - 1 - fabs(v->minimum)), v->name);
        }
        if (v->type == STRING) {
            REFUSE(set_text(instance, v, NULL), "null");
        }
        REFUSE(transfer(instance, false, v->type == STRING ? REAL : STRING, &v->reference, 1, &value), v->name);
    }
}

static void refuse_states(Instance *instance) {
    static char bytes[1 << 15];
    void *state = NULL, *copy = NULL;
    size_t size;
    SUCCEED(instance, save(instance, &state));
    SUCCEED(instance, serialized_size(instance, state, &size));
    REFUSE(serialize(instance, state, bytes, size - 1), "bytes");
    SUCCEED(instance, serialize(instance, state, bytes, sizeof bytes));
    for (size_t i = 0; i < size; i += 1 + i / 16) {
        REFUSE(deserialize(instance, bytes, i, &copy), "state");
        bytes[i] ^= 0x10;
        REFUSE(deserialize(instance, bytes, size, &copy), "state");
        bytes[i] ^= 0x10;
    }
    REFUSE(deserialize(instance, &model, size, &copy), "not a state");
    REFUSE(save(instance, NULL), "null");
    REFUSE(restore(instance, bytes), "saved state");
    copy = state;
    SUCCEED(instance, free_saved(instance, &state));
    REFUSE(restore(instance, copy), "freed");
    SUCCEED(instance, free_saved(instance, &state));
}

void check_refusals(void) {
    Instance subject, *instance = &subject;
    load(library);
    uint64_t expected = plain_run();
    refuse_instances(instance);
    instantiate(instance, CO_SIMULATION);
    REFUSE(do_step(instance, 0, 1), "before initialisation");
    REFUSE(enter_initialization(instance, NAN, 1), "NaN");
    refuse_values(instance);
    SUCCEED(instance, enter_initialization(instance, 0, RUN_STEPS * model.step));
    SUCCEED(instance, call(instance, "ExitInitializationMode"));
    REFUSE(call(instance, "ExitInitializationMode"), "in step mode");
    REFUSE(call(instance, "EnterContinuousTimeMode"), "Co-Simulation");
    const double sizes[] = {0, -1, NAN, INFINITY, 1e300};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        REFUSE(do_step(instance, 0, sizes[i]), "cannot step by");
    }
    REFUSE(do_step(instance, 0, (RUN_STEPS + 1) * model.step), "stop time");
    refuse_values(instance);
    refuse_states(instance);
    REQUIRE(advance(instance, 0, RUN_STEPS, 0) == expected, "refused calls changed the results");
    SUCCEED(instance, call(instance, "Terminate"));
    REFUSE(do_step(instance, RUN_STEPS * model.step, 1), "after termination");

    /* A step of three million years may be taken or refused, but has to end. */
    SUCCEED(instance, call(instance, "Reset"));
    begin(instance, (Variant){0}, 0);
    int status = do_step(instance, 0, 1e14);
    if (status != OK) {
        REFUSE(status, "step");
    }
    release(instance);
}
