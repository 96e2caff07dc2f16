package org.hres.network;

import org.hres.settings.Key;

/** What the network has been through so far. It lives in the simulator's state, so it is saved and rolled back too. */
@SuppressWarnings("EnumOrdinal") // places in an array that Layout declares in the same order
final class NetworkTotals {
    /** The totals. Each extreme is followed by its index and its time. */
    enum Total {
        SOLVED_TIME("s", "Time that load flows have covered"),
        LOSS_ENERGY("J", "Integral of losses"),
        UNDER_VOLTAGE_TIME("s", "Time with any bus below minimumVoltage"),
        OVER_VOLTAGE_TIME("s", "Time with any bus above maximumVoltage"),
        OVERLOAD_TIME("s", "Time with any line or transformer above its rating"),
        VALLEY_VOLTAGE("", "Lowest voltage so far, per unit"),
        VALLEY_VOLTAGE_INDEX("", "Place of its bus in the file's order"),
        VALLEY_VOLTAGE_TIME("s", "Start of its step"),
        PEAK_VOLTAGE("", "Highest voltage so far, per unit"),
        PEAK_VOLTAGE_INDEX("", "Place of its bus in the file's order"),
        PEAK_VOLTAGE_TIME("s", "Start of its step"),
        PEAK_LOADING("", "Highest loading so far"),
        PEAK_LOADING_INDEX("", "Place of its line or transformer among those with a rating"),
        PEAK_LOADING_TIME("s", "Start of its step");

        final String unit;
        final String description;

        Total(String unit, String description) {
            this.unit = unit;
            this.description = description;
        }

        String variable() {
            return Key.literal(this);
        }
    }

    private final double[] values;
    private final int offset;

    /** A view of the places from an offset on. */
    NetworkTotals(double[] values, int offset) {
        this.values = values;
        this.offset = offset;
    }

    double get(Total total) {
        return values[offset + total.ordinal()];
    }

    int indexOf(Total extreme) {
        return (int) values[offset + extreme.ordinal() + 1];
    }

    double timeOf(Total extreme) {
        return values[offset + extreme.ordinal() + 2];
    }

    /** Books a step, with losses in W and times in s. */
    void book(double losses, Survey survey, double time, double duration) {
        keep(Total.VALLEY_VOLTAGE, survey.lowestVoltage(), -1, time);
        keep(Total.PEAK_VOLTAGE, survey.highestVoltage(), 1, time);
        keep(Total.PEAK_LOADING, survey.highestLoading(), 1, time);
        add(Total.SOLVED_TIME, duration);
        add(Total.LOSS_ENERGY, losses * duration);
        add(Total.UNDER_VOLTAGE_TIME, survey.underVoltages() > 0 ? duration : 0);
        add(Total.OVER_VOLTAGE_TIME, survey.overVoltages() > 0 ? duration : 0);
        add(Total.OVERLOAD_TIME, survey.overloads() > 0 ? duration : 0);
    }

    private void add(Total total, double amount) {
        values[offset + total.ordinal()] += amount;
    }

    private void keep(Total total, Survey.Extreme extreme, int direction, double time) {
        if (get(Total.SOLVED_TIME) == 0 || direction * extreme.value() > direction * get(total)) {
            int place = offset + total.ordinal();
            values[place] = extreme.value();
            values[place + 1] = extreme.index();
            values[place + 2] = time;
        }
    }
}
