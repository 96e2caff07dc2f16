package org.hres.study;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A finished run as bytes, exact to the bit. Any change here needs a new version of the {@link Journal}'s format. */
final class JournalEntry {
    private JournalEntry() {}

    static byte[] write(Result result) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(2048);
        DataOutputStream out = new DataOutputStream(bytes);
        Trial trial = result.trial();
        writeTexts(trial.settings().keySet(), out);
        writeTexts(trial.settings().values(), out);
        out.writeLong(trial.seed());
        out.writeBoolean(trial.traced());
        writeTexts(result.names(), out);
        writeNumbers(result.values(), out);
        out.writeDouble(result.duration());
        writeTexts(result.warnings(), out);
        for (RecordedColumn trace : result.traces()) {
            writeTexts(List.of(trace.name(), trace.unit()), out);
            writeNumbers(trace.values(), out);
        }
        return bytes.toByteArray();
    }

    static Result read(byte[] entry) {
        ByteBuffer in = ByteBuffer.wrap(entry);
        List<String> keys = readTexts(in);
        Iterator<String> texts = readTexts(in).iterator();
        Map<String, String> settings = new LinkedHashMap<>();
        keys.forEach(key -> settings.put(key, texts.next()));
        Trial trial = new Trial(settings, in.getLong(), in.get() != 0);
        List<String> names = readTexts(in);
        double[] values = readNumbers(in);
        double duration = in.getDouble();
        List<String> warnings = readTexts(in);
        List<RecordedColumn> traces = new ArrayList<>();
        while (in.hasRemaining()) {
            List<String> label = readTexts(in);
            traces.add(new RecordedColumn(label.get(0), label.get(1), readNumbers(in)));
        }
        return new Result(trial, names, values, duration, List.copyOf(traces), warnings, "", false);
    }

    private static void writeTexts(Collection<String> texts, DataOutputStream out) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    private static List<String> readTexts(ByteBuffer in) {
        String[] texts = new String[in.getInt()];
        for (int i = 0; i < texts.length; i++) {
            byte[] bytes = new byte[in.getInt()];
            in.get(bytes);
            texts[i] = new String(bytes, StandardCharsets.UTF_8);
        }
        return List.of(texts);
    }

    private static void writeNumbers(double[] numbers, DataOutputStream out) throws IOException {
        out.writeInt(numbers.length);
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    private static double[] readNumbers(ByteBuffer in) {
        double[] numbers = new double[in.getInt()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.getDouble();
        }
        return numbers;
    }
}
