package org.hres.fmu.table;

import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.SECOND;

import org.hres.fmi.component.Caveat;
import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Resources;
import org.hres.fmi.component.Text;
import org.hres.fmi.component.Timer;
import org.hres.fmi.component.Whole;
import org.hres.models.numerics.Limits;

/** Plays one column of values over time, with a time event at each row. */
public final class TablePlayer extends Component {
    /** What the value does between two rows. */
    public enum Interpolation {
        HOLD,
        LINEAR
    }

    private final Text tableFile = fileParameter("tableFile")
            .describe("CSV file with the columns time and value; with none, the value is zero");
    private final Choice<Interpolation> interpolation = parameter(
                    "interpolation", Interpolation.values(), Interpolation.HOLD)
            .describe("Whether a value lasts until the next row, or runs toward it");
    private final Real timeShift = parameter("timeShift", SECOND, 0)
            .between(-1e12, 1e12)
            .describe("Added to the simulation's time to give the table's");

    private final Real value =
            output("value", ONE).followsTime().describe("The table's value, in the unit that it was written in");
    private final Whole wholeValue =
            memory("wholeValue", 0).asOutput().describe("The latest row's value, rounded, for an integer input");
    private final Flag flagValue = memory("flagValue", false)
            .asOutput()
            .describe("Whether the latest row's value is other than zero, for a Boolean input");

    private final Whole rowsBegun = memory("rowsBegun", 0).describe("Number of rows whose time has come");
    private final Timer nextRow = timer("nextRowTime", "Time at which the next row begins");

    private final Caveat runOut =
            caveat("tableFile has ended, and its last value is held; add a row for the end of the run");

    private TimeTable table = TimeTable.ZERO;
    private double end;

    public TablePlayer() {
        super("TablePlayer", "Plays a time series from a table.");
    }

    @Override
    public void configure(Resources resources) {
        table = tableFile.get().isEmpty() ? TimeTable.ZERO : resources.parse(tableFile, TimeTable::parse);
        end = table.end();
    }

    @Override
    public void start() {
        takeRow();
    }

    @Override
    public void update() {
        if (nextRow.isDue()) {
            takeRow();
        }
    }

    @Override
    public void checkRange(double step) {
        runOut.raiseIf(time() + timeShift.get() > end);
    }

    private void takeRow() {
        double now = time() + timeShift.get();
        int begun = table.rowsUntil(now + Timer.resolution(now) + Timer.resolution(time()));
        rowsBegun.set(begun);
        if (begun < table.rows()) {
            nextRow.schedule(table.time(begun) - timeShift.get());
        } else {
            nextRow.cancel();
        }
        double latest = table.value(Math.max(begun - 1, 0));
        wholeValue.set((int) Limits.clamp(Math.floor(latest + 0.5), Integer.MIN_VALUE, Integer.MAX_VALUE));
        flagValue.set(latest != 0);
    }

    @Override
    public void outputs() {
        // A restored state may come from a longer table.
        int next = Math.min(rowsBegun.get(), table.rows());
        int row = Math.max(next - 1, 0);
        double result = table.value(row);
        if (interpolation.get() == Interpolation.LINEAR && next > 0 && next < table.rows()) {
            double fraction = (time() + timeShift.get() - table.time(row)) / (table.time(next) - table.time(row));
            result += fraction * (table.value(next) - result);
        }
        value.set(result);
    }
}
