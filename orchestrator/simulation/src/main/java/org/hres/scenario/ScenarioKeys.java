package org.hres.scenario;

import java.util.List;
import java.util.Map;
import org.hres.economics.EconomicKeys;
import org.hres.network.NetworkKeys;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.settings.Setting;
import org.hres.weather.Weather;

/** The top level of a scenario. */
public final class ScenarioKeys {
    static final Key<Long> FORMAT_VERSION = Key.whole("formatVersion", "The version of the scenario format")
            .between(1, 1)
            .orElse("1");
    static final Key<String> NAME = Key.text("name", "The title of the results; the file's name by default");
    static final Key<Setting> TIME = Key.section("time", TimeReader.SECTION, "The length of the run, and its step");
    static final Key<Setting> WEATHER = Key.section("weather", Weather.SECTION, "Wind, sun and temperature");
    static final Key<Setting> LOAD = Key.section("load", Weather.LOAD, "The local load");
    static final Key<Map<String, Setting>> COMPONENTS =
            Key.named("components", MemberReader.SECTION, "The FMUs, under names of your choice");
    static final Key<Setting> NETWORK =
            Key.section("network", NetworkKeys.SECTION, "The network that the plant feeds, solved by a load flow");
    static final Key<List<Setting>> CONNECTIONS =
            Key.list("connections", LinkReader.CONNECTION, "Connections besides, or in place of, the plant's own");
    static final Key<List<Setting>> EVENTS =
            Key.list("events", EventReader.SECTION, "Changes of inputs and tunable parameters during the run");
    static final Key<Setting> ALGORITHM =
            Key.section("algorithm", MasterReader.ALGORITHM, "How the master couples the components");
    static final Key<Setting> RECORD = Key.section("record", MasterReader.RECORD, "What goes into results.csv");

    /** Every key of a scenario. */
    public static final Section ROOT = Section.of(
                    FORMAT_VERSION,
                    NAME,
                    TIME,
                    WEATHER,
                    LOAD,
                    COMPONENTS,
                    NETWORK,
                    CONNECTIONS,
                    EVENTS,
                    ALGORITHM,
                    RECORD)
            .and(
                    EconomicKeys.ECONOMICS,
                    StudyKeys.MONTE_CARLO,
                    StudyKeys.SIZE,
                    FatigueKeys.FATIGUE,
                    AcceptedWarnings.KEY);

    private ScenarioKeys() {}
}
