package org.hres.report;

import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Sums mean powers into the energy of each calendar month. A run with no dates starts on 1 January and has no leap
 * days. An interval that spans the turn of a month is shared by time.
 */
final class MonthlyEnergy {
    private static final int MOST_MONTHS = 1200;
    private static final int MOST_BARS = 36;
    private static final int DAY = 86_400;

    private final boolean dated;
    private final YearMonth first;
    private final List<double[]> months = new ArrayList<>();
    private double[] current;

    /** In s from the start. */
    private double monthEnd;

    private double reached;

    MonthlyEnergy(Optional<OffsetDateTime> start, int flows) {
        LocalDateTime begin = start.map(OffsetDateTime::toLocalDateTime).orElse(LocalDateTime.of(1, 1, 1, 0, 0));
        dated = start.isPresent();
        first = YearMonth.from(begin);
        monthEnd = ChronoUnit.SECONDS.between(begin, first.atDay(1).atStartOfDay());
        current = new double[flows];
    }

    /** Books mean powers in W over the next interval, in s. */
    void add(double[] powers, double duration) {
        double end = reached + duration;
        // Rounding in the sum of the intervals must not open a month that the run never enters.
        while (end > monthEnd + 1e-3 && months.size() <= MOST_MONTHS) {
            book(powers, Math.max(reached, monthEnd));
            YearMonth next = first.plusMonths(months.size());
            monthEnd += (double) DAY
                    * (dated ? next.lengthOfMonth() : next.getMonth().minLength());
            current = new double[powers.length];
            months.add(current);
        }
        book(powers, end);
    }

    /** Whether there are months to compare, and not more than a century of them. */
    boolean shows() {
        return reached > 31 * DAY && months.size() <= MOST_MONTHS;
    }

    /** Whether there are so many months that they are given by year. */
    boolean isYearly() {
        return months.size() > MOST_BARS;
    }

    List<String> labels() {
        return IntStream.range(0, months.size())
                .mapToObj(this::label)
                .distinct()
                .toList();
    }

    /** One flow's energy in J for each of the labels. */
    double[] energies(int flow) {
        double[] sums = new double[labels().size()];
        for (int i = 0; i < months.size(); i++) {
            sums[isYearly() ? first.plusMonths(i).getYear() - first.getYear() : i] += months.get(i)[flow];
        }
        return sums;
    }

    private String label(int number) {
        YearMonth month = first.plusMonths(number);
        String year = (dated ? "" : "year ") + month.getYear();
        String name = month.getMonth().name();
        String shortName = name.charAt(0) + name.substring(1, 3).toLowerCase(Locale.ROOT);
        return isYearly() ? year : months.size() > 12 ? shortName + " " + year : shortName;
    }

    private void book(double[] powers, double until) {
        for (int i = 0; i < powers.length; i++) {
            current[i] += powers[i] * (until - reached);
        }
        reached = until;
    }
}
