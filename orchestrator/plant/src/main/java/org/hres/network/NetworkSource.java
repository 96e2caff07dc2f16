package org.hres.network;

import java.io.InputStream;
import java.util.Map;
import java.util.StringJoiner;
import org.hres.fmi.importer.Fmu;
import org.hres.input.InputException;
import org.hres.settings.Setting;
import org.hres.system.Engine;
import org.hres.system.FmuSource;

/**
 * A network with a plant attached. It runs in the JVM under either engine.
 *
 * @param section the scenario's {@code network}
 * @param buses each attached component's bus
 * @param loadBus absent if the plant has no load
 */
record NetworkSource(Setting section, Map<String, Setting> buses, Setting loadBus) implements FmuSource {
    @Override
    public Fmu open(Engine engine) {
        return new NetworkFmu(this);
    }

    @Override
    public InputStream archive() {
        throw new InputException(
                section.place(),
                "a network is no FMU, so it cannot go into an SSP archive; export the plant with --set network=null");
    }

    /** A library keeps one copy for each label, so this holds all that makes two networks differ. */
    @Override
    public String label() {
        return section.get(NetworkKeys.FILE) + " " + choices();
    }

    /** All but the file. */
    String choices() {
        StringJoiner text = new StringJoiner(" ");
        buses.forEach((component, bus) -> text.add(component + "=" + bus.text()));
        text.add(loadBus.isPresent() ? loadBus.text() : "");
        text.add(section.find(NetworkKeys.SLACK_BUS).orElse(""));
        text.add(Double.toHexString(section.get(NetworkKeys.LOAD_POWER_FACTOR)));
        text.add(Double.toHexString(section.get(NetworkKeys.MINIMUM_VOLTAGE)));
        text.add(Double.toHexString(section.get(NetworkKeys.MAXIMUM_VOLTAGE)));
        return text.toString();
    }
}
