package org.hres.ssp;

import java.util.Optional;
import org.hres.fmi.archive.Element;
import org.hres.fmi.description.UnitReader;
import org.hres.quantity.PhysicalUnit;
import org.hres.system.Port;

/** The root element of an SSD, a parameter set or a mapping, with the file that it is in and the units it defines. */
record Document(Location location, Element root, UnitReader units) {

    /** Checks that the element is the expected one, of SSP 1 or 2. */
    static Document of(Location location, Element root, String expected) {
        if (!root.name().equals(expected)) {
            throw root.refusal("holds " + root.name() + " where " + expected + " belongs");
        }
        String version = root.text("version", "1.0").strip();
        if (!version.startsWith("1.") && !version.startsWith("2.")) {
            throw root.wrong("version", "that of SSP 1 or 2");
        }
        return new Document(location, root, new UnitReader(root.all("Units", "Unit")));
    }

    static Document structure(Location location) {
        return of(location, location.xml(), "SystemStructureDescription");
    }

    Element system() {
        return root.first("System").orElseThrow(() -> root.refusal("describes no System"));
    }

    /** The unit that an element names, if that means something here. */
    Optional<PhysicalUnit> unitOf(Element typed) {
        String name = typed.text("unit", "");
        return name.isEmpty() ? Optional.empty() : Port.physical(units.named(name));
    }
}
