package org.hres.fmi.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SavedStatesTest {
    private final Bench ball = new Bench(new FallingBall()).set("gravity", 7).set("lift", 1);
    private final SavedStates states = ball.instance().savedStates();
    private final byte[] bytes = serializeAfter(0.75);

    @Example
    void anotherInstanceContinuesToTheBit() {
        Bench other = new Bench(new FallingBall());
        SavedStates others = other.instance().savedStates();

        others.restore(others.deserialize(bytes));

        assertThat(other.run(5, 0.1).get("height")).isEqualTo(ball.run(5, 0.1).get("height"));
        assertThat(other.get("ticks")).isEqualTo(23);
    }

    @Example
    void readingDoesNotChangeTheBytes() {
        ball.get("kineticEnergy");

        assertThat(states.serialize(states.save())).isEqualTo(bytes);
    }

    @Property(tries = 200, seed = "1")
    void cutOrAlteredBytesAreRefused(@ForAll @IntRange(max = 1000) int place, @ForAll boolean cut) {
        int at = place % bytes.length;
        byte[] damaged = Arrays.copyOf(bytes, cut ? at : bytes.length);
        if (!cut) {
            damaged[at] ^= 4;
        }

        assertThatIllegalArgumentException().isThrownBy(() -> states.deserialize(damaged));
    }

    private byte[] serializeAfter(double time) {
        ball.step(time);
        return states.serialize(states.save());
    }
}
