package org.hres.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void everyEncodingAndLineEndGivesTheSameText(String charset, boolean marked) {
        byte[] content = ((marked ? "\ufeff" : "") + "T [°C]\r\n1\r2\n€").getBytes(Charset.forName(charset));
        assertThat(TextFile.decode("file", content)).isEqualTo("T [°C]\n1\n2\n€");
    }

    @Test
    void oneWindowsByteDoesNotSpoilTheUtf8AroundIt() {
        byte[] content = {'a', (byte) 0xc3, (byte) 0xa9, (byte) 0xb0, 'C'};
        assertThat(TextFile.decode("file", content)).isEqualTo("aé°C");
    }

    @Test
    void whatIsNoTextFileIsRefusedByName() throws IOException {
        Path huge = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(TextFile.SIZE_LIMIT + 1L);
        }
        assertThatThrownBy(() -> TextFile.read(huge)).hasMessageContainingAll("huge.csv", "limit of 128 MB");
        assertThatThrownBy(() -> TextFile.read(folder.resolve("x.csv"))).hasMessageEndingWith("x.csv: no such file");
        assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("a folder");
        assertThatThrownBy(() -> TextFile.decode("file", new byte[] {'a', 'b', 1, 2}))
                .hasMessageContaining("not a text file");
    }
}
