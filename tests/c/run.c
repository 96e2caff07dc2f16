#include "run.h"

#include <math.h>
#include <string.h>

uint64_t next_random(uint64_t *seed) {
    *seed = *seed * 6364136223846793005u + 1442695040888963407u;
    return *seed >> 33;
}

static bool accepts(Variant variant) {
    Instance probe;
    instantiate(&probe, CO_SIMULATION);
    bool accepted = set_number(&probe, variant.parameter, variant.value) == OK;
    release(&probe);
    return accepted;
}

bool next_variant(Variant *variant) {
    const Variable *v = variant->parameter ? variant->parameter : model.variables;
    int value = variant->value + 1;
    for (; v < model.variables + model.variable_count; v++, value = 0) {
        if (!v->parameter || (v->type != FLAG && v->type != ENUMERATION)) {
            continue;
        }
        value += v->type == ENUMERATION && value == 0;
        value += value == v->start;
        *variant = (Variant){v, value};
        if (v->type == FLAG ? value <= 1 : accepts(*variant)) {
            return true;
        }
    }
    return false;
}

const char *variant_name(Variant variant) {
    static char name[160];
    snprintf(name, sizeof name, "%s=%d", variant.parameter ? variant.parameter->name : "changes", variant.value);
    return name;
}

bool begin(Instance *instance, Variant variant, double start) {
    if (variant.parameter) {
        SUCCEED(instance, set_number(instance, variant.parameter, variant.value));
    }
    SUCCEED(instance, enter_initialization(instance, start, INFINITY));
    bool begun = call(instance, "ExitInitializationMode") == OK;
    REQUIRE(begun || variant.parameter, "it does not run on its start values: %s", instance->message);
    return begun;
}

double input_value(const Variable *input, int step) {
    uint64_t seed = input->reference + 977u * (uint64_t)(step / 3);
    next_random(&seed);
    double swing = (double)(next_random(&seed) % 2001) / 1000 - 1;
    if (input->type != REAL) {
        return swing > 0.5 ? !input->start : input->start;
    }
    bool power = strcmp(input->unit, "W") == 0;
    bool steady = strcmp(input->unit, "K") == 0 || strcmp(input->unit, "Hz") == 0;
    double value = input->start * (1 + (steady ? 0.02 : 0.5) * swing);
    if (input->start == 0) {
        value = (power ? 4e5 : 0.1) * swing;
    } else if (input->start >= 1e29) {
        value = swing > 0 ? input->start : -4e5 * swing;
    }
    return value > input->minimum && value <= input->maximum ? value : input->start;
}

void set_inputs(Instance *instance, int step) {
    EACH_VARIABLE(v) {
        if (v->input) {
            SUCCEED(instance, set_number(instance, v, input_value(v, step)));
        }
    }
}

uint64_t advance(Instance *instance, int first, int end, uint64_t hash) {
    for (int step = first; step < end; step++) {
        set_inputs(instance, step);
        SUCCEED(instance, do_step(instance, step * model.step, model.step));
        EACH_VARIABLE(v) {
            if (v->output) {
                double value;
                uint64_t bits;
                SUCCEED(instance, get_number(instance, v, &value));
                memcpy(&bits, &value, sizeof bits);
                hash = (hash ^ bits ^ (hash >> 29)) * 0x100000001b3u + 1;
            }
        }
    }
    return hash;
}

uint64_t plain_run(void) {
    Instance instance;
    instantiate(&instance, CO_SIMULATION);
    begin(&instance, (Variant){0}, 0);
    uint64_t hash = advance(&instance, 0, RUN_STEPS, 0);
    release(&instance);
    return hash;
}
