package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts outside the project rely on these names of examples, parameters, results and fields, and on the defaults. */
class ContractTest extends ShellTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
        wind-tunnel      | N=100 U=0.1 nu=0.02                 | drag lift strouhal density velocity pressure vorticity
        box              | N=192                               | mass
        cavity           | Re=100 N=128                        | velocity
        channel          | N=32                                | pressure_drop
        couette          | N=32 U=0.05                         | velocity
        sound-wave       | N=128 gamma_b=0 gamma_s=0           | sound_speed bulk_viscosity
        shear-wave       | N=64 gamma_s=0                      | viscosity
        cylinder         | Re=20 N=40                          | drag_coefficient pressure_difference strouhal
        sphere-array     | fraction=0.125 N=48                 | drag_factor permeability
        taylor-green     | Re=1600 N=128                       | kinetic_energy
        thermal-noise    | kT=1e-5 N=16                        | velocity
        wing             | ''                                  | velocity
        rock             | ''                                  | permeability
        thermal-sound    | N=256 theta=0.5                     | sound_speed density velocity temperature pressure
        shock-tube       | N=800 n_right=0.5 theta=0.5         | density
        coexistence      | T=0.8                               | liquid_density gas_density density velocity pressure chemical_potential
        droplet          | T=0.7 R=20                          | spurious_speed
        quench           | T=0.8 N=256                         | mass
        binary-drop      | R=20 A=0.01 B=0.01 kappa=0.045      | surface_tension order_parameter density velocity chemical_potential
        contact-angle    | angle=60                            | contact_angle
        spinodal         | N=256                               | domain_size
        sheared-drop     | Ca=0.1                              | deformation
        domain-wall      | A=-0.0125 B=0.0125 kappa=0.1        | magnetisation
        shrinking-domain | R=32 kappa=0.1                      | magnetisation
        magnet-noise     | T=0.001                             | magnetisation
        ising            | T=1 N=16                            | abs_magnetisation susceptibility binder_cumulant
        gaussian-blob    | N=128 D=0.05 U=0.05                 | value
        capacitor        | eps_ratio=4                         | potential electric_field
        coaxial          | N=128                               | capacitance
        coffee           | ''                                  | mixing_index
        heated-cavity    | Ra=100000 N=128                     | nusselt
        electro-osmosis  | N=64                                | velocity potential
        wave-packet      | sigma=20 k=0.025 duration=800       | width probability phase
        tunnelling       | height=1.25                         | transmission
        ground-state     | a=8                                 | energy
        double-slit      | ''                                  | probability
        madelung         | a=12 shift=1                        | probability
        """)
    void anExampleKeepsItsNames(String example, String defaults, String outputs) {
        String overview = lbw("check example:" + example).succeeds().out().replace(" = ", "=");
        assertThat(overview.split("[\\s,]+"))
                .contains((outputs + " " + defaults).strip().split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "thermal-noise, N=6, velocity_z",
        "thermal-sound, N=64, temperature",
        "coexistence, N=64, chemical_potential",
        "sheared-drop, R=6, order_parameter",
        "ising, N=8, magnetisation",
        "gaussian-blob, N=32, value",
        "electro-osmosis, N=16, electric_field_y",
        "ground-state, a=4, psi_re",
        "wave-packet, duration=100, psi_im"
    })
    void everyPhysicsResumesBitForBit(String example, String setting, String column) throws IOException {
        String run = "run example:" + example + " --set " + setting + " --set output.seriesEvery=4";
        lbw(run + " --steps 15 --out whole").succeeds();
        lbw(run + " --steps 7 --out parts --threads 1").succeeds();
        lbw("resume parts --steps 15").succeeds();
        lbw("export whole whole.csv").succeeds();
        lbw("export parts parts.csv").succeeds();
        assertThat(shell.table("whole.csv")).containsKeys("x", "solid", column);
        assertThat(shell.read("parts.csv")).isEqualTo(shell.read("whole.csv"));
        assertThat(shell.read("parts/series.csv")).isEqualTo(shell.read("whole/series.csv"));
        assertThat(shell.summary("parts").get("results"))
                .isEqualTo(shell.summary("whole").get("results"));
    }
}
