package org.hres.weather.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.hres.input.InputException;
import org.hres.series.TableKeys;
import org.hres.settings.Key;
import org.hres.settings.Setting;
import org.hres.table.Table;
import org.jspecify.annotations.Nullable;

/** Settles which columns are read: those that the user names, and for other measures those that are recognised. */
final class ColumnChoice {
    private final Layout layout;
    private final Table table;
    private final Setting setting;
    private final @Nullable Measure main;

    /** The main measure, if there is one, is what the keys column and unit refer to. */
    ColumnChoice(Layout layout, Setting setting, @Nullable Measure main) {
        this.layout = layout;
        this.table = layout.table;
        this.setting = setting;
        this.main = main;
    }

    List<MeasureColumn> choose(Set<Measure> wanted, List<Integer> timeColumns) {
        List<MeasureColumn> columns = new ArrayList<>(layout.columns);
        columns.removeIf(column -> !wanted.contains(column.measure()));
        for (Measure measure : wanted) {
            Setting mapping = mapping(measure);
            Setting name =
                    mapping.isScalar() ? mapping : mapping.at(isMain(measure) ? TableKeys.COLUMN : FileKeys.NAME);
            if (name.isPresent() && name.text().equalsIgnoreCase("none")) {
                layout.declined.add(measure);
                columns.removeIf(column -> column.measure() == measure);
            } else if (name.isPresent()) {
                int index = table.column(name.text());
                columns.removeIf(
                        column -> column.measure() == measure || column.parts().contains(index));
                columns.add(named(measure, index));
            }
        }
        List<Integer> spare = columns.isEmpty() ? layout.numberColumns(timeColumns) : List.of();
        if (main != null
                && spare.size() == 1
                && layout.columns.stream().allMatch(column -> column.kind() != MeasureColumn.Kind.SURE)) {
            columns.add(named(main, spare.get(0)));
        }
        columns.replaceAll(this::amended);
        columns.sort(Comparator.comparing(MeasureColumn::measure).thenComparing(MeasureColumn::height));
        refuseTwins(columns);
        return columns;
    }

    private boolean isMain(Measure measure) {
        return measure == main
                && !setting.at(FileKeys.COLUMNS).at(Key.literal(measure)).isPresent();
    }

    /** The keys that describe a measure's column. */
    Setting mapping(Measure measure) {
        return isMain(measure) ? setting : setting.at(FileKeys.COLUMNS).at(Key.literal(measure));
    }

    /** The format's own knowledge of a column comes before what its heading suggests. */
    private MeasureColumn named(Measure measure, int index) {
        return layout.columns.stream()
                .filter(column -> column.parts().equals(List.of(index)))
                .map(column -> new MeasureColumn(measure, column.parts(), column.unit(), column.height()))
                .findFirst()
                .orElseGet(() -> ColumnNames.column(measure, table.headings().get(index), index));
    }

    private MeasureColumn amended(MeasureColumn column) {
        Setting mapping = mapping(column.measure());
        return column.with(
                mapping.find(TableKeys.UNIT)
                        .orElseGet(() -> column.measure() == main
                                ? layout.unitOf(column.parts().get(0), column.unit())
                                : column.unit()),
                isMain(column.measure())
                        ? column.height()
                        : mapping.find(FileKeys.HEIGHT).orElse(column.height()));
    }

    private void refuseTwins(List<MeasureColumn> sorted) {
        for (int i = 1; i < sorted.size(); i++) {
            MeasureColumn one = sorted.get(i - 1);
            MeasureColumn other = sorted.get(i);
            if (one.measure() == other.measure() && Double.compare(one.height(), other.height()) == 0) {
                throw new InputException(
                        table.file(),
                        table.label(one.parts().get(0)) + " and "
                                + table.label(other.parts().get(0)) + " may both be the "
                                + one.measure().words() + "; name one in " + key(one.measure()));
            }
        }
    }

    /** The name of the setting that picks a measure's column. */
    String key(Measure measure) {
        return mapping(measure).name() + (isMain(measure) ? ".column" : "");
    }
}
