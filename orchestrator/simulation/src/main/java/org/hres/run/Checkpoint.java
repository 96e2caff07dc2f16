package org.hres.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.hres.input.FileFaults;
import org.hres.input.InputException;
import org.hres.plant.Plant;
import org.hres.plant.Topology;
import org.hres.results.Column;
import org.hres.results.CsvWriter;
import org.hres.results.OutputFolder;
import org.hres.results.WholeFile;
import org.hres.system.Member;
import org.hres.system.Recording;
import org.hres.system.WiredSystem;

/**
 * A run's state in a file, beside the results so far. Big-endian: "HRESCKPT", the format version, the number of the
 * plant's {@link Topology}, the system's fingerprint, the length and CRC-32 of the results, their column names, the
 * warnings since the start, the run's state, and a CRC-32 of all that. Format 1 lacks the warnings, and the topology,
 * which is then that of release 1.
 */
final class Checkpoint {
    private static final long MAGIC = 0x48524553434b5054L;
    private static final int VERSION = 2;
    private static final long LARGEST = 1L << 30;

    /** A text is stored in up to 65,535 bytes, of which a letter takes up to three. */
    private static final int LONGEST_TEXT = 21_845;

    private final Path file;
    private final DataInputStream in;
    private final Topology topology;
    private final long fingerprint;
    private final long resultsLength;
    private final long resultsChecksum;
    private final List<String> columns;
    private final List<String> warnings;

    private Checkpoint(Path file, byte[] bytes) throws IOException {
        this.file = file;
        in = new DataInputStream(new ByteArrayInputStream(bytes));
        if (bytes.length < 4 * Long.BYTES || in.readLong() != MAGIC) {
            throw refusal("this is not a checkpoint");
        }
        int version = in.readInt();
        if (version < 1 || version > VERSION) {
            throw refusal("the checkpoint has format " + version + "; this release reads up to " + VERSION);
        }
        int content = bytes.length - Long.BYTES;
        if (ByteBuffer.wrap(bytes).getLong(content) != checksum(bytes, content)) {
            throw refusal("the checkpoint is cut short or damaged");
        }
        int number = version == 1 ? Topology.RELEASE_1.number() : in.readInt();
        topology = Stream.of(Topology.values())
                .filter(known -> known.number() == number)
                .findAny()
                .orElseThrow(() -> refusal("a later release wrote this checkpoint"));
        fingerprint = in.readLong();
        resultsLength = in.readLong();
        resultsChecksum = in.readLong();
        columns = readTexts(in);
        warnings = version == 1 ? List.of() : readTexts(in);
    }

    /** The member that rules out checkpoints, if there is one. */
    static Optional<Member> obstacle(WiredSystem system) {
        return system.members().stream()
                .filter(member -> !member.description().capabilities().canSerializeState())
                .findFirst();
    }

    static void write(Path file, Run run, CsvWriter results) throws IOException {
        results.flush();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeLong(MAGIC);
        out.writeInt(VERSION);
        out.writeInt(run.plant().topology().number());
        out.writeLong(Fingerprint.of(run.master().system()));
        out.writeLong(results.length());
        out.writeLong(results.checksum());
        writeTexts(run.columns().stream().map(Column::name).toList(), out);
        writeTexts(run.warningsWhileStepping(), out);
        run.write(out);
        out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
        WholeFile.write(file, bytes::writeTo);
    }

    /** Opens a checkpoint file, or the latest in a folder. */
    static Checkpoint open(Path path) {
        try {
            Path file = Files.isDirectory(path) ? OutputFolder.latestCheckpoint(path) : path;
            if (Files.size(file) > LARGEST) {
                throw new InputException(file.toString(), "this is too large to be a checkpoint");
            }
            return new Checkpoint(file, Files.readAllBytes(file));
        } catch (IOException failure) {
            throw new InputException(path.toString(), "cannot resume: " + FileFaults.reason(failure), failure);
        }
    }

    Topology topology() {
        return topology;
    }

    /** The plant with the columns that the run began with, which a later release might have more of. */
    Plant adapt(Plant plant) {
        WiredSystem system = plant.system();
        if (Fingerprint.of(system) != fingerprint) {
            throw refusal("the checkpoint is of another scenario; give the same file and --set values as before");
        }
        return plant.withRecording(new Recording(system.recording().every(), columns, file.toString()));
    }

    /** Brings a new run, and its new results, to where the checkpoint was written. */
    void restore(Run run, CsvWriter results) {
        Path earlier = file.toAbsolutePath().resolveSibling(OutputFolder.RESULTS);
        try (InputStream rows = Files.newInputStream(earlier)) {
            byte[] block = new byte[1 << 16];
            int count = 1;
            while (results.length() < resultsLength && count > 0) {
                count = rows.readNBytes(block, 0, (int) Math.min(block.length, resultsLength - results.length()));
                results.append(block, count);
            }
            if (results.length() != resultsLength || results.checksum() != resultsChecksum) {
                throw refusal(earlier + " has changed since the checkpoint was written");
            }
            run.read(in);
            warnings.forEach(run::warn);
        } catch (IOException failure) {
            throw new InputException(file.toString(), "cannot resume: " + FileFaults.reason(failure), failure);
        }
    }

    private static List<String> readTexts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            texts.add(in.readUTF());
        }
        return texts;
    }

    private static void writeTexts(List<String> texts, DataOutputStream out) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            out.writeUTF(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
        }
    }

    private InputException refusal(String problem) {
        return new InputException(file.toString(), problem);
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, length);
        return checksum.getValue();
    }
}
