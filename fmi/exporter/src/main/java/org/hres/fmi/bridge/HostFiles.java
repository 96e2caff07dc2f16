package org.hres.fmi.bridge;

import org.hres.fmi.runtime.FileSource;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Address;
import org.teavm.interop.Import;

/** The host's files, read through {@code platform.c}. */
final class HostFiles implements FileSource {
    @Override
    public byte @Nullable [] read(String path) {
        byte[] name = HostMemory.terminated(path);
        long size = size(Address.ofData(name));
        if (size < 0) {
            return null;
        }
        FileSource.requireReadable(size);
        byte[] bytes = new byte[(int) size];
        return read(Address.ofData(name), Address.ofData(bytes), bytes.length) != 0 ? bytes : null;
    }

    @Import(name = "hres_file_size")
    private static native long size(Address path);

    @Import(name = "hres_file_read")
    private static native int read(Address path, Address bytes, int size);
}
