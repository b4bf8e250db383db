package org.lbw.model.internal.edit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.lbw.model.Case;
import org.lbw.model.CaseFactory;
import org.lbw.model.CasePackage;
import org.lbw.model.Domain;
import org.lbw.model.Physics;
import org.lbw.model.Stop;
import org.lbw.model.UnitSystem;
import org.lbw.model.internal.formula.Formulas;
import org.lbw.model.internal.formula.Parameters;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.source.Materials;
import org.lbw.model.problem.InputException;

/** Makes elements that work as they are, in the case that they are meant for. */
public final class NewElements {
    /** In an initial value: {0.5 0.25} is a point by fractions of the sides, {length 0.1} a fraction of the shortest. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(length )?([-\\d. ]+)}");

    /** The cells of a new case along each axis, by its number of dimensions, and its length along x in metres. */
    private static final List<List<Integer>> CELLS = List.of(List.of(200), List.of(200, 100), List.of(80, 40, 40));

    private static final double USUAL_LENGTH = 0.04;

    private final EObject parent;
    private final @Nullable Case root;
    private double[] size = {200, 100};
    private double[] origin = new double[3];
    private boolean si;

    private NewElements(EObject parent) {
        this.parent = parent;
        root = EcoreUtil.getRootContainer(parent) instanceof Case found ? found : null;
        if (root != null) {
            measure(Parameters.partial(root));
        }
    }

    /** A new element for the parent, with its required parts and a name of its own. It is not yet added. */
    public static EObject create(EObject parent, EClass type) {
        return new NewElements(parent).make(type);
    }

    /**
     * A new case with a domain, the physics and a stop. The ends of x have the roles that the physics names as its
     * {@code ends}; without those, all axes are periodic.
     */
    public static Case createCase(EClass physics, int dimensions, UnitSystem units) {
        Case root = CaseFactory.eINSTANCE.createCase();
        root.setUnits(units);
        root.setDomain((Domain) create(root, CasePackage.Literals.DOMAIN));
        double cell = 1;
        Lengths lengths = new Lengths(units == UnitSystem.SI);
        if (lengths.isSi()) {
            double length = Settings.inherited(physics, "length").stream()
                    .mapToDouble(Double::parseDouble)
                    .findFirst()
                    .orElse(USUAL_LENGTH);
            cell = length / CELLS.get(dimensions - 1).getFirst();
            root.getDomain().setCellSize(lengths.formula(cell));
        }
        double side = cell;
        root.getDomain()
                .setSize(lengths.formula(CELLS.get(dimensions - 1).stream()
                        .mapToDouble(cells -> cells * side)
                        .toArray()));
        root.getPhysics().add((Physics) create(root, physics));
        root.setStop((Stop) create(root, CasePackage.Literals.STOP));
        List<String> ends = Settings.words(physics, "ends");
        if (ends.size() == 2) {
            Roles.assign(root, "xmin", ends.getFirst());
            Roles.assign(root, "xmax", ends.getLast());
        } else if (root.getPhysics().getFirst().getConditions().isEmpty()) {
            root.getDomain().getPeriodic().addAll(Names.axes(dimensions));
        }
        return root;
    }

    private void measure(Parameters parameters) {
        si = parameters.isSi();
        if (parameters.dimensions() > 0) {
            size = parameters.size();
            try {
                origin = Formulas.of(parameters)
                        .numbers(parameters.root().getDomain(), CasePackage.Literals.DOMAIN__ORIGIN);
            } catch (InputException faulty) {
                origin = new double[3];
            }
        }
    }

    private EObject make(EClass type) {
        EObject element = EcoreUtil.create(type);
        for (Setting setting : Settings.of(type)) {
            initial(type, setting).ifPresent(text -> setting.set(element, text));
        }
        for (EReference feature : type.getEAllContainments()) {
            if (feature.isRequired()) {
                String wanted = Settings.detail(feature, "initial").orElse("");
                Catalog.types(element, feature).stream()
                        .min(Comparator.comparing(
                                candidate -> !candidate.getName().equals(wanted)))
                        .ifPresent(child -> Settings.add(element, feature, make(child)));
            }
        }
        return element;
    }

    private Optional<String> initial(EClass type, Setting setting) {
        Set<String> around = Settings.everything(parent).stream()
                .map(element -> element.eClass().getName())
                .collect(Collectors.toSet());
        if (!around.containsAll(Settings.words(setting.feature(), "initialWith"))) {
            return Optional.empty();
        }
        Optional<String> stated = setting.detail("initialSI")
                .or(() -> setting.material()
                        .map(_ -> MaterialSettings.formula(
                                setting, Materials.all().getFirst())))
                .filter(_ -> si)
                .or(() -> Optional.of(Setting.AUTO).filter(_ -> setting.canBeAuto() && (si || !isTimeStep(setting))))
                .or(() -> setting.detail("initial"))
                .map(text ->
                        PLACEHOLDER.matcher(text).replaceAll(match -> fill(match.group(1) != null, match.group(2))));
        if (setting.xmlName().equals("name") && setting.names().isEmpty()) {
            String stem =
                    stated.orElse(Settings.label(type).toLowerCase(Locale.ROOT).replaceAll("\\W+", "_"));
            return Optional.of(Names.unused(parent, stem));
        }
        return stated.or(() -> setting.isRequired() ? firstFreeName(setting) : Optional.empty());
    }

    /** In lattice units a step is 1, which is what they are for. */
    private static boolean isTimeStep(Setting setting) {
        return setting.feature().equals(CasePackage.Literals.DOMAIN__TIME_STEP);
    }

    /** For a condition, a face or body that has none yet. */
    private Optional<String> firstFreeName(Setting setting) {
        Case within = root;
        if (within == null) {
            return Optional.empty();
        }
        Set<String> taken = parent instanceof Physics physics
                ? physics.getConditions().stream()
                        .flatMap(condition -> condition.getOn().stream())
                        .collect(Collectors.toSet())
                : Set.of();
        return setting.names().stream()
                .flatMap(kind -> Names.of(kind, within, size.length).stream())
                .filter(name -> !taken.contains(name))
                .findFirst();
    }

    private String fill(boolean isLength, String numbers) {
        double[] fractions = Settings.split(numbers).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
        Lengths lengths = new Lengths(si);
        if (isLength) {
            return lengths.formula(
                    Lengths.rounded(fractions[0] * Arrays.stream(size).min().orElseThrow(), 6));
        }
        String point = lengths.formula(IntStream.range(0, size.length)
                .mapToDouble(axis -> origin[axis] + size[axis] * fractions[Math.min(axis, fractions.length - 1)])
                .map(place -> Math.abs(place) < 1e-9 * size[0] ? 0 : Lengths.rounded(place, 8))
                .toArray());
        return point.startsWith("(") ? point : "(" + point + ")";
    }
}
