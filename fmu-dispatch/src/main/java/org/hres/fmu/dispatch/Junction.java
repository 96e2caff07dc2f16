package org.hres.fmu.dispatch;

import org.hres.fmi.component.Component;
import org.hres.fmi.component.Resources;
import org.hres.fmi.component.Whole;

/** Makes several members of a kind look like one, so that a plant of any size needs only one-to-one connections. */
public final class Junction extends Component {
    static final int MOST_MEMBERS = 16;

    private final Whole members = parameter("members", 2)
            .between(2, MOST_MEMBERS)
            .describe("Number of members; the inputs with higher numbers are not read");
    private final JoinedSourcesAndStores sourcesAndStores = new JoinedSourcesAndStores(this);
    private final JoinedGenerators generators = new JoinedGenerators(this);
    private final JoinedTerminals terminals = new JoinedTerminals(this);

    public Junction() {
        super(
                "Junction",
                "Joins sources, stores, groups or generators: sums what they offer, and splits a limit or a demand.");
    }

    @Override
    public void configure(Resources resources) {
        sourcesAndStores.configure(members.get());
        generators.configure();
    }

    @Override
    public void start() {
        sourcesAndStores.timeScale.start();
    }

    @Override
    public void derivatives() {
        sourcesAndStores.timeScale.derivatives();
    }

    @Override
    public boolean advance(double interval) {
        sourcesAndStores.timeScale.advance(interval);
        return true;
    }

    @Override
    public void outputs() {
        sourcesAndStores.outputs(members.get());
        generators.outputs(members.get());
        terminals.outputs(members.get());
    }
}
