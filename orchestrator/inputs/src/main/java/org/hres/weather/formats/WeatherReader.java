package org.hres.weather.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hres.input.InputException;
import org.hres.series.Interpolation;
import org.hres.series.Profiles;
import org.hres.series.TableKeys;
import org.hres.settings.Setting;
import org.hres.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads a weather or load file: recognises its format, then its time, then its columns. */
public final class WeatherReader {
    private static final List<Function<Preamble, Optional<Layout>>> FORMATS = List.of(
            SolarFormats::tmy3,
            SolarFormats::tmy2,
            SolarFormats::epw,
            SolarFormats::pvgis,
            SolarFormats::samSolar,
            SolarServices::solarAnywhere,
            SolarServices::cams,
            SolarServices::pvWatts,
            SolarServices::surfrad,
            ReanalysisFormats::nasaPower,
            ReanalysisFormats::openMeteo,
            ReanalysisFormats::renewablesNinja,
            WindFormats::windToolkit,
            WindFormats::samWind,
            WindFormats::windpowerlib,
            WindFormats::inflowWind,
            PlainFormats::toa5,
            PlainFormats::smard,
            PlainFormats::dayRows);

    private final Setting setting;
    private final @Nullable Measure main;
    private final Layout layout;
    private final RowTimes time;
    private final ColumnChoice choice;
    private final List<Channel> channels = new ArrayList<>();

    private WeatherReader(Setting setting, @Nullable Measure main) {
        this.setting = setting;
        this.main = main;
        layout = Layout.read(setting, FORMATS);
        time = new RowTimes(layout, setting, false);
        choice = new ColumnChoice(layout, setting, main);
    }

    /**
     * Reads the file that a setting names.
     *
     * @param parent gives maximumGap and interpolation where the setting does not
     * @param main the measure that the keys column, unit and scale refer to, if there is one
     */
    public static WeatherFile read(Setting setting, Setting parent, Set<Measure> wanted, @Nullable Measure main) {
        return new WeatherReader(setting, main).read(parent, wanted);
    }

    private WeatherFile read(Setting parent, Set<Measure> wanted) {
        Table table = layout.table;
        List<MeasureColumn> columns = choice.choose(wanted, time.columns);
        boolean isRegister = columns.size() == 1 && Register.isOne(table, columns.get(0), time.rows);
        Setting gapOwner = setting.has(FileKeys.MAXIMUM_GAP) || !parent.has(FileKeys.MAXIMUM_GAP) ? setting : parent;
        double maximumGap = gapOwner.get(FileKeys.MAXIMUM_GAP);
        Slots slots = new Slots(
                time,
                table,
                layout.corners || isRegister ? Slots.Reach.POINTS : Slots.Reach.INTERVALS,
                isRegister ? Double.POSITIVE_INFINITY : maximumGap);
        if (!slots.leapDay.isEmpty()) {
            layout.warnings.add("the file leaves out 29 February, so the day before is repeated");
        }
        if (isRegister) {
            layout.warnings.add(table.label(columns.get(0).parts().get(0))
                    + " only rises, so it is taken for a meter's register, and the load is its rise");
        }
        ColumnReader reader = new ColumnReader(
                table, slots, time.step, setting.find(FileKeys.MISSING).orElse(Double.NaN), layout.warnings);
        Gaps gaps = new Gaps(
                table, slots, maximumGap, gapOwner.at(FileKeys.MAXIMUM_GAP).name());
        for (MeasureColumn column : columns) {
            try {
                add(
                        column,
                        reader.read(
                                column,
                                scale(column.measure()),
                                choice.mapping(column.measure()).name() + ".unit",
                                isRegister),
                        gaps);
            } catch (InputException unreadable) {
                if (column.kind() == MeasureColumn.Kind.SURE || column.measure() == main) {
                    throw unreadable;
                }
                layout.warnings.add("a column that looks like "
                        + column.measure().words() + " is passed over: " + unreadable.getMessage());
            }
        }
        if (channels.isEmpty()) {
            throw new InputException(
                    table.file(),
                    "no column of " + (main == null ? "weather" : main.words()) + " is recognised; " + table.listing()
                            + "; name one in " + choice.key(main == null ? Measure.WIND_SPEED : main));
        }
        if (channels.stream().anyMatch(channel -> channel.measure().isSunlight())
                && time.dated
                && !time.marked
                && time.step == 3600
                && time.starts[0] % 3600 == 1800
                && (time.offset == null || time.offset.getTotalSeconds() % 3600 == 0)) {
            layout.warnings.add("hourly stamps at half past may mark the middles of their hours; set " + setting.name()
                    + ".stamps to middle or start");
        }
        Interpolation interpolation = setting.find(Profiles.INTERPOLATION)
                .or(() -> layout.corners ? Optional.of(Interpolation.LINEAR) : parent.find(Profiles.INTERPOLATION))
                .orElse(Interpolation.HOLD);
        return new WeatherFile(layout, time, slots, channels, interpolation);
    }

    private double scale(Measure measure) {
        boolean scaled = measure == main || (main != null && main.isSunlight() && measure.isSunlight());
        return scaled ? setting.get(TableKeys.SCALE) : 1;
    }

    private void add(MeasureColumn column, double[] values, Gaps gaps) {
        if (layout.sunlightLags && column.measure().isSunlight()) {
            // The last interval, which no row describes, keeps the value of the one before.
            System.arraycopy(values, 1, values, 0, values.length - 1);
        }
        layout.used.addAll(column.parts());
        if (!Arrays.stream(values).allMatch(Double::isNaN)) {
            Channel channel = gaps.bridge(column, values);
            if (channels.stream().noneMatch(channel::repeats)) {
                channels.add(channel);
            }
        } else if (column.measure() != Measure.WIND_DIRECTION) {
            layout.warnings.add(layout.table.label(column.parts().get(0)) + " has no values");
        }
    }
}
