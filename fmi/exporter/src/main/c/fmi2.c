/* The entry points of FMI 2.0, for Model Exchange and Co-Simulation. */
#include "fmi2_abi.h"

#include <math.h>

/* The message is a printf format in which # marks a variable, so both signs are doubled. Errors are always logged. */
void hres_log(const hres_instance *self, int status, const char *message) {
    char format[2 * HRES_MESSAGE_SIZE];
    hres_double_signs(message, "%#", format);
    ((fmi2CallbackLogger)self->logger)(self->environment, self->name, (fmi2Status)status, HRES_CATEGORY(status), format);
}

HRES_API const char *fmi2GetTypesPlatform(void) {
    return "default";
}

HRES_API const char *fmi2GetVersion(void) {
    return "2.0";
}

HRES_API fmi2Status fmi2SetDebugLogging(fmi2Component c, fmi2Boolean on, size_t count, const fmi2String categories[]) {
    return hres_set_logging(c, __func__, on, count, categories);
}

HRES_API fmi2Component fmi2Instantiate(fmi2String name, fmi2Type type, fmi2String guid, fmi2String resources,
                                       const fmi2CallbackFunctions *callbacks, fmi2Boolean visible,
                                       fmi2Boolean logging) {
    (void)visible;
    hres_instance draft = {.name = name ? name : "", .logging = logging};
    if (callbacks) {
        draft.logger = (void (*)(void))callbacks->logger;
        draft.environment = callbacks->componentEnvironment;
    }
    if (type != fmi2ModelExchange && type != fmi2CoSimulation) {
        hres_refuse(&draft, __func__, "the type is neither Model Exchange nor Co-Simulation");
        return NULL;
    }
    return hres_instantiate(&draft, __func__, guid, resources, type == fmi2CoSimulation, false);
}

HRES_API void fmi2FreeInstance(fmi2Component c) {
    hres_free(c);
}

HRES_API fmi2Status fmi2SetupExperiment(fmi2Component c, fmi2Boolean has_tolerance, fmi2Real tolerance, fmi2Real start,
                                        fmi2Boolean has_stop, fmi2Real stop) {
    HRES_CALL(c, hres_java_set_up(handle, has_tolerance ? tolerance : 0, start, has_stop ? stop : INFINITY));
}

HRES_API fmi2Status fmi2EnterInitializationMode(fmi2Component c) {
    HRES_CALL(c, hres_java_enter_initialization(handle));
}

HRES_API fmi2Status fmi2ExitInitializationMode(fmi2Component c) {
    HRES_CALL(c, outcome = hres_java_exit_initialization(handle));
}

HRES_API fmi2Status fmi2Terminate(fmi2Component c) {
    HRES_CALL(c, hres_java_terminate(handle));
}

HRES_API fmi2Status fmi2Reset(fmi2Component c) {
    HRES_CALL(c, hres_java_reset(handle));
}

/* Variables */

HRES_API fmi2Status fmi2GetReal(fmi2Component c, const fmi2ValueReference references[], size_t count,
                                fmi2Real values[]) {
    HRES_CALL(c, hres_get_reals(handle, references, count, values));
}

HRES_API fmi2Status fmi2SetReal(fmi2Component c, const fmi2ValueReference references[], size_t count,
                                const fmi2Real values[]) {
    HRES_CALL(c, hres_set_reals(handle, references, count, values));
}

HRES_API fmi2Status fmi2GetInteger(fmi2Component c, const fmi2ValueReference references[], size_t count,
                                   fmi2Integer values[]) {
    HRES_CALL(c, hres_java_get_integers(handle, references, count, values, sizeof *values));
}

HRES_API fmi2Status fmi2SetInteger(fmi2Component c, const fmi2ValueReference references[], size_t count,
                                   const fmi2Integer values[]) {
    HRES_CALL(c, hres_java_set_integers(handle, references, count, values, sizeof *values));
}

HRES_API fmi2Status fmi2GetBoolean(fmi2Component c, const fmi2ValueReference references[], size_t count,
                                   fmi2Boolean values[]) {
    HRES_CALL(c, hres_java_get_booleans(handle, references, count, values, sizeof *values));
}

HRES_API fmi2Status fmi2SetBoolean(fmi2Component c, const fmi2ValueReference references[], size_t count,
                                   const fmi2Boolean values[]) {
    HRES_CALL(c, hres_java_set_booleans(handle, references, count, values, sizeof *values));
}

HRES_API fmi2Status fmi2GetString(fmi2Component c, const fmi2ValueReference references[], size_t count,
                                  fmi2String values[]) {
    return hres_get_strings(c, __func__, references, count, values);
}

HRES_API fmi2Status fmi2SetString(fmi2Component c, const fmi2ValueReference references[], size_t count,
                                  const fmi2String values[]) {
    HRES_CALL(c, hres_java_set_strings(handle, references, count, values));
}

HRES_API fmi2Status fmi2GetDirectionalDerivative(fmi2Component c, const fmi2ValueReference unknowns[],
                                                 size_t unknown_count, const fmi2ValueReference knowns[],
                                                 size_t known_count, const fmi2Real seed[], fmi2Real result[]) {
    HRES_CALL(c, hres_java_directional_derivative(handle, unknowns, unknown_count, knowns, known_count, seed, result));
}

/* Saved state */

HRES_API fmi2Status fmi2GetFMUstate(fmi2Component c, fmi2FMUstate *state) {
    HRES_CALL(c, hres_java_save(handle, state));
}

HRES_API fmi2Status fmi2SetFMUstate(fmi2Component c, fmi2FMUstate state) {
    HRES_CALL(c, hres_java_restore(handle, state));
}

HRES_API fmi2Status fmi2FreeFMUstate(fmi2Component c, fmi2FMUstate *state) {
    HRES_CALL(c, hres_java_free_saved(state));
}

HRES_API fmi2Status fmi2SerializedFMUstateSize(fmi2Component c, fmi2FMUstate state, size_t *size) {
    HRES_REQUIRE_RESULTS(c, size);
    HRES_CALL(c, *size = (size_t)hres_java_serialized_size(handle, state));
}

HRES_API fmi2Status fmi2SerializeFMUstate(fmi2Component c, fmi2FMUstate state, fmi2Byte bytes[], size_t size) {
    HRES_CALL(c, hres_java_serialize(handle, state, bytes, size));
}

HRES_API fmi2Status fmi2DeSerializeFMUstate(fmi2Component c, const fmi2Byte bytes[], size_t size, fmi2FMUstate *state) {
    HRES_CALL(c, hres_java_deserialize(handle, bytes, size, state));
}

/* Model Exchange */

HRES_API fmi2Status fmi2EnterEventMode(fmi2Component c) {
    HRES_CALL(c, hres_java_enter_event_mode(handle));
}

HRES_API fmi2Status fmi2NewDiscreteStates(fmi2Component c, fmi2EventInfo *info) {
    HRES_REQUIRE_RESULTS(c, info);
    HRES_CALL(c, {
        int32_t result = hres_java_update_discrete_states(handle, &info->nextEventTime);
        info->newDiscreteStatesNeeded = false;
        info->terminateSimulation = false;
        info->nominalsOfContinuousStatesChanged = (result & HRES_NOMINALS_CHANGED) != 0;
        info->valuesOfContinuousStatesChanged = (result & HRES_STATES_CHANGED) != 0;
        info->nextEventTimeDefined = (result & HRES_NEXT_EVENT_DEFINED) != 0;
    });
}

HRES_API fmi2Status fmi2EnterContinuousTimeMode(fmi2Component c) {
    HRES_CALL(c, hres_java_enter_continuous_time_mode(handle));
}

HRES_API fmi2Status fmi2CompletedIntegratorStep(fmi2Component c, fmi2Boolean no_rollback, fmi2Boolean *enter_event_mode,
                                                fmi2Boolean *terminate) {
    (void)no_rollback;
    HRES_REQUIRE_RESULTS(c, enter_event_mode && terminate);
    *terminate = false;
    HRES_CALL(c, {
        outcome = hres_java_completed_integrator_step(handle);
        *enter_event_mode = (outcome & HRES_EVENT_HANDLING_NEEDED) != 0;
    });
}

HRES_API fmi2Status fmi2SetTime(fmi2Component c, fmi2Real time) {
    HRES_CALL(c, hres_java_set_time(handle, time));
}

HRES_API fmi2Status fmi2SetContinuousStates(fmi2Component c, const fmi2Real values[], size_t count) {
    HRES_CALL(c, hres_java_set_states(handle, values, count));
}

HRES_API fmi2Status fmi2GetContinuousStates(fmi2Component c, fmi2Real values[], size_t count) {
    HRES_CALL(c, hres_java_get_states(handle, values, count));
}

HRES_API fmi2Status fmi2GetNominalsOfContinuousStates(fmi2Component c, fmi2Real values[], size_t count) {
    HRES_CALL(c, hres_java_get_nominals(handle, values, count));
}

HRES_API fmi2Status fmi2GetDerivatives(fmi2Component c, fmi2Real values[], size_t count) {
    HRES_CALL(c, hres_java_get_derivatives(handle, values, count));
}

HRES_API fmi2Status fmi2GetEventIndicators(fmi2Component c, fmi2Real values[], size_t count) {
    HRES_CALL(c, hres_java_get_indicators(handle, values, count));
}

/* Co-Simulation */

HRES_API fmi2Status fmi2DoStep(fmi2Component c, fmi2Real from, fmi2Real size, fmi2Boolean no_rollback) {
    (void)no_rollback;
    HRES_CALL(c, outcome = hres_java_step(handle, from, size, false));
}

HRES_API fmi2Status fmi2GetRealStatus(fmi2Component c, const fmi2StatusKind kind, fmi2Real *value) {
    HRES_REQUIRE_RESULTS(c, value);
    if (kind != fmi2LastSuccessfulTime) {
        return fmi2Discard;
    }
    HRES_CALL(c, *value = hres_java_time(handle));
}

HRES_API fmi2Status fmi2GetBooleanStatus(fmi2Component c, const fmi2StatusKind kind, fmi2Boolean *value) {
    HRES_REQUIRE_RESULTS(c, c && value);
    *value = false;
    return kind == fmi2Terminated ? fmi2OK : fmi2Discard;
}
