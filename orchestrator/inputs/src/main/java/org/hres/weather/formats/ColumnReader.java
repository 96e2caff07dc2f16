package org.hres.weather.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.hres.input.InputException;
import org.hres.quantity.NumberText;
import org.hres.quantity.PhysicalUnit;
import org.hres.settings.Key;
import org.hres.table.Table;

/** Turns a column's cells into SI values, with NaN for each that is missing. */
final class ColumnReader {
    /** What providers and loggers write for a missing value. A code counts only where it cannot be a measurement. */
    private static final Set<Double> CODES = Set.of(
            99.0, 99.9, 99.99, 999.0, 999.9, 999.99, 6999.0, 7999.0, 8888.0, 9900.0, 9999.0, 9999.9, 99_999.0,
            999_999.0);
    /** Pyranometers read a little below zero at night, in W/m². */
    private static final double NIGHT_OFFSET = -50;

    private final Table table;
    private final Slots slots;
    private final double step;
    private final double ownCode;
    private final List<String> warnings;

    /** With the user's own code for a missing value, or NaN. */
    ColumnReader(Table table, Slots slots, double step, double ownCode, List<String> warnings) {
        this.table = table;
        this.slots = slots;
        this.step = step;
        this.ownCode = ownCode;
        this.warnings = warnings;
    }

    /**
     * One value for each slot.
     *
     * @param unitKey the name of the setting that states the unit
     */
    double[] read(MeasureColumn column, double scale, String unitKey, boolean isRegister) {
        Measure measure = column.measure();
        String label = table.label(column.parts().get(0));
        double[] values = new double[slots.rows.length];
        Arrays.setAll(values, slot -> slots.rows[slot] < 0 ? Double.NaN : combined(column, slots.rows[slot]));
        if (isRegister) {
            Register.difference(values);
        }
        PhysicalUnit unit =
                column.unit().isEmpty() ? guess(measure, values, label, unitKey) : parse(column, label, unitKey);
        boolean perInterval = !unit.isCompatible(measure.unit());
        for (int slot = 0; slot < values.length; slot++) {
            double cell = values[slot];
            double value = unit.toSi(cell * scale) / (perInterval ? slots.length(slot, step) : 1);
            if (isRegister && slot == values.length - 1) {
                // The last reading ends the file.
                value = values[slot - 1];
            } else if (measure.isSunlight() && value < 0 && value > NIGHT_OFFSET) {
                value = 0;
            }
            if (!measure.admits(value)) {
                if (!Double.isNaN(cell) && !CODES.contains(Math.abs(cell))) {
                    throw new InputException(
                            table.place(slots.rows[slot]),
                            label + " is " + NumberText.of(cell) + " " + unit.symbol() + ", but " + measure.words()
                                    + " must be " + measure.range() + "; set " + unitKey
                                    + " if the unit is another, or "
                                    + (cell == 0
                                            ? "columns." + Key.literal(measure) + " to none if it was not measured"
                                            : "missing if the number is a code"));
                }
                value = Double.NaN;
            }
            values[slot] = value;
        }
        return values;
    }

    private double combined(MeasureColumn column, int row) {
        if (column.kind() != MeasureColumn.Kind.VECTOR) {
            double sum = 0;
            for (int part : column.parts()) {
                sum += cell(row, part);
            }
            return sum;
        }
        double east = cell(row, column.parts().get(0));
        double north = cell(row, column.parts().get(1));
        if (CODES.contains(Math.abs(east)) || CODES.contains(Math.abs(north))) {
            return Double.NaN;
        }
        return column.measure() == Measure.WIND_SPEED ? Math.hypot(east, north) : Math.PI + Math.atan2(east, north);
    }

    private double cell(int row, int column) {
        double cell = table.numberOrNaN(row, column);
        return cell == ownCode ? Double.NaN : cell;
    }

    /** A unit of the measure, or for sunlight and load of the energy in each interval. */
    private PhysicalUnit parse(MeasureColumn column, String label, String unitKey) {
        Measure measure = column.measure();
        PhysicalUnit unit;
        try {
            unit = PhysicalUnit.parse(ColumnNames.symbol(column.unit()));
        } catch (IllegalArgumentException e) {
            throw new InputException(table.file(), "in " + label + ", " + e.getMessage() + "; or set " + unitKey, e);
        }
        boolean energy = (measure.isSunlight() && unit.isCompatible(PhysicalUnit.parse("J/m2")))
                || (measure == Measure.LOAD && unit.isCompatible(PhysicalUnit.parse("J")));
        if (!energy && !unit.isCompatible(measure.unit())) {
            throw new InputException(
                    table.file(),
                    label + " is in " + column.unit() + ", " + unit.kind() + "; it needs "
                            + measure.unit().kind() + "; set " + unitKey + " if the heading is wrong");
        }
        return unit;
    }

    /** SI, unless the middle value of a temperature or pressure makes sense only in another unit. */
    private PhysicalUnit guess(Measure measure, double[] values, String label, String unitKey) {
        double[] sorted = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value) && !CODES.contains(Math.abs(value)))
                .sorted()
                .toArray();
        if (measure == Measure.WIND_DIRECTION) {
            return PhysicalUnit.parse(sorted.length > 0 && measure.admits(sorted[sorted.length - 1]) ? "rad" : "deg");
        }
        List<String> others =
                switch (measure) {
                    case AMBIENT_TEMPERATURE -> List.of("degC");
                    case PRESSURE -> List.of("hPa", "kPa");
                    default -> List.of();
                };
        PhysicalUnit unit = others.stream()
                .map(PhysicalUnit::parse)
                .filter(other -> sorted.length > 0 && measure.admits(other.toSi(sorted[sorted.length / 2])))
                .findFirst()
                .orElse(measure.unit());
        double highest = sorted.length == 0 ? 0 : sorted[sorted.length - 1];
        boolean likeKilowatts = measure.isSunlight() && highest > 0 && highest < 2;
        if (others.contains(unit.symbol()) || measure == Measure.LOAD || likeKilowatts) {
            warnings.add(
                    label + " states no unit and is taken as " + unit.symbol() + "; set " + unitKey + " to be sure");
        }
        return unit;
    }
}
