package org.hres.master;

import java.io.InputStream;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Resources;
import org.hres.fmi.component.State;
import org.hres.fmi.component.Unit;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.importer.Simulator;
import org.hres.fmi.loader.Fmus;
import org.hres.system.Engine;
import org.hres.system.FmuSource;

/** dx/dt = a x + b u, and y = c + d u. */
final class LinearBlock extends Component {
    private final Real a = parameter("a", Unit.ONE, 0);
    private final Real b = parameter("b", Unit.ONE, 0).tunable();
    private final Real c = parameter("c", Unit.ONE, 0);
    private final Real d = parameter("d", Unit.ONE, 0);
    private final Real x0 = parameter("x0", Unit.ONE, 0);
    private final Real u = input("u", Unit.ONE, 0).atMost(1e6);
    private final State x = outputState("x", Unit.ONE, "State");
    private final Real y = output("y", Unit.ONE).dependsOn(u);

    LinearBlock() {
        super("LinearBlock", "A test model");
    }

    @Override
    public void configure(Resources resources) {}

    @Override
    public void start() {
        x.set(x0.get());
    }

    @Override
    public void derivatives() {
        x.setDerivative(a.get() * x.get() + b.get() * u.get());
    }

    @Override
    public void outputs() {
        y.set(c.get() + d.get() * u.get());
    }

    /** The block as an FMU that says it can do only so much, as other tools' FMUs do. */
    record Source(boolean outputsFollowInputs, boolean canSaveState) implements FmuSource {
        @Override
        public Fmu open(Engine engine) {
            Fmu fmu = Fmus.inJvm(LinearBlock::new);
            ModelDescription full = fmu.description();
            ModelDescription limited = new ModelDescription(
                    full.modelName(),
                    full.description(),
                    full.fmiVersion(),
                    full.token(),
                    "test",
                    new ModelDescription.Capabilities(
                            true, false, true, canSaveState, canSaveState, outputsFollowInputs),
                    full.defaultExperiment(),
                    full.variables(),
                    full.platforms());
            return new Fmu() {
                @Override
                public ModelDescription description() {
                    return limited;
                }

                @Override
                public Simulator instantiate(String name, Log log) {
                    return fmu.instantiate(name, log);
                }

                @Override
                public void close() {
                    fmu.close();
                }
            };
        }

        @Override
        public InputStream archive() {
            throw new UnsupportedOperationException();
        }

        @Override
        public String label() {
            return toString();
        }
    }
}
