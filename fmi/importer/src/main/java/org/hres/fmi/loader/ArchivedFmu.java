package org.hres.fmi.loader;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.hres.fmi.archive.Archive;
import org.hres.fmi.archive.UnreadableException;
import org.hres.fmi.binary.Binary;
import org.hres.fmi.description.Manifest;
import org.hres.fmi.description.ManifestReader;
import org.hres.fmi.ffi.Host;
import org.hres.fmi.ffi.ProcessState;
import org.hres.fmi.ffi.Witness;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.importer.Simulator;
import org.jspecify.annotations.Nullable;

/** An .fmu file. Its library and resources are unpacked, as a copy of its own, when the first instance is made. */
final class ArchivedFmu implements Fmu {
    private static final String BINARIES = "binaries/";

    private final Archive archive;
    private final boolean preferExchange;
    private Manifest manifest;
    private @Nullable Path library;
    private @Nullable Path resources;
    private @Nullable Binary binary;
    private boolean closed;

    /** Takes over the archive, and closes it if it is no FMU. */
    ArchivedFmu(Archive archive, Fmus.Interface preferred) {
        this.archive = archive;
        preferExchange = preferred == Fmus.Interface.MODEL_EXCHANGE;
        try {
            manifest = read(Map.of());
        } catch (FmuException refusal) {
            archive.close();
            throw refusal;
        }
    }

    private Manifest read(Map<String, Long> sizes) {
        TreeSet<String> platforms = new TreeSet<>();
        for (String name : archive.names()) {
            int end = name.indexOf('/', BINARIES.length());
            if (name.startsWith(BINARIES) && end > 0) {
                platforms.add(name.substring(BINARIES.length(), end));
            }
        }
        try {
            return ManifestReader.read(
                    archive.xml("modelDescription.xml"), List.copyOf(platforms), preferExchange, sizes);
        } catch (UnreadableException refusal) {
            throw Fmus.refusal(refusal);
        }
    }

    @Override
    public synchronized ModelDescription description() {
        return manifest.description();
    }

    @Override
    public synchronized void resize(Map<String, Long> structuralParameters) {
        if (!manifest.sizes().isEmpty()) {
            manifest = read(structuralParameters);
        }
    }

    @Override
    public synchronized Simulator instantiate(String name, Log log) {
        if (closed) {
            throw new FmuException(archive.label() + " is closed");
        }
        if (binary == null) {
            Witness.introduce(name);
            binary = load(log);
        }
        return binary.instantiate(manifest, name, log);
    }

    private Binary load(Log log) {
        String fileName = manifest.identifier() + Host.libraryExtension();
        String folder = platformFolder(fileName);
        try {
            if (library == null || resources == null) {
                library = archive.unpack(folder).resolve(fileName);
                resources = archive.unpack("resources");
            }
            if (!manifest.description().isForeign()) {
                return new Binary(library, resources);
            }
            ProcessState.useDecimalPoint();
            return HelperLibraries.load(library, resources, log);
        } catch (UnreadableException refusal) {
            throw Fmus.refusal(refusal);
        } catch (IOException | LinkageError failure) {
            String reason = String.valueOf(failure.getMessage());
            if (reason.matches("undefined symbol: _?Py.*")) {
                reason += "; it needs Python, so name libpython in LD_PRELOAD";
            }
            throw new FmuException(
                    archive.label() + ": cannot load " + folder + "/" + fileName + ": " + reason, failure);
        }
    }

    private String platformFolder(String fileName) {
        List<String> wanted = new ArrayList<>();
        if (manifest.isFmi2() && Host.ARCHITECTURE.equals("x86_64")) {
            wanted.add(Host.SYSTEM.replace("windows", "win") + "64");
        }
        wanted.add(Host.ARCHITECTURE + "-" + Host.SYSTEM);
        if (manifest.isFmi2() && Host.SYSTEM.equals("darwin")) {
            // Universal libraries for Apple's ARM machines are often filed here.
            wanted.add("darwin64");
        }
        List<String> present = manifest.description().platforms();
        for (String platform : wanted) {
            if (archive.names().contains(BINARIES + platform + "/" + fileName)) {
                return BINARIES + platform;
            }
        }
        if (present.contains(wanted.get(0))) {
            throw new FmuException(archive.label() + ": " + BINARIES + wanted.get(0) + " holds no " + fileName);
        }
        throw new FmuException(archive.label() + ": has no binary for " + wanted.get(0)
                + (present.isEmpty() ? ", nor for any other platform" : ", only for " + String.join(", ", present)));
    }

    @Override
    public synchronized void close() {
        closed = true;
        try {
            if (binary != null) {
                binary.close();
            }
        } finally {
            archive.close();
        }
    }
}
