package org.hres.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hres.plant.PlantMember;
import org.hres.system.Timeline;

/** Says what the members' slow steps will add up to, and names the faster choice. */
final class RunCost {
    private RunCost() {}

    /** Nothing if no member has a faster choice. */
    static Optional<String> of(StartedPlant started) {
        Timeline time = started.plant().system().timeline();
        List<String> names = new ArrayList<>();
        Set<String> advice = new TreeSet<>();
        double seconds = 0;
        for (PlantMember member : started.plant().members()) {
            double multiple = member.member().pace().multiple();
            var slow = member.type().slowStep(started.values(member), time.step() * multiple);
            if (slow.isPresent()) {
                names.add(member.name());
                advice.add(slow.get().advice());
                seconds += slow.get().seconds() * time.steps() / multiple;
            }
        }
        if (names.isEmpty()) {
            return Optional.empty();
        }
        String who = names.get(0) + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "");
        return Optional.of(roughly(seconds) + " to integrate " + who + "; " + String.join("; ", advice));
    }

    private static String roughly(double seconds) {
        if (seconds < 1) {
            return "under a second";
        }
        double size = seconds < 100 ? 1 : seconds < 6000 ? 60 : 3600;
        return "about " + Math.round(seconds / size) + (size == 1 ? " s" : size == 60 ? " min" : " h");
    }
}
