package org.lbw.model.internal.edit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lbw.kernel.Graphs;
import org.lbw.model.Case;
import org.lbw.model.internal.formula.Formulas;
import org.lbw.model.internal.formula.Parameters;
import org.lbw.model.internal.formula.Scope;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.source.Numbers;
import org.lbw.model.problem.InputException;
import org.lbw.model.quantity.Quantity;

/** The value of a formula in words, to show beside it. */
public final class Preview {
    private Preview() {}

    /** Such as "0.02 m/s", "(300, 100)" or "varies with x, t"; empty if there is no formula or it has an error. */
    public static String of(EObject element, EAttribute attribute) {
        return EcoreUtil.getRootContainer(element) instanceof Case root
                ? of(element, attribute, Parameters.partial(root), Scope.EMPTY)
                : "";
    }

    /** The same, with the parameters evaluated once for many attributes, and with the fields and results of the physics. */
    public static String of(EObject element, EAttribute attribute, Parameters parameters, Scope others) {
        Setting setting = Setting.of(attribute);
        if (!setting.isFormula() || !Formulas.isGiven(element, attribute) || setting.isAuto(element)) {
            return "";
        }
        Formulas formulas = Formulas.of(parameters).with(new OutlineScope(parameters, others));
        try {
            if (setting.kind() == Setting.Kind.POINTS) {
                int count = formulas.points(element, attribute).size();
                return count + (count == 1 ? " point" : " points");
            }
            return describe(formulas.evaluate(element, attribute), setting);
        } catch (InputException faulty) {
            return "";
        }
    }

    private static String describe(Quantity value, Setting setting) {
        if (!value.isConstant()) {
            return Graphs.symbols(value.components()).stream()
                    .map(symbol -> ((OutlineScope.Mark) symbol).name())
                    .sorted()
                    .collect(Collectors.joining(", ", "varies with ", ""));
        }
        if (setting.unit().equals(Optional.of("rad")) && !value.isVector()) {
            return Numbers.brief(Math.toDegrees(value.number())) + "°";
        }
        String numbers = Arrays.stream(value.numbers()).mapToObj(Numbers::brief).collect(Collectors.joining(", "));
        return (value.components().size() > 1 ? "(" + numbers + ")" : numbers)
                + (value.dimension().isNone()
                        ? ""
                        : " " + setting.unit().orElse(value.dimension().unit()));
    }
}
