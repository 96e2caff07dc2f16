package org.hres.scenario;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hres.input.InputException;
import org.hres.plant.Draft;
import org.hres.plant.Roles;
import org.hres.series.Signal;
import org.hres.settings.Setting;
import org.hres.system.Feed;
import org.hres.system.Member;
import org.hres.system.Port;
import org.hres.weather.Draw;
import org.hres.weather.Weather;

/** Feeds the weather and the load to the inputs that the user left free. Each feed is named after its input. */
final class WeatherFeeds {
    private final Draft draft;
    private final Draw draw;
    private final boolean hasWeather;
    private final Consumer<String> warn;

    WeatherFeeds(Draft draft, Draw draw, boolean hasWeather, Consumer<String> warn) {
        this.draft = draft;
        this.draw = draw;
        this.hasWeather = hasWeather;
        this.warn = warn;
    }

    void feed(Map<String, Setting> components, String loadPlace) {
        for (Member member : draft.members()) {
            if (member.role().equals(Roles.WIND)) {
                feedTurbine(member);
            } else if (member.role().equals(Roles.PV)) {
                feedArray(member, Objects.requireNonNull(components.get(member.name())));
            }
        }
        draw.load().ifPresent(load -> {
            List<Port> targets = Stream.of(Roles.DISPATCH, Roles.GRID)
                    .flatMap(role -> draft.inRole(role).stream())
                    .flatMap(member -> draft.free(member, "loadPower").stream())
                    .toList();
            draft.add(new Feed(Feed.LOAD, "W", load, targets, loadPlace));
        });
    }

    private void feedTurbine(Member turbine) {
        double hubHeight = turbine.startValue("hubHeight").orElse(Weather.USUAL_HUB_HEIGHT);
        draft.free(turbine, "windSpeed").ifPresent(port -> {
            Optional<Draw.Wind> wind = draw.wind(hubHeight);
            addOrWarn(port, wind.map(Draw.Wind::speed), "wind");
            wind.ifPresent(known ->
                    known.height().ifPresent(height -> draft.setByDefault(turbine, "measurementHeight", height)));
        });
        draft.free(turbine, "airDensity")
                .ifPresent(port -> draw.airDensity(hubHeight).ifPresent(density -> add(port, density)));
    }

    private void feedArray(Member array, Setting component) {
        Setting mounting = component.get(MemberReader.MOUNTING);
        draft.free(array, "irradiance").ifPresent(port -> addOrWarn(port, draw.irradiance(mounting), "irradiance"));
        draft.free(array, "ambientTemperature")
                .ifPresent(port -> addOrWarn(port, draw.ambientTemperature(), "temperature"));
    }

    /** Weather without the wind or sun that a source lives on is a mistake; no weather at all may be meant. */
    private void addOrWarn(Port port, Optional<Signal> signal, String quantity) {
        String advice = "set weather." + quantity + ", or give " + port.member() + " a value for "
                + port.variable().name();
        if (signal.isPresent()) {
            add(port, signal.get());
        } else if (hasWeather && !quantity.equals("temperature")) {
            throw new InputException(place(port), "the weather has no " + quantity + "; " + advice);
        } else {
            warn.accept(port.name() + " keeps its start value, "
                    + port.variable().start() + " " + port.siUnit().symbol() + "; " + advice);
        }
    }

    private void add(Port port, Signal signal) {
        draft.add(new Feed(port.name(), port.siUnit().symbol(), signal, List.of(port), place(port)));
    }

    private String place(Port port) {
        return draft.member(port.member()).place();
    }
}
