package org.hres.fmi.exporter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Resources;
import org.hres.fmi.component.Text;
import org.hres.fmi.component.Unit;
import org.hres.fmi.component.Whole;

/** Does what a careless model might, in the places where C and Java part. */
public final class Probe extends Component {
    private static final int OPERATIONS = 16;

    private final Whole megabytes = parameter("megabytes", 0).between(0, 9999).describe("Memory to take | hold");
    private final Text noteFile = fileParameter("noteFile").describe("Any text");
    private final Whole operation =
            parameter("operation", 0).between(0, OPERATIONS - 1).describe("What to compute");
    private final Real x = input("x", Unit.ONE, 1).describe("Argument");
    private final Real y = output("y", Unit.ONE).dependsOn(x).describe("Result");
    private final Box filled = new Box(new double[] {3});
    private final Box empty = new Box(null);
    private final Later built = new Later(new double[] {4});
    private int noteHash;

    /** Its final field is null in one of the objects that the constructor builds. */
    private static final class Box {
        final double[] content;

        Box(double[] content) {
            this.content = content;
        }
    }

    /** Its final field is null only in an object that is made during a run. */
    private static final class Later {
        final double[] content;

        Later(double[] content) {
            this.content = content;
        }
    }

    public Probe() {
        super("Probe", "A test model");
    }

    @Override
    public void configure(Resources resources) {
        noteHash = noteFile.get().isEmpty() ? 0 : resources.parse(noteFile, String::hashCode);
        List<byte[]> held = new ArrayList<>();
        while (held.size() < megabytes.get()) {
            held.add(new byte[1 << 20]);
        }
    }

    @Override
    public void outputs() {
        double value = x.get();
        y.set(
                switch (operation.get()) {
                    case 0 -> noteHash;
                    case 1 -> Math.tanh(value);
                    case 2 -> Math.expm1(value);
                    case 3 -> Math.log1p(Math.abs(value));
                    case 4 -> Math.hypot(value, value);
                    case 5 -> (double) Math.round(value);
                    case 6 -> (int) Math.sqrt(value);
                    case 7 -> (double) (12 / (int) value);
                    case 8 -> new double[(int) value].length;
                    case 9 -> churn((int) value);
                    case 10 -> Math.copySign(1, Math.min(value, -value));
                    case 11 -> Math.copySign(1, Math.max(value, -value));
                    case 12 ->
                        Double.isNaN(Math.min(Math.sqrt(value), 1))
                                        && Double.isNaN(Math.min(1, Math.sqrt(value)))
                                        && Double.isNaN(Math.max(Math.sqrt(value), 1))
                                        && Double.isNaN(Math.max(1, Math.sqrt(value)))
                                ? 1
                                : 2;
                    case 13 -> (value > 0 ? filled : empty).content[0];
                    case 14 -> (value > 0 ? built : new Later(null)).content[0];
                    default -> filled.content[(int) value];
                });
    }

    /** Clones arrays and makes arrays of arrays through many collections, and sums what they hold. */
    private static int churn(int rounds) {
        int[][][] kept = new int[16][1][1];
        int sum = 0;
        for (int round = 0; round < rounds; round++) {
            int[] numbers = new int[1 + round % 97];
            Arrays.fill(numbers, round);
            int[][] grid = new int[1 + round % 13][1 + round % 29];
            grid[0] = numbers.clone();
            sum = 31 * sum + hash(kept[round % 16]);
            kept[round % 16] = grid.clone();
        }
        return sum;
    }

    private static int hash(int[][] grid) {
        int hash = 0;
        for (int[] row : grid) {
            hash = 31 * hash + Arrays.hashCode(row);
        }
        return hash;
    }
}
