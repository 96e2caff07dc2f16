package org.hres.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.hres.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    static Table table(String text) {
        return Table.of(DelimitedText.read("t.csv", text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,load [kW]\n0,1234.5\n60,-2.25\n120,3\n",
                "time;load [kW]\n0;1234,5\n60;-2,25\n120;3",
                "time;load (kW);\n0;1.234,5;\n60;\u22122,25;\n120;3;\n;;\n",
                "time\tLOAD\n[s]\t[kW]\n0\t1\u00a0234,5\n\n60\t-2,25\n120\t3\n",
                "sep=;\nSite report\n\n;Time ; Load [kW] \n;0;1234.5\n;60;-2.25\n;120;3\n;Total;1235.25\n",
                "\"time\", \"load [kW]\"\n0, \"1,234.5\"\n# pause\n60, -2.25\ntime,load [kW]\n120, 3\nSource: meter 7\n",
                "# time load[kW]\n  0  1.2345e3\n 60  -2.25\n120  3\n",
                "latitude,longitude\n45.5,8.5\n\ntime,load [kW]\n0,1234.5\n60,-2.25\n120,3\n",
                "TOA5,mast,CR1000\ntime,load\nTS,kW\n,Avg\n0,1234.5\n60,-2.25\n120,3\n",
                "time,load [kW],kind\n0,1234.5,mean\n60,-2.25,mean\n120,3,mean\n"
            })
    void everyWayToSaveATableGivesItsNumbers(String text) {
        Table table = table(text);
        assertThat(table.numbers(table.column("time"))).containsExactly(0, 60, 120);
        assertThat(table.numbers(table.column("load"))).containsExactly(1234.5, -2.25, 3);
        assertThat(table.headings().get(table.column("load")).unit()).isEqualTo("kW");
    }

    @Test
    void aDoubtfulMarkIsSettledByOtherCellsOrByTheUser() {
        assertThat(table("a;b\n1,500;0,5\n").number(0, 0)).isEqualTo(1.5);
        assertThat(table("a;b\n1,500;0.5\n").number(0, 0)).isEqualTo(1500);
        assertThat(table("a;b\n1,500;2\n").with(DecimalMark.COMMA).number(0, 0)).isEqualTo(1.5);
        assertThatThrownBy(() -> table("a;b\n1,500;2\n").number(0, 0))
                .hasMessageContainingAll("t.csv:2", "decimalMark");
        assertThatThrownBy(() -> table("a;b;c\n1,627;2.51E-10;9,34\n").number(0, 0))
                .hasMessageContaining("decimalMark");
    }

    @Test
    void faultsAreNamedWithTheirLine() {
        assertThatThrownBy(() -> table("v,i\nabout 1,2\n3,4\n5,6\n7,8\n").numbers(0))
                .hasMessage("t.csv:2: column \"v\" is \"about 1\", which is not a number");
        assertThatThrownBy(() -> table("t,v\n0,1\n\n1,\n2,3\n").numbers(1)).hasMessageStartingWith("t.csv:4: ");
        assertThatThrownBy(() -> table("t,v\n0,1,5\n1,2,5\n")).hasMessageContainingAll("t.csv:2", "decimal marks");
        assertThatThrownBy(() -> table("t,v\n0,1\n1,\"2\n")).hasMessageContainingAll("t.csv:3", "never closes");
        assertThatThrownBy(() -> table("t,v\n" + "1".repeat(DelimitedText.LINE_LIMIT + 1)))
                .hasMessageContainingAll("t.csv:2", "limit");
        assertThatThrownBy(() -> table("1,".repeat(20_000))).hasMessageContaining("16,384 columns");
    }

    @Property(seed = "1", tries = 500)
    void numbersReadAsJavaReadsThem(@ForAll long digits, @ForAll @IntRange(max = 18) int scale) {
        String text = BigDecimal.valueOf(digits, scale).toPlainString();
        assertThat(DecimalMark.POINT.parse(text)).isEqualTo(Double.parseDouble(text));
        assertThat(DecimalMark.COMMA.parse(text.replace('.', ','))).isEqualTo(Double.parseDouble(text));
    }

    @Property(seed = "2", tries = 2000)
    void anyTextIsReadOrRefusedAsInput(
            @ForAll
                    @StringLength(max = 60)
                    @Chars({'1', '2', '0', ',', ';', '.', '\n', ' ', '"', 't', '#', '-', '/', ':'})
                    String text) {
        Throwable failure = catchThrowable(() -> {
            Table table = table(text);
            TimeColumns.find(table, null, DateFormat.AUTOMATIC);
            table.numbers(0);
        });
        assertThat(failure == null || failure instanceof InputException)
                .as("%s", failure)
                .isTrue();
    }
}
