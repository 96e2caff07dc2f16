/* Steps of 1/60 s, which no double holds, from an importer that rounds its time. */
#include <math.h>

#include "checks.h"

enum { STEPS = 3600 };

static const double STEP = 1.0 / 60;
static const double YEAR = 365 * 86400.0;

/* Runs for a minute, with times rounded to a resolution if there is one, and gives every output's last value. */
static void run_minute(double start, double resolution, double *outputs) {
    Instance instance;
    instantiate(&instance, CO_SIMULATION);
    begin(&instance, (Variant){0}, start);
    EACH_VARIABLE(v) {
        if (v->input) {
            SUCCEED(&instance, set_number(&instance, v, input_value(v, 0)));
        }
    }
    for (int i = 0; i < STEPS; i++) {
        double elapsed = resolution > 0 ? round(i * STEP / resolution) * resolution : i * STEP;
        SUCCEED(&instance, do_step(&instance, start + elapsed, STEP));
    }
    double time;
    SUCCEED(&instance, get_number(&instance, &model.variables[0], &time));
    REQUIRE(fabs(time - start - 60) <= resolution + 1e-8, "after a minute the time is off by %g s", time - start - 60);
    EACH_VARIABLE(v) {
        if (v->output) {
            SUCCEED(&instance, get_number(&instance, v, &outputs[v - model.variables]));
        }
    }
    require_refusal(&instance, do_step(&instance, time + 1e-3, STEP), "the FMU is at", "a jump ahead");
    require_refusal(&instance, do_step(&instance, time - STEP, STEP), "the FMU is at", "a repeated step");
    release(&instance);
}

void check_time(void) {
    static double exact[MOST_VARIABLES], rounded[MOST_VARIABLES];
    load(library);
    for (int years = 0; years <= 1; years++) {
        run_minute(years * YEAR, 0, exact);
        run_minute(years * YEAR, 1e-6, rounded);
        for (int i = 0; i < model.variable_count; i++) {
            REQUIRE(fabs(rounded[i] - exact[i]) <= 1e-6 * (1 + fabs(exact[i])), "jitter moved %s from %.17g to %.17g",
                    model.variables[i].name, exact[i], rounded[i]);
        }
    }
}
