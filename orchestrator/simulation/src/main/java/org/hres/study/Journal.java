package org.hres.study;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.hres.input.FileFaults;
import org.hres.input.InputException;
import org.hres.results.FolderLock;

/**
 * The finished runs of a study, each written as it ends. After a heading with the format's version come entries: a
 * length, a CRC-32 and a {@link JournalEntry}. One that is cut short or damaged is dropped, with all that follow it.
 */
final class Journal implements AutoCloseable {
    private static final String TITLE = "HRES study journal, format ";
    private static final byte[] HEADING = (TITLE + "1\n").getBytes(StandardCharsets.US_ASCII);
    private static final int FRAME = 2 * Integer.BYTES;

    private final Path path;
    private final RandomAccessFile file;

    private Journal(Path path, RandomAccessFile file) {
        this.path = path;
        this.file = file;
    }

    /** Opens or starts the journal of a study with an {@link Identity}, in a folder that is held. */
    static Journal open(FolderLock lock, String identity) {
        Path path = lock.folder().toAbsolutePath().resolve("journal-" + identity + ".hres");
        try {
            return new Journal(path, new RandomAccessFile(path.toFile(), "rw"));
        } catch (IOException failure) {
            throw FileFaults.unwritable(lock.folder(), "results cannot be written here", failure);
        }
    }

    /** Gives the runs that it holds, and makes ready for more. */
    void replay(Consumer<Result> finished) throws IOException {
        // Closing this stream would close the file.
        DataInputStream in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.getChannel())));
        byte[] heading = in.readNBytes(HEADING.length);
        if (!Arrays.equals(heading, Arrays.copyOf(HEADING, heading.length))) {
            throw new InputException(path.toString(), "is not a journal that this HRES can read; pass --fresh");
        }
        long size = file.length();
        long sound = HEADING.length;
        while (size - sound > FRAME) {
            int length = in.readInt();
            int checksum = in.readInt();
            if (length <= 0 || length > size - sound - FRAME) {
                break;
            }
            byte[] entry = in.readNBytes(length);
            if (checksum(entry) != checksum) {
                break;
            }
            finished.accept(JournalEntry.read(entry));
            sound += FRAME + length;
        }
        cutTo(sound);
    }

    /** Forgets the runs that it holds, and makes ready for more. */
    void clear() {
        cutTo(HEADING.length);
    }

    void add(Result result) {
        try {
            byte[] entry = JournalEntry.write(result);
            ByteBuffer framed = ByteBuffer.allocate(FRAME + entry.length);
            framed.putInt(entry.length).putInt(checksum(entry)).put(entry);
            synchronized (this) {
                file.write(framed.array());
            }
        } catch (IOException failure) {
            throw FileFaults.failedWrite(path, failure);
        }
    }

    /** Removes the journals of the studies whose results this one has replaced. */
    void removeOthers() throws IOException {
        try (DirectoryStream<Path> journals =
                Files.newDirectoryStream(path.toAbsolutePath().resolveSibling(""), "journal-????????????????.hres")) {
            for (Path other : journals) {
                if (!Files.isSameFile(other, path)) {
                    Files.deleteIfExists(other);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        boolean empty = file.length() == HEADING.length;
        file.close();
        if (empty) {
            Files.deleteIfExists(path);
        }
    }

    private void cutTo(long length) {
        try {
            file.seek(0);
            file.write(HEADING);
            file.setLength(length);
            file.seek(length);
        } catch (IOException failure) {
            throw FileFaults.failedWrite(path, failure);
        }
    }

    private static int checksum(byte[] entry) {
        CRC32 checksum = new CRC32();
        checksum.update(entry);
        return (int) checksum.getValue();
    }
}
