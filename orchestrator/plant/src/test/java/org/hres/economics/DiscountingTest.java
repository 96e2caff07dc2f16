package org.hres.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DiscountingTest {
    @Test
    void annuitiesAreThoseOfInterestTables() {
        assertThat(new Discounting(0.06, 25).annuity()).isCloseTo(12.7834, within(5e-5));
        assertThat(new Discounting(0.10, 20).annuity()).isCloseTo(8.5136, within(5e-5));
        assertThat(new Discounting(0, 20).annuity()).isEqualTo(20);
    }

    @Property(tries = 200, seed = "1")
    void closedFormsEqualTheCashFlowsMonthByMonth(
            @ForAll @IntRange(min = -5, max = 20) int percent,
            @ForAll @IntRange(min = 1, max = 40) int years,
            @ForAll @IntRange(min = 1, max = 600) int months) {
        double growth = 1 + percent / 100.0;
        double replacing = 0;
        int due = months;
        for (; due < 12 * years; due += months) {
            replacing += Math.pow(growth, -due / 12.0);
        }
        double salvaging = (due - 12.0 * years) / months * Math.pow(growth, -years);

        Discounting discounting = new Discounting(percent / 100.0, years);
        assertThat(discounting.replacing(months / 12.0, months / 12.0)).isCloseTo(replacing, within(1e-9));
        assertThat(discounting.salvaging(months / 12.0, months / 12.0)).isCloseTo(salvaging, within(1e-9));
    }
}
