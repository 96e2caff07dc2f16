package org.hres.study;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hres.results.WholeFile;
import org.hres.run.Monitor;
import org.hres.scenario.Scenario;
import org.hres.settings.Setting;
import org.hres.system.Engine;
import org.jspecify.annotations.Nullable;

/** All that another machine needs to do a study's runs: the scenario, and the content of each file that it names. */
public final class Shipment implements Serializable {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Attachment(String key, String place, String path, String name, byte[] content)
            implements Serializable {}

    private final ScenarioText text;
    private final Needs needs;
    private final Engine engine;
    private final ArrayList<Attachment> attachments = new ArrayList<>();
    private transient @Nullable Scenario unpacked;

    Shipment(ScenarioText text, Needs needs, Engine engine) throws IOException {
        this.text = text;
        this.needs = needs;
        this.engine = engine;
        for (Map.Entry<String, Setting> file : NamedFiles.in(text.settings()).entrySet()) {
            Path path = file.getValue().path();
            attachments.add(new Attachment(
                    file.getKey(),
                    file.getValue().place(),
                    path.toString(),
                    String.valueOf(path.getFileName()),
                    NamedFiles.content(file.getValue())));
        }
    }

    /**
     * Does trials on this thread.
     *
     * @param scratch an existing folder, the same at each call, which the caller removes in the end
     */
    public List<Result> run(List<Trial> trials, Path scratch, Monitor monitor) throws IOException {
        List<Result> results = new ArrayList<>();
        try (Worker worker = new Worker(unpack(scratch), needs, engine)) {
            for (Trial trial : trials) {
                worker.run(trial, monitor)
                        .ifPresent(result -> results.add(result.reworded(message -> asAtHome(message, scratch))));
            }
        }
        return results;
    }

    private synchronized Scenario unpack(Path scratch) throws IOException {
        if (unpacked == null) {
            Setting settings = text.settings();
            for (int i = 0; i < attachments.size(); i++) {
                Attachment attachment = attachments.get(i);
                Path copy = copy(scratch, i);
                WholeFile.write(copy, out -> out.write(attachment.content()));
                settings = settings.with(attachment.key(), copy.toString(), attachment.place());
            }
            unpacked = Scenario.of(settings, text.stem());
        }
        return unpacked;
    }

    /** A message names the user's file, and not its copy. */
    private String asAtHome(String message, Path scratch) {
        String reworded = message;
        for (int i = 0; i < attachments.size(); i++) {
            reworded = reworded.replace(
                    copy(scratch, i).toString(), attachments.get(i).path());
        }
        return reworded;
    }

    private Path copy(Path scratch, int index) {
        return scratch.toAbsolutePath()
                .resolve("file-" + index)
                .resolve(attachments.get(index).name());
    }
}
