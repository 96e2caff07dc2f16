package org.hres.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hres.input.FileFaults;

/** A stream into a new file, whose failures name that file. They are unchecked, and no fault of the input. */
public final class NamedStream extends OutputStream {
    private interface Action {
        void run() throws IOException;
    }

    private final OutputStream out;
    private final Path name;

    public NamedStream(Path file) throws IOException {
        this(Files.newOutputStream(file), file);
    }

    NamedStream(OutputStream out, Path name) {
        this.out = out;
        this.name = name;
    }

    @Override
    public void write(int value) {
        attempt(() -> out.write(value));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        attempt(() -> out.write(bytes, offset, length));
    }

    @Override
    public void close() {
        attempt(out::close);
    }

    private void attempt(Action action) {
        try {
            action.run();
        } catch (IOException failure) {
            throw FileFaults.failedWrite(name, failure);
        }
    }
}
