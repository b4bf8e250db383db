package org.lbw.ui.internal.cases;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.lbw.model.Case;
import org.lbw.model.CaseFactory;
import org.lbw.model.CasePackage;
import org.lbw.model.Physics;
import org.lbw.model.internal.edit.Catalog;
import org.lbw.model.internal.edit.NewElements;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.internal.settings.Settings;
import org.lbw.runs.internal.plan.Check;
import org.lbw.runs.internal.plan.RunOptions;
import org.lbw.ui.internal.welcome.Template;

/** For each installed physics, the smallest case that runs. */
public final class EmptyCases {
    private EmptyCases() {}

    public static List<Template> templates() {
        return Catalog.types(CaseFactory.eINSTANCE.createCase(), CasePackage.Literals.CASE__PHYSICS).stream()
                .map(physics -> new Template(
                        "case",
                        "Empty case",
                        Settings.label(physics),
                        Settings.help(physics),
                        null,
                        file -> CaseFiles.save(create(physics), file)))
                .toList();
    }

    /** In two dimensions, unless the physics accepts only one or three. */
    static Case create(EClass physics) {
        return IntStream.of(2, 1, 3)
                .mapToObj(dimensions -> create(physics, dimensions))
                .filter(root -> Check.of(root, RunOptions.defaults()).plan().isPresent())
                .findFirst()
                .orElseGet(() -> create(physics, 2));
    }

    /** Periodic along all axes, since a closed face would need a condition that only the physics can name. */
    private static Case create(EClass physics, int dimensions) {
        Case root = NewElements.createCase(physics);
        if (dimensions != 2) {
            // The physics is made again, since its starting values depend on the domain.
            root.getDomain().setSize(dimensions == 1 ? "200" : "(48, 48, 48)");
            root.getPhysics().clear();
            root.getPhysics().add((Physics) NewElements.create(root, physics));
        }
        if (root.getPhysics().getFirst().getConditions().isEmpty()
                && root.getDomain().getPeriodic().isEmpty()) {
            root.getDomain().getPeriodic().addAll(List.of("x", "y", "z").subList(0, dimensions));
        }
        return root;
    }
}
