package org.hres.openfast;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hres.models.wind.Air;
import org.hres.quantity.NumberText;

/** Tells what a deck has and the flexible turbine lacks, and refuses a deck of another kind. */
final class Omissions {
    private static final int BEAM_DYN = 2;

    private Omissions() {}

    static void requireWindTurbine(DeckFile main) {
        if (main.find("EDFile").isEmpty()) {
            throw main.error(
                    main.find("ADFile").isPresent()
                            ? "this is a deck of FAST 7 or earlier; convert it to FAST 8 or OpenFAST"
                            : "this is not a deck's main file: it has no EDFile. Give the one that ends in .fst");
        }
        if (main.isOn("MHK")) {
            throw main.get("MHK").error("makes this a turbine under water, which HRES does not model");
        }
        if (main.number("NRotors", 1) > 1) {
            throw main.get("NRotors").refusal("1");
        }
        if (main.number("CompElast", 1) > BEAM_DYN) {
            throw main.get("CompElast").refusal("1 or 2, since only ElastoDyn's files hold the modes");
        }
        if (main.number("CompAero", 2) == 1) {
            throw main.get("CompAero").refusal("2, since only AeroDyn 15's files are read");
        }
    }

    static void tell(
            DeckFile main, DeckFile elastoDyn, DeckFile aeroDyn, Optional<DeckFile> servoDyn, Account account) {
        List<String> rigid = Stream.of("FlapDOF1", "EdgeDOF", "DrTrDOF", "TwFADOF1")
                .filter(key -> !elastoDyn.isOn(key))
                .toList();
        if (!rigid.isEmpty()) {
            account.assumed(
                    "that the deck's stiffness holds where it switches the motion off: " + String.join(", ", rigid));
        }
        if (differ(elastoDyn, "BldFile") || differ(elastoDyn, "PreCone") || differ(aeroDyn, "ADBlFile")) {
            account.assumed("that all blades are like the first");
        }
        if (main.number("CompElast", 1) == BEAM_DYN) {
            account.passedOver(
                    "BeamDyn's blades, and with them torsion; the modes are those of ElastoDyn's blade file");
        }
        if (main.isOn("CompSub")
                || main.isOn("CompHydro")
                || main.isOn("CompMooring")
                || Stream.of("PtfmSgDOF", "PtfmPDOF").anyMatch(elastoDyn::isOn)) {
            account.passedOver("THE SUBSTRUCTURE OR PLATFORM, with its waves and moorings. The tower is clamped at its"
                    + " base, so set towerFrequency to the real one; a floater's own motion is not modelled");
        }
        if (servoDyn.filter(servo -> Stream.of("CompNTMD", "CompTTMD", "NumBStC", "NumNStC", "NumTStC", "NumSStC")
                        .anyMatch(servo::isOn))
                .isPresent()) {
            account.passedOver("the tuned mass dampers");
        }
        if (elastoDyn.isOn("Furling")) {
            account.passedOver("furling");
        }
        if (aeroDyn.isOn("TwrPotent") || aeroDyn.isOn("TwrShadow")) {
            account.passedOver("the tower's effect on the wind; for an upwind rotor, towerShadowDiameter adds it");
        }
        double density = Stream.of(aeroDyn, main)
                .flatMap(file -> file.find("AirDens").stream())
                .mapToDouble(entry -> DeckFile.parse(entry.text()))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Air.STANDARD_DENSITY);
        if (Math.abs(density - Air.STANDARD_DENSITY) > 1e-3) {
            account.passedOver("its air of " + NumberText.rounded(density, 4) + " kg/m3; a scenario gives the density");
        }
        account.passedOver("the second modes, the tower's side-to-side motion, yaw, and the blades' sweep");
        account.passedOver("unsteady aerodynamics, and any dynamic, skewed or free wake");
        account.passedOver("the deck's wind, initial conditions, manoeuvres and outputs");
    }

    private static boolean differ(DeckFile file, String key) {
        return Stream.of(1, 2, 3)
                        .flatMap(blade -> file.find(key + blade).stream())
                        .map(DeckFile.Entry::text)
                        .distinct()
                        .count()
                > 1;
    }
}
