/* The methods that org.hres.fmi.bridge exports. One that refuses does not return: see HRES_CALL. */
#ifndef HRES_JAVA_H
#define HRES_JAVA_H

#include <stdint.h>

#ifndef HRES_CONST
#define HRES_CONST const
#endif

/* The bits that a step, an event update and the end of initialisation return. */
enum {
    HRES_EARLY_RETURN = 1,
    HRES_EVENT_HANDLING_NEEDED = 2,
    HRES_STATES_CHANGED = 4,
    HRES_NOMINALS_CHANGED = 8,
    HRES_NEXT_EVENT_DEFINED = 16,
    HRES_HAS_WARNING = 32
};

int32_t hres_java_instantiate(HRES_CONST void *token, HRES_CONST void *resources, int32_t co_simulation,
                              int32_t event_mode);
void hres_java_free(int32_t handle);
void hres_java_set_up(int32_t handle, double tolerance, double start, double stop);
void hres_java_set_up_and_initialize(int32_t handle, double tolerance, double start, double stop);
void hres_java_enter_initialization(int32_t handle);
int32_t hres_java_exit_initialization(int32_t handle);
void hres_java_terminate(int32_t handle);
void hres_java_reset(int32_t handle);
void hres_java_describe_failure(void *message, int32_t capacity);
void hres_java_take_warning(int32_t handle, void *message, int32_t capacity);

void hres_java_get_reals(int32_t handle, HRES_CONST void *references, int64_t count, void *values);
void hres_java_set_reals(int32_t handle, HRES_CONST void *references, int64_t count, HRES_CONST void *values);
int32_t hres_java_peek_reals(int32_t handle, HRES_CONST void *references, int64_t count, void *values);
int32_t hres_java_poke_reals(int32_t handle, HRES_CONST void *references, int64_t count, HRES_CONST void *values);
void hres_java_get_integers(int32_t handle, HRES_CONST void *references, int64_t count, void *values, int32_t width);
void hres_java_set_integers(int32_t handle, HRES_CONST void *references, int64_t count, HRES_CONST void *values,
                            int32_t width);
void hres_java_get_booleans(int32_t handle, HRES_CONST void *references, int64_t count, void *values, int32_t width);
void hres_java_set_booleans(int32_t handle, HRES_CONST void *references, int64_t count, HRES_CONST void *values,
                            int32_t width);
int64_t hres_java_strings_size(int32_t handle, HRES_CONST void *references, int64_t count);
void hres_java_get_strings(int32_t handle, HRES_CONST void *references, int64_t count, void *values, void *store);
void hres_java_set_strings(int32_t handle, HRES_CONST void *references, int64_t count, HRES_CONST void *values);
void hres_java_directional_derivative(int32_t handle, HRES_CONST void *unknowns, int64_t unknown_count,
                                      HRES_CONST void *knowns, int64_t known_count, HRES_CONST void *seed,
                                      void *result);

int32_t hres_java_step(int32_t handle, double from, double size, int32_t early_return_allowed);
double hres_java_time(int32_t handle);
void hres_java_enter_step_mode(int32_t handle);
void hres_java_enter_event_mode(int32_t handle);
int32_t hres_java_update_discrete_states(int32_t handle, void *next_event_time);
void hres_java_enter_continuous_time_mode(int32_t handle);
int32_t hres_java_completed_integrator_step(int32_t handle);
void hres_java_set_time(int32_t handle, double time);
int32_t hres_java_state_count(int32_t handle);
int32_t hres_java_indicator_count(int32_t handle);
void hres_java_set_states(int32_t handle, HRES_CONST void *values, int64_t count);
void hres_java_get_states(int32_t handle, void *values, int64_t count);
void hres_java_get_nominals(int32_t handle, void *values, int64_t count);
void hres_java_get_derivatives(int32_t handle, void *values, int64_t count);
void hres_java_get_indicators(int32_t handle, void *values, int64_t count);

void hres_java_save(int32_t handle, void *state_pointer);
void hres_java_restore(int32_t handle, void *state);
void hres_java_free_saved(void *state_pointer);
int32_t hres_java_serialized_size(int32_t handle, void *state);
void hres_java_serialize(int32_t handle, void *state, void *bytes, int64_t size);
void hres_java_deserialize(int32_t handle, HRES_CONST void *bytes, int64_t size, void *state_pointer);

#endif
