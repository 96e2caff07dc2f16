package org.hres.ssp;

import static org.hres.fmi.loader.Fmus.Interface.MODEL_EXCHANGE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hres.fmi.archive.Archive;
import org.hres.fmi.archive.UnreadableException;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.xml.XmlTag;
import org.hres.input.InputException;
import org.hres.system.Assignment;
import org.hres.system.BuiltIn;
import org.hres.system.Connection;
import org.hres.system.Event;
import org.hres.system.Feed;
import org.hres.system.FmuFile;
import org.hres.system.FmuLibrary;
import org.hres.system.FmuSource;
import org.hres.system.Member;
import org.hres.system.WiredSystem;

/** Writes a wired system as an SSP 1.0 archive that runs alone, here and in other masters. */
public final class SspWriter {
    /** Gives the bytes of a member's FMU. */
    @FunctionalInterface
    public interface Archives {
        InputStream open(FmuSource source) throws IOException;
    }

    /**
     * The FMU of all members with one source and one GUID. Each member has a file of its own, because Ecos mixes up the instances of
     * one file, and these are all the same, because libcosim takes FMUs with one GUID for one.
     *
     * @param paths in the archive
     * @param first any of the members
     * @param resources the files that are added to it, by name
     * @param values what the members are given
     * @param fedBack their inputs that close a loop
     */
    private record Packed(
            Member first,
            List<String> paths,
            Map<String, byte[]> resources,
            List<Assignment> values,
            Set<String> fedBack) {}

    private static final String DESCRIPTION = "modelDescription.xml";

    private final WiredSystem system;
    private final Map<String, Packed> fmus = new LinkedHashMap<>();
    private final Map<String, Map<String, byte[]>> resources = new HashMap<>();
    private final Map<String, String> packedFiles = new HashMap<>();

    // Names that differ in letter case alone collide on Windows and macOS.
    private final Set<String> fmuNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> resourceNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    private final String description;

    /**
     * Samples the feeds and reads the files that parameters name.
     *
     * @param topName the name of the archive's top system, by which other masters address its components
     * @param roles gives the text to keep in each member's {@link MemberNote}
     */
    public SspWriter(
            WiredSystem original,
            String topName,
            Function<Member, String> roles,
            FmuLibrary library,
            Consumer<String> warn)
            throws IOException {
        List<Member> members = new ArrayList<>();
        for (Member member : original.members()) {
            List<Assignment> values = new ArrayList<>();
            for (Assignment value : member.parameters()) {
                values.add(carry(member, value, warn));
            }
            members.add(member.withParameters(values));
        }
        List<Event> events = new ArrayList<>();
        for (Event event : original.events()) {
            String owner = event.port().member();
            Member member = members.stream()
                    .filter(each -> each.name().equals(owner))
                    .findFirst()
                    .orElseThrow();
            events.add(
                    event.value().isPresent()
                            ? Event.setting(
                                    event.step(), carry(member, event.value().get(), warn))
                            : event);
        }
        if (!events.isEmpty()) {
            warn.accept("SSP has no timed events, so only HRES will apply the scenario's; use signals for inputs");
        }
        if (members.stream()
                .anyMatch(member -> member.pace().multiple() * member.pace().divisor() > 1)) {
            warn.accept("SSP has no step per component, so other masters will give all components the same one");
        }
        system = new WiredSystem(
                original.name(),
                original.timeline(),
                members,
                original.connections(),
                original.feeds(),
                events,
                original.algorithm(),
                original.recording());
        try {
            description = describe(topName, roles, library, warn);
        } catch (XmlTag.IllegalTextException refusal) {
            throw new InputException(refusal.text(), String.valueOf(refusal.getMessage()), refusal);
        }
    }

    /** Puts the file that a value names into the FMU's resources, and gives the value that names it there. */
    private Assignment carry(Member member, Assignment value, Consumer<String> warn) throws IOException {
        if (!value.isFile()) {
            return value;
        }
        if (!member.description().generationTool().startsWith("HRES")) {
            warn.accept(value.port().name() + " now names a file in the FMU's resources; check that it looks there");
        }
        Path file = Path.of(value.text());
        String name = packedFiles.computeIfAbsent(
                value.text(), unused -> fileName("hres_" + file.getFileName(), resourceNames));
        resourcesOf(member).put(name, Files.readAllBytes(file));
        return Assignment.of(value.port(), name, value.place());
    }

    private String describe(String topName, Function<Member, String> roles, FmuLibrary library, Consumer<String> warn) {
        BuiltIn type = new BuiltIn(Players.TYPE);
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        system.members().forEach(member -> names.add(member.name()));
        List<Member> players = new ArrayList<>();
        List<Connection> connections = new ArrayList<>(system.connections());
        for (Feed feed : system.feeds()) {
            String name = SspMembers.unique(OmSimulator.identifier(feed.name()), names);
            String table = fileName(name + ".csv", resourceNames);
            Member player = new Member(
                    name, type, library.get(type, name, feed.place()).description(), Member.Pace.COMMON, feed.place());
            resourcesOf(player).put(table, Players.table(feed, system.timeline()));
            players.add(Players.playing(player, table, system.timeline()));
            feed.targets().forEach(target -> connections.add(Players.wire(player, target)));
        }
        StructureWriter structure = new StructureWriter(system, connections, names, warn);
        for (int i = 0; i < players.size(); i++) {
            Annotations.write(
                    structure.run(),
                    add(structure, players.get(i)),
                    system.feeds().get(i));
        }
        system.members()
                .forEach(member ->
                        Annotations.write(structure.run(), add(structure, member), member, roles.apply(member)));
        return structure.document(topName);
    }

    private static boolean usesModelExchange(Member member) {
        boolean preferred = (member.source() instanceof FmuFile file && file.preferred() == MODEL_EXCHANGE)
                || (member.source() instanceof PackedFmu packed && packed.preferred() == MODEL_EXCHANGE);
        return member.description().capabilities().modelExchange()
                && (preferred || !member.description().capabilities().coSimulation());
    }

    private Map<String, byte[]> resourcesOf(Member member) {
        return resources.computeIfAbsent(member.name(), unused -> new LinkedHashMap<>());
    }

    /** Adds a member's component and its file, and gives the component's name. */
    private String add(StructureWriter structure, Member member) {
        String path = "resources/" + fileName(member.name() + ".fmu", fmuNames);
        Packed packed = fmus.computeIfAbsent(
                member.source().label() + StartFiles.guidSuffix(member),
                unused -> new Packed(
                        member, new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>(), new HashSet<>()));
        packed.paths().add(path);
        packed.resources().putAll(resourcesOf(member));
        packed.values().addAll(member.parameters());
        packed.fedBack().addAll(StartLoops.fedBack(member.name(), system.connections()));
        return structure.component(member, path, usesModelExchange(member));
    }

    /** A free name that needs no escaping in a URI or on any file system. */
    private static String fileName(String wish, Set<String> taken) {
        String plain = wish.replaceAll("[^\\w.-]", "_");
        int dot = plain.contains(".") ? plain.lastIndexOf('.') : plain.length();
        return SspMembers.unique(plain.substring(0, dot), taken) + plain.substring(dot);
    }

    /** Writes the archive, and closes the stream. */
    public void write(OutputStream out, Archives archives) throws IOException {
        try (Packer archive = new Packer(out)) {
            archive.add(
                    Hierarchy.DEFAULT_DESCRIPTION,
                    new ByteArrayInputStream(description.getBytes(StandardCharsets.UTF_8)));
            for (Packed fmu : fmus.values()) {
                byte[] content = content(fmu, archives);
                for (String path : fmu.paths()) {
                    archive.add(path, new ByteArrayInputStream(content));
                }
            }
        } catch (UnreadableException refusal) {
            throw new InputException(refusal.place(), refusal.problem(), refusal);
        }
    }

    private static byte[] content(Packed fmu, Archives archives) throws IOException {
        FmuSource source = fmu.first().source();
        ModelDescription about = fmu.first().description();
        try (Archive original = Archive.open(source.label(), archives.open(source))) {
            Map<String, byte[]> changes = new LinkedHashMap<>();
            if (!about.isForeign() && about.fmiVersion().startsWith("2.")) {
                try (InputStream text = original.read(DESCRIPTION)) {
                    String xml = PlainEnumerations.declare(
                            new String(text.readAllBytes(), StandardCharsets.UTF_8), fmu.values());
                    xml = StartLoops.open(xml, fmu.fedBack());
                    changes.put(
                            DESCRIPTION, StartFiles.declare(xml, fmu.first()).getBytes(StandardCharsets.UTF_8));
                }
            }
            fmu.resources().forEach((name, content) -> changes.put("resources/" + name, content));
            if (!changes.isEmpty()) {
                return Packer.copy(original, changes);
            }
        }
        try (InputStream untouched = archives.open(source)) {
            return untouched.readAllBytes();
        }
    }
}
