package org.hres.openfast;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.hres.models.wind.control.Machine;
import org.hres.models.wind.control.SteadyState;
import org.hres.models.wind.drivetrain.Masses;
import org.hres.models.wind.drivetrain.Shaft;
import org.hres.models.wind.rings.RingStatistics;
import org.hres.models.wind.rotor.PowerCoefficientTable;
import org.hres.models.wind.rotor.Rotor;
import org.hres.models.wind.structure.BladeMode;
import org.hres.models.wind.structure.Blades;
import org.hres.models.wind.structure.StillAirMode;
import org.hres.models.wind.structure.Structure;
import org.hres.models.wind.structure.Tower;
import org.hres.quantity.NumberText;

/**
 * A flexible WindTurbine, made from a deck.
 *
 * @param preset YAML, which names the table as {@link #TABLE_FILE}
 * @param table the rotor's Cp, Ct and Cq
 * @param account lines for people: what was taken, assumed and passed over
 */
public record ImportedTurbine(String preset, String table, List<String> account) {
    public static final String TABLE_FILE = "Cp_Ct_Cq.txt";

    /** In m/s. No deck states them. */
    private static final double CUT_IN = 3;

    private static final double CUT_OUT = 25;

    /** A mode within this share of the blades' passing frequency is driven by it. */
    private static final double RESONANT = 0.15;

    /** Takes a deck's main file, and what the user knows of its rating, in W and in rad/s of the rotor. */
    public static ImportedTurbine read(Path deck, OptionalDouble ratedPower, OptionalDouble ratedSpeed) {
        DeckFile main = new DeckFile(deck);
        try {
            return read(main, ratedPower, ratedSpeed);
        } catch (IllegalArgumentException refusal) {
            throw main.error("the deck makes no turbine that HRES can run: " + refusal.getMessage());
        }
    }

    private static ImportedTurbine read(DeckFile main, OptionalDouble ratedPower, OptionalDouble ratedSpeed) {
        Omissions.requireWindTurbine(main);
        Account account = new Account();
        DeckFile elastoDyn = main.get("EDFile").open();
        DeckFile aeroDyn = main.get("AeroFile").open();
        ElastoDynRotor blades = new ElastoDynRotor(elastoDyn);
        ElastoDynTower support = new ElastoDynTower(elastoDyn, blades);
        AeroDynRotor aerodynamics = new AeroDynRotor(aeroDyn, account);
        Controller controller = new Controller(main, elastoDyn, account);
        Masses masses = new Masses(
                blades.inertia(),
                elastoDyn.get("GenIner").positive(),
                elastoDyn.get("GBRatio").positive(),
                0,
                0);
        Shaft shaft = new Shaft(
                elastoDyn.get("DTTorSpr").positive(), elastoDyn.get("DTTorDmp").nonNegative());
        account.took("the geometry, the masses and the drive train from " + elastoDyn.name());
        account.took("the first flap and edge modes from " + blades.bladeFile.name());
        account.took("the first fore-aft mode from " + support.towerFile.name());
        Blades modes = blades.blades();
        Tower tower = support.tower(aerodynamics.towerDrag());
        Structure structure = new Structure(masses.rotorInertia(), blades.radius, modes, tower);

        String table = RotorTable.text(aerodynamics.rotor(blades, support.tilt));
        Rotor rotor = new Rotor(blades.radius, PowerCoefficientTable.parse(table), controller.finePitch());
        double speed = ratedSpeed.orElseGet(() -> controller.ratedSpeed(blades.radius));
        double power = ratedPower.orElseGet(
                () -> controller.ratedPower(rotor, speed, List.of(main.title(), elastoDyn.title())));
        double ratedWind =
                SteadyState.ratedWind(new Machine(rotor, masses, power / controller.efficiency(), speed), CUT_OUT);
        String rating =
                NumberText.rounded(power / 1e3, 5) + " kW at " + NumberText.rounded(speed / Controller.RPM, 4) + " rpm";
        if (!(ratedWind > CUT_IN)) {
            throw main.error("the rotor reaches " + rating + " in no wind from 3 to 25 m/s; give --rated-power and"
                    + " --rated-speed, each with its unit");
        }

        account.set("driveTrain", "flexible");
        account.set("cpTableFile", TABLE_FILE);
        account.set("ratedPower", power / 1e3, "kW");
        account.set("ratedRotorSpeed", speed / Controller.RPM, "rpm");
        account.set("ratedWindSpeed", ratedWind, "m/s");
        account.set("cutInWindSpeed", CUT_IN, "m/s");
        account.set("cutOutWindSpeed", CUT_OUT, "m/s");
        account.set("rotorRadius", blades.radius, "m");
        account.set("hubHeight", support.hubHeight(), "m");
        account.set("minimumPitch", Math.toDegrees(rotor.finePitch()), "deg");
        account.set("generatorEfficiency", controller.efficiency(), "");
        controller.settle(power, speed);
        account.assumed("a cut-in wind of 3 m/s and a cut-out wind of 25 m/s");
        setDriveTrain(account, masses, shaft);
        setBlades(account, modes);
        setTower(account, tower, support.baseHeight);
        Omissions.tell(main, elastoDyn, aeroDyn, controller.servoDyn(), account);

        String frequencies = Arrays.stream(StillAirMode.of(structure, masses, shaft, 0, rotor.finePitch()))
                .map(mode -> NumberText.rounded(mode.frequency() / (2 * Math.PI), 4))
                .collect(Collectors.joining(", "));
        account.result(rating + " from " + NumberText.rounded(ratedWind, 3) + " m/s, with a rotor of "
                + NumberText.rounded(2 * blades.radius, 4) + " m on a hub at "
                + NumberText.rounded(support.hubHeight(), 4) + " m");
        account.result("a best Cp of " + NumberText.rounded(rotor.bestPowerCoefficient(), 3)
                + " at a tip-speed ratio of " + NumberText.rounded(rotor.bestRatio(), 3));
        account.result("modes at rest of " + frequencies + " Hz");
        doubt(account, masses, StillAirMode.ofShaft(StillAirMode.of(structure, masses, shaft, speed, 0)), speed);
        return new ImportedTurbine(account.yaml(), table, account.lines());
    }

    /** A deck that runs with a rigid shaft may hold values for it that nobody has looked at. */
    private static void doubt(Account account, Masses masses, StillAirMode shaft, double speed) {
        double share = masses.totalInertia() / masses.rotorInertia() - 1;
        if (share > 1) {
            account.doubted("GenIner gives the generator " + NumberText.rounded(share, 2)
                    + " times the rotor's inertia; a tenth to a half is usual");
        }
        if (Math.abs(shaft.frequency() / (RingStatistics.BLADES * speed) - 1) < RESONANT) {
            account.doubted("the blades pass at about the frequency of the shaft's mode, "
                    + NumberText.rounded(shaft.frequency() / (2 * Math.PI), 3)
                    + " Hz, so the shaft resonates at rated speed; see GenIner and DTTorSpr");
        }
    }

    private static void setDriveTrain(Account account, Masses masses, Shaft shaft) {
        account.set("rotorInertia", masses.rotorInertia(), "kg.m2");
        account.set("generatorInertia", masses.generatorInertia(), "kg.m2");
        account.set("gearRatio", masses.gearRatio(), "");
        account.set("shaftStiffness", shaft.stiffness(), "N.m/rad");
        account.set("shaftDamping", shaft.damping(), "N.m.s/rad");
    }

    private static void setBlades(Account account, Blades blades) {
        account.set("bladeRootShare", blades.rootShare(), "");
        account.set("bladeStructuralTwist", Math.toDegrees(blades.twist()), "deg");
        setMode(account, "bladeFlap", blades.flap());
        setMode(account, "bladeEdge", blades.edge());
    }

    private static void setMode(Account account, String prefix, BladeMode mode) {
        account.set(prefix + "Frequency", mode.frequency(), "Hz");
        account.set(prefix + "DampingRatio", mode.dampingRatio(), "");
        account.set(prefix + "MassShare", mode.massShare(), "");
        account.set(prefix + "RotorCoupling", mode.rotorCoupling(), "");
        account.set(prefix + "TowerCoupling", mode.towerCoupling(), "");
        account.set(prefix + "Stiffening", mode.stiffening(), "");
        account.set(prefix + "InnerShape", mode.innerShape(), "");
        account.set(prefix + "MiddleShape", mode.middleShape(), "");
        account.set(prefix + "OuterShape", mode.outerShape(), "");
    }

    private static void setTower(Account account, Tower tower, double baseHeight) {
        account.set("towerFrequency", tower.frequency(), "Hz");
        account.set("towerDampingRatio", tower.dampingRatio(), "");
        account.set("towerTopMass", tower.topMass(), "kg");
        account.set("towerBaseHeight", baseHeight, "m");
        account.set("towerMassShare", tower.shape().massShare(), "");
        account.set("towerWeightShare", tower.shape().weightShare(), "");
        account.set("towerMomentShare", tower.shape().momentShare(), "");
        account.set("towerTopSlope", tower.shape().topSlope(), "");
        account.set("towerHubShape", tower.shape().atHub(), "");
        account.set("towerDragForceShare", tower.drag().forceShare(), "");
        account.set("towerDragMomentShare", tower.drag().momentShare(), "");
        account.set("shaftTilt", Math.toDegrees(tower.top().tilt()), "deg");
        account.set("hubOffsetShare", tower.top().hubOffset(), "");
        account.set("topMassOffsetShare", tower.top().massOffset(), "");
    }
}
