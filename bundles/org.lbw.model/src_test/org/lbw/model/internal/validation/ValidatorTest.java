package org.lbw.model.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lbw.model.testing.Cases.DOMAIN;
import static org.lbw.model.testing.Cases.PHYSICS;
import static org.lbw.model.testing.Cases.parameter;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.model.Case;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.problem.Problem;
import org.lbw.model.problem.QuickFix;
import org.lbw.model.testing.Cases;

class ValidatorTest {
    private static final String ZONE =
            "<body name=\"zone\" solid=\"false\"><shape xsi:type=\"lbw:Box\" from=\"0\" to=\"(N, 2)\"/></body>";

    private static Case with(String line) {
        return Cases.lattice(parameter("N", "10") + "<domain size=\"(30, N)\" periodic=\"x\"/>" + ZONE + PHYSICS, line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <parameter name="a"/> | has no 'value'
            <parameter name="N" value="1"/> | taken by the parameter 'N' on line 2
            <parameter name="2 a" value="1"/> | cannot be a name
            <parameter name="pi" value="3"/> | a meaning of its own
            <parameter name="a" value="x"/> | cannot depend on position
            <parameter name="a" value="(1, 2)" steerable="true"/> | cannot be steerable
            <parameter name="a" value="5" max="4"/> | warning: a is 5, above its max of 4
            <parameter name="a" value="0,5"/><stop steps="a"/> | not a decimal mark
            <body name="b"/> | has no <shape>
            <body name="b"><shape xsi:type="lbw:Sphere" centre="0" radius="-N"/></body> | -10, but must be above 0
            <body name="b"><shape xsi:type="lbw:Polygon" points="(0, 0) (1, 1)"/></body> | needs 3 points
            <body name="b"><shape xsi:type="lbw:Plate" from="0" to="(0, 0)"/></body> | the same point
            <body name="b"><shape xsi:type="lbw:Aerofoil" at="0" chord="5" naca="12"/></body> | four digits
            <body name="b"><shape xsi:type="lbw:Aerofoil" at="0" chord="5" angle="8"/></body> | 8[deg]
            <physics xsi:type="heat:Heat" name="h" start="inside(zoen)"/> | Did you mean 'zone'?
            <physics xsi:type="heat:Heat" name="h" drift="(other.value, "/> | the formula ends
            <physics xsi:type="heat:Heat" name="h"><condition xsi:type="heat:Fixed" on="ymn"/></physics> | Did you mean 'ymin'?
            <physics xsi:type="heat:Heat" name="h"><condition xsi:type="heat:Fixed" on="xmin"/></physics> | periodic along x
            <physics xsi:type="heat:Heat" name="h"><condition xsi:type="heat:Fixed" on="zmin"/></physics> | the case is 2D
            <physics xsi:type="heat:Heat" name="h"><condition xsi:type="heat:Fixed" on="zone"/></physics> | has no surface
            <physics xsi:type="heat:Heat" name="h"><condition xsi:type="heat:Mirror" on="ymin"/></physics> | Use one of: heat:Fixed.
            <measure xsi:type="lbw:Derived" name="d" value="drag" unit="mm"/> | lattice units
            <expectation result="drag" reference="1"/> | no tolerance
            <expectation result="drag"/> | could never fail
            <variant name="v"><set name="n" value="1"/></variant> | Did you mean 'N'?
            """)
    void reportsEachFaultOnce(String line, String message) {
        assertThat(Validator.validate(with(line)))
                .singleElement()
                .asString()
                .startsWith("a.lbm:3: ")
                .contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<parameter name=\"a\" value=\"2*n\"/>",
                "<parameter name=\"a b\" value=\"1\"/>",
                "<stop steps=\"N*sqr(4)\"/>",
                "<stop time=\"0,5\"/>",
                "<physics xsi:type=\"heat:Heat\" name=\"h\"><condition xsi:type=\"heat:Fixed\" on=\"ymin\"/><condition xsi:type=\"heat:Fixed\" on=\"ymax ymin\"/></physics>"
            })
    void quickFixesMend(String line) {
        Case root = with(line);
        QuickFix fix = Validator.validate(root).getFirst().fixes().getFirst();
        Setting.of(fix.attribute()).set(fix.element(), fix.text());
        assertThat(Validator.validate(root)).isEmpty();
    }

    @Test
    void aCaseNeedsADomainAndAPhysics() {
        assertThat(Validator.validate(Cases.lattice()))
                .extracting(Problem::cause)
                .containsExactly("the case has no <domain>.", "the case has no <physics>.");
        assertThat(Validator.validate(Cases.lattice(DOMAIN, PHYSICS))).isEmpty();
    }
}
