package org.hres.series;

import java.util.function.DoubleFunction;
import java.util.function.LongFunction;

/** An endless signal that is made piece by piece as it is asked for, so that memory is flat in duration. */
public final class Pieces implements Signal {
    /** The signal that holds from one time of the run up to another. */
    public record Piece(double from, double to, Signal signal) {}

    private static final Piece NONE = new Piece(0, 0, Signal.constant(0));

    private final DoubleFunction<Piece> pieceAt;
    private Piece current = NONE;
    // Kept because a step across a seam may be repeated.
    private Piece previous = NONE;

    public Pieces(DoubleFunction<Piece> pieceAt) {
        this.pieceAt = pieceAt;
    }

    /** Pieces of one length in s, numbered from the one that began {@code lead} seconds before the run. */
    public static Signal regular(double length, double lead, LongFunction<Signal> numbered) {
        return new Pieces(time -> {
            long number = (long) Math.floor((time + lead) / length);
            // The quotient may round across a seam.
            number += time >= (number + 1) * length - lead ? 1 : 0;
            number -= time < number * length - lead ? 1 : 0;
            return new Piece(number * length - lead, (number + 1) * length - lead, numbered.apply(number));
        });
    }

    /** One period of a signal over and over, with the run starting {@code lead} seconds into it. */
    public static Signal periodic(Signal once, double period, double lead) {
        return regular(period, lead, number -> once.shifted(lead - number * period));
    }

    @Override
    public double mean(double from, double to) {
        Piece piece = at(from + Samples.tolerance(from));
        double last = to - Samples.tolerance(to);
        if (piece.to >= last) {
            return piece.signal.mean(from, to);
        }
        double first = piece.signal.mean(from, piece.to);
        double sum = first * (piece.to - from);
        boolean level = true;
        while (piece.to < last) {
            double start = piece.to;
            piece = at(start);
            double end = piece.to < last ? piece.to : to;
            double value = piece.signal.mean(start, end);
            sum += value * (end - start);
            level &= value == first;
        }
        return level ? first : sum / (to - from);
    }

    private Piece at(double time) {
        if (time < current.from || time >= current.to) {
            Piece found = time >= previous.from && time < previous.to ? previous : pieceAt.apply(time);
            previous = current;
            current = found;
        }
        return current;
    }
}
