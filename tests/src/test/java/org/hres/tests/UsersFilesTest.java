package org.hres.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hres.cli.Hres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files in the layouts that markets, meters, loggers and other programs write. */
class UsersFilesTest {
    private static final Path FILES = Path.of("src/test/resources/files").toAbsolutePath();

    @TempDir
    Path work;

    /** The load is 1 kW, so the cost is the sum of the hours' prices per kWh. */
    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            price_dated_later_start.csv   ; column: price ; 24 ; 2023-05-15 00:00+02:00 ; 7.2
            price_nordpool_hours.csv      ; column: XX1, scale: 0.001 ; 24 ; ; 3.0
            price_nordpool_hours.csv      ; column: XX1 ; 24 ; ; 3.0
            price_per_mwh_mid_heading.csv ; column: Nordland ; 4 ; ; 0.208
            price_per_mwh_mid_heading.csv ; column: "Nordland [€/MWh] Originalauflösungen", scale: 0.001 ; 4 ; ; 0.208
            price_per_mwh_mid_heading.csv ; scale: 2 ; 4 ; ; 0.416
            price_dst_spring.csv          ; timeZone: Europe/Berlin ; 4 ; ; 1.0
            price_dst_autumn.csv          ; timeZone: Europe/Berlin ; 4 ; ; 1.0
            price_entsoe.csv              ; column: Day-ahead Price, unit: 1, scale: 0.001 ; 4 ; ; 0.06
            price_entsoe.csv              ; column: Day-ahead Price ; 2 ; 2023-03-26 01:00Z ; 0.07
            price_newest_first.csv        ; column: SpotPriceEUR, scale: 0.001 ; 4 ; ; 0.102
            price_newest_first.csv        ; column: SpotPriceEUR ; 1 ; 2023-05-14 02:00+02:00 ; 0.0105
            price_units_row.csv           ; column: price ; 4 ; ; 1.0
            price_units_row.csv           ; unit: ct/kWh ; 4 ; ; 0.01
            signal_space_thousands.csv    ; column: price, unit: JPY/kWh ; 2 ; ; 3001
            """)
    void pricesAreThoseOfTheRunsOwnHours(String file, String keys, int hours, String start, double cost)
            throws IOException {
        HresCall run = priced(file, keys, hours, start);

        run.assertNumber("/trade/importCost", cost);
        assertThat(run.warnings()).isEmpty();
        assertThat(run.at("/weather").toString()).contains(file, "read from column");
    }

    @ParameterizedTest(name = "{0}: {4}")
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            price_dst_spring.csv        ; column: price ; 4 ; ; if the missing hour is that of daylight saving
            price_dst_autumn.csv        ; column: price ; 4 ; ; the hour is repeated because the clocks changed
            signal_space_thousands.csv  ; column: price ; 2 ; ; per kWh on average
            price_dated_later_start.csv ; column: price ; 4 ; 2024-12-01 00:00+01:00 ; so its first row is put at the start of the run
            price_dated_later_start.csv ; column: price ; 9 ; 2023-05-13 20:00+02:00 ; but the run starts at
            price_units_row.csv         ; column: price ; 2 ; 2023-05-14 00:00+02:00 ; states no time zone
            price_units_row.csv         ; unit: kW ; 2 ; ; a price needs a currency per kWh or MWh
            """)
    void aDoubtAboutAPriceIsSaid(String file, String keys, int hours, String start, String words) throws IOException {
        assertThat(priced(file, keys, hours, start).err()).hasLineCount(1).contains(words);
    }

    @Test
    void oneSeriesIsChosenFromAFileOfSeveral() throws IOException {
        String file = Files.writeString(work.resolve("areas.csv"), """
                HourUTC;HourDK;PriceArea;SpotPriceEUR
                2023-05-15 01:00;2023-05-15 03:00;XX2;400
                2023-05-15 01:00;2023-05-15 03:00;XX1;20
                2023-05-15 00:00;2023-05-15 02:00;XX2;300
                2023-05-15 00:00;2023-05-15 02:00;XX1;10
                """).toString();

        assertThat(priced(file, "column: SpotPriceEUR", 2, null).err()).contains("where, such as {PriceArea: XX2}");
        priced(file, "where: {PriceArea: XX1}", 2, null).assertNumber("/trade/importCost", 0.03);
    }

    @Test
    void moneyIsReadAsASpreadsheetFormatsIt() throws IOException {
        Path file = Files.writeString(work.resolve("money.csv"), """
                time;price [EUR/MWh]
                ;€
                2023-05-15 00:00;€1.010,25
                2023-05-15 01:00;(14,75 €)
                2023-05-15 02:00;5,50-
                """);

        priced(file.toString(), "column: price", 3, null).assertNumber("/trade/importCost", 0.99);
    }

    @Test
    void aPriceInAScenarioTakesItsUnit() throws IOException {
        run("time: {duration: 2 h, step: 1 h}\nload: 1 kW\neconomics: {importPricePerKWh: {points: [[0 h, 50 EUR/MWh], [1 h, 30 ct/kWh]]}}")
                .assertNumber("/trade/importCost", 0.35);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            load_entsoe.csv      ; column: "Actual Total Load [MW] - BZN|XX" ; 4 ; 10000 ; 2023-05-14T00:00+02:00
            load_entsoe.csv      ; ; 4 ; 10000 ; 2023-05-14T00:00+02:00
            load_smard.csv       ; column: "Netzlast [MWh] Originalauflösungen" ; 1 ; 4001000 ; 2023-05-14T00:00+02:00
            load_register.csv    ; ; 4 ; 8 ; 2023-05-14T00:00Z
            load_monthly.csv     ; ; 2880 ; 2880 ; 2023-01-01T00:00Z
            load_unit_column.csv ; ; 4 ; 8 ; 2023-05-14T00:00Z
            load_day_rows.csv    ; unit: kWh ; 48 ; 96 ; 2023-05-14T00:00Z
            """)
    void aLoadHasItsEnergyAndItsHours(String file, String keys, int hours, double energy, String start)
            throws IOException {
        HresCall run = run(
                "time: {step: 1 h}\nload: {file: '" + FILES.resolve(file) + "', " + Objects.toString(keys, "") + "}");

        run.assertNumber("/energyKWh/load", energy);
        assertThat(run.column("plant.loadPower")).hasSize(hours);
        assertThat(run.at("/weather/start").asText()).isEqualTo(start);
        assertThat(run.warnings()).hasSize(file.contains("register") ? 1 : 0);
    }

    @Test
    void eachMonthSpreadsItsEnergyOverItsOwnHours() throws IOException {
        assertThat(run("time: {step: 1 h}\nload: {file: '" + FILES.resolve("load_monthly.csv") + "'}")
                        .column("plant.loadPower"))
                .containsOnly(new double[] {1000}, within(1e-9));
    }

    @Test
    void aZoneInAHeadingCounts() throws IOException {
        run("time: {duration: 2 h, step: 1 h}\nweather: {start: 2023-05-14 02:00+02:00}\nload: {file: '"
                        + FILES.resolve("load_utc_in_heading.csv") + "'}")
                .assertNumber("/energyKWh/load", 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wasp.wtg", "oedb.csv", "windpowerlib.csv", "spaces.txt", "german.csv", "normalised.csv"})
    void aPowerCurveGivesItsTablesPower(String file) throws IOException {
        turbine("curve_" + file, 8, "ratedPower: 1 MW").assertNumber("/energyKWh/wind", 410);
    }

    @Test
    void aCurveGivesItsRatingAndSaysWhereItEnds() throws IOException {
        HresCall large = turbine("curve_rating.csv", 14, "count: 1");

        large.assertNumber("/figures/windCapacityFactor", 1);
        large.assertNumber("/economics/initialCapital", 1e7);
        assertThat(turbine("curve_ends_at_cut_out.csv", 23, "count: 1").err())
                .contains("powerCurveFile ends below the wind");
        assertThat(turbine("curve_windfarmer.pow", 8, "count: 1").err()).contains(".pow file of WindFarmer");
    }

    /** The first row of what {@code hres weather} prints, and words from what it says. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            sam_tdry_wspd.csv      | windSpeed=4 ambientTemperature=268.15 pressure=91000 | SAM solar CSV
            sam_wind_height.csv    | windSpeed10m=5 | wind speed at 10 m
            solaranywhere.csv      | time=2021-05-14T10:00:00-05:00 ghi=500 dni=600 dhi=100 | latitude 42, longitude -75
            solaranywhere_tmy3.csv | dni=600 | TMY3
            inflowwind_uniform.wnd | windSpeed=9 | InflowWind uniform wind
            srw_short_header.srw   | windSpeed10m=4 windSpeed80m=6 ambientTemperature=288.15 pressure80m=90179.25 windDirection=3.141592654 | SAM wind resource
            toa5_padded.csv        | windSpeed80m=8 windSpeed60m=7.5 ambientTemperature=285.15 pressure=95000 | Campbell TOA5
            mast_boom_letters.csv  | windSpeed80m=8 windSpeed60m=7.5 | passed over: Spd80mS, Spd80mNStd
            lidar_prefixed.dat     | windSpeed120.5m=9 windSpeed90m=8 | Std Dev
            pvwatts_hourly.csv     | time=1990-01-01T00:00:00 irradiance=90 dhi=100 ambientTemperature=265.15 windSpeed=5 | 48 h in 48 rows
            scada_space_dates.csv  | time=2021-05-14T00:00:00 windSpeed=5.5 | passed over: ActivePower
            cams_period.csv        | time=2021-05-14T10:00:00+00:00 ghi=500 dni=480 | CAMS
            midc_raw.csv           | time=2021-05-14T11:58:00-07:00 dni=700 dhi=90 | 4 min in 4 rows
            pvgis_tmy.json         | ghi=200 windSpeed10m=3 | PVGIS typical year
            tmy2.tm2               | time=1990-01-01T10:00:00-07:00 ghi=300 dni=600 dhi=50 ambientTemperature=288.15 windSpeed=4 | TMY2
            nsrdb_header_moved.csv | ghi=500 | plain table
            """)
    void aWeatherFileIsReadAsItsOwnerDescribesIt(String file, String cells, String words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();

        assertThat(weather(FILES.resolve(file), out, err)).as(err.toString()).isZero();
        assertThat(firstRow(out)).contains(cells.split(" "));
        assertThat(err.toString()).contains(words);
    }

    /** A wind toward the north-east comes from the south-west. */
    @ParameterizedTest
    @ValueSource(
            strings = {"u100,v100", "U100M [m/s],V100M [m/s]", "100m_u_component_of_wind,100m_v_component_of_wind"})
    void theWindsTwoPartsGiveItsSpeedAndDirection(String headings) throws IOException {
        StringWriter out = new StringWriter();
        weather(
                Files.writeString(
                        work.resolve("uv.csv"), "time," + headings + "\n2021-05-14 10:00,3,4\n2021-05-14 11:00,3,4\n"),
                out,
                new StringWriter());

        assertThat(firstRow(out)).contains("windSpeed100m=5", "windDirection=3.785093762");
    }

    @Test
    void aFormatThatIsNotReadIsNamedAndSoIsAColumnThatLooksLikeWhatIsMissing() throws IOException {
        StringWriter err = new StringWriter();
        Files.writeString(
                work.resolve("w.csv"), "time,ghi,Anemo_top_avg\n2021-05-14 10:00,3,4\n2021-05-14 11:00,3,4\n");

        assertThat(weather(FILES.resolve("surfrad.dat"), new StringWriter(), err))
                .isEqualTo(2);
        assertThat(err.toString()).contains("SURFRAD");
        assertThat(run("time: {step: 1 h}\nweather: {file: w.csv}\ncomponents: {wind: {type: WindTurbine}}")
                        .err())
                .contains("the weather has no wind", "\"Anemo_top_avg\", which was passed over", "columns.windSpeed");
    }

    @Test
    void aColumnOfZerosCanBeLeftOutAsTheRefusalSays() throws IOException {
        Files.writeString(
                work.resolve("w.csv"), "time,ghi,Pressure [hPa]\n2021-05-14 10:00,3,0\n2021-05-14 11:00,3,0\n");
        String scenario = "time: {step: 1 h}\nweather: {file: w.csv%s}\ncomponents: {pv: {type: PvArray}}";

        assertThat(run(scenario.formatted("")).err()).contains("columns.pressure to none");
        assertThat(run(scenario.formatted(", columns: {pressure: none}")).column("pv.irradiance"))
                .containsOnly(3);
    }

    @Test
    void theSunStandsAtAnNsrdbStampAtHalfPast() throws IOException {
        HresCall run = run("""
                time: {step: 1 h}
                weather: {file: '%s', timeZone: '-07:00', site: {latitude: 40, longitude: -105}, temperature: 20 degC}
                components:
                  pv: {type: PvArray, mounting: {tilt: 60 deg, azimuth: 90 deg, skyModel: isotropic, incidenceLoss: none}}
                """.formatted(FILES.resolve("nsrdb_columns_half_past.csv")));

        assertThat(Arrays.stream(run.column("pv.irradiance")).sum() / 1000).isCloseTo(5.84, within(0.005));
    }

    @Test
    void aPanFileGivesItsModule() throws IOException {
        run("""
                time: {duration: 1 h, step: 1 h}
                components:
                  pv:
                    type: PvArray
                    module: {library: '%s', name: EX-400}
                    parameters: {modulesInSeries: 1, stringsInParallel: 1, thermalModel: measured, irradiance: 1000}
                """.formatted(FILES.resolve("module_pvsyst.PAN")))
                .assertNumber("/components/pv/final/maximumDcPower", 12.9 * 31);
    }

    @ParameterizedTest
    @CsvSource({"network_two_areas.raw, 3", "network_matpower.m, 2"})
    void aNetworkSolves(String file, int bus) throws IOException {
        assertThat(network(file, bus).column("network.voltage.B" + bus)[0]).isCloseTo(0.99694, within(1e-5));
    }

    /** With no load, the far bus has the first one's voltage over the tap, raised by the charging: 1 / (1 - xb/2). */
    @Test
    void aMatpowerTransformerHasItsTapAndItsCharging() throws IOException {
        String lines = Files.readString(FILES.resolve("network_matpower.m"))
                .replace("2 1 10 2 ", "2 1 0 0 ")
                .replace("0.01 0.1 0 0 0 0 0 0", "0 0.1 0.2 0 0 0 1.05 0");
        Path file = Files.writeString(work.resolve("tap.m"), lines);

        assertThat(network(file.toString(), 2).column("network.voltage.B2")[0])
                .isCloseTo(1 / 1.05 / 0.99, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"network_v29.raw, version 29 is not read", "network_newer_schema.xiidm, schema 1.17 is too new"})
    void aVersionThatIsNotReadIsNamed(String file, String words) throws IOException {
        assertThat(network(file, 2).err()).contains(words);
    }

    private HresCall network(String file, int bus) throws IOException {
        return run("time: {duration: 1 h, step: 1 h}\nload: 0 W\nnetwork: {file: '" + FILES.resolve(file) + "', bus: "
                + bus + "}");
    }

    private HresCall turbine(String file, double wind, String parameter) throws IOException {
        return run("time: {duration: 1 h, step: 1 h}\nweather: {wind: " + wind
                + "}\ncomponents: {wind: {type: WindTurbine, costs: {capitalPerKW: 1000},"
                + " parameters: {driveTrain: powerCurve, powerCurveFile: '" + FILES.resolve(file) + "', " + parameter
                + "}}}");
    }

    private HresCall priced(String file, String keys, int hours, String start) throws IOException {
        return run("time: {duration: " + hours + " h, step: 1 h}\nload: 1 kW\n"
                + (start == null ? "" : "weather: {start: " + start + "}\n") + "economics: {importPricePerKWh: {file: '"
                + FILES.resolve(file) + "', " + keys + "}}");
    }

    private HresCall run(String yaml) throws IOException {
        return HresCall.on("run", yaml, work, "--engine", "jvm");
    }

    private static int weather(Path file, StringWriter out, StringWriter err) {
        return Hres.execute(new PrintWriter(out), new PrintWriter(err), "weather", file.toString());
    }

    private static List<String> firstRow(StringWriter table) {
        List<String[]> lines =
                table.toString().lines().limit(2).map(line -> line.split(",")).toList();
        return IntStream.range(0, lines.get(0).length)
                .mapToObj(i -> lines.get(0)[i] + "=" + lines.get(1)[i])
                .toList();
    }
}
