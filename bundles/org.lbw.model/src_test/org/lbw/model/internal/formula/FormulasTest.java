package org.lbw.model.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lbw.model.testing.Cases.DOMAIN;
import static org.lbw.model.testing.Cases.PHYSICS;
import static org.lbw.model.testing.Cases.parameter;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Symbol;
import org.lbw.model.Case;
import org.lbw.model.problem.InputException;
import org.lbw.model.quantity.Dependency;
import org.lbw.model.quantity.Dimension;
import org.lbw.model.quantity.Quantity;
import org.lbw.model.testing.Cases;

class FormulasTest {
    private record Mark(String name) implements Symbol {}

    private static final Map<String, Double> VALUES =
            Map.of("x", 3.0, "t", 2.0, "u", 0.3, "v", 0.4, "p", 5.0, "U", 7.0);
    private static final Scope SCOPE = Scope.of(Map.of(
            "x", Quantity.scalar(mark("x"), Dimension.LENGTH, Dependency.SPACE),
            "t", Quantity.scalar(mark("t"), Dimension.TIME, Dependency.TIME),
            "velocity", Quantity.vector(List.of(mark("u"), mark("v")), Dimension.of("m/s"), Dependency.FIELDS),
            "flow.pressure", Quantity.scalar(mark("p"), Dimension.of("Pa"), Dependency.FIELDS),
            "gas.pressure", Quantity.scalar(mark("p"), Dimension.of("Pa"), Dependency.FIELDS)));

    private final Formulas lattice =
            formulas(Cases.lattice(parameter("N", "10"), parameter("centre", "(1, 2)"), DOMAIN));
    private final Formulas si =
            formulas(Cases.si(parameter("H", "2[cm]"), parameter("U", "0.5[m/s]"), parameter("Re", "100"), DOMAIN));

    private static Expr mark(String name) {
        return Expr.of(new Mark(name));
    }

    private static Formulas formulas(Case root) {
        return Formulas.of(Parameters.of(root)).with(SCOPE);
    }

    private static double value(Expr expr) {
        return Graphs.evaluate(expr, symbol -> Objects.requireNonNull(VALUES.get(((Mark) symbol).name())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2*3 - 4/8 | 6.5
            8/4/2 | 1
            -2^2 | -4
            2^3^2 | 512
            2**-1 | 0.5
            (-x)^3 + x^-2*9 | -26
            −1.5e+1 + .5 | -14.5
            1 < x < 2 | 0
            1 < x <= 3 and not t == 3 | 1
            x >= 4 or t != 2 | 0
            5 and 7 | 1
            if(x > t, N, 1/0) | 10
            mod(-1, x) + sign(-x) | 1
            min(x, t, 9) + max(x, t) + clamp(N, 0, 1) | 6
            round(2.5) + ceil(1.1) + floor(-0.5) | 4
            mag(velocity) + hypot(3, 4) | 5.5
            dot(2*velocity, centre) + centre_y + velocity_x | 4.5
            cross((1, 0), centre) | 2
            sin(30[deg]) + 50[%] | 1
            asin(0.5)*6/pi + acos(0.5)*3/pi + atan(1)*4/pi | 3
            cbrt(-x*9) + sqrt(16) + log10(1000) | 4
            cosh(t)^2 - sinh(t)^2 + tan(pi/4) + atanh(tanh(0.5)) | 2.5
            erf(-0.5) | -0.5204998778
            ramp(0.5) + ramp(t) + ramp(-t) | 1.5
            flow.pressure | 5
            """)
    void followsMathematics(String formula, double expected) {
        assertThat(value(lattice.evaluate(formula).expr()))
                .isCloseTo(expected, within(formula.contains("erf") ? 1.5e-7 : 1e-13));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,5 | not a decimal mark
            1.000,5 | not a decimal mark
            sin(0,5) | decimals with a point
            2N | at character 2: 'N' is not expected
            10 mm | as in 10[mm]
            (1 + 2 | never closed
            1 + | the formula ends
            x = 1 | ==
            n | Did you mean 'N'?
            velocty_x | Did you mean 'velocity_x'?
            sqr(2) | Did you mean 'sqrt'?
            pressure | flow.pressure, gas.pressure
            velocity_z | 2 components
            velocity*velocity | dot(a, b)
            velocity + 1 | same number of components
            1[mm] | lattice units
            1/0 | infinite
            1e999 | too large
            """)
    void explainsFaults(String formula, String explanation) {
        assertThatThrownBy(() -> lattice.evaluate(formula))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(explanation);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            U*H/Re | m^2/s
            4*U*x*(H - x)/H^2 | m/s
            sqrt(flow.pressure/1000[kg/m^3]) | m/s
            flow.pressure - 100 | Pa
            0.5*mag(velocity)^2 | m^2/s^2
            (U, 0) | m/s
            (1, 2)[mm] | m
            U*sin(2*pi*t/5)*cos(30[deg]) | m/s
            if(x > H, U, 0) | m/s
            x/H | 1
            """)
    void derivesDimensions(String formula, String unit) {
        assertThat(si.evaluate(formula).dimension().unit()).isEqualTo(unit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"H + U", "H + 1", "sin(H)", "2^H", "H^t", "x > U", "(H, U)", "flow.pressure + velocity_x"})
    void refusesDimensionsThatDisagree(String formula) {
        assertThatThrownBy(() -> si.evaluate(formula))
                .isInstanceOf(InputException.class)
                .hasMessageMatching("(?s).*(do not agree|needs a pure number).*");
    }

    private static Quantity setting(EAttribute attribute, String formula) {
        Case root = Cases.si(
                "<parameter name=\"U\" value=\"0.5\" steerable=\"true\"/>", parameter("W", "2*U"), DOMAIN, PHYSICS);
        root.getPhysics().getFirst().eSet(attribute, formula);
        return formulas(root)
                .steered((name, _) -> mark(name))
                .evaluate(root.getPhysics().getFirst(), attribute);
    }

    @Test
    void aFormulaWithoutUnitsIsTakenInSi() {
        assertThat(setting(Cases.DRIFT, "(sin(x), x)").dimension().unit()).isEqualTo("m/s");
        assertThat(setting(Cases.DIFFUSIVITY, "2[mm^2/s]").number()).isEqualTo(2e-6);
        assertThatThrownBy(() -> setting(Cases.DIFFUSIVITY, "2[mm/s]"))
                .hasMessageStartingWith("a.lbm:5: diffusivity=\"2[mm/s]\": its unit is m/s, but m^2/s is needed.");
    }

    @Test
    void steerableParametersStaySymbolsOnlyWhereAllowed() {
        assertThat(value(setting(Cases.DIFFUSIVITY, "W").expr())).isEqualTo(14);
        assertThat(setting(Cases.START, "W").number()).isEqualTo(1);
        assertThatThrownBy(() -> setting(Cases.DIFFUSIVITY, "U - 1")).hasMessageContaining("-0.5, but must be above 0");
    }

    @Test
    void settingsLimitSizeAndDependencies() {
        assertThat(setting(Cases.DRIFT, "0").numbers()).containsExactly(0, 0);
        assertThat(setting(Cases.DRIFT, "(1, 2, 0)").numbers()).containsExactly(1, 2);
        assertThatThrownBy(() -> setting(Cases.DRIFT, "(0, 5, 1)")).hasMessageContaining("the case is 2D");
        assertThatThrownBy(() -> setting(Cases.DRIFT, "0.1")).hasMessageContaining("Write (x, y)");
        assertThatThrownBy(() -> setting(Cases.START, "(0,5)")).hasMessageContaining("decimals with a point");
        assertThatThrownBy(() -> setting(Cases.START, "t")).hasMessageContaining("cannot depend on time");
        assertThatThrownBy(() -> setting(Cases.START, "velocity_x")).hasMessageContaining("cannot depend on fields");
    }

    @Test
    void eachUseOfNoiseHasItsOwnStreamAndGaussIsNormal() {
        Case root =
                Cases.lattice(DOMAIN, "<physics xsi:type=\"heat:Heat\" name=\"heat\" start=\"gauss() + gauss()\"/>");
        Scope noisy = new Scope() {
            @Override
            public Optional<Quantity> find(String name) {
                return Optional.empty();
            }

            @Override
            public Collection<String> names() {
                return List.of();
            }

            @Override
            public Optional<Expr> noise(String stream, boolean frozen) {
                return Optional.of(mark(stream)).filter(_ -> frozen);
            }
        };
        Expr sum = formulas(root).with(noisy).scalar(root.getPhysics().getFirst(), Cases.START);
        assertThat(Graphs.symbols(sum)).hasSize(4);
        Random random = new Random(1);
        double variance = DoubleStream.generate(() -> Graphs.evaluate(sum.squared(), _ -> random.nextDouble()))
                .limit(3000)
                .average()
                .orElseThrow();
        assertThat(variance).isCloseTo(2, within(0.2));
    }

    @Test
    void limitsLengthAndNesting() {
        assertThat(lattice.evaluate("1" + "+1".repeat(9000)).number()).isEqualTo(9001);
        assertThat(lattice.evaluate("(".repeat(60) + "1" + ")".repeat(60)).number())
                .isEqualTo(1);
        assertThatThrownBy(() -> lattice.evaluate("1+".repeat(20_000))).hasMessageContaining("the limit is 20000");
        for (String opener : List.of("(", "-", "2^", "not ", "sin(")) {
            assertThatThrownBy(() -> lattice.evaluate(opener.repeat(3000) + "1"))
                    .hasMessageContaining("nested more than 64");
        }
    }

    @Test
    void randomTextGivesAValueOrAnExplanation() {
        String[] words =
                "0;1;2.5;1e308;x;t;H;U;velocity;velocity_y;(1,2);(1,2,3);(;(;););,;,;+;-;*;/;^;<;==; and ;not ;[mm];[m^;];[deg];[T];if(;min(;dot(;cross(;mag(;sqrt(;inside(;noise(;mod(;.;é; "
                        .split(";", -1);
        Random random = new Random(2);
        int values = 0;
        for (int i = 0; i < 10_000; i++) {
            String formula = random.ints(1 + random.nextInt(8), 0, words.length)
                    .mapToObj(word -> words[word])
                    .collect(Collectors.joining());
            try {
                values += si.evaluate(formula).components().isEmpty() ? 0 : 1;
            } catch (InputException refused) {
                assertThat(refused.problems().getFirst().remedy()).isNotBlank();
            }
        }
        assertThat(values).isGreaterThan(300);
    }
}
