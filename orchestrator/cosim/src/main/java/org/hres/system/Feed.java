package org.hres.system;

import java.util.List;
import org.hres.series.Signal;

/**
 * A signal that drives inputs. Each step takes its mean over that step.
 *
 * @param name its column in the results, such as {@code component.input}
 * @param unit the SI unit of the signal; each target converts to its own
 * @param targets may be empty, as for a load that is only metered
 * @param place where it was declared, for errors
 */
public record Feed(String name, String unit, Signal signal, List<Port> targets, String place) {}
