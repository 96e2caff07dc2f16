package org.hres.fmi.metadata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Part;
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

    @Test
    void aPrerequisiteMustNameAnotherParameterOfTheSameComponent() {
        assertThatThrownBy(() -> new Declaration(new Careless()))
                .hasMessageContainingAll(
                        "byInput has a prerequisite on running, which is not a parameter of this component",
                        "byStranger has a prerequisite on heated, which is not a parameter of this component",
                        "circular has a prerequisite on circular, which is itself",
                        "never has a prerequisite on shape that names no item");
    }

    @Test
    void theTablesShowThePrerequisitesOfAVariableAndOfItsParts() {
        VariableTable table = new VariableTable(new Declaration(new Tank()));
        assertThat(table.markdown())
                .contains(
                        "| Radius | shape = cylinder or sphere |",
                        "| Height | shape = cylinder |",
                        "| Lagging | shape = cylinder or sphere; and shape = sphere, or heated = true |",
                        "| Has a heater |  |");
        assertThat(table.html()).contains("<th>Applies when</th>", "<td>Height</td><td>shape = cylinder</td>");
    }

    @Test
    void aVariableAppliesWhereAllItsPrerequisitesHold() {
        Tank tank = new Tank();
        Real lagging = tank.wall.lagging;
        assertThat(lagging.applies(parameter -> 1)).as("a heated box").isFalse();
        assertThat(lagging.applies(parameter -> parameter.equals(tank.shape) ? 2 : 0))
                .as("a cold cylinder")
                .isFalse();
        assertThat(lagging.applies(parameter -> parameter.equals(tank.shape) ? 2 : 1))
                .as("a heated cylinder")
                .isTrue();
        assertThat(lagging.applies(parameter -> parameter.equals(tank.shape) ? 3 : 0))
                .as("a cold sphere")
                .isTrue();
    }

    @Property(seed = "1")
    void numbersReadBackExactly(@ForAll long bits) {
        double number = Double.longBitsToDouble(bits);
        if (Double.isFinite(number)) {
            assertThat(Double.parseDouble(XmlNumbers.text(number)) - number).isZero();
        }
    }

    private enum Shape {
        BOX,
        CYLINDER,
        SPHERE
    }

    private static final class Wall extends Part {
        final Real height = parameter("height", Unit.METRE, 1).describe("Height");
        final Real lagging = parameter("lagging", Unit.METRE, 1).describe("Lagging");

        Wall(Part owner) {
            super(owner);
            parameter("radius", Unit.METRE, 1).describe("Radius");
        }
    }

    private static final class Tank extends Component {
        final Choice<Shape> shape =
                parameter("shape", Shape.values(), Shape.BOX).describe("Shape");
        final Flag heated = parameter("heated", false).describe("Has a heater");
        final Wall wall = new Wall(this);

        Tank() {
            super("Tank", "A test model");
            wall.appliesWhen(shape, Shape.CYLINDER, Shape.SPHERE);
            wall.height.appliesWhen(shape, Shape.CYLINDER);
            wall.lagging.appliesWhen(shape.is(Shape.SPHERE).or(heated.is(true)));
        }

        @Override
        public void configure(Resources resources) {}

        @Override
        public void outputs() {}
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
            Flag running = input("running", true).describe("An input");
            parameter("byInput", 0).appliesWhen(running, true).describe("Rests on an input");
            parameter("byStranger", 0).appliesWhen(new Tank().heated, true).describe("Rests on another component");
            Flag circular = parameter("circular", true).describe("Rests on itself");
            circular.appliesWhen(circular, true);
            Choice<Shape> shape = parameter("shape", Shape.values(), Shape.BOX).describe("Shape");
            parameter("never", 0).appliesWhen(shape).describe("Rests on no item");
        }

        @Override
        public void configure(Resources resources) {}

        @Override
        public void outputs() {}
    }
}
