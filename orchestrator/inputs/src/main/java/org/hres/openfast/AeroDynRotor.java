package org.hres.openfast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hres.models.wind.elements.BladeElement;
import org.hres.models.wind.elements.BladeElementMomentum;
import org.hres.models.wind.rings.RingStatistics;
import org.hres.openfast.DeckFile.Entry;
import org.hres.quantity.NumberText;

/** The blade's shape and polars, and the tower's drag, from the files of AeroDyn 15. */
final class AeroDynRotor {
    /** A usual tip speed over the air's viscosity, in 1/m, for choosing among polars. */
    private static final double REYNOLDS_PER_METRE = 80 / 1.464e-5;

    /** The values of {@code AFTabMod} that use more than an airfoil's first table. */
    private static final int BY_REYNOLDS = 2;

    private static final int BY_CONTROL = 3;

    /** In degrees: a polar must reach this far to either side, since the table goes to feather. */
    private static final double WIDEST_ATTACK = 170;

    private final DeckFile aeroDyn;
    private final Account account;
    private final int tableChoice;

    AeroDynRotor(DeckFile aeroDyn, Account account) {
        if (aeroDyn.find("NumAFfiles").isEmpty()) {
            throw aeroDyn.error("this is no input file of AeroDyn 15: it has no NumAFfiles");
        }
        this.aeroDyn = aeroDyn;
        this.account = account;
        tableChoice = aeroDyn.find("AFTabMod").map(mode -> mode.whole(1, 3)).orElse(1);
    }

    BladeElementMomentum rotor(ElastoDynRotor rotor, double tilt) {
        List<DeckFile> airfoils =
                aeroDyn.get("AFNames").openAll(aeroDyn.get("NumAFfiles").whole(1, 1000));
        DeckFile bladeFile = aeroDyn.get("ADBlFile(1)").open();
        Stations nodes = Stations.named(bladeFile.get("NumBlNds"), "BlSpn");
        double[] spans = nodes.rising(nodes.column("BlSpn"), "BlSpn");
        double[] bends = nodes.column("BlCrvAC");
        double[] twists = nodes.column("BlTwist");
        double[] chords = nodes.positive("BlChord");
        double[] numbers = nodes.column("BlAFID");
        int last = spans.length - 1;
        double length = rotor.radius - rotor.hubRadius;
        if (last < 2 || spans[0] < 0 || Math.abs(spans[last] / length - 1) > 0.05) {
            throw nodes.error(
                    last,
                    "BlSpn must run in three or more rows to the blade's length, which ElastoDyn's TipRad and HubRad"
                            + " make " + NumberText.rounded(length, 5) + " m");
        }
        List<BladeElement> elements = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            if (numbers[i] != Math.rint(numbers[i]) || numbers[i] < 1 || numbers[i] > airfoils.size()) {
                throw nodes.error(i, "BlAFID must be the number of one of the " + airfoils.size() + " airfoil files");
            }
            int before = Math.max(i - 1, 0);
            int after = Math.min(i + 1, last);
            double span = rotor.hubRadius + spans[i];
            Stations polar = polar(airfoils.get((int) numbers[i] - 1), chords[i] * span / rotor.radius);
            double[] attacks = attacks(polar);
            elements.add(new BladeElement(
                    span,
                    span * Math.cos(rotor.cone) - bends[i] * Math.sin(rotor.cone),
                    rotor.cone + Math.atan2(bends[after] - bends[before], spans[after] - spans[before]),
                    chords[i],
                    Math.toRadians(twists[i]),
                    Stations.line(attacks, polar.column(column("InCol_Cl"), "the lift coefficient")),
                    Stations.line(attacks, polar.column(column("InCol_Cd"), "the drag coefficient"))));
        }
        account.took("the rotor table, by blade-element momentum with cone, prebend and tilt, from " + spans.length
                + " sections in " + bladeFile.name() + " and " + airfoils.size() + " airfoils");
        if (tableChoice != 1
                && airfoils.stream().anyMatch(file -> file.all("NumAlf").size() > 1)) {
            account.assumed(
                    tableChoice == BY_REYNOLDS
                            ? "for each section, the polar nearest its Reynolds number at a tip speed of 80 m/s"
                            : "for each section, the polar whose control setting is nearest 0");
        }
        return new BladeElementMomentum(
                elements,
                RingStatistics.BLADES,
                rotor.radius,
                tilt,
                new BladeElementMomentum.Options(
                        aeroDyn.get("TipLoss").isOn(),
                        aeroDyn.get("HubLoss").isOn(),
                        aeroDyn.get("TanInd").isOn(),
                        aeroDyn.get("AIDrag").isOn(),
                        aeroDyn.get("TIDrag").isOn()));
    }

    /** The tower's drag coefficient times its diameter in m, over the height. */
    DoubleUnaryOperator towerDrag() {
        if (!aeroDyn.isOn("TwrAero")) {
            account.took("no drag on the tower, as TwrAero is off");
            return height -> 0;
        }
        Stations nodes = Stations.named(aeroDyn.get("NumTwrNds"), "TwrElev");
        double[] heights = nodes.rising(nodes.column("TwrElev"), "TwrElev");
        DoubleUnaryOperator diameter = Stations.line(heights, nodes.positive("TwrDiam"));
        DoubleUnaryOperator coefficient = Stations.line(heights, nodes.column("TwrCd"));
        account.took("the tower's drag from " + aeroDyn.name());
        return height -> diameter.applyAsDouble(height) * coefficient.applyAsDouble(height);
    }

    /** Takes the section's chord in m times its share of the tip's speed. */
    private Stations polar(DeckFile airfoil, double chordBySpeed) {
        Entry first = airfoil.get("NumAlf");
        List<Entry> tables = airfoil.all("NumAlf");
        if (tableChoice == 1 || tables.size() == 1) {
            return Stations.bare(first);
        }
        List<Entry> settings = airfoil.all(tableChoice == BY_CONTROL ? "UserProp" : "Re");
        if (tableChoice == BY_CONTROL && settings.isEmpty()) {
            settings = airfoil.all("Ctrl");
        }
        if (settings.size() != tables.size()) {
            throw airfoil.error("each of its " + tables.size() + " tables needs a line Re and a line UserProp");
        }
        double wanted = tableChoice == BY_CONTROL ? 0 : REYNOLDS_PER_METRE * chordBySpeed / 1e6;
        double[] values = settings.stream().mapToDouble(Entry::number).toArray();
        int nearest = IntStream.range(0, values.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(values[i] - wanted)))
                .orElseThrow();
        return Stations.bare(tables.get(nearest));
    }

    /** In rad. A single row stands for all angles. */
    private double[] attacks(Stations polar) {
        String name = "the angle of attack";
        double[] degrees = polar.rising(polar.column(column("InCol_Alfa"), name), name);
        int last = degrees.length - 1;
        if (last > 0 && (degrees[0] > -WIDEST_ATTACK || degrees[last] < WIDEST_ATTACK)) {
            throw polar.error(
                    degrees[0] > -WIDEST_ATTACK ? 0 : last,
                    name + " must run from -180 to 180 degrees; check NumAlf, or extend the polar");
        }
        return Arrays.stream(degrees).map(Math::toRadians).toArray();
    }

    private int column(String key) {
        return aeroDyn.get(key).whole(1, 20) - 1;
    }
}
