/* The entry points of FMI 3.0, for Model Exchange and Co-Simulation. */
#include "fmi3_abi.h"

#include <math.h>

#define REQUIRE_SCALARS(c, references, values)                                                                         \
    HRES_REQUIRE(c, (references) == (values), "every variable is a scalar, so there is one value for each reference")

/* In a message # marks a variable, so the sign itself is doubled. */
void hres_log(const hres_instance *self, int status, const char *message) {
    if (!self->logging) {
        return;
    }
    char text[2 * HRES_MESSAGE_SIZE];
    hres_double_signs(message, "#", text);
    ((fmi3LogMessageCallback)self->logger)(self->environment, (fmi3Status)status, HRES_CATEGORY(status), text);
}

static hres_instance draft_of(fmi3String name, bool logging, void *environment, fmi3LogMessageCallback logger) {
    return (hres_instance){
        .name = name ? name : "", .logging = logging, .environment = environment, .logger = (void (*)(void))logger};
}

HRES_API const char *fmi3GetVersion(void) {
    return "3.0";
}

HRES_API fmi3Status fmi3SetDebugLogging(fmi3Instance c, bool on, size_t count, const fmi3String categories[]) {
    return hres_set_logging(c, __func__, on, count, categories);
}

HRES_API fmi3Instance fmi3InstantiateModelExchange(fmi3String name, fmi3String token, fmi3String resources,
                                                   bool visible, bool logging, void *environment,
                                                   fmi3LogMessageCallback logger) {
    (void)visible;
    hres_instance draft = draft_of(name, logging, environment, logger);
    return hres_instantiate(&draft, __func__, token, resources, false, false);
}

HRES_API fmi3Instance fmi3InstantiateCoSimulation(fmi3String name, fmi3String token, fmi3String resources, bool visible,
                                                  bool logging, bool event_mode, bool early_return,
                                                  const fmi3ValueReference intermediates[], size_t intermediate_count,
                                                  void *environment, fmi3LogMessageCallback logger,
                                                  fmi3IntermediateUpdateCallback update) {
    (void)visible, (void)intermediates, (void)intermediate_count, (void)update;
    hres_instance draft = draft_of(name, logging, environment, logger);
    draft.early_return_allowed = early_return;
    return hres_instantiate(&draft, __func__, token, resources, true, event_mode);
}

HRES_API fmi3Instance fmi3InstantiateScheduledExecution(fmi3String name, fmi3String token, fmi3String resources,
                                                        bool visible, bool logging, void *environment,
                                                        fmi3LogMessageCallback logger, fmi3ClockUpdateCallback update,
                                                        fmi3LockPreemptionCallback lock,
                                                        fmi3UnlockPreemptionCallback unlock) {
    (void)token, (void)resources, (void)visible, (void)update, (void)lock, (void)unlock;
    hres_instance draft = draft_of(name, logging, environment, logger);
    hres_refuse(&draft, __func__, "this FMU is for Model Exchange and Co-Simulation only");
    return NULL;
}

HRES_API void fmi3FreeInstance(fmi3Instance c) {
    hres_free(c);
}

HRES_API fmi3Status fmi3EnterInitializationMode(fmi3Instance c, bool has_tolerance, double tolerance, double start,
                                                bool has_stop, double stop) {
    HRES_CALL(c, hres_java_set_up_and_initialize(handle, has_tolerance ? tolerance : 0, start,
                                                 has_stop ? stop : INFINITY));
}

HRES_API fmi3Status fmi3ExitInitializationMode(fmi3Instance c) {
    HRES_CALL(c, outcome = hres_java_exit_initialization(handle));
}

HRES_API fmi3Status fmi3Terminate(fmi3Instance c) {
    HRES_CALL(c, hres_java_terminate(handle));
}

HRES_API fmi3Status fmi3Reset(fmi3Instance c) {
    HRES_CALL(c, hres_java_reset(handle));
}

/* Variables. Enumerations go through the Int64 calls. */

HRES_API fmi3Status fmi3GetFloat64(fmi3Instance c, const fmi3ValueReference references[], size_t count, double values[],
                                   size_t value_count) {
    REQUIRE_SCALARS(c, count, value_count);
    HRES_CALL(c, hres_get_reals(handle, references, count, values));
}

HRES_API fmi3Status fmi3SetFloat64(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                   const double values[], size_t value_count) {
    REQUIRE_SCALARS(c, count, value_count);
    HRES_CALL(c, hres_set_reals(handle, references, count, values));
}

HRES_API fmi3Status fmi3GetInt32(fmi3Instance c, const fmi3ValueReference references[], size_t count, int32_t values[],
                                 size_t value_count) {
    REQUIRE_SCALARS(c, count, value_count);
    HRES_CALL(c, hres_java_get_integers(handle, references, count, values, sizeof *values));
}

HRES_API fmi3Status fmi3SetInt32(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                 const int32_t values[], size_t value_count) {
    REQUIRE_SCALARS(c, count, value_count);
    HRES_CALL(c, hres_java_set_integers(handle, references, count, values, sizeof *values));
}

HRES_API fmi3Status fmi3GetInt64(fmi3Instance c, const fmi3ValueReference references[], size_t count, int64_t values[],
                                 size_t value_count) {
    REQUIRE_SCALARS(c, count, value_count);
    HRES_CALL(c, hres_java_get_integers(handle, references, count, values, sizeof *values));
}

HRES_API fmi3Status fmi3SetInt64(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                 const int64_t values[], size_t value_count) {
    REQUIRE_SCALARS(c, count, value_count);
    HRES_CALL(c, hres_java_set_integers(handle, references, count, values, sizeof *values));
}

HRES_API fmi3Status fmi3GetBoolean(fmi3Instance c, const fmi3ValueReference references[], size_t count, bool values[],
                                   size_t value_count) {
    REQUIRE_SCALARS(c, count, value_count);
    HRES_CALL(c, hres_java_get_booleans(handle, references, count, values, sizeof *values));
}

HRES_API fmi3Status fmi3SetBoolean(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                   const bool values[], size_t value_count) {
    REQUIRE_SCALARS(c, count, value_count);
    HRES_CALL(c, hres_java_set_booleans(handle, references, count, values, sizeof *values));
}

HRES_API fmi3Status fmi3GetString(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                  fmi3String values[], size_t value_count) {
    REQUIRE_SCALARS(c, count, value_count);
    return hres_get_strings(c, __func__, references, count, values);
}

HRES_API fmi3Status fmi3SetString(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                  const fmi3String values[], size_t value_count) {
    REQUIRE_SCALARS(c, count, value_count);
    HRES_CALL(c, hres_java_set_strings(handle, references, count, values));
}

HRES_API fmi3Status fmi3GetDirectionalDerivative(fmi3Instance c, const fmi3ValueReference unknowns[],
                                                 size_t unknown_count, const fmi3ValueReference knowns[],
                                                 size_t known_count, const double seed[], size_t seed_count,
                                                 double result[], size_t result_count) {
    REQUIRE_SCALARS(c, known_count, seed_count);
    REQUIRE_SCALARS(c, unknown_count, result_count);
    HRES_CALL(c, hres_java_directional_derivative(handle, unknowns, unknown_count, knowns, known_count, seed, result));
}

/* Saved state */

HRES_API fmi3Status fmi3GetFMUState(fmi3Instance c, fmi3FMUState *state) {
    HRES_CALL(c, hres_java_save(handle, state));
}

HRES_API fmi3Status fmi3SetFMUState(fmi3Instance c, fmi3FMUState state) {
    HRES_CALL(c, hres_java_restore(handle, state));
}

HRES_API fmi3Status fmi3FreeFMUState(fmi3Instance c, fmi3FMUState *state) {
    HRES_CALL(c, hres_java_free_saved(state));
}

HRES_API fmi3Status fmi3SerializedFMUStateSize(fmi3Instance c, fmi3FMUState state, size_t *size) {
    HRES_REQUIRE_RESULTS(c, size);
    HRES_CALL(c, *size = (size_t)hres_java_serialized_size(handle, state));
}

HRES_API fmi3Status fmi3SerializeFMUState(fmi3Instance c, fmi3FMUState state, fmi3Byte bytes[], size_t size) {
    HRES_CALL(c, hres_java_serialize(handle, state, bytes, size));
}

HRES_API fmi3Status fmi3DeserializeFMUState(fmi3Instance c, const fmi3Byte bytes[], size_t size, fmi3FMUState *state) {
    HRES_CALL(c, hres_java_deserialize(handle, bytes, size, state));
}

/* Events */

HRES_API fmi3Status fmi3EnterEventMode(fmi3Instance c) {
    HRES_CALL(c, hres_java_enter_event_mode(handle));
}

HRES_API fmi3Status fmi3UpdateDiscreteStates(fmi3Instance c, bool *again, bool *terminate, bool *nominals_changed,
                                             bool *states_changed, bool *has_next_event, double *next_event) {
    HRES_REQUIRE_RESULTS(c, again && terminate && nominals_changed && states_changed && has_next_event && next_event);
    HRES_CALL(c, {
        int32_t result = hres_java_update_discrete_states(handle, next_event);
        *again = false;
        *terminate = false;
        *nominals_changed = result & HRES_NOMINALS_CHANGED;
        *states_changed = result & HRES_STATES_CHANGED;
        *has_next_event = result & HRES_NEXT_EVENT_DEFINED;
    });
}

/* Model Exchange */

HRES_API fmi3Status fmi3EnterContinuousTimeMode(fmi3Instance c) {
    HRES_CALL(c, hres_java_enter_continuous_time_mode(handle));
}

HRES_API fmi3Status fmi3CompletedIntegratorStep(fmi3Instance c, bool no_rollback, bool *enter_event_mode,
                                                bool *terminate) {
    (void)no_rollback;
    HRES_REQUIRE_RESULTS(c, enter_event_mode && terminate);
    *terminate = false;
    HRES_CALL(c, {
        outcome = hres_java_completed_integrator_step(handle);
        *enter_event_mode = (outcome & HRES_EVENT_HANDLING_NEEDED) != 0;
    });
}

HRES_API fmi3Status fmi3SetTime(fmi3Instance c, double time) {
    HRES_CALL(c, hres_java_set_time(handle, time));
}

HRES_API fmi3Status fmi3SetContinuousStates(fmi3Instance c, const double values[], size_t count) {
    HRES_CALL(c, hres_java_set_states(handle, values, count));
}

HRES_API fmi3Status fmi3GetContinuousStates(fmi3Instance c, double values[], size_t count) {
    HRES_CALL(c, hres_java_get_states(handle, values, count));
}

HRES_API fmi3Status fmi3GetNominalsOfContinuousStates(fmi3Instance c, double values[], size_t count) {
    HRES_CALL(c, hres_java_get_nominals(handle, values, count));
}

HRES_API fmi3Status fmi3GetContinuousStateDerivatives(fmi3Instance c, double values[], size_t count) {
    HRES_CALL(c, hres_java_get_derivatives(handle, values, count));
}

HRES_API fmi3Status fmi3GetEventIndicators(fmi3Instance c, double values[], size_t count) {
    HRES_CALL(c, hres_java_get_indicators(handle, values, count));
}

HRES_API fmi3Status fmi3GetNumberOfContinuousStates(fmi3Instance c, size_t *count) {
    HRES_REQUIRE_RESULTS(c, count);
    HRES_CALL(c, *count = (size_t)hres_java_state_count(handle));
}

HRES_API fmi3Status fmi3GetNumberOfEventIndicators(fmi3Instance c, size_t *count) {
    HRES_REQUIRE_RESULTS(c, count);
    HRES_CALL(c, *count = (size_t)hres_java_indicator_count(handle));
}

/* Co-Simulation */

HRES_API fmi3Status fmi3EnterStepMode(fmi3Instance c) {
    HRES_CALL(c, hres_java_enter_step_mode(handle));
}

HRES_API fmi3Status fmi3DoStep(fmi3Instance c, double from, double size, bool no_rollback, bool *event_handling_needed,
                               bool *terminate, bool *early_return, double *last_successful_time) {
    (void)no_rollback;
    HRES_REQUIRE_RESULTS(c, event_handling_needed && terminate && early_return && last_successful_time);
    HRES_CALL(c, {
        outcome = hres_java_step(handle, from, size, ((hres_instance *)c)->early_return_allowed);
        *event_handling_needed = outcome & HRES_EVENT_HANDLING_NEEDED;
        *terminate = false;
        *early_return = outcome & HRES_EARLY_RETURN;
        *last_successful_time = hres_java_time(handle);
    });
}
