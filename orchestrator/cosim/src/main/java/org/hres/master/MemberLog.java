package org.hres.master;

import java.util.Optional;
import java.util.function.Consumer;
import org.hres.fmi.importer.Fmu;
import org.hres.system.Member;

/** Puts a member's name before what its FMU says. */
record MemberLog(Member member, Consumer<String> warn, Optional<Consumer<String>> listener) implements Fmu.Log {
    @Override
    public void warning(String message) {
        warn.accept(member.name() + (member.port(message.split("[ ,]", 2)[0]).isPresent() ? "." : ": ") + message);
    }

    @Override
    public Optional<Consumer<String>> transcript() {
        return listener.map(hearer -> message -> hearer.accept(member.name() + ": " + message));
    }
}
