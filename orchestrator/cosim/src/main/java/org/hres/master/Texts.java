package org.hres.master;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each distinct text a number, so that string variables travel through the same arrays as all others. */
final class Texts {
    private final List<String> texts = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    Texts() {
        number("");
    }

    int number(String text) {
        return numbers.computeIfAbsent(text, unused -> {
            texts.add(text);
            return texts.size() - 1;
        });
    }

    String text(double number) {
        return texts.get((int) number);
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            out.writeInt(text.length());
            out.writeChars(text);
        }
    }

    void read(DataInput in) throws IOException {
        texts.clear();
        numbers.clear();
        for (int count = in.readInt(); count > 0; count--) {
            StringBuilder text = new StringBuilder();
            for (int length = in.readInt(); length > 0; length--) {
                text.append(in.readChar());
            }
            number(text.toString());
        }
    }
}
