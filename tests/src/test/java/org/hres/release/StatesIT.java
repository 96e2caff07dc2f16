package org.hres.release;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StatesIT {
    @ParameterizedTest(name = "{0}")
    @MethodSource("org.hres.release.ReleasedVariables#models")
    void anFmi2FmuContinuesFromAReleasedState(String model) throws IOException {
        StoredState.assertContinues(Form.FMI2, model);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.hres.release.ReleasedVariables#models")
    void anFmi3FmuContinuesFromAReleasedState(String model) throws IOException {
        StoredState.assertContinues(Form.FMI3, model);
    }
}
