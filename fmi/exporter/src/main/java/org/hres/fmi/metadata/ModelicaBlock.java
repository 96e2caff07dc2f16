package org.hres.fmi.metadata;

import java.util.List;
import java.util.stream.Collectors;
import org.hres.fmi.component.Causality;
import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Variable;
import org.hres.fmi.xml.XmlNumbers;

/** Writes a component's block of the Modelica package. It extends the model that OpenModelica makes of the FMU. */
public final class ModelicaBlock {
    private ModelicaBlock() {}

    /** The text, indented to stand in the package. */
    public static String write(Declaration declaration) {
        Component component = declaration.component();
        StringBuilder text =
                new StringBuilder("  model " + component.name() + " " + quoted(component.description()) + "\n");
        String defaults = declaration.variables(Causality.INPUT).stream()
                .filter(input -> !(input instanceof Real real && real.isUsuallyDriven()))
                .map(input ->
                        "\n      " + ModelicaNames.variable(input.name()) + " = " + XmlNumbers.text(input.number()))
                .collect(Collectors.joining(","));
        text.append("    extends " + component.name() + "_me_FMU" + (defaults.isEmpty() ? "" : "(" + defaults + ")")
                + ";\n");
        for (Variable<?> parameter : declaration.variables(Causality.PARAMETER)) {
            if (parameter instanceof Choice<?> choice) {
                text.append("    package " + Definitions.typeName(choice) + " "
                        + quoted("The values of " + ModelicaNames.variable(choice.name())) + "\n");
                List<String> items = choice.literals();
                for (int i = 0; i < items.size(); i++) {
                    text.append("      constant Integer " + ModelicaNames.item(items.get(i)) + " = " + (i + 1) + ";\n");
                }
                text.append("    end " + Definitions.typeName(choice) + ";\n");
            }
        }
        return text.append("  end " + component.name() + ";\n").toString();
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
