package org.hres.fmi.archive;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Fails once more bytes have come than were allowed. */
final class BoundedStream extends FilterInputStream {
    private final String complaint;
    private long remaining;

    BoundedStream(InputStream source, long limit, String complaint) {
        super(source);
        this.remaining = limit;
        this.complaint = complaint;
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        count(value < 0 ? 0 : 1);
        return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int received = in.read(buffer, offset, length);
        count(Math.max(received, 0));
        return received;
    }

    private void count(int bytes) throws IOException {
        remaining -= bytes;
        if (remaining < 0) {
            throw new IOException(complaint);
        }
    }
}
