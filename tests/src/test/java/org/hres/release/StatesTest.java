package org.hres.release;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StatesTest {
    @ParameterizedTest(name = "{0}")
    @MethodSource("org.hres.release.ReleasedVariables#models")
    void aComponentContinuesFromAReleasedState(String model) throws IOException {
        StoredState.assertContinues(Form.JVM, model);
    }
}
