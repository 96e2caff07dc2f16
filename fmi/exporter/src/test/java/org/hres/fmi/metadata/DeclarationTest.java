package org.hres.fmi.metadata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Resources;
import org.hres.fmi.component.Unit;
import org.hres.fmi.xml.XmlNumbers;
import org.junit.jupiter.api.Test;

class DeclarationTest {
    @Test
    void everyFaultIsNamedAtOnce() {
        assertThatThrownBy(() -> new Declaration(new Careless()))
                .hasMessageContainingAll(
                        "BB has the name or the value reference of Aa",
                        "mute has no description",
                        "the start value of gain is -1",
                        "\"two words\" is not an identifier",
                        "result depends on gain");
    }

    @Property(seed = "1")
    void numbersReadBackExactly(@ForAll long bits) {
        double number = Double.longBitsToDouble(bits);
        if (Double.isFinite(number)) {
            assertThat(Double.parseDouble(XmlNumbers.text(number)) - number).isZero();
        }
    }

    private static final class Careless extends Component {
        Careless() {
            super("Careless", "A test model");
            input("Aa", Unit.ONE, 0).describe("Has the hash of BB");
            input("BB", Unit.ONE, 0).describe("Has the hash of Aa");
            input("mute", Unit.ONE, 0);
            input("two words", Unit.ONE, 0).describe("A name with a space");
            Real gain = parameter("gain", Unit.ONE, -1).positive().describe("Out of range");
            output("result", Unit.ONE).dependsOn(gain).describe("Depends on a parameter");
        }

        @Override
        public void configure(Resources resources) {}

        @Override
        public void outputs() {}
    }
}
