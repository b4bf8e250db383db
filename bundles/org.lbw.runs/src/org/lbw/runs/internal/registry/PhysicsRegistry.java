package org.lbw.runs.internal.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.lbw.model.CasePackage;
import org.lbw.model.Physics;
import org.lbw.model.internal.xml.Packages;
import org.lbw.runs.PhysicsPlugin;

/** The installed kinds of physics. A plugin is loaded when it is first needed; one that is broken harms no other. */
public final class PhysicsRegistry {
    static final String POINT = "org.lbw.runs.physics";

    /** Gives the plugin for a kind of physics. */
    @FunctionalInterface
    public interface Lookup {
        /** @throws BrokenPluginException if there is one, but it cannot be loaded */
        Optional<PhysicsPlugin<Physics>> find(EClass kind);
    }

    private static final class Installed {
        static final PhysicsRegistry REGISTRY = new PhysicsRegistry(Extensions.of(POINT, "physics"));
    }

    private final List<Contribution> contributions;
    private final Map<Contribution, PhysicsPlugin<Physics>> plugins = new ConcurrentHashMap<>();

    PhysicsRegistry(List<Contribution> contributions) {
        this.contributions = contributions;
    }

    public static Lookup installed() {
        return Installed.REGISTRY::find;
    }

    /** Loads every plugin and example entry, and tells what is wrong with each that fails. */
    public static List<String> faults() {
        return Stream.concat(Installed.REGISTRY.broken().stream(), Examples.faults().stream())
                .toList();
    }

    /** The plugin of this class, or else of its nearest supertype that has one. */
    Optional<PhysicsPlugin<Physics>> find(EClass kind) {
        return Stream.concat(Stream.of(kind), kind.getEAllSuperTypes().reversed().stream())
                .map(type -> type.getEPackage().getNsURI() + "#//" + type.getName())
                .flatMap(name -> contributions.stream()
                        .filter(one -> one.attribute("eClass").equals(Optional.of(name))))
                .findFirst()
                .map(this::plugin);
    }

    List<String> broken() {
        List<String> faults = new ArrayList<>();
        for (Contribution contribution : contributions) {
            try {
                requireClass(contribution);
                plugin(contribution);
            } catch (BrokenPluginException broken) {
                faults.add(String.valueOf(broken.getMessage()));
            }
        }
        return faults;
    }

    private static void requireClass(Contribution contribution) {
        String name = contribution.required("eClass");
        String[] parts = name.split("#//", 2);
        try {
            EPackage owner = Packages.find(parts[0]).orElse(null);
            if (owner != null
                    && parts.length == 2
                    && owner.getEClassifier(parts[1]) instanceof EClass kind
                    && CasePackage.Literals.PHYSICS.isSuperTypeOf(kind)) {
                return;
            }
        } catch (RuntimeException | LinkageError failure) {
            throw contribution.broken("its model " + parts[0] + " cannot be loaded (" + failure + ")");
        }
        throw contribution.broken(name + " is no subclass of Physics in a registered EMF package");
    }

    /** The cast holds if the plugin takes the class that its extension names; if not, its call fails and is reported. */
    @SuppressWarnings("unchecked")
    private PhysicsPlugin<Physics> plugin(Contribution contribution) {
        return plugins.computeIfAbsent(contribution, _ -> contribution.create("class", PhysicsPlugin.class));
    }
}
