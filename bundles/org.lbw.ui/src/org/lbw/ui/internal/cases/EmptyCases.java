package org.lbw.ui.internal.cases;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.lbw.model.Case;
import org.lbw.model.CaseFactory;
import org.lbw.model.CasePackage;
import org.lbw.model.file.CaseFiles;
import org.lbw.model.internal.edit.Catalog;
import org.lbw.model.internal.edit.NewElements;
import org.lbw.model.internal.settings.Settings;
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

    /** Periodic along both axes, since a closed face would need a condition that only the physics can name. */
    static Case create(EClass physics) {
        Case root = NewElements.createCase(physics);
        if (root.getPhysics().getFirst().getConditions().isEmpty()
                && root.getDomain().getPeriodic().isEmpty()) {
            root.getDomain().getPeriodic().addAll(List.of("x", "y"));
        }
        return root;
    }
}
