package org.hres.roles;

import java.util.Optional;

/**
 * A kind of source, as the summary and the report show it.
 *
 * @param energyKey its key among the energies in the summary
 * @param label its name in tables and legends
 * @param colour its colour in every plot, as CSS spells it
 * @param incidentEnergy the output that counts the energy reaching it in J, if it has one
 */
public record SourceKind(
        String energyKey, String label, String colour, DispatchChannel channel, Optional<String> incidentEnergy) {
    /** Users' own FMUs with {@code role: source}. */
    public static final SourceKind OTHER =
            new SourceKind("other", "Other", "#8a939b", DispatchChannel.OTHER, Optional.empty());

    /** Its key in the summary's {@code figures}. */
    public String capacityFactorKey() {
        return energyKey + "CapacityFactor";
    }
}
