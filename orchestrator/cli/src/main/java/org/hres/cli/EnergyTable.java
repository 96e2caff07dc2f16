package org.hres.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import org.hres.quantity.NumberText;
import org.hres.summary.Energies;

/** Prints a plant's energies, with as many decimals as the largest of them leaves room for. */
final class EnergyTable {
    private static final int DIGITS = 5;
    private static final String RESIDUAL = "balanceResidual";

    private EnergyTable() {}

    static void print(Energies energies, PrintWriter out) {
        Map<String, Double> kilowattHours = energies.byKey();
        double largest = 1e-3;
        for (double value : kilowattHours.values()) {
            largest = Math.max(largest, Math.abs(value));
        }
        int decimals = Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(largest)));
        out.printf(Locale.ROOT, "%-16s %14s%n", "Energy", "kWh");
        kilowattHours.forEach((name, energy) -> {
            if (name.equals(RESIDUAL)) {
                out.printf(Locale.ROOT, "%-16s %14s%n", "balance residual", NumberText.rounded(energy, 2));
            } else if (energy != 0 || !name.equals("generator")) {
                String label = name.equals("inverterLoss") ? "inverter loss" : name;
                out.printf(Locale.ROOT, "%-16s %,14." + decimals + "f%n", label, energy);
            }
        });
    }
}
