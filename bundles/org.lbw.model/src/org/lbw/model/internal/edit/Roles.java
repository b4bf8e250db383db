package org.lbw.model.internal.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lbw.model.Case;
import org.lbw.model.CasePackage.Literals;
import org.lbw.model.Condition;
import org.lbw.model.Domain;
import org.lbw.model.Physics;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;

/**
 * Makes a face or a body an inlet, a wall or whatever else the conditions of a case's physics name as their
 * {@code role}, and keeps the conditions and the periodic axes from contradicting each other.
 */
public final class Roles {
    /** These come first, in this order. A plugin may name others. */
    private static final List<String> USUAL = List.of("inlet", "outlet", "wall", "mirror");

    private Roles() {}

    /** The roles that some physics of the case has for a face or body. */
    public static List<String> offered(Case root, String region) {
        return root.getPhysics().stream()
                .flatMap(physics -> types(physics, region).stream())
                .flatMap(type -> Settings.words(type, "role").stream())
                .distinct()
                .sorted(Comparator.comparing(role -> USUAL.contains(role) ? USUAL.indexOf(role) : USUAL.size()))
                .toList();
    }

    /** The kinds of condition that a physics can have on a face or body. */
    public static List<EClass> types(Physics physics, String region) {
        return Catalog.types(physics, Literals.PHYSICS__CONDITIONS).stream()
                .filter(type ->
                        isFace(region) || !Settings.inherited(type, "on").contains("faces"))
                .toList();
    }

    public static boolean isFace(String region) {
        return Names.faces(3).contains(region);
    }

    public static boolean isPeriodic(Case root, String region) {
        return isFace(region)
                && root.getDomain() != null
                && root.getDomain().getPeriodic().contains(axis(region));
    }

    /** The condition of a physics on a face or body. */
    public static Optional<Condition> on(Physics physics, String region) {
        return physics.getConditions().stream()
                .filter(condition -> condition.getOn().contains(region))
                .findFirst();
    }

    /** Whether the first physics that knows a role gives it to a face or body, if only by saying nothing. */
    public static boolean plays(Case root, String region, String role) {
        return !isPeriodic(root, region)
                && root.getPhysics().stream()
                        .filter(physics -> type(physics, region, role).isPresent())
                        .limit(1)
                        .anyMatch(physics -> on(physics, region)
                                .map(condition -> has(condition.eClass(), role))
                                .orElseGet(() -> type(physics, region, role)
                                        .filter(type -> Settings.label(type).equals(bare(physics)))
                                        .isPresent()));
    }

    /** What holds on a face or body, in a word or two for each physics. */
    public static String describe(Case root, String region) {
        return isPeriodic(root, region)
                ? "Periodic"
                : root.getPhysics().stream()
                        .map(physics -> on(physics, region)
                                .map(condition -> Settings.label(condition.eClass()))
                                .orElseGet(() -> bare(physics)))
                        .distinct()
                        .collect(Collectors.joining(", "));
    }

    private static String bare(Physics physics) {
        List<String> words = Settings.inherited(physics.eClass(), "bare");
        return words.isEmpty() ? "No condition" : String.join(" ", words);
    }

    /**
     * Gives a face or body a role in every physics that knows the role. What passed through a periodic face still can:
     * if that becomes an inlet, the opposite one becomes an outlet.
     *
     * @return the condition of the first of those physics
     */
    public static Optional<Condition> assign(Case root, String region, String role) {
        boolean needsOutlet = isPeriodic(root, region) && role.equals("inlet");
        List<Condition> made = new ArrayList<>();
        for (Physics physics : root.getPhysics()) {
            type(physics, region, role)
                    .map(type -> on(physics, region)
                            .filter(present -> has(present.eClass(), role))
                            .orElseGet(() -> assign(physics, region, type)))
                    .ifPresent(made::add);
        }
        if (needsOutlet) {
            assign(root, axis(region) + (region.endsWith("min") ? "max" : "min"), "outlet");
        }
        return made.stream().findFirst();
    }

    /** Gives a face or body a condition of this kind, in place of the one that it has in that physics. */
    public static Condition assign(Physics physics, String region, EClass type) {
        Condition condition = on(physics, region)
                .filter(present -> present.eClass().equals(type))
                .or(() -> physics.getConditions().stream()
                        // Conditions that have no settings are all alike, so one will do.
                        .filter(other ->
                                other.eClass().equals(type) && Settings.of(type).size() == 1)
                        .findFirst())
                .orElseGet(() -> {
                    Condition fresh = (Condition) NewElements.create(physics, type);
                    fresh.getOn().clear();
                    physics.getConditions().add(fresh);
                    return fresh;
                });
        if (!condition.getOn().contains(region)) {
            condition.getOn().add(region);
        }
        reconcile(condition, region);
        return condition;
    }

    /** Joins a face to the opposite one. */
    public static void makePeriodic(Case root, String face) {
        Domain domain = root.getDomain();
        if (!domain.getPeriodic().contains(axis(face))) {
            domain.getPeriodic().add(axis(face));
            ECollections.sort(domain.getPeriodic());
        }
        reconcile(domain, axis(face));
    }

    /** Makes the rest of a case give way to a name that has just been added to a condition or to the periodic axes. */
    public static void reconcile(EObject element, String added) {
        if (!(EcoreUtil.getRootContainer(element) instanceof Case root)) {
            return;
        }
        if (element instanceof Domain) {
            Settings.everything(root).forEach(other -> release(other, List.of(added + "min", added + "max")));
        } else if (element instanceof Condition && element.eContainer() instanceof Physics physics) {
            List.copyOf(physics.getConditions()).stream()
                    .filter(other -> other != element)
                    .forEach(other -> release(other, List.of(added)));
            if (isPeriodic(root, added)) {
                root.getDomain().getPeriodic().remove(axis(added));
            }
        }
    }

    /** An element that was on these regions alone goes too, since an empty list may mean all. */
    private static void release(EObject element, List<String> regions) {
        for (Setting setting : Settings.of(element.eClass())) {
            List<String> words = new ArrayList<>(Settings.split(setting.text(element)));
            if (!Collections.disjoint(setting.names(), List.of("regions", "faces")) && words.removeAll(regions)) {
                setting.set(element, String.join(" ", words));
                if (words.isEmpty() && !(element instanceof Physics)) {
                    EcoreUtil.remove(element);
                }
            }
        }
    }

    private static Optional<EClass> type(Physics physics, String region, String role) {
        return types(physics, region).stream()
                .filter(type -> Settings.words(type, "role").contains(role))
                .findFirst();
    }

    private static boolean has(EClass type, String role) {
        return Settings.inherited(type, "role").contains(role);
    }

    private static String axis(String face) {
        return face.substring(0, 1);
    }
}
