package org.lbw.model.internal.xml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.lbw.model.CasePackage;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.source.Origin;
import org.lbw.model.internal.source.Spelling;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Location;
import org.lbw.model.problem.Problem;

/** Gives XML its meaning as a model. Whatever it does not understand is an error, so that nothing is ever dropped. */
public final class ModelReader {
    private static final int MAX_PROBLEMS = 20;
    /** Of each kind but bodies. Any of them may refer to any other, so the work of checking them grows as the square. */
    private static final int MAX_NAMED = 1000;

    private final String file;
    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> refusedNamespaces = new HashSet<>();

    private ModelReader(String file) {
        this.file = file;
    }

    /**
     * Reads a text whose first element is of the class.
     *
     * @throws InputException with all that is wrong in it
     */
    public static EObject read(String text, EClass rootClass, String file, @Nullable Path folder) {
        return read(text, rootClass, file, folder, Migrations.SHIPPED);
    }

    static EObject read(String text, EClass rootClass, String file, @Nullable Path folder, Migrations migrations) {
        ModelReader reader = new ModelReader(file);
        Element element = ElementReader.read(text, file, first -> reader.refuseNewer(first, rootClass));
        migrations.apply(element);
        reader.checkRoot(element, rootClass);
        InputException.throwIfErrors(reader.problems);
        EObject root = reader.build(element, rootClass);
        InputException.throwIfErrors(reader.problems);
        Origin.of(root).setFile(file, folder);
        return root;
    }

    /** A newer format may break any rule of this one, so its version is all that can be reported. */
    private void refuseNewer(Element first, EClass rootClass) {
        String known = rootClass.getEPackage().getNsURI();
        String found = first.name.namespace();
        if (Migrations.family(found).equals(Migrations.family(known))
                && Migrations.version(found) > Migrations.version(known)) {
            refuseNamespace(found, first.line);
            InputException.throwIfErrors(problems);
        }
    }

    private void checkRoot(Element element, EClass rootClass) {
        String namespace = rootClass.getEPackage().getNsURI();
        String found = element.name.namespace();
        if (!Migrations.family(found).equals(Migrations.family(namespace))
                || !element.name.local().equals(rootClass.getName())) {
            report(
                    element.line,
                    "this is not a " + rootClass.getName().toLowerCase(Locale.ROOT) + " file: it starts with <"
                            + element.name.written() + ">" + (found.isEmpty() ? "." : " of " + found + "."),
                    "It must start with <" + ModelWriter.qualifiedName(rootClass) + " xmlns:"
                            + rootClass.getEPackage().getNsPrefix() + "=\"" + namespace + "\">.");
        } else if (!found.equals(namespace)) {
            refuseNamespace(found, element.line);
        }
    }

    private EObject build(Element element, EClass type) {
        EObject object = EcoreUtil.create(type);
        Origin origin = Origin.of(object);
        origin.setLine(element.line);
        element.comments.forEach(comment -> origin.addComment(comment.place(), comment.text()));
        element.attributes.forEach((name, value) -> setAttribute(object, element, name, value));
        element.children.forEach(child -> addChild(object, element, child));
        return object;
    }

    private static <T extends EStructuralFeature> Map<String, T> byName(List<T> features) {
        Map<String, T> named = new LinkedHashMap<>();
        features.stream()
                .filter(feature -> !feature.isTransient())
                .forEach(feature -> named.put(Setting.of(feature).xmlName(), feature));
        return named;
    }

    private void setAttribute(EObject object, Element element, String name, Element.Value value) {
        Map<String, EAttribute> attributes = byName(object.eClass().getEAllAttributes());
        EAttribute attribute = Migrations.named(name, attributes);
        if (attribute == null) {
            String remedy = byName(object.eClass().getEAllContainments()).containsKey(name)
                    ? "Write it as an element inside: <" + name + " .../>."
                    : Spelling.advice(name, attributes.keySet());
            report(value.line(), title(element) + " has no attribute " + Spelling.quote(name) + ".", remedy);
            return;
        }
        if (!name.equals(Setting.of(attribute).xmlName())
                && element.attributes.containsKey(Setting.of(attribute).xmlName())) {
            report(
                    value.line(),
                    Spelling.quote(name) + " is an old name of '"
                            + Setting.of(attribute).xmlName() + "', which is given too.",
                    "Keep one of them.");
        }
        Origin.of(object).setLine(attribute, value.line());
        try {
            Setting.of(attribute).set(object, value.text());
        } catch (IllegalArgumentException unfit) {
            report(
                    value.line(),
                    name + " cannot be " + Spelling.quote(value.text()) + ".",
                    String.valueOf(unfit.getMessage()));
        }
    }

    private void addChild(EObject parent, Element parentElement, Element child) {
        Map<String, EReference> containments = byName(parent.eClass().getEAllContainments());
        String name = child.name.local();
        EReference reference = Migrations.named(name, containments);
        if (reference == null) {
            report(
                    child.line,
                    title(parentElement) + " has no element <" + child.name.written() + ">.",
                    elementAdvice(parent.eClass(), name));
        } else if (!reference.isMany() && parent.eIsSet(reference)) {
            report(
                    child.line,
                    title(parentElement) + " has a second <" + name + ">.",
                    "Keep one of them."
                            + (reference.getEReferenceType().equals(CasePackage.Literals.SHAPE)
                                    ? " Several shapes go inside a lbw:Union."
                                    : ""));
        } else if (isFull(parent, reference)) {
            throw new InputException(
                    Problem.error(
                            new Location(file, child.line),
                            title(parentElement) + " has more than " + MAX_NAMED + " <" + name
                                    + "> elements, which is the limit.",
                            "Use fewer: many values of a parameter go into a study, and many probes along a line into a profile."));
        } else {
            typeOf(child, reference.getEReferenceType())
                    .ifPresent(type -> Settings.add(parent, reference, build(child, type)));
        }
    }

    private static boolean isFull(EObject parent, EReference reference) {
        return !reference.equals(CasePackage.Literals.CASE__BODIES)
                && CasePackage.Literals.NAMED.isSuperTypeOf(reference.getEReferenceType())
                && parent.eGet(reference) instanceof List<?> children
                && children.size() == MAX_NAMED;
    }

    private static String elementAdvice(EClass parent, String name) {
        if (byName(parent.getEAllAttributes()).containsKey(name)) {
            return "Write it as an attribute: " + name + "=\"...\".";
        }
        for (EReference reference : parent.getEAllContainments()) {
            for (EClass type : kindsOf(reference.getEReferenceType())) {
                if (type.getName().equalsIgnoreCase(name) && !type.equals(reference.getEReferenceType())) {
                    return "Write <" + Setting.of(reference).xmlName() + " xsi:type=\""
                            + ModelWriter.qualifiedName(type) + "\" .../>.";
                }
            }
        }
        return Spelling.advice(name, byName(parent.getEAllContainments()).keySet());
    }

    private static List<EClass> kindsOf(EClass base) {
        return Packages.concreteClasses().stream().filter(base::isSuperTypeOf).toList();
    }

    private Optional<EClass> typeOf(Element element, EClass base) {
        Element.Name type = element.type;
        if (type == null && !base.isAbstract()) {
            return Optional.of(base);
        }
        if (type == null || type.namespace().isEmpty()) {
            refuseUnqualified(element, base);
            return Optional.empty();
        }
        return findPackage(type.namespace(), element.line).flatMap(found -> {
            Map<String, EClassifier> classes = new HashMap<>();
            found.getEClassifiers().forEach(kind -> classes.put(kind.getName(), kind));
            if (Migrations.named(type.local(), classes) instanceof EClass named
                    && !named.isAbstract()
                    && base.isSuperTypeOf(named)) {
                return Optional.of(named);
            }
            report(
                    element.line,
                    Spelling.quote(type.written()) + " is not a kind of <" + element.name.local() + ">.",
                    typeAdvice(type.written(), base));
            return Optional.empty();
        });
    }

    private void refuseUnqualified(Element element, EClass base) {
        Element.Name type = element.type;
        if (type == null) {
            report(
                    element.line,
                    "<" + element.name.local() + "> needs an xsi:type that says which kind it is.",
                    typeAdvice("", base));
            return;
        }
        String remedy = kindsOf(base).stream()
                .filter(kind -> kind.getName().equals(type.local()))
                .min(Comparator.comparing(
                        kind -> !ModelWriter.qualifiedName(kind).equals(type.written())))
                .map(kind -> "Write " + ModelWriter.qualifiedName(kind) + ", with xmlns:"
                        + kind.getEPackage().getNsPrefix() + "=\""
                        + kind.getEPackage().getNsURI() + "\" on the first element.")
                .orElseGet(() -> typeAdvice(type.written(), base));
        report(element.line, "the type " + Spelling.quote(type.written()) + " has no declared prefix.", remedy);
    }

    private static String typeAdvice(String written, EClass base) {
        List<String> kinds =
                kindsOf(base).stream().map(ModelWriter::qualifiedName).toList();
        String near = Spelling.nearest(written, kinds)
                .filter(kind -> Spelling.nearest(written.replaceFirst(".*:", ""), List.of(kind.replaceFirst(".*:", "")))
                        .isPresent())
                .orElse("");
        return kinds.isEmpty()
                ? "Install a plugin that provides one."
                : near.isEmpty() ? "Use one of: " + Spelling.list(kinds) + "." : "Did you mean '" + near + "'?";
    }

    private Optional<EPackage> findPackage(String namespace, int line) {
        try {
            Optional<EPackage> found = Packages.find(namespace).or(() -> Migrations.successor(namespace));
            if (found.isEmpty() && refusedNamespaces.add(namespace)) {
                refuseNamespace(namespace, line);
            }
            return found;
        } catch (IllegalStateException broken) {
            report(line, "the plugin for " + namespace + " does not load: " + broken.getMessage(), "Install it again.");
            return Optional.empty();
        }
    }

    private void refuseNamespace(String namespace, int line) {
        List<String> installed = Packages.namespaces();
        String current = installed.stream()
                .filter(other -> Migrations.family(other).equals(Migrations.family(namespace)))
                .findFirst()
                .orElse("");
        if (current.isEmpty()) {
            report(
                    line,
                    "no installed plugin provides " + Spelling.quote(namespace) + ".",
                    "Install the plugin, or correct the namespace. Installed are: " + Spelling.list(installed) + ".");
        } else if (Migrations.version(namespace) > Migrations.version(current)) {
            report(
                    line,
                    "the file is in the format " + namespace + ", which is newer than " + current
                            + ", the one installed.",
                    "Open it with a newer version of Lattice Workbench and its plugins.");
        } else {
            report(
                    line,
                    "the format " + namespace + " cannot be converted to " + current + ", the one installed.",
                    "Change the namespace, and mend what is then reported.");
        }
    }

    private static String title(Element element) {
        return element.type == null ? "<" + element.name.written() + ">" : element.type.written();
    }

    private void report(int line, String cause, String remedy) {
        problems.add(Problem.error(new Location(file, line), cause, remedy));
        if (problems.size() == MAX_PROBLEMS) {
            throw new InputException(problems);
        }
    }
}
