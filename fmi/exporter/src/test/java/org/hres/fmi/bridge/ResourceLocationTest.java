package org.hres.fmi.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResourceLocationTest {
    @ParameterizedTest
    @CsvSource({
        "file:/a/b, /a/b",
        "file:///a%20b/%C3%A9%2541, /a b/é%41",
        "file://localhost/a, /a",
        "file:///C:/a%20b, C:/a b",
        "file://C:/a, C:/a",
        "file:/C:/a, C:/a",
        "file://server/share, //server/share",
        "file:///100%/5%z/%4, /100%/5%z/%4",
        "/a%20b/, /a%20b/",
        "C:\\a\\, C:\\a\\"
    })
    void everyFormThatImportersSendGivesThePath(String location, String path) {
        assertThat(ResourceLocation.toPath(location)).isEqualTo(path);
    }
}
