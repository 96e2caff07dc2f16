package org.hres.fmi.component;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The prerequisites of a part or a variable, within those of the part that declared it. They are gathered only when
 * tooling asks, so a part may be scoped after its variables exist, and a variable with none of its own costs nothing.
 */
final class Scope {
    private final @Nullable Scope outer;
    private List<Prerequisite> own = List.of();

    Scope(@Nullable Scope outer) {
        this.outer = outer;
    }

    void add(Prerequisite prerequisite) {
        List<Prerequisite> more = new ArrayList<>(own);
        more.add(prerequisite);
        own = more;
    }

    /** The outermost first, and without those that another one implies. */
    List<Prerequisite> prerequisites() {
        List<Prerequisite> all = new ArrayList<>();
        for (Scope scope = this; scope != null; scope = scope.outer) {
            all.addAll(0, scope.own);
        }
        for (int i = all.size() - 1; i >= 0; i--) {
            Prerequisite candidate = all.remove(i);
            if (!isImplied(candidate, all)) {
                all.add(i, candidate);
            }
        }
        return all;
    }

    private static boolean isImplied(Prerequisite candidate, List<Prerequisite> others) {
        for (Prerequisite other : others) {
            if (other.implies(candidate)) {
                return true;
            }
        }
        return false;
    }
}
