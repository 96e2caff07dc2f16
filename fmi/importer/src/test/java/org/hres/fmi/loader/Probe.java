package org.hres.fmi.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hres.fmi.archive.TemporaryFolder;
import org.hres.fmi.ffi.Host;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.Simulator;
import org.hres.fmi.loader.Fmus.Interface;

/** An instance of the FMU in {@code probe.c}, driven by variable name. */
final class Probe implements AutoCloseable {
    static final String PLATFORM = Host.ARCHITECTURE + "-" + Host.SYSTEM;
    static final String LIBRARY = "binaries/" + PLATFORM + "/probe" + Host.libraryExtension();

    // The values of the input "trouble". Those up to 4 are the status that a step returns.
    static final int WARNING = 1;
    static final int ERROR = 3;
    static final int FATAL = 4;
    static final int ENDS = 10;
    static final int LOGS_RAW_TEXT = 11;
    static final int CHATTERS = 12;
    static final int DISCARDS_LONG_STEPS = 13;
    static final int TALKS = 14;

    private static byte[] compiled;

    final Fmu fmu;
    final Simulator simulator;
    final List<String> warnings = new ArrayList<>();

    Probe(int version, Interface kind) {
        this(open(files(version), kind));
    }

    Probe(Fmu fmu) {
        this.fmu = fmu;
        simulator = fmu.instantiate("probe", warnings::add);
    }

    /** The archive's files, to be changed at will. */
    static Map<String, byte[]> files(int version) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("modelDescription.xml", description(version).getBytes(UTF_8));
        files.put(LIBRARY, library());
        files.put("resources/number.txt", "42".getBytes(UTF_8));
        return files;
    }

    static String description(int version) {
        try (InputStream xml = Probe.class.getResourceAsStream("/probe/fmi" + version + ".xml")) {
            return new String(xml.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Fmu open(Map<String, byte[]> files, Interface kind) {
        return Fmus.open("probe.fmu", new ByteArrayInputStream(zip(files)), kind);
    }

    static byte[] zip(Map<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    private static synchronized byte[] library() {
        if (compiled == null) {
            try (TemporaryFolder folder = new TemporaryFolder();
                    InputStream text = Probe.class.getResourceAsStream("/probe/probe.c")) {
                Path source = folder.write("probe.c", text);
                Path library = source.resolveSibling("library");
                Process compiler = new ProcessBuilder(
                                "cc", "-w", "-shared", "-fPIC", source.toString(), "-lm", "-o", library.toString())
                        .redirectErrorStream(true)
                        .start();
                assertThat(new String(compiler.getInputStream().readAllBytes(), UTF_8))
                        .isEmpty();
                compiled = Files.readAllBytes(library);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return compiled;
    }

    Probe start() {
        simulator.enterInitialization(0, Double.POSITIVE_INFINITY, OptionalDouble.of(1e-9));
        simulator.exitInitialization();
        return this;
    }

    ModelVariable variable(String name) {
        return fmu.description().find(name).orElseThrow();
    }

    Simulator.Channel channel(String... names) {
        return simulator.channel(Arrays.stream(names).map(this::variable).toList());
    }

    Probe set(String name, double value) {
        channel(name).write(new double[] {value}, 0);
        return this;
    }

    double get(String name) {
        return all(name)[0];
    }

    double[] all(String... names) {
        double[] values = new double[names.length];
        channel(names).read(values, 0);
        return values;
    }

    @Override
    public void close() {
        simulator.close();
        fmu.close();
    }
}
