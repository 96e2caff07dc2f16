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
import org.hres.table.CellGrid;
import org.hres.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads a weather or load file: recognises its format, then its time, then its columns. */
public final class WeatherReader {
    private static final List<Function<Preamble, Optional<Layout>>> FORMATS = List.of(
            SolarFormats::tmy3,
            SolarFormats::epw,
            SolarFormats::pvgis,
            SolarFormats::nsrdb,
            ReanalysisFormats::nasaPower,
            ReanalysisFormats::openMeteo,
            ReanalysisFormats::renewablesNinja,
            WindFormats::windToolkit,
            WindFormats::samWind,
            WindFormats::windpowerlib,
            WindFormats::inflowWind);

    private WeatherReader() {}

    /**
     * Reads the file that a setting names.
     *
     * @param parent gives maximumGap and interpolation where the setting does not
     * @param main the measure that the keys column, unit and scale refer to, if there is one
     */
    public static WeatherFile read(Setting setting, Setting parent, Set<Measure> wanted, @Nullable Measure main) {
        Layout layout = recognise(CellGrid.read(
                setting.get(TableKeys.FILE), setting.find(TableKeys.SHEET).orElse(null)));
        layout.table =
                setting.find(TableKeys.DECIMAL_MARK).map(layout.table::with).orElse(layout.table);
        if (setting.has(FileKeys.TIME_ZONE)) {
            layout.zone = Clock.zone(setting.at(FileKeys.TIME_ZONE));
            // What a format warns of is its time zone, which the user has now settled.
            layout.warnings.clear();
        }
        Table table = layout.table;
        RowTimes time = new RowTimes(layout, setting);
        Setting gapOwner = setting.has(FileKeys.MAXIMUM_GAP) || !parent.has(FileKeys.MAXIMUM_GAP) ? setting : parent;
        double maximumGap = gapOwner.get(FileKeys.MAXIMUM_GAP);
        Slots slots = new Slots(time, table, layout.corners, maximumGap);
        if (!slots.leapDay.isEmpty()) {
            layout.warnings.add("the file leaves out 29 February, so the day before is repeated");
        }

        ColumnChoice choice = new ColumnChoice(layout, setting, main);
        ColumnReader reader = new ColumnReader(
                table, slots, time.step, setting.find(FileKeys.MISSING).orElse(Double.NaN), layout.warnings);
        Gaps gaps = new Gaps(
                table, slots, maximumGap, gapOwner.at(FileKeys.MAXIMUM_GAP).name());
        List<Channel> channels = new ArrayList<>();
        for (MeasureColumn column : choice.choose(wanted, time.columns)) {
            Measure measure = column.measure();
            boolean scaled = measure == main || (main != null && main.isSunlight() && measure.isSunlight());
            double[] values = reader.read(
                    column,
                    scaled ? setting.get(TableKeys.SCALE) : 1,
                    choice.mapping(measure).name() + ".unit");
            if (layout.sunlightLags && measure.isSunlight()) {
                // The last interval, which no row describes, keeps the value of the one before.
                System.arraycopy(values, 1, values, 0, values.length - 1);
            }
            if (Arrays.stream(values).allMatch(Double::isNaN)) {
                layout.warnings.add(table.label(column.parts().get(0)) + " has no values");
            } else {
                Channel channel = gaps.bridge(column, values);
                if (channels.stream().noneMatch(channel::repeats)) {
                    channels.add(channel);
                }
            }
        }
        if (channels.isEmpty()) {
            throw new InputException(
                    table.file(),
                    "no column of " + (main == null ? "weather" : main.words()) + " is recognised; " + table.listing()
                            + "; name one in " + choice.key(main == null ? Measure.WIND_SPEED : main));
        }
        Interpolation interpolation = setting.find(Profiles.INTERPOLATION)
                .or(() -> layout.corners ? Optional.of(Interpolation.LINEAR) : parent.find(Profiles.INTERPOLATION))
                .orElse(Interpolation.HOLD);
        return new WeatherFile(layout, time, slots, channels, interpolation);
    }

    private static Layout recognise(CellGrid grid) {
        Preamble top = new Preamble(grid);
        return FORMATS.stream()
                .flatMap(format -> format.apply(top).stream())
                .findFirst()
                .orElseGet(() -> new Layout("plain table", Table.of(grid)).recognise());
    }
}
