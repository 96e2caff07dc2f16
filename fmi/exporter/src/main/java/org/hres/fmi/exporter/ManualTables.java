package org.hres.fmi.exporter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import org.hres.fmi.component.Component;
import org.hres.fmi.metadata.Declaration;
import org.hres.fmi.metadata.VariableTable;

/** Writes each component's variable tables into its page of the manual, below the line "## Variables". */
public final class ManualTables {
    private static final String HEADING = "\n## Variables\n";

    private ManualTables() {}

    /**
     * Runs for every component on the class path.
     *
     * @param arguments the folder of the pages, and "write" or "check"
     */
    public static void main(String[] arguments) {
        try {
            for (Component component : ServiceLoader.load(Component.class)) {
                update(component, Path.of(arguments[0], component.name() + ".md"), arguments[1].equals("write"));
            }
        } catch (IOException | IllegalArgumentException failure) {
            System.err.println("[ERROR] " + failure.getMessage());
            System.exit(1);
        }
    }

    /** Brings a page up to date, or without {@code write}, refuses one that is stale. */
    static void update(Component component, Path page, boolean write) throws IOException {
        String text = Files.exists(page) ? Files.readString(page) : "";
        int heading = text.indexOf(HEADING);
        if (heading < 0) {
            throw new IllegalArgumentException(page + " is missing, or has no line \"" + HEADING.strip() + "\"");
        }
        String current =
                text.substring(0, heading) + HEADING + new VariableTable(new Declaration(component)).markdown();
        if (current.equals(text)) {
            return;
        }
        if (!write) {
            throw new IllegalArgumentException(page + " is stale; run mvn process-classes -Dmanual=write");
        }
        Files.writeString(page, current);
    }
}
