package org.hres.fmi.runtime;

import java.util.function.Function;
import org.hres.fmi.component.Resources;
import org.hres.fmi.component.Text;

/** Finds, decodes and parses the files that parameters name. */
final class FileResources implements Resources {
    private final FileSource files;
    private final String folder;

    FileResources(FileSource files, String folder) {
        this.files = files;
        this.folder = folder;
    }

    @Override
    public <T> T parse(Text file, Function<String, T> parser) {
        try {
            return parser.apply(TextDecoder.decode(read(file.get())));
        } catch (IllegalArgumentException refusal) {
            throw new IllegalArgumentException(file.name() + " \"" + file.get() + "\": " + refusal.getMessage());
        }
    }

    private byte[] read(String path) {
        byte[] bytes = folder.isEmpty() || isAbsolute(path) ? null : files.read(folder + "/" + path);
        if (bytes == null) {
            bytes = files.read(path);
        }
        if (bytes == null) {
            throw new IllegalArgumentException("there is no such file, or it cannot be read");
        }
        return bytes;
    }

    private static boolean isAbsolute(String path) {
        return path.startsWith("/") || path.startsWith("\\") || path.indexOf(':') == 1;
    }
}
