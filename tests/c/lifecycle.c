/*
 * lifecycle FOLDER LIBRARY SAMPLES: takes the model of an unpacked FMI 3 FMU through the life of an instance. Prints
 * hashes of the results' bits and every message, to compare two builds of its library by. SAMPLES is a folder with a
 * valid file for each file parameter, under the parameter's name.
 */
#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

#include "run.h"

enum { PATIENCE_SECONDS = 600, FEW_STEPS = 6, MOST_BYTES = 1 << 15 };

/* In s. The adaptive solver allocates in each of its own steps, and a minute can hold a great many. */
#define LONGEST_STEP 0.1

static void print_bytes(const char *label, const void *bytes, size_t size) {
    uint64_t hash = 0xcbf29ce484222325u; /* FNV-1a */
    for (size_t i = 0; i < size; i++) {
        hash = (hash ^ ((const unsigned char *)bytes)[i]) * 0x100000001b3u;
    }
    printf("%s %016" PRIx64 "\n", label, hash);
}

static void print_steps(const char *label, Instance *instance, int first, int end) {
    printf("%s %016" PRIx64 "\n", label, advance(instance, first, end, 0));
}

static void print_refusal(Instance *instance, int status) {
    REQUIRE(status == REFUSED && instance->message[0], "a wrong call gave status %d", status);
    printf("refused: %s\n", instance->message);
    instance->message[0] = '\0';
}

static void reset(Instance *instance) {
    SUCCEED(instance, call(instance, "Reset"));
}

static bool initialises(Instance *instance) {
    SUCCEED(instance, enter_initialization(instance, 0, INFINITY));
    return call(instance, "ExitInitializationMode") == OK;
}

static void run_variants(Instance *instance) {
    EACH_VARIANT(variant) {
        if (begin(instance, variant, 0)) {
            print_steps(variant_name(variant), instance, 0, FEW_STEPS);
        } else {
            print_refusal(instance, REFUSED);
        }
        reset(instance);
    }
}

/* One factor for all keeps their order, which models check. Those at a bound, or no longer tunable, refuse. */
static void scale_parameters(Instance *instance, double factor, const bool *spared) {
    EACH_VARIABLE(v) {
        bool scalable = v->parameter && v->type == REAL && v->start != 0 && fabs(v->start) < 1e29;
        if (scalable && !spared[v - model.variables] && set_number(instance, v, factor * v->start) != OK) {
            print_refusal(instance, REFUSED);
        }
    }
}

/* False if the message names no parameter that is not yet spared. */
static bool spare_parameters_named(const char *message, bool *spared) {
    bool found = false;
    EACH_VARIABLE(v) {
        if (v->parameter && !spared[v - model.variables] && strstr(message, v->name)) {
            found = spared[v - model.variables] = true;
        }
    }
    return found;
}

/* Changes every number that the model lets change without others: before the start, and again in mid-run. */
static void change_parameters(Instance *instance) {
    static bool spared[MOST_VARIABLES];
    scale_parameters(instance, 0.9999, spared);
    while (!initialises(instance)) {
        REQUIRE(spare_parameters_named(instance->message, spared), "changed parameters fail: %s", instance->message);
        print_refusal(instance, REFUSED);
        reset(instance);
        scale_parameters(instance, 0.9999, spared);
    }
    print_steps("changed", instance, 0, FEW_STEPS);
    scale_parameters(instance, 0.9998, spared);
    print_steps("tuned", instance, FEW_STEPS, RUN_STEPS);
    reset(instance);
}

static bool begins_with_file(Instance *instance, Variant variant, const Variable *v, const char *path) {
    if (variant.parameter) {
        SUCCEED(instance, set_number(instance, variant.parameter, variant.value));
    }
    SUCCEED(instance, set_text(instance, v, path));
    const char *echo;
    SUCCEED(instance, transfer(instance, false, STRING, &v->reference, 1, &echo));
    puts(echo);
    return initialises(instance);
}

/* The first variant that misses an absent file is one that reads it. */
static void read_file(Instance *instance, const Variable *v, const char *samples) {
    char sample[TEXT_SIZE];
    snprintf(sample, sizeof sample, "%s/%.*s", samples, (int)sizeof v->name, v->name);
    EACH_VARIANT(variant) {
        bool reads = !begins_with_file(instance, variant, v, "absent") && strstr(instance->message, "no such file");
        reset(instance);
        if (reads) {
            print_refusal(instance, begins_with_file(instance, variant, v, "modelDescription.xml") ? OK : REFUSED);
            reset(instance);
            REQUIRE(begins_with_file(instance, variant, v, sample), "%s needs a valid sample in %s: %s", v->name,
                    sample, instance->message);
            print_steps(v->name, instance, 0, RUN_STEPS);
            reset(instance);
            return;
        }
    }
    REQUIRE(false, "no variant reads %s", v->name);
}

/* Saves in mid-run, and goes on twice: from the saved state, and from its bytes. */
static void save_and_restore(Instance *instance) {
    static char bytes[MOST_BYTES];
    void *state = NULL, *copy = NULL;
    size_t size;
    begin(instance, (Variant){0}, 0);
    print_steps("before saving", instance, 0, FEW_STEPS);
    SUCCEED(instance, save(instance, &state));
    SUCCEED(instance, serialized_size(instance, state, &size));
    SUCCEED(instance, serialize(instance, state, bytes, sizeof bytes));
    print_bytes("serialised", bytes, size);
    print_steps("after saving", instance, FEW_STEPS, RUN_STEPS);
    SUCCEED(instance, restore(instance, state));
    SUCCEED(instance, free_saved(instance, &state));
    print_steps("restored", instance, FEW_STEPS, 2 * FEW_STEPS);
    print_refusal(instance, deserialize(instance, bytes, size / 2, &copy));
    SUCCEED(instance, deserialize(instance, bytes, size, &copy));
    SUCCEED(instance, restore(instance, copy));
    print_steps("deserialised", instance, FEW_STEPS, 2 * FEW_STEPS);
    print_refusal(instance, do_step(instance, 0, NAN));
    reset(instance);
}

/* The host's side of Model Exchange: an event for each change of the inputs, with the states held. */
static void exchange(void) {
    static double values[MOST_VARIABLES];
    Instance subject, *instance = &subject;
    instantiate(instance, MODEL_EXCHANGE);
    begin(instance, (Variant){0}, 0);
    for (int step = 0; step < RUN_STEPS; step++) {
        set_inputs(instance, step);
        SUCCEED(instance, update_discrete_states(instance));
        SUCCEED(instance, call(instance, "EnterContinuousTimeMode"));
        SUCCEED(instance, FMI("", "SetTime", (void *, double), instance->pointer, (step + 1) * model.step));
        SUCCEED(instance, FMI("", "GetContinuousStateDerivatives", (void *, double *, size_t),
                              instance->pointer, values, (size_t)model.state_count));
        SUCCEED(instance, FMI("", "GetEventIndicators", (void *, double *, size_t), instance->pointer,
                              values + model.state_count, (size_t)model.indicator_count));
        print_bytes("exchange", values, (size_t)(model.state_count + model.indicator_count) * sizeof *values);
        SUCCEED(instance, call(instance, "EnterEventMode"));
    }
    release(instance);
}

/* Steps that return at each event. Prints when the events were. */
static void step_from_event_to_event(void) {
    Instance subject, *instance = &subject;
    instantiate(instance, CO_SIMULATION_WITH_EVENTS);
    begin(instance, (Variant){0}, 0);
    double time = 0;
    for (int step = 0; step < RUN_STEPS; step++) {
        bool event, terminate, early;
        set_inputs(instance, step);
        SUCCEED(instance, update_discrete_states(instance));
        SUCCEED(instance, call(instance, "EnterStepMode"));
        SUCCEED(instance, FMI("", "DoStep", (void *, double, double, bool, bool *, bool *, bool *, double *),
                              instance->pointer, time, model.step, false, &event, &terminate, &early, &time));
        if (event) {
            printf("event at %a\n", time);
        }
        SUCCEED(instance, call(instance, "EnterEventMode"));
    }
    release(instance);
}

int main(int count, char **arguments) {
    REQUIRE(count == 4, "usage: lifecycle FOLDER LIBRARY SAMPLES");
    alarm(PATIENCE_SECONDS); /* a damaged heap can make a loop endless */
    setvbuf(stdout, NULL, _IOLBF, 0); /* so that a crash shows how far it came */
    read_description(arguments[1]);
    REQUIRE(model.version == 3, "%s is not an FMI 3 FMU", arguments[1]);
    model.step = fmin(model.step, LONGEST_STEP);
    load(arguments[2]);
    char location[TEXT_SIZE];
    snprintf(location, sizeof location, "%s/", arguments[1]);
    Instance instance;
    REQUIRE(instantiate_as(&instance, CO_SIMULATION, "subject", model.token, location), "%s", instance.message);
    print_refusal(&instance, do_step(&instance, 0, 1));
    save_and_restore(&instance);
    change_parameters(&instance);
    run_variants(&instance);
    EACH_VARIABLE(v) {
        if (is_file(v)) {
            read_file(&instance, v, arguments[3]);
        }
    }
    exchange();
    step_from_event_to_event();
    release(&instance);
    unload();
    return 0;
}
