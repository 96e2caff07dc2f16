package org.hres.release;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VariablesIT {
    @ParameterizedTest(name = "{0}")
    @MethodSource("org.hres.release.ReleasedVariables#models")
    void anFmi2DescriptionKeepsItsReleasedVariables(String model) throws IOException {
        ReleasedVariables.assertKept(Form.FMI2, model);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.hres.release.ReleasedVariables#models")
    void anFmi3DescriptionKeepsItsReleasedVariables(String model) throws IOException {
        ReleasedVariables.assertKept(Form.FMI3, model);
    }
}
