package org.lbw.model.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lbw.model.testing.Cases.DOMAIN;
import static org.lbw.model.testing.Cases.PHYSICS;
import static org.lbw.model.testing.Cases.parameter;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.kernel.Expr;
import org.lbw.model.Body;
import org.lbw.model.Case;
import org.lbw.model.CasePackage;
import org.lbw.model.Named;
import org.lbw.model.Shape;
import org.lbw.model.UnitSystem;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.internal.formula.Scope;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.validation.Validator;
import org.lbw.model.problem.Problem;
import org.lbw.model.quantity.Dependency;
import org.lbw.model.quantity.Dimension;
import org.lbw.model.quantity.Quantity;
import org.lbw.model.testing.Cases;

class EditingTest {
    @Test
    void everyClassAndFeatureHasHelp() {
        for (EClassifier type : CasePackage.eINSTANCE.getEClassifiers()) {
            assertThat(Settings.help(type)).as(type.getName()).endsWith(".");
            if (type instanceof EClass withFeatures) {
                assertThat(withFeatures.getEStructuralFeatures())
                        .allMatch(feature -> Settings.help(feature).endsWith("."));
            }
        }
        assertThat(Settings.label(CasePackage.Literals.DOMAIN__CELL_SIZE)).isEqualTo("Cell size");
    }

    @Test
    void aPhysicsOffersOnlyItsOwnConditions() {
        assertThat(Catalog.children(EcoreUtil.create(Cases.HEAT)))
                .extracting(Catalog.Child::type)
                .containsExactly(Cases.FIXED);
        assertThat(Catalog.children(EcoreUtil.create(Cases.LIGHT)))
                .extracting(Catalog.Child::type)
                .containsExactly(Cases.FIXED, Cases.MIRROR);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(30, 10)[mm]", "(3, 2, 1)"})
    void newElementsAreValidOnceTheirFileIsChosen(String size) {
        Case root = Cases.si("<domain cellSize=\"0.1\" size=\"" + size + "\"/>", PHYSICS);
        for (EClass shape : Catalog.types(root, CasePackage.Literals.BODY__SHAPE)) {
            Body body = (Body) NewElements.create(root, CasePackage.Literals.BODY);
            root.getBodies().add(body);
            body.setShape((Shape) NewElements.create(body, shape));
        }
        for (EObject parent :
                List.of(root, root.getPhysics().getFirst(), root.getPhysics().getFirst())) {
            Catalog.children(parent).stream()
                    .filter(child -> child.type().getEPackage().equals(CasePackage.eINSTANCE)
                            || child.type().equals(Cases.FIXED))
                    .filter(child -> child.feature().isMany() || !parent.eIsSet(child.feature()))
                    .forEach(child -> Settings.add(parent, child.feature(), NewElements.create(parent, child.type())));
        }
        assertThat(Validator.validate(root))
                .extracting(Problem::cause)
                .containsExactly(
                        "the table 'table' has no 'file'.",
                        "the mesh has no 'file'.",
                        "the image has no 'file'.",
                        "the voxels has no 'file'.");
        assertThat(Validator.validate(NewElements.createCase(Cases.HEAT, 2, UnitSystem.LATTICE)))
                .isEmpty();
    }

    @Test
    void findsTheFilesThatACaseUses() {
        Case root = Cases.lattice(
                "<body name=\"b\"><shape xsi:type=\"lbw:Transform\"><shape xsi:type=\"lbw:Mesh\" file=\"a b.stl\"/></shape></body>");
        assertThat(Settings.files(root)).extracting(Settings.FileUse::path).containsExactly("a b.stl");
    }

    @Test
    void previewsValues() {
        EObject heat = Cases.si(
                        DOMAIN,
                        "<physics xsi:type=\"heat:Heat\" name=\"h\" diffusivity=\"1.5[mm^2/s]\" drift=\"(y*t, 0)\" start=\"oops\"/>")
                .getPhysics()
                .getFirst();
        assertThat(Preview.of(heat, Cases.DIFFUSIVITY)).isEqualTo("1.5e-6 m^2/s");
        assertThat(Preview.of(heat, Cases.DRIFT)).isEqualTo("varies with t, y");
        assertThat(Preview.of(heat, Cases.START)).isEmpty();
    }

    @Test
    void completesWhatTheSettingAllows() {
        EObject heat = Cases.lattice(parameter("vmax", "1"), DOMAIN, PHYSICS)
                .getPhysics()
                .getFirst();
        Scope fields = Scope.of(
                Map.of("velocity", Quantity.vector(List.of(Expr.ONE, Expr.ONE), Dimension.NONE, Dependency.FIELDS)));
        assertThat(Completion.propose(heat, Cases.DRIFT, "2*v + 1", 3, fields))
                .extracting(Completion.Proposal::text)
                .containsExactly("vmax", "velocity", "velocity_x", "velocity_y", "viscosity(");
        assertThat(Completion.propose(heat, Cases.START, "2*v", 3, fields))
                .containsExactly(
                        new Completion.Proposal("vmax", "Parameter", 2),
                        new Completion.Proposal("viscosity(", "viscosity(material), in m^2/s", 2));
        assertThat(Completion.propose(heat, CasePackage.Literals.CONDITION__ON, "ymin y", 6, fields))
                .extracting(Completion.Proposal::text)
                .containsExactly("ymax");
    }

    @Test
    void usesFollowARenaming() {
        Case root = Cases.lattice(
                parameter("m", "(1, 2)"),
                parameter("m2", "m_x*2[m] + mag(m)"),
                "<body name=\"m\"/>",
                "<physics xsi:type=\"heat:Heat\" name=\"h\" start=\"inside(m)*m2*h.value\"><condition xsi:type=\"heat:Fixed\" on=\"ymin m\"/></physics>",
                "<variant><set name=\"m\"/><set name=\"h.start\"/></variant>");
        Map.<Named, String>of(
                        root.getParameters().getFirst(),
                        "at",
                        root.getBodies().getFirst(),
                        "rod",
                        root.getPhysics().getFirst(),
                        "warm")
                .forEach((named, name) -> Renaming.rename(named, name)
                        .forEach(fix -> Setting.of(fix.attribute()).set(fix.element(), fix.text())));
        assertThat(CaseFiles.text(root))
                .contains(
                        "at_x*2[m] + mag(at)",
                        "inside(rod)*m2*warm.value",
                        "on=\"ymin rod\"",
                        "<set name=\"at\"/>",
                        "<set name=\"warm.start\"/>");
    }
}
