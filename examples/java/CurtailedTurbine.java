import org.hres.api.Simulation;

/** Limits a turbine to 2 MW after ten seconds, and prints its power in kW at the end. */
public final class CurtailedTurbine {
    public static void main(String[] arguments) {
        try (Simulation plant = Simulation.builder()
                .time(60, 0.01)
                .component("wind", "WindTurbine")
                .parameter("wind", "windSpeed", "14 m/s")
                .build()) {
            while (plant.step()) {
                if (plant.time() == 10) {
                    plant.set("wind.powerLimit", "2 MW");
                }
            }
            System.out.println(Math.round(plant.get("wind.power") / 1000));
        }
    }
}
