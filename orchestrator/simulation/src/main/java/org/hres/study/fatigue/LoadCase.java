package org.hres.study.fatigue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hres.economics.EconomicKeys;
import org.hres.quantity.NumberText;
import org.hres.scenario.FatigueKeys;
import org.hres.settings.Setting;
import org.hres.study.Trial;

/**
 * A way to run, which takes the place of the scenario's own for a share of the time, in every wind alike.
 *
 * @param settings scenario keys and their values
 */
record LoadCase(String name, Map<String, String> settings, double share) {
    static final LoadCase AS_WRITTEN = new LoadCase("as written", Map.of(), 1);

    /** The scenario as written, and then its cases. Takes the length of a run in s. */
    static List<LoadCase> read(Setting section, double duration) {
        List<LoadCase> cases = new ArrayList<>(List.of(AS_WRITTEN));
        section.get(FatigueKeys.CASES).forEach((name, given) -> {
            if (given.has(FatigueKeys.SHARE) == given.has(FatigueKeys.TIMES_A_YEAR)) {
                throw given.error("needs either share or timesAYear");
            }
            Map<String, String> settings = Trial.settingsIn(given.get(FatigueKeys.SET));
            if (settings.isEmpty()) {
                throw given.at(FatigueKeys.SET).error("is missing: the case would be the scenario as written");
            }
            double share = given.find(FatigueKeys.SHARE)
                    .orElseGet(() -> given.get(FatigueKeys.TIMES_A_YEAR) * duration / EconomicKeys.YEAR);
            if (share > 1) {
                throw given.at(FatigueKeys.TIMES_A_YEAR)
                        .refuse("but a year has only " + NumberText.rounded(EconomicKeys.YEAR / duration, 6) + " runs");
            }
            cases.add(new LoadCase(name, settings, share));
        });
        return cases;
    }
}
