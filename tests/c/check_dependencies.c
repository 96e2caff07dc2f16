/* An output that moves when an input or a state does, at the same instant, has to say so. */
#include <math.h>
#include <string.h>

#include "checks.h"

static bool reported[MOST_VARIABLES][MOST_VARIABLES];
static int faults;

static void read_outputs(Instance *instance, double *values) {
    EACH_VARIABLE(v) {
        if (v->output) {
            SUCCEED(instance, get_number(instance, v, &values[v - model.variables]));
        }
    }
}

static void perturb(Instance *instance, Variant variant, const Variable *known, double value) {
    static double before[MOST_VARIABLES], after[MOST_VARIABLES];
    double old;
    char key[16];
    snprintf(key, sizeof key, " %u ", known->key);
    read_outputs(instance, before);
    SUCCEED(instance, get_number(instance, known, &old));
    if (set_number(instance, known, value) != OK) {
        return;
    }
    read_outputs(instance, after);
    SUCCEED(instance, set_number(instance, known, old));
    for (int i = 0; i < model.variable_count; i++) {
        bool *told = &reported[i][known - model.variables];
        if (before[i] != after[i] && !strstr(model.variables[i].dependencies, key) && !*told) {
            fprintf(stderr, "with %s, %s follows %s but does not declare it\n", variant_name(variant),
                    model.variables[i].name, known->name);
            *told = true;
            faults++;
        }
    }
}

/* Inputs move in Co-Simulation, where a read includes the events that they cause; states in Model Exchange. */
static void probe(Instance *stepping, Instance *exchange, Variant variant, int step) {
    void *state = NULL;
    SUCCEED(stepping, save(stepping, &state));
    SUCCEED(exchange, restore(exchange, state));
    SUCCEED(stepping, free_saved(stepping, &state));
    EACH_VARIABLE(v) {
        double value;
        if (v->input) {
            perturb(stepping, variant, v, input_value(v, step + 100));
            perturb(stepping, variant, v, 0);
        } else if (v->state && get_number(exchange, v, &value) == OK) {
            perturb(exchange, variant, v, value + 1e-3 * (fabs(value) + 1e-3));
        }
    }
}

void check_dependencies(void) {
    load(library);
    EACH_VARIANT(variant) {
        Instance stepping, exchange;
        instantiate(&stepping, CO_SIMULATION);
        instantiate(&exchange, MODEL_EXCHANGE);
        bool begun = begin(&stepping, variant, 0);
        for (int step = 0; begun && step < RUN_STEPS; step++) {
            advance(&stepping, step, step + 1, 0);
            probe(&stepping, &exchange, variant, step);
        }
        release(&stepping);
        release(&exchange);
    }
    REQUIRE(faults == 0, "%d dependencies are missing", faults);
}
