package org.hres.schema;

import static org.hres.schema.ValueSchemas.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.ModelVariable;
import org.hres.roles.PlantTypes;
import org.hres.roles.TradeKey;
import org.hres.scenario.Presets;
import org.hres.system.BuiltIn;
import org.hres.system.Engine;
import org.hres.system.Port;

/** What a built-in type allows in its component: its parameters, its inputs and its presets. */
final class TypeSchema {
    private final String type;
    private final List<ModelVariable> variables;

    TypeSchema(String type) {
        this.type = type;
        try (Fmu fmu = new BuiltIn(type).open(Engine.JVM)) {
            variables = List.copyOf(fmu.description().variables().values());
        }
    }

    /** A rule for a component, which holds if it has this type and no FMU of the user's own. */
    Map<String, Object> rule() {
        Map<String, Object> condition = schema(
                "required", List.of("type"),
                "properties", schema("type", schema("const", type), "fmu", ValueSchemas.ofType()));
        Map<String, Object> preset = schema(
                "anyOf",
                List.of(ValueSchemas.oneOf(Presets.names(type)), schema("type", "string", "pattern", "\\.ya?ml$")));
        Map<String, Object> inputs = new LinkedHashMap<>();
        for (ModelVariable variable : variables) {
            if (Port.Use.INPUT.suits(variable)) {
                inputs.put(variable.name(), schema("description", description(variable)));
            }
        }
        Map<String, Object> keys =
                schema("preset", preset, "parameters", parameters(), "inputs", ValueSchemas.mapping(inputs));
        return schema("if", condition, "then", schema("properties", keys));
    }

    Map<String, Object> parameters() {
        Map<String, Object> parameters = new LinkedHashMap<>();
        for (ModelVariable variable : variables) {
            if (Port.Use.START.suits(variable)) {
                Map<String, Object> value = value(variable);
                value.put("description", description(variable));
                parameters.put(variable.name(), value);
            }
        }
        for (TradeKey trade : PlantTypes.ofComponent(type).tradeKeys()) {
            Map<String, Object> value =
                    trade.unit().isPresent() ? ValueSchemas.quantity(0, trade.maximum()) : ValueSchemas.flag();
            value.put(
                    "description",
                    ValueSchemas.description(trade.description(), trade.unit().orElse(""), ""));
            parameters.put(trade.name(), value);
        }
        return ValueSchemas.mapping(parameters);
    }

    private static Map<String, Object> value(ModelVariable variable) {
        return switch (variable.type()) {
            case BOOLEAN -> ValueSchemas.flag();
            case ENUMERATION -> ValueSchemas.oneOf(variable.items().keySet());
            case FLOAT32, FLOAT64 -> ValueSchemas.quantity(variable.minimum(), variable.maximum());
            case STRING, BINARY -> ValueSchemas.text();
            default -> ValueSchemas.whole(variable.minimum(), variable.maximum());
        };
    }

    private String description(ModelVariable variable) {
        String start = Objects.requireNonNullElse(variable.start(), "");
        String fallback = variable.items().entrySet().stream()
                .filter(item -> item.getValue().toString().equals(start))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(start);
        return ValueSchemas.description(
                variable.description(), new Port(type, variable).siUnit().symbol(), fallback);
    }
}
