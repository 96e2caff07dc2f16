package org.hres.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hres.models.wind.rotor.Nrel5mwRotor;
import org.hres.quantity.Quantity;
import org.hres.settings.Setting;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a deck of even beams that bend into parabolas, whose integrals have closed forms. */
class TurbineCommandTest {
    @TempDir
    Path folder;

    private List<Path> files;

    @BeforeEach
    void copyTheDeck() throws IOException {
        files = new ArrayList<>();
        try (Stream<Path> deck = Files.list(Path.of("src/test/resources/deck"))) {
            for (Path file : deck.sorted().toList()) {
                files.add(Files.copy(file, folder.resolve(file.getFileName().toString())));
            }
        }
    }

    @Test
    void evenBeamsGiveRayleighsQuotients() {
        assertThat(turbine().status()).isZero();
        double bladeInertia = 150 * (Math.pow(42, 3) - 8);
        assertValue("rotorInertia", 30_000 + bladeInertia);
        assertValue("bladeFlapFrequency", Math.sqrt(20 * 8e8 / (150 * Math.pow(40, 4))) / (2 * Math.PI));
        assertValue("bladeEdgeMassShare", 3 * 150 * 40 / 5.0 / ((30_000 + bladeInertia) / (42 * 42)));
        assertValue("bladeEdgeStiffening", 4.0 / 3 + 5 * 2 / (3.0 * 40));
        assertValue("towerTopMass", 100_000);
        double stiffness = 4e11 / Math.pow(80, 3) - 9.80665 * (4 * 100_000 / (3.0 * 80) + 2000 / 3.0);
        double mass = 2000 * 80 / 5.0 + 100_000 + bladeInertia / 2 * Math.pow(2 / 80.0, 2);
        assertValue("towerFrequency", Math.sqrt(stiffness / mass) / (2 * Math.PI));
        assertValue("ratedPower", 1800);
        assertValue("pitchIntegralGain", 0.006);
        assertValue("pitchProportionalGain", 0.015);
        assertValue("pitchGainHalvingAngle", 0.4 / 1.5);
    }

    @Test
    void thePresetRunsAtItsRatingWithNoWarning() throws IOException {
        turbine();
        Path scenario = Files.writeString(folder.resolve("plant.yaml"), """
                time: {duration: 2 s, step: 0.1 s}
                components:
                  wind: {type: WindTurbine, preset: out/turbine.yaml, inputs: {windSpeed: 16}}
                """);
        Path results = folder.resolve("results");
        Invocation run =
                Invocation.of("run", scenario.toString(), "--engine", "jvm", "--strict", "--out", results.toString());
        assertThat(run.err()).isEmpty();
        assertThat(Double.parseDouble(Setting.read(results.resolve("summary.json"))
                        .leaves()
                        .get("components.wind.final.power")
                        .text()))
                .isCloseTo(1.8e6, withinPercentage(0.01));
    }

    @Test
    void aRatingThatTheDeckLacksIsAssumedAloudOrGiven() throws IOException {
        Files.delete(folder.resolve("DISCON.IN"));
        assertThat(turbine().out())
                .contains("A RATED POWER of 2000 kW", "A RATED SPEED of 17 rpm", "in a DLL", "which is not there");
        assertThat(turbine("--rated-power", "1.5 MW", "--rated-speed", "16rpm").out())
                .contains("1500 kW at 16 rpm")
                .doesNotContain("A RATED");
        assertThat(turbine("--rated-speed", "16").err()).contains("have a unit, as in 12.1rpm");
        assertThat(turbine("--rated-power", "50 MW").err()).contains("in no wind from 3 to 25 m/s");
    }

    @Test
    void aDriveTrainThatNoTurbineHasIsPointedOut() throws IOException {
        assertThat(turbine().out()).doesNotContain("CHECK");
        Path file = folder.resolve("structure.dat");
        String heavy = Files.readString(file).replaceFirst("\\S+ +GenIner", "5000 GenIner");
        Files.writeString(file, heavy.replaceFirst("\\S+ +DTTorSpr", "3.7e8 DTTorSpr"));

        assertThat(turbine().out()).contains("times the rotor's inertia", "the shaft resonates");
    }

    @Test
    void otherSpellingsGiveTheSameTurbine() throws IOException {
        turbine();
        String plain = preset();
        for (Path file : files) {
            String text = Files.readString(file)
                    .replaceAll("\\((\\d)\\)", "$1")
                    .replace("E+", "D+")
                    .replace("True", ".TRUE.")
                    .replace("\"blade.dat\"", "'.\\Blade.DAT'")
                    .replace("   ", "\t")
                    .replace("An even beam", "Une poutre égale")
                    .replace("\n", "\r\n");
            Files.writeString(file, text, StandardCharsets.ISO_8859_1);
        }
        assertThat(turbine().err()).isEmpty();
        assertThat(preset().replace("Blade.DAT", "blade.dat")).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            structure.dat | 42   TipRad   | 42,5 TipRad     | structure.dat:9: TipRad has 2 values
            structure.dat | 3   NumBl     | 2 NumBl         | structure.dat:8: NumBl is 2, but
            structure.dat | blade.dat     | gone.dat        | structure.dat:23: BldFile(1) names "gone.dat"
            structure.dat | 42   TipRad   | 63 TipRad       | shape.dat:11: BlSpn must run
            structure.dat | GBRatio       | Ratio           | has no line with a value and then the key GBRatio
            blade.dat     | 2   NBlInpSt  | 3 NBlInpSt      | blade.dat:14: the row has 1 numbers
            blade.dat     | 1   BldEdgSh  | 0.5 BldEdgSh    | blade.dat:19: BldEdgSh(2) and the four below it
            tower.dat     | 1.0E+11       | 1.0E+08         | the tower buckles
            polar.dat     | 11   NumAlf   | 8 NumAlf        | polar.dat:10: the angle of attack must run
            shape.dat     | 1.0      1    | 1.0 2           | shape.dat:11: BlAFID must be
            even.fst      | 2   CompAero  | 1 CompAero      | even.fst:4: CompAero is "1"
            even.fst      | EDFile        | ADFile          | FAST 7
            """)
    void aFaultNamesItsPlaceAndWritesNothing(String name, String sound, String faulty, String message)
            throws IOException {
        Path file = folder.resolve(name);
        Files.writeString(file, Files.readString(file).replace(sound, faulty));
        Invocation call = turbine();
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aDamagedDeckIsReadOrRefused() throws IOException {
        Random random = new Random(4);
        List<String> junk = List.of("", "0", "-1", "1e300", "NaN", "\"", "x", "\n", "1e-300");
        for (int i = 0; i < 40; i++) {
            Path file = files.get(random.nextInt(files.size()));
            String sound = Files.readString(file);
            String[] words = sound.split("(?<=\\s)(?=\\S)", -1);
            words[random.nextInt(words.length)] = junk.get(random.nextInt(junk.size())) + " ";
            Files.writeString(file, String.join("", words));
            Invocation call = turbine();
            assertThat(call.status()).as(call.err()).isIn(0, 2);
            if (call.status() == 0) {
                assertThat(preset()).doesNotContain("NaN", "Infinity");
            }
            Files.writeString(file, sound);
        }
    }

    @Test
    void theBuiltInTableIsWhatNrelsDeckGives() throws IOException {
        String data = System.getenv("HRES_REFERENCE_DATA");
        assumeTrue(data != null, "HRES_REFERENCE_DATA is not set");
        Invocation.of("turbine", data + "/wind/openfast/Test18.fst", "--out", folder.toString());
        assertThat(Files.readString(folder.resolve("Cp_Ct_Cq.txt"))).startsWith(Nrel5mwRotor.TABLE);
    }

    private Invocation turbine(String... options) {
        List<String> arguments = new ArrayList<>(List.of(
                "turbine",
                folder.resolve("even.fst").toString(),
                "--out",
                folder.resolve("out").toString()));
        arguments.addAll(List.of(options));
        return Invocation.of(arguments.toArray(String[]::new));
    }

    private String preset() throws IOException {
        return Files.readString(folder.resolve("out/turbine.yaml"));
    }

    private void assertValue(String parameter, double expected) {
        Setting value = Setting.read(folder.resolve("out/turbine.yaml"))
                .at("parameters")
                .at(parameter);
        assertThat(Quantity.parse(value.text()).value()).as(parameter).isCloseTo(expected, withinPercentage(0.02));
    }
}
