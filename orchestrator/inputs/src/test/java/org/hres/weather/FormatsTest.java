package org.hres.weather;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

/** Each provider's layout, with invented values. */
class FormatsTest extends WithFiles {
    private String normalised(String text) {
        write("site.txt", text);
        StringWriter out = new StringWriter();
        new WeatherTable(setting("file: site.txt"), 90).print(new PrintWriter(out));
        return out.toString();
    }

    /** The first row's names and values, which must also survive a second reading. */
    private String firstRow(String text) {
        String table = normalised(text);
        assertThat(normalised(table)).isEqualTo(table);
        return String.join("\n", table.lines().limit(2).toList());
    }

    @Test
    void tmy3StampsEndTheHourAndMinus9900IsMissing() {
        assertThat(firstRow("""
                        1,"A, B",NC,-5.0,36.1,-79.9,273
                        Date (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),GHI source,Dry-bulb (C),Pressure (mbar),Wspd (m/s)
                        01/02/1988,13:00,400,1,10.0,993,-9900
                        01/02/1988,14:00,300,1,11.0,993,6
                        """))
                .isEqualTo("time,windSpeed,irradiance,ambientTemperature,ghi,pressure,windSpeed10m\n"
                        + "1990-01-02T12:00:00-05:00,6,400,283.15,400,99300,6");
    }

    @Test
    void epwCountsQuarterHoursWithinHourOne() {
        String rest = ",x,5,0,0,101000,0,0,0,9999,20,30,0,0,0,0,0,4.5\n";
        assertThat(firstRow("LOCATION,a,b,c,d,e,45,8,5.5,250\nDATA PERIODS,1,4,Data\n2019,1,1,1,15" + rest
                        + "2019,1,1,1,30" + rest.replace("9999", "10")))
                .endsWith("\n2019-01-01T00:00:00+05:30,4.5,10,278.15,10,20,30,101000,4.5,0");
    }

    @Test
    void pvgisComponentsSumToTheIrradianceInThePlane() {
        assertThat(firstRow("""
                        Latitude (decimal degrees):\t45.000
                        Longitude (decimal degrees):\t8.000
                        Slope: 30 deg.
                        time,Gb(i),Gd(i),Gr(i),T2m,WS10m
                        20160601:1010,500.5,100,2,20,3
                        20160601:1110,600,100,2,21,3

                        T2m: temperature (degree Celsius)
                        """))
                .isEqualTo("time,windSpeed,irradiance,ambientTemperature,windSpeed10m\n"
                        + "2016-06-01T10:00:00+00:00,3,602.5,293.15,3");
    }

    @Test
    void nsrdbAndWindToolkitSnapshotsStandForTheirHour() {
        assertThat(firstRow("""
                        Source,Latitude,Longitude,Time Zone,Local Time Zone
                        NSRDB,33.4,-111.9,0,-7
                        Year,Month,Day,Hour,Minute,GHI,Pressure
                        2019,5,1,18,30,900,970
                        2019,5,1,19,30,950,970
                        """)).endsWith("\n2019-05-01T18:00:00+00:00,900,900,97000");
        assertThat(firstRow("""
                        SiteID,1,Site Timezone,-6,Data Timezone,-6,Longitude,-101.9,Latitude,35.2
                        Year,Month,Day,Hour,Minute,wind speed at 40m (m/s),wind speed at 80m (m/s)
                        2013,1,1,0,30,7,9
                        2013,1,1,1,30,6,8
                        """))
                .isEqualTo("time,windSpeed,windSpeed40m,windSpeed80m\n2013-01-01T00:00:00-06:00,9,7,9");
    }

    @Test
    void nasaPowerStatesItsUnitsAndTimeStandardInTheHeader() {
        String file = """
                -BEGIN HEADER-
                Dates (month/day/year): 01/01/2023 through 01/01/2023 in LST
                Location: Latitude  25.79   Longitude -80.32
                ALLSKY_SFC_SW_DWN     Shortwave (Wh/m^2)
                T2M                   Temperature at 2 Meters (C)
                WS50M                 Wind Speed at 50 Meters (m/s)
                PS                    Surface Pressure (kPa)
                -END HEADER-
                YEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,T2M,WS50M,PS
                2023,1,1,12,1.8,-999,7.5,101.3
                2023,1,1,13,1.9,25,7.5,101.3
                """;
        assertThat(firstRow(file)).endsWith("\n2023-01-01T12:00:00-05:00,7.5,1.8,298.15,1.8,101300,7.5");
        assertThat(firstRow(file.replace("LST", "UTC").replace("Wh/m^2", "MJ/hr")))
                .contains("\n2023-01-01T12:00:00+00:00,7.5,500,");
    }

    @Test
    void openMeteoRadiationBelongsToTheHourBeforeItsStamp() {
        assertThat(firstRow("""
                        latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation
                        52.5,13.4,38.0,7200,Europe/Berlin,CEST

                        time,wind_speed_100m (km/h),shortwave_radiation (W/m²)
                        2024-06-01T10:00,36,500
                        2024-06-01T11:00,18,600
                        2024-06-01T12:00,18,700

                        time,rain_sum (mm)
                        2024-06-01,0.0
                        """)).endsWith("\n2024-06-01T10:00:00+02:00,10,600,600,10");
    }

    @Test
    void renewablesNinjaIsInUtcWithTheHeightAmongItsParameters() {
        assertThat(firstRow("""
                        # Renewables.ninja Wind (Point API) - 47.7, 10.3
                        # Units: time in UTC, local_time in Europe/Berlin, wind_speed in m/s, temperature in °C
                        # {"units": {"time": "UTC"}, "params": {"lat": "47.7", "lon": "10.3", "height": "80"}}
                        time,local_time,wind_speed,irradiance_direct,irradiance_diffuse,temperature
                        2019-01-01 11:00,2019-01-01 12:00,6.5,0.25,0.125,1
                        2019-01-01 12:00,2019-01-01 13:00,6.0,0.25,0.125,2
                        """))
                .isEqualTo("time,windSpeed,irradiance,ambientTemperature,windSpeed80m\n"
                        + "2019-01-01T11:00:00+00:00,6.5,375,274.15,6.5");
    }

    @Test
    void samAndWindpowerlibGiveHeightsInARowOfTheirOwn() {
        assertThat(firstRow("""
                        1,a,b,c,2012,35.2,-101.9,0,1,8760
                        Invented
                        Temperature,Pressure,Speed,Direction
                        C,atm,m/s,Degrees
                        80,80,80,80
                        5,1,12,350
                        5,1,11,350
                        """)).contains("windSpeed80m", "\n1990-01-01T00:00:00,12,278.15,101325,");
        assertThat(firstRow("""
                        variable_name,wind_speed,wind_speed
                        height,10,80
                        2010-01-01 00:00:00+01:00,5,7
                        2010-01-01 01:00:00+01:00,5,8
                        """))
                .isEqualTo("time,windSpeed,windSpeed10m,windSpeed80m\n2010-01-01T00:00:00+01:00,7,5,7");
    }

    @Test
    void inflowWindAddsItsGustColumnAndLastsForEver() {
        write("w.wnd", "! uniform wind\n0 8 0 0 0 0 0 0\n0 8 0 0 0 0 0 0\n10 8 0 0 0 0 0 4\n");
        Draw draw = read("weather: {file: w.wnd}").draw(20, 1, 1);
        assertThat(draw.statistics().meanWindSpeed()).hasValue(11.0);
    }
}
