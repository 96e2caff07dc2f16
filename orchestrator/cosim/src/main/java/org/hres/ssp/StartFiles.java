package org.hres.ssp;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hres.fmi.importer.ModelVariable;
import org.hres.system.Assignment;
import org.hres.system.BuiltIn;
import org.hres.system.Member;
import org.hres.system.Port;

/**
 * Makes the files that a built-in member is given the start values of its own copy of the FMU, since OMSimulator sets no
 * strings. The library learns them from the GUID, which then also tells the copies apart.
 */
final class StartFiles {
    private StartFiles() {}

    /** What a member's copy adds to the GUID. The library expects the order of its description. */
    static String guidSuffix(Member member) {
        return given(member).stream()
                .map(file -> "+" + file.port().variable().name() + "=" + file.text())
                .collect(Collectors.joining());
    }

    /** The description of a member's copy. The names of packed files need no escaping. */
    static String declare(String xml, Member member) {
        String edited = xml.replaceFirst("( guid=\"[^\"]*)", "$1" + guidSuffix(member));
        for (Assignment file : given(member)) {
            edited = edited.replaceFirst(
                    "(<ScalarVariable name=\"" + file.port().variable().name() + "\"[^<]*<String start=\")",
                    "$1" + file.text());
        }
        return edited;
    }

    /** The files that a copy declares, as if they were set. */
    static List<Assignment> declared(Member member) {
        return files(
                member.withParameters(List.of()),
                port -> member.description()
                        .token()
                        .contains("+" + port.variable().name() + "="));
    }

    /** Whether the FMU starts with a value, so that it needs no binding. */
    static boolean holds(Member member, Assignment value) {
        return Stream.concat(given(member).stream(), declared(member).stream())
                .anyMatch(
                        file -> file.port().equals(value.port()) && file.text().equals(value.text()));
    }

    private static List<Assignment> given(Member member) {
        return files(member, port -> member.source() instanceof BuiltIn);
    }

    private static List<Assignment> files(Member member, Predicate<Port> wanted) {
        return member.description().variables().values().stream()
                .filter(variable -> variable.type() == ModelVariable.Type.STRING)
                .map(variable -> new Port(member.name(), variable))
                .filter(wanted)
                .map(port -> member.startAssignment(port, member.place()))
                .filter(file -> !file.text().isEmpty())
                .toList();
    }
}
