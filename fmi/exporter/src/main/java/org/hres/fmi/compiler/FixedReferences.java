package org.hres.fmi.compiler;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Finds the final fields that hold an object wherever they occur in some objects, or in all that those refer to. */
final class FixedReferences {
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Object> waiting = new ArrayDeque<>();
    private final Set<Field> set = new HashSet<>();
    private final Set<Field> unset = new HashSet<>();

    private FixedReferences() {}

    /** None at all if the way leads through an object that cannot be looked into. */
    static Set<Field> in(List<?> roots) {
        FixedReferences search = new FixedReferences();
        roots.forEach(search::meet);
        while (!search.waiting.isEmpty()) {
            if (!search.lookInto(search.waiting.remove())) {
                return Set.of();
            }
        }
        search.set.removeAll(search.unset);
        return search.set;
    }

    private void meet(Object object) {
        if (seen.add(object)) {
            waiting.add(object);
        }
    }

    private boolean lookInto(Object object) {
        Class<?> type = object.getClass();
        if (object instanceof Object[] array) {
            Arrays.stream(array).filter(Objects::nonNull).forEach(this::meet);
        } else if (type.getModule().isNamed() && object instanceof List<?> list) {
            meet(list.toArray());
        } else if (type.getModule().isNamed()) {
            return type.isArray() || object instanceof String;
        }
        for (; !type.getModule().isNamed() && !type.isArray(); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
                    read(field, object);
                }
            }
        }
        return true;
    }

    private void read(Field field, Object owner) {
        try {
            field.setAccessible(true);
            Object value = field.get(owner);
            (value != null && Modifier.isFinal(field.getModifiers()) ? set : unset).add(field);
            if (value != null) {
                meet(value);
            }
        } catch (IllegalAccessException refusal) {
            throw new IllegalStateException("cannot read " + field, refusal);
        }
    }
}
