package org.hres.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.hres.input.InputException;
import org.junit.jupiter.api.Test;

class SettingTest {
    private static final Key<Double> STEP =
            Key.quantity("step", "s", "The step").positive();
    private static final Key<Path> FILE = Key.path("file", "A file");
    private static final Key<Setting> TIME = Key.section("time", Section.of(STEP), "The time");
    private static final Section ROOT = Section.of(TIME, FILE);

    @Test
    void unknownKeyNamesItsLineAndTheNearestKey() {
        assertThatThrownBy(() -> ROOT.check(parse("file: a\ntime:\n  stpe: 1 s")))
                .hasMessage("a.yaml:3: time.stpe is not a known key; did you mean \"step\"?");
    }

    @Test
    void keysAreReadInAnyLetterCaseButOnlyOnce() {
        assertThat(parse("Time: {STEP: 2 min}").get(TIME).get(STEP)).isEqualTo(120);
        assertThatThrownBy(() -> ROOT.check(parse("file: a\nFile: b"))).hasMessageContaining("given twice");
        assertThatThrownBy(() -> parse("file: a\nfile: b")).hasMessage("a.yaml:2: \"file\" is given twice");
    }

    @Test
    void noBreakSpacesAreSpaces() {
        assertThat(parse("time:\n\u00a0\u00a0step:\u00a02\u00a0min").get(TIME).get(STEP))
                .isEqualTo(120);
    }

    @Test
    void pathsAreRelativeToWhereTheyWereWritten() {
        Setting root = parse("file: site.csv");

        assertThat(root.get(FILE)).isEqualTo(Path.of("folder", "site.csv"));
        assertThat(root.with("file", "my #1: site.csv", "--set").get(FILE)).isEqualTo(Path.of("my #1: site.csv"));
    }

    @Test
    void removingAMistypedKeyIsRefused() {
        assertThatThrownBy(() -> parse("time: {step: 1}").with("tme", "null", "--set"))
                .hasMessage("--set: there is no \"tme\" to remove; did you mean \"time\"?");
    }

    @Test
    void overridesReachListItemsAndNamesWithDots() {
        Setting root = parse("a.b: [{c: 1}, {c: 2}]").with("a.b.1.c", "3", "--set");

        assertThat(root.leaves().values()).extracting(Setting::text).containsExactly("1", "3");
    }

    @Test
    void deepNestingAndAliasBombsAreRefused() {
        StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 30; i++) {
            bomb.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }

        assertThatThrownBy(() -> parse(bomb.toString())).hasMessageContaining("more than 500000 values");
        assertThatThrownBy(() -> parse("[".repeat(100_000))).hasMessageContaining("nests more than 32 deep");
        assertThatThrownBy(() -> parse("a: &a [*a]")).hasMessageContaining("no finished anchor");
    }

    @Property(seed = "1", tries = 3000)
    void anyTextIsReadOrRefusedAsBadInput(
            @ForAll
                    @StringLength(max = 14)
                    @Chars({'a', ':', ' ', '\n', '-', '[', ']', '{', '}', '&', '*', '"', '\\', 'U', '?', '!', '|', '%'})
                    String text) {
        Throwable refusal = catchThrowable(() -> ROOT.check(parse(text)));

        assertThat(refusal == null || refusal instanceof InputException).isTrue();
    }

    private static Setting parse(String yaml) {
        return Setting.parse(yaml, "a.yaml", Path.of("folder"));
    }
}
