package org.hres.release;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VariablesTest {
    @ParameterizedTest(name = "{0}")
    @MethodSource("org.hres.release.ReleasedVariables#models")
    void aComponentKeepsItsReleasedVariables(String model) throws IOException {
        ReleasedVariables.assertKept(Form.JVM, model);
    }
}
