package org.hres.review;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.hres.fmi.component.Real;
import org.hres.plant.Plant;
import org.hres.plant.PlantFeeds;
import org.hres.plant.PlantMember;
import org.hres.report.page.DisplayUnit;
import org.hres.roles.Role;
import org.hres.roles.RolePort;

/** Warns of what will decide a plant's result, and is likely not what the user meant. */
public final class PlantDoubts {
    private final StartedPlant started;
    private final Plant plant;
    private final CommandChains commands;
    private final Consumer<String> warn;

    private PlantDoubts(StartedPlant started, Consumer<String> warn) {
        this.started = started;
        this.warn = warn;
        plant = started.plant();
        commands = new CommandChains(plant);
    }

    /** Takes whether the run's costs are counted. */
    public static void warn(StartedPlant started, boolean isCosted, Consumer<String> warn) {
        PlantDoubts doubts = new PlantDoubts(started, warn);
        for (PlantMember member : started.plant().members()) {
            member.type()
                    .doubts(started.values(member))
                    .forEach(doubt -> doubts.say(member, doubt.variable(), doubt.text()));
            if (member.role().isController()) {
                doubts.checkExportLimit(member);
                doubts.checkGenerators(member);
            }
        }
        if (isCosted) {
            doubts.checkImportPrice();
        }
    }

    /** The start value is that of one paper's plant. A store counts where the strategy may export from it. */
    private void checkExportLimit(PlantMember dispatch) {
        double limit = started.value(dispatch, RolePort.EFFECTIVE_EXPORT_LIMIT).orElse(0);
        if (limit == 0 || started.isSet(dispatch, RolePort.EXPORT_LIMIT)) {
            return;
        }
        boolean exportsStored = !List.of("selfConsumption", "peakShaving")
                .contains(started.item(dispatch, RolePort.STRATEGY).orElse(""));
        double rating = started.rating(plant.members().stream()
                .filter(member -> commands.of(member).contains(dispatch.name()))
                .filter(member -> member.role() == Role.SOURCE || (member.role() == Role.STORE && exportsStored))
                .toList());
        if (rating > limit) {
            say(
                    dispatch,
                    RolePort.EXPORT_LIMIT.variable(),
                    "is not set, so it is " + watts(limit) + ", and the plant can give " + watts(rating)
                            + "; set it, to unlimited if there is no limit");
        }
    }

    private void checkGenerators(PlantMember dispatch) {
        List<PlantMember> generators = plant.inRole(Role.GENERATOR).stream()
                .filter(generator -> commands.of(generator).indexOf(dispatch.name()) == 0)
                .filter(generator -> started.rating(generator).orElse(1) > 0
                        && started.value(generator, RolePort.IN_SERVICE).orElse(1) != 0)
                .toList();
        boolean changes = plant.system().events().stream()
                .anyMatch(event -> Optional.of(event.port()).equals(dispatch.port(RolePort.IMPORT_LIMIT)));
        if (started.value(dispatch, RolePort.EFFECTIVE_IMPORT_LIMIT).orElse(0) >= Real.UNLIMITED && !changes) {
            generators.forEach(generator -> warn.accept(generator.place() + ": " + generator.name()
                    + " can never start, because the grid gives all that is needed; set " + dispatch.name()
                    + ".importLimit, or off the grid its strategy to loadFollowing or cycleCharging"));
        } else if (generators.size() > 1) {
            double total = started.rating(generators);
            double smallest = generators.stream()
                    .map(started::rating)
                    .flatMapToDouble(OptionalDouble::stream)
                    .min()
                    .orElse(total);
            started.typicalLoad().stream()
                    .filter(load -> load <= total - smallest)
                    .forEach(load -> warn.accept(generators.get(0).place() + ": "
                            + String.join(
                                    " and ",
                                    generators.stream().map(PlantMember::name).toList())
                            + " start and stop together, and fewer would carry a load of about " + watts(load)
                            + ", so the fuel is overstated; leave a spare set out, or give it inService: false"));
        }
    }

    private void checkImportPrice() {
        boolean mayImport = plant.inRole(Role.DISPATCH).stream()
                .allMatch(dispatch ->
                        started.value(dispatch, RolePort.EFFECTIVE_IMPORT_LIMIT).orElse(1) > 0);
        boolean priced =
                plant.system().feeds().stream().anyMatch(feed -> feed.name().equals(PlantFeeds.IMPORT_PRICE));
        if (mayImport && !priced && started.typicalLoad().orElse(0) > 0) {
            warn.accept(
                    "economics.importPricePerKWh is not set, so the load is served from a free grid; set it, or off the"
                            + " grid give the Dispatch the strategy loadFollowing or cycleCharging");
        }
    }

    private void say(PlantMember member, String variable, String text) {
        warn.accept(member.place() + ": " + member.name() + "." + variable + " " + text);
    }

    private static String watts(double power) {
        return DisplayUnit.text(power, "W");
    }
}
