package org.hres.roles;

/** The values of a member that has started, the calculated ones among them. */
public interface MemberValues extends StartValues {
    /** Whether the user or a preset gave the variable a value. */
    boolean isGiven(String variable);
}
