package org.hres.study.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.random.RandomGenerator;

/** The generations of a particle swarm. Particles move freely, and each is judged at its nearest point. */
final class Swarm implements Supplier<List<List<Integer>>> {
    /** The usual constricted weights, under which a swarm settles with no limit on its speed. */
    private static final double INERTIA = 0.7298;

    private static final double PULL = 1.49618;

    private final Search search;
    private final Lattice lattice;
    private final int size;
    private final RandomGenerator random;
    private final List<Particle> particles = new ArrayList<>();

    private final class Particle {
        private final double[] position;
        private final double[] velocity;
        private List<Integer> ownBest;

        Particle(List<Integer> start) {
            ownBest = start;
            position = start.stream().mapToDouble(index -> index).toArray();
            velocity = new double[position.length];
            Arrays.setAll(velocity, i -> (random.nextDouble() * lattice.last(i) - position[i]) / 2);
        }

        List<Integer> point() {
            return lattice.nearest(i -> position[i]);
        }

        void move(List<Integer> swarmBest) {
            if (Candidate.RANKING.compare(search.at(point()), search.at(ownBest)) < 0) {
                ownBest = point();
            }
            for (int i = 0; i < position.length; i++) {
                velocity[i] = INERTIA * velocity[i]
                        + PULL * random.nextDouble() * (ownBest.get(i) - position[i])
                        + PULL * random.nextDouble() * (swarmBest.get(i) - position[i]);
                position[i] += velocity[i];
                if (position[i] < 0 || position[i] > lattice.last(i)) {
                    position[i] = position[i] < 0 ? 0 : lattice.last(i);
                    velocity[i] *= -0.5;
                }
            }
        }
    }

    Swarm(Search search, int size, RandomGenerator random) {
        this.search = search;
        this.size = size;
        this.random = random;
        lattice = search.lattice();
    }

    @Override
    public List<List<Integer>> get() {
        if (particles.isEmpty()) {
            lattice.spread(size, random).forEach(start -> particles.add(new Particle(start)));
        } else {
            particles.forEach(particle -> particle.move(search.best().point()));
        }
        return particles.stream().map(Particle::point).toList();
    }
}
