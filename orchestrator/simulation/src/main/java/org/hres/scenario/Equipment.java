package org.hres.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hres.fit.CecLibrary;
import org.hres.fit.PanFile;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.settings.Setting;

/** A PV array's module and inverter, named in the user's CEC libraries. */
final class Equipment {
    /** The type whose parameters the libraries give. */
    static final String TYPE = "PvArray";

    private static final Key<Path> LIBRARY =
            Key.path("library", "The CEC library, as SAM writes it; for a module also a PVsyst .PAN file");
    private static final Key<String> NAME =
            Key.text("name", "The name in the library's first column; a .PAN file needs none");
    private static final Section ENTRY = Section.of(LIBRARY, NAME);

    static final Key<Setting> MODULE =
            Key.section("module", ENTRY, "On a PvArray: its module, from a CEC library or a .PAN file");
    static final Key<Setting> INVERTER =
            Key.section("inverter", ENTRY, "On a PvArray: its inverter, from a CEC library");

    private Equipment() {}

    /** The parameters that the named equipment stands for. */
    static List<Setting> parameters(Setting component) {
        List<Setting> layers = new ArrayList<>();
        Setting module = component.at(MODULE);
        if (module.isPresent()) {
            Path library = module.get(LIBRARY);
            layers.add(layer(
                    PanFile.isOne(library)
                            ? PanFile.module(library, module.find(NAME))
                            : CecLibrary.module(library, module.get(NAME)),
                    module));
        }
        Setting inverter = component.at(INVERTER);
        if (inverter.isPresent()) {
            layers.add(layer(CecLibrary.inverter(inverter.get(LIBRARY), inverter.get(NAME)), inverter));
        }
        return layers;
    }

    private static Setting layer(Map<String, String> values, Setting entry) {
        Setting layer = Setting.absent();
        for (Map.Entry<String, String> value : values.entrySet()) {
            layer = layer.with(value.getKey(), value.getValue(), entry.place());
        }
        return layer;
    }
}
