package org.hres.economics.planning;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hres.fmi.component.Real;
import org.hres.models.dispatch.GridLimits;
import org.hres.plant.Draft;
import org.hres.plant.PlantFeeds;
import org.hres.plant.PlantMember;
import org.hres.quantity.NumberText;
import org.hres.roles.Role;
import org.hres.roles.RolePort;
import org.hres.series.Interpolation;
import org.hres.series.Samples;
import org.hres.series.Signal;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.settings.Setting;
import org.hres.system.Feed;
import org.hres.system.FmuLibrary;
import org.hres.system.Port;
import org.hres.system.Timeline;

/** Plans a Dispatch's {@code scheduledPower} before the run, so that it is a signal like any other. */
public final class Planner {
    private static final Key<Double> HORIZON = Key.quantity("horizon", "s", "How far each plan looks ahead")
            .positive()
            .orElse("48 h");
    private static final Key<Double> EVERY = Key.quantity(
                    "every", "s", "How much of each plan is used before the next is made; half the horizon by default")
            .positive();
    private static final Key<Double> FINAL_STATE_OF_CHARGE = Key.quantity(
                    "finalStateOfCharge", "", "The least with which each plan ends; the initial one by default")
            .between(0, 1);

    /** The key on a Dispatch. */
    public static final Key<Setting> PLANNING = Key.section(
            "planning",
            Section.of(HORIZON, EVERY, FINAL_STATE_OF_CHARGE),
            "On a Dispatch: plans its schedule for the most money at the prices in economics");

    private static final int MOST_STEPS_IN_A_HORIZON = 1000;
    private static final int MOST_STEPS = 2_000_000;

    private final Draft draft;
    private final Timeline timeline;
    private final PlantMember dispatch;
    private final Setting planning;

    private Planner(Draft draft, Timeline timeline, PlantMember dispatch, Setting planning) {
        this.draft = draft;
        this.timeline = timeline;
        this.dispatch = dispatch;
        this.planning = planning;
    }

    /** Feeds a schedule to the component that asks for one. The draft has its weather and prices, but no wiring yet. */
    public static void plan(Map<String, Setting> components, Draft draft, Timeline timeline, FmuLibrary library) {
        components.forEach((name, component) -> {
            if (component.has(PLANNING)) {
                new Planner(draft, timeline, draft.member(name), component.at(PLANNING)).feed(library);
            }
        });
    }

    private void feed(FmuLibrary library) {
        requirePlainPlant();
        Port input = draft.free(dispatch, RolePort.SCHEDULED_POWER)
                .orElseThrow(() -> planning.error("needs the input scheduledPower, and nothing else may set it"));
        chooseSchedule();
        int horizon = steps(HORIZON, planning.get(HORIZON), MOST_STEPS_IN_A_HORIZON, "a horizon");
        int every = planning.find(EVERY)
                .map(length -> steps(EVERY, length, horizon, "the horizon"))
                .orElse((horizon + 1) / 2);
        Market market = market();
        Forecast forecast = Forecast.of(draft, timeline, library, planning.place());
        double[] powers = schedule(forecast, market, horizon, every);
        double[] times =
                IntStream.range(0, powers.length).mapToDouble(timeline::elapsed).toArray();
        draft.add(new Feed(
                input.name(), "W", new Samples(times, powers, Interpolation.HOLD), List.of(input), planning.place()));
    }

    private double[] schedule(Forecast forecast, Market market, int horizon, int every) {
        Reservoir store = draft.inRole(Role.STORE).stream()
                .map(member -> Reservoir.of(member, timeline.step(), planning))
                .findFirst()
                .orElse(Reservoir.NONE);
        double finalContent = Math.min(
                store.maximum(),
                planning.find(FINAL_STATE_OF_CHARGE)
                        .map(share -> share * store.capacity())
                        .orElse(store.initial()));
        double[] powers = new double[(int) timeline.steps()];
        double content = store.initial();
        int first = 0;
        while (first < powers.length) {
            int end = Math.min(first + horizon, powers.length);
            String when = "t = " + NumberText.of(timeline.time(first)) + " s";
            double[] plan = new Horizon(forecast, market, store, first, end, timeline.step())
                    .solve(content, finalContent)
                    .orElseThrow(() -> planning.error("found no plan from " + when + "; try another horizon"));
            // A plan that sees the end of the run cannot be bettered by a later one.
            int used = end == powers.length ? plan.length : every;
            for (int i = 0; i < used; i++, first++) {
                powers[first] = plan[i];
                // As the Dispatch will: it charges before it curtails, whichever the plan chose.
                double net = forecast.net(first);
                double demand = plan[i] - net;
                content = store.after(
                        content, market.grid().chargesStore() ? demand : Math.max(demand, Math.min(0, -net)));
            }
        }
        return powers;
    }

    private void requirePlainPlant() {
        if (dispatch.role() != Role.DISPATCH) {
            throw planning.error("applies only to the plant's own Dispatch");
        }
        if (draft.inRole(Role.STORE).size() > 1
                || !draft.inRole(Role.GROUP).isEmpty()
                || !draft.inRole(Role.INVERTER).isEmpty()) {
            throw planning.error("needs a plant with one store at most, no groups and no HybridInverter");
        }
        if (timeline.steps() > MOST_STEPS) {
            throw planning.error("covers at most " + MOST_STEPS + " steps; take longer ones");
        }
    }

    private void chooseSchedule() {
        dispatch.port(RolePort.STRATEGY)
                .map(port -> port.variable().items().get("schedule"))
                .ifPresent(schedule -> {
                    draft.setByDefault(dispatch, RolePort.STRATEGY, schedule.doubleValue());
                    if (draft.member(dispatch.name()).start(RolePort.STRATEGY).orElse(0.0) != schedule.doubleValue()) {
                        throw planning.error("needs the strategy schedule; for another strategy, set planning to null");
                    }
                });
    }

    /** The steps that cover a length of time in s, or the whole run if that is shorter. */
    private int steps(Key<Double> key, double length, int most, String what) {
        double count = Math.min(Math.max(1, Math.ceil(length / timeline.step() - 1e-9)), (double) timeline.steps());
        if (count > most) {
            throw planning.at(key)
                    .error("has " + NumberText.of(count) + " steps, but " + what + " has at most " + most);
        }
        return (int) count;
    }

    private Market market() {
        GridLimits grid = new GridLimits(
                limit(RolePort.EXPORT_LIMIT),
                limit(RolePort.IMPORT_LIMIT),
                dispatch.start(RolePort.GRID_CHARGING).orElse(1.0) != 0);
        if (draft.signal(PlantFeeds.EXPORT_PRICE).isEmpty()
                && draft.signal(PlantFeeds.IMPORT_PRICE).isEmpty()) {
            throw planning.error("needs prices; set economics.exportPricePerKWh and economics.importPricePerKWh");
        }
        Market market = new Market(grid, prices(PlantFeeds.EXPORT_PRICE), prices(PlantFeeds.IMPORT_PRICE));
        for (int i = 0; i < timeline.steps() && grid.importLimit() > 0 && grid.exportLimit() > 0; i++) {
            // A linear program would buy and sell at once.
            if (market.importPrice()[i] < market.exportPrice()[i]) {
                throw planning.error("needs economics.importPricePerKWh to be at least the export price, which at t = "
                        + NumberText.of(timeline.time(i)) + " s it is not; raise it, or set importLimit to 0");
            }
        }
        return market;
    }

    private double limit(RolePort parameter) {
        return Math.min(dispatch.start(parameter).orElse(Real.UNLIMITED), Real.UNLIMITED);
    }

    private double[] prices(String name) {
        Signal price = draft.signal(name).orElse(Signal.constant(0));
        return IntStream.range(0, (int) timeline.steps())
                .mapToDouble(i -> price.mean(timeline.elapsed(i), timeline.elapsed(i + 1L)))
                .toArray();
    }
}
