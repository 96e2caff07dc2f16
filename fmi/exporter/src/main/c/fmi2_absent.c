/* The functions that FMI 2.0 requires for capabilities that our FMUs do not declare. */
#include "fmi2_abi.h"

#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wunused-parameter"
#endif

HRES_API fmi2Status fmi2SetRealInputDerivatives(fmi2Component c, const fmi2ValueReference references[], size_t count,
                                                const fmi2Integer orders[], const fmi2Real values[]) {
    return hres_refuse(c, __func__, "this FMU holds its inputs over a step");
}

HRES_API fmi2Status fmi2GetRealOutputDerivatives(fmi2Component c, const fmi2ValueReference references[], size_t count,
                                                 const fmi2Integer orders[], fmi2Real values[]) {
    return hres_refuse(c, __func__, "this FMU gives no output derivatives");
}

HRES_API fmi2Status fmi2CancelStep(fmi2Component c) {
    return hres_refuse(c, __func__, "no step is ever pending");
}

HRES_API fmi2Status fmi2GetStatus(fmi2Component c, const fmi2StatusKind kind, fmi2Status *value) {
    return fmi2Discard;
}

HRES_API fmi2Status fmi2GetIntegerStatus(fmi2Component c, const fmi2StatusKind kind, fmi2Integer *value) {
    return fmi2Discard;
}

HRES_API fmi2Status fmi2GetStringStatus(fmi2Component c, const fmi2StatusKind kind, fmi2String *value) {
    return fmi2Discard;
}
