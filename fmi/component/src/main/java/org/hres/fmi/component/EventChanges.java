package org.hres.fmi.component;

import org.jspecify.annotations.Nullable;

/**
 * Notes the states and memories that an event assigns. The runtime can then tell whether the event has changed anything,
 * and take it back, at a cost that does not grow with the variables that it left alone.
 */
public final class EventChanges {
    private @Nullable Entry latest;
    private boolean open;

    /** One variable's place among them. */
    final class Entry {
        private final Variable<?> variable;
        private @Nullable Entry earlier;
        private boolean noted;
        private double atOpening;
        private double lastSeen;

        Entry(Variable<?> variable) {
            this.variable = variable;
        }

        /** Called before the variable leaves a value. */
        void note(double value) {
            if (open && !noted) {
                noted = true;
                earlier = latest;
                atOpening = value;
                lastSeen = value;
                latest = this;
            }
        }
    }

    EventChanges() {}

    /** Forgets what was noted, and notes from now on. */
    public void open() {
        for (Entry each = latest; each != null; each = each.earlier) {
            each.noted = false;
        }
        latest = null;
        open = true;
    }

    /** Notes no more, but keeps what {@link #undo} needs. */
    public void close() {
        open = false;
    }

    /** Whether any variable differs from what it was at the last call, or else at the opening. */
    public boolean hasChanged() {
        boolean changed = false;
        for (Entry each = latest; each != null; each = each.earlier) {
            double present = each.variable.number();
            changed |= present != each.lastSeen;
            each.lastSeen = present;
        }
        return changed;
    }

    /** Gives each variable the value that it had at the opening. */
    public void undo() {
        for (Entry each = latest; each != null; each = each.earlier) {
            each.variable.restore(each.atOpening);
        }
    }
}
