package org.lbw.physics.coupled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lbw.physics.coupled.Exact.file;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.kernel.Precision;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

/** Cases in kelvins and atmospheres, with gravity, mirrors and periodic faces, have the right values and no warning. */
class UsersCasesTest {
    @ParameterizedTest
    @EnumSource(Precision.class)
    void aUniformTemperatureStaysUniform(Precision precision) {
        assertThat(file("warm-cavity").in(precision).forSteps(600).run().field("value"))
                .containsOnly(293);
        Ending duct = file("kelvin-uniform")
                .with("U=10[mm/s]; flow.collision=BGK; flow.incompressible=false")
                .in(precision)
                .forSteps(600)
                .run();
        assertThat(duct.result("Tmax")).isEqualTo(duct.result("Tmin")).isCloseTo(293.15, within(1e-5));
    }

    @Test
    void aWarmPostHeatsTheWaterAlikeAtAnyZero() {
        Trial post = file("kelvin-heated").with("flow.collision=BGK; flow.incompressible=false");
        Exact kelvins = Exact.of(post.forSteps(20_000)).near("Tout", 293.15 + 5.5, 0.1);
        kelvins.has("xmax_flux", -kelvins.result("xmin_flux") - kelvins.result("post_flux"), 1e-4);
        assertThat(post.forSteps(2000).run().result("Tout") - 293.15)
                .isCloseTo(post.with("T0=0[K]").forSteps(2000).run().result("Tout"), within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aHeatedCavityInKelvinsHasItsNusseltNumber(boolean incompressible) {
        Exact.of(file("heated-cavity-kelvin").with("N=32; air.incompressible=" + incompressible))
                .has("nusselt", 2.243, 0.007);
    }

    @Test
    void floatLosesNoSmallIncrement() {
        Exact.of(file("float-kelvin").with("domain.size=(0.2[mm], 0.2[mm])")).has("rise", 0.1, 1e-6);
        Exact.of(file("float-offset").with("flow.initialPressure=0.01; H=16")).has("ratio", 1, 0.006);
    }

    @Test
    void theLevelAtAnOutletDoesNotChangeThePressureDrop() {
        Trial tube = file("outlet-pressure").forSteps(1200);
        double drop = Exact.of(tube).has("pressure_drop", 1.119, 0.02).result("pressure_drop");
        Exact.of(tube.with("p0=1[atm]").in(Precision.FLOAT)).has("pressure_drop", drop, 1e-5);
    }

    @Test
    void gravityNeitherCompressesNorStirsNorUpsetsAnOutlet() {
        Exact.of(file("hydrostatic").with("p0=1[atm]; step=1e-3").forSteps(200))
                .has("p_ratio", 1, 1e-12)
                .has("buoyancy_ratio", 1, 0.02)
                .near("umax", 0, 1e-15);
        Exact.of(file("still-water").with("nul=0.01").forSteps(200))
                .near("umax", 0, 1e-15)
                .has("rho_min", 1000, 1e-15)
                .has("rho_max", 1000, 1e-15);
        Exact.of(file("gravity-outflow")).has("pressure_drop", 0.12, 0.008);
    }

    @Test
    void aBodyOnAPeriodicFaceIsOneInTheMiddle() {
        Exact.of(file("periodic-torque").forSteps(1000)).near("torque", 0, 1e-10);
        Trial spin = file("periodic-spin").forSteps(1000);
        Exact middle = Exact.of(spin);
        Exact.of(spin.with("c=0"))
                .has("torque", middle.result("torque"), 1e-9)
                .has("umax", middle.result("umax"), 1e-9);
    }

    @Test
    void aMirrorBearsNoDragAndHasNoVorticity() {
        Exact.of(file("symmetry-balance")).has("drag_ratio", 1, 1e-6).near("mirror_ratio", 0, 1e-12);
        Exact.of(file("wall-shear"))
                .has("vorticity_wall_ratio", 1, 3e-6)
                .has("vorticity_first_cell", 1, 3e-6)
                .has("vorticity_by_mirror", 1, 3e-6);
    }

    @Test
    void forcesAndFluxesReadTheRightVelocityAndValue() {
        Exact plug = Exact.of(file("porous-plug")).has("darcy_ratio", 1, 1e-10).has("u_in_plug", 1, 1e-10);
        assertThat(plug.result("permeability")).isNaN();
        assertThat(plug.end().reason("permeability")).contains("porous zone");
        Exact.of(file("inertial")).has("speed_ratio", 1, 2e-12);
        Exact.of(file("robin")).has("q_ratio", 1, 1e-12);
    }

    /** What is left is the error of adding up a plug and a parabola over 28 cells. */
    @Test
    void interpolatedWallsLoseNoFlow() {
        Exact.of(file("leaky-tube").forSteps(3000))
                .has("Q_first", Math.PI * 9 * 0.005, 0.003)
                .has("Q_last", Math.PI * 9 * 0.005, 0.012);
    }

    @Test
    void throughflowMeasuresTheSampleAndWhatLeaves() {
        Exact rock = Exact.of(file("padded-rock")).has("permeability", 0.0517, 0.002);
        rock.has("permeability", rock.result("k_of_the_sample"), 1e-4);
        Exact duct = Exact.of(file("body-inlet").forSteps(5000));
        duct.has("flow_rate", duct.result("Qout"), 1e-12);
        assertThat(duct.end().reason("pressure_drop")).contains("Solids cover an end");
        assertThatThrownBy(file("sealed-rock")::run).hasMessageContaining("no path along x");
    }

    @Test
    void anInflowIsJudgedInTheOpenCellsOnly() {
        assertThat(file("false-mach").problems()).isEmpty();
    }

    /** The manual gives these figures. */
    @Test
    void anOutflowReturnsSoundAndALargeMagicSpoilsAnInertialInflow() {
        Exact.of(file("outflow-echo")).near("back", 0.92, 0.005);
        Exact.of(file("kovasznay")).near("err", 0.031, 0.0005);
        Exact.of(file("kovasznay").with("flow.magic=0.01")).near("err", 0.0011, 0.00005);
    }
}
