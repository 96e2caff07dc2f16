package org.hres.quantity;

/** Reads products and quotients of named units, with whole powers and parentheses. */
final class UnitParser {
    private static final String MULTIPLY = ".*·⋅ ";
    private static final int LONGEST = 64;

    private final String text;
    private int position;

    private UnitParser(String text) {
        this.text = text;
    }

    static PhysicalUnit parse(String symbol) {
        String trimmed = symbol.strip();
        if (trimmed.isEmpty()) {
            return PhysicalUnit.ONE;
        }
        UnitParser parser = new UnitParser(trimmed.replace("**", "^")
                .replace("⁻", "-")
                .replace("¹", "1")
                .replace("²", "2")
                .replace("³", "3")
                .replace("⁴", "4")
                .replace('º', '°'));
        if (trimmed.length() > LONGEST) {
            throw parser.malformed();
        }
        PhysicalUnit unit = parser.product();
        if (parser.position < parser.text.length()) {
            throw parser.malformed();
        }
        return new PhysicalUnit(trimmed, unit.dimension(), unit.factor(), unit.offset());
    }

    private PhysicalUnit product() {
        PhysicalUnit result = next() == '/' ? PhysicalUnit.ONE : power();
        while (position < text.length() && next() != ')') {
            boolean divide = false;
            int start = position;
            while (next() == '/' || MULTIPLY.indexOf(next()) >= 0) {
                divide |= next() == '/';
                position++;
            }
            if (position == start) {
                throw malformed();
            }
            result = multiply(result, power(), divide ? -1 : 1);
        }
        return result;
    }

    private PhysicalUnit power() {
        PhysicalUnit base = named();
        if (next() == '^') {
            position++;
        }
        int start = position;
        if (next() == '-') {
            position++;
        }
        if (Character.isDigit(next())) {
            position++;
            return multiply(PhysicalUnit.ONE, base, Integer.parseInt(text.substring(start, position)));
        }
        position = start;
        return base;
    }

    private PhysicalUnit named() {
        if (next() == '(') {
            position++;
            PhysicalUnit inner = product();
            if (next() != ')') {
                throw malformed();
            }
            position++;
            return inner;
        }
        int start = position;
        while (Character.isLetter(next()) || "%°℃".indexOf(next()) >= 0) {
            position++;
        }
        if (position == start && (next() == '1' || text.equals("-"))) {
            position++;
        }
        if (position == start) {
            throw malformed();
        }
        return UnitTable.get(text.substring(start, position));
    }

    /** Within a product a temperature is a difference, so offsets drop out. */
    private static PhysicalUnit multiply(PhysicalUnit left, PhysicalUnit right, int power) {
        double scale = Math.pow(right.factor(), Math.abs(power));
        double factor = power < 0 ? left.factor() / scale : left.factor() * scale;
        return new PhysicalUnit("", left.dimension().times(right.dimension(), power), factor, 0);
    }

    private char next() {
        return position < text.length() ? text.charAt(position) : '\0';
    }

    private IllegalArgumentException malformed() {
        return new IllegalArgumentException("\"" + text + "\" is not a unit such as kWh, m/s or N.m/rad");
    }
}
