/* The functions that FMI 3.0 requires for types and capabilities that our FMUs do not declare. */
#include "fmi3_abi.h"

#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wunused-parameter"
#endif

/* Some importers ask for no variables of every type. */
static fmi3Status no_variables(fmi3Instance c, const char *call, size_t count) {
    return c && count == 0 ? HRES_OK : hres_refuse(c, call, "this FMU has no variables of that type");
}

static fmi3Status undeclared(fmi3Instance c, const char *call) {
    return hres_refuse(c, call, "this FMU does not declare that capability");
}

#define UNUSED_TYPE(Name, type)                                                                                        \
    HRES_API fmi3Status fmi3Get##Name(fmi3Instance c, const fmi3ValueReference references[], size_t count,             \
                                      type values[], size_t value_count) {                                             \
        return no_variables(c, __func__, count);                                                                       \
    }                                                                                                                  \
    HRES_API fmi3Status fmi3Set##Name(fmi3Instance c, const fmi3ValueReference references[], size_t count,             \
                                      const type values[], size_t value_count) {                                       \
        return no_variables(c, __func__, count);                                                                       \
    }

UNUSED_TYPE(Float32, float)
UNUSED_TYPE(Int8, int8_t)
UNUSED_TYPE(UInt8, uint8_t)
UNUSED_TYPE(Int16, int16_t)
UNUSED_TYPE(UInt16, uint16_t)
UNUSED_TYPE(UInt32, uint32_t)
UNUSED_TYPE(UInt64, uint64_t)

HRES_API fmi3Status fmi3GetBinary(fmi3Instance c, const fmi3ValueReference references[], size_t count, size_t sizes[],
                                  fmi3Binary values[], size_t value_count) {
    return no_variables(c, __func__, count);
}

HRES_API fmi3Status fmi3SetBinary(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                  const size_t sizes[], const fmi3Binary values[], size_t value_count) {
    return no_variables(c, __func__, count);
}

HRES_API fmi3Status fmi3GetClock(fmi3Instance c, const fmi3ValueReference references[], size_t count, bool values[]) {
    return no_variables(c, __func__, count);
}

HRES_API fmi3Status fmi3SetClock(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                 const bool values[]) {
    return no_variables(c, __func__, count);
}

HRES_API fmi3Status fmi3GetIntervalDecimal(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                           double intervals[], fmi3IntervalQualifier qualifiers[]) {
    return no_variables(c, __func__, count);
}

HRES_API fmi3Status fmi3GetIntervalFraction(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                            uint64_t counters[], uint64_t resolutions[],
                                            fmi3IntervalQualifier qualifiers[]) {
    return no_variables(c, __func__, count);
}

HRES_API fmi3Status fmi3GetShiftDecimal(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                        double shifts[]) {
    return no_variables(c, __func__, count);
}

HRES_API fmi3Status fmi3GetShiftFraction(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                         uint64_t counters[], uint64_t resolutions[]) {
    return no_variables(c, __func__, count);
}

HRES_API fmi3Status fmi3SetIntervalDecimal(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                           const double intervals[]) {
    return no_variables(c, __func__, count);
}

HRES_API fmi3Status fmi3SetIntervalFraction(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                            const uint64_t counters[], const uint64_t resolutions[]) {
    return no_variables(c, __func__, count);
}

HRES_API fmi3Status fmi3SetShiftDecimal(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                        const double shifts[]) {
    return no_variables(c, __func__, count);
}

HRES_API fmi3Status fmi3SetShiftFraction(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                         const uint64_t counters[], const uint64_t resolutions[]) {
    return no_variables(c, __func__, count);
}

HRES_API fmi3Status fmi3GetNumberOfVariableDependencies(fmi3Instance c, fmi3ValueReference reference, size_t *count) {
    return undeclared(c, __func__);
}

HRES_API fmi3Status fmi3GetVariableDependencies(fmi3Instance c, fmi3ValueReference dependent,
                                                size_t dependent_indices[], fmi3ValueReference independents[],
                                                size_t independent_indices[], fmi3DependencyKind kinds[],
                                                size_t count) {
    return undeclared(c, __func__);
}

HRES_API fmi3Status fmi3GetAdjointDerivative(fmi3Instance c, const fmi3ValueReference unknowns[], size_t unknown_count,
                                             const fmi3ValueReference knowns[], size_t known_count, const double seed[],
                                             size_t seed_count, double result[], size_t result_count) {
    return undeclared(c, __func__);
}

HRES_API fmi3Status fmi3GetOutputDerivatives(fmi3Instance c, const fmi3ValueReference references[], size_t count,
                                             const int32_t orders[], double values[], size_t value_count) {
    return undeclared(c, __func__);
}

HRES_API fmi3Status fmi3EnterConfigurationMode(fmi3Instance c) {
    return undeclared(c, __func__);
}

HRES_API fmi3Status fmi3ExitConfigurationMode(fmi3Instance c) {
    return undeclared(c, __func__);
}

HRES_API fmi3Status fmi3ActivateModelPartition(fmi3Instance c, fmi3ValueReference clock, double time) {
    return undeclared(c, __func__);
}

/* Without providesEvaluateDiscreteStates, the standard has this call ignored. */
HRES_API fmi3Status fmi3EvaluateDiscreteStates(fmi3Instance c) {
    return c ? fmi3OK : fmi3Error;
}
