package org.hres.release;

import java.io.IOException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommandsTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^ {2}([a-z][\\w-]*) ");
    private static final Pattern FLAG = Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[\\w-]+)(=)?");

    @Test
    void everyReleasedCommandKeepsItsFlags() throws IOException {
        Inventory today = new Inventory("hres --help");
        String help = Command.hres("--help");
        addFlags("hres", help, today);
        COMMAND.matcher(help.substring(help.indexOf("Commands:")))
                .results()
                .map(command -> command.group(1))
                .forEach(command -> addFlags("hres " + command, Command.hres(command, "--help"), today));

        today.assertKeeps(Inventory.read(Release1.file("commands.tsv")));
    }

    private static void addFlags(String command, String help, Inventory inventory) {
        inventory.add(command);
        FLAG.matcher(help).results().forEach(flag -> {
            String value = flag.group(3) == null ? "takes no value" : "takes a value";
            Stream.of(flag.group(1), flag.group(2))
                    .filter(Objects::nonNull)
                    .forEach(name -> inventory.add(command + " " + name, value));
        });
    }
}
