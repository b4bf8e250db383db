package org.lbw.runs.internal.registry;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.Platform;
import org.lbw.geometry.GeometryReader;
import org.lbw.model.internal.settings.Registry;
import org.lbw.runs.export.Exporter;

/** The bundles that contribute to our extension points, and what is wrong with them. Each fault names its plugin. */
public final class Plugins {
    /** A bundle, with what it adds in words. */
    public record Plugin(String name, String version, String contributions) {}

    private static final Set<String> CHECKED_BY_THEIR_REGISTRY = Set.of("physics", "analysis");
    private static final Map<String, Class<?>> TYPES =
            Map.of("exporter", Exporter.class, "reader", GeometryReader.class);

    private Plugins() {}

    public static List<Plugin> all() {
        Map<String, Map<String, Long>> counts = contributions().stream()
                .collect(Collectors.groupingBy(
                        Contribution::bundle,
                        TreeMap::new,
                        Collectors.groupingBy(
                                entry -> entry.element().getName(), TreeMap::new, Collectors.counting())));
        return counts.entrySet().stream()
                .map(bundle -> new Plugin(
                        bundle.getKey(),
                        Platform.isRunning()
                                ? Platform.getBundle(bundle.getKey())
                                        .getVersion()
                                        .toString()
                                : "",
                        bundle.getValue().entrySet().stream()
                                .map(kind -> kind.getKey() + (kind.getValue() > 1 ? " (" + kind.getValue() + ")" : ""))
                                .collect(Collectors.joining(", "))))
                .toList();
    }

    public static List<String> dropinFolders() {
        return Unloaded.fromLauncher("folders");
    }

    /** The faults of whole bundles, which are quick to find. */
    public static List<String> unloaded() {
        return Unloaded.faults().stream().map(fault -> fault + ".").toList();
    }

    /** Loads every class that is contributed. */
    public static List<String> faultyContributions() {
        List<Contribution> others = contributions().stream()
                .filter(entry -> entry.attribute("class").isPresent()
                        && !CHECKED_BY_THEIR_REGISTRY.contains(entry.element().getName()))
                .toList();
        List<String> ofOthers = Contribution.faults(
                others,
                entry ->
                        entry.create("class", TYPES.getOrDefault(entry.element().getName(), Object.class)));
        return Stream.of(PhysicsRegistry.faults(), Analyses.faults(), ofOthers)
                .flatMap(List::stream)
                .map(fault -> fault + ". Update or remove it.")
                .toList();
    }

    public static List<String> faults() {
        return Stream.concat(unloaded().stream(), faultyContributions().stream())
                .toList();
    }

    private static List<Contribution> contributions() {
        return Arrays.stream(Registry.get().getExtensionPoints())
                .filter(point -> !point.getNamespaceIdentifier().startsWith("org.lbw.ui"))
                .map(IExtensionPoint::getUniqueIdentifier)
                .filter(point -> point.startsWith("org.lbw."))
                .flatMap(point -> Extensions.of(point).stream())
                .toList();
    }
}
