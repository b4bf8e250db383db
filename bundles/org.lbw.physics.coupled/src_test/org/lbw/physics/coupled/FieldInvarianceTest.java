package org.lbw.physics.coupled;

import static org.junit.jupiter.api.Assertions.assertAll;

import java.util.Map;
import org.lbw.runs.kit.Invariance;

/** Diffusion, electrostatics, the magnet, the thermal gas and quantum mechanics. */
class FieldInvarianceTest {
    private static final String ROD = """
            <body name="rod">
              <shape xsi:type="lbw:Sphere" centre="$point($random(8, 10), $random(7, 9))" radius="$random(2.5, 3.5)[m]"/>
            </body>
            """;
    private static final String ROD_ON_THE_AXIS = """
            <body name="rod"><shape xsi:type="lbw:Sphere" centre="$point($random(8, 10), 8)" radius="$random(2.5, 3.5)[m]"/></body>
            """;
    private static final double HBAR = 6.62607015e-34 / (2 * Math.PI);

    @Seeded
    void diffusionWithDriftAndExchange(long seed) {
        Invariance heat = Invariance.of(seed, "18p 16", 80, ROD + """
                <parameter name="T0" value="0[K]"/>
                <physics xsi:type="diffusion:Diffusion" name="heat" unit="K" initialValue="T0"
                    diffusivity="(0.1 + 0.04*cos(2*pi*$x/18))[m^2/s]" velocity="$vector($random(0.01, 0.04), 0)[m/s]"
                    source="0.002[1/s]*(T0 - value)">
                  <condition xsi:type="diffusion:FixedValue" on="rod" value="T0 + 10[K]"/>
                  <condition xsi:type="diffusion:FixedFlux" on="$ymin" flux="0.01[m/s]*(T0 + 5[K] - value)"/>
                  <condition xsi:type="diffusion:FixedValue" on="$ymax" value="T0 + 2[K]*sin(2*pi*$x/18)"/>
                </physics>
                <field name="rise" value="value - T0"/>
                <measure xsi:type="lbw:Aggregate" name="mean_rise" value="rise"/>
                """);
        assertAll(
                heat::checkShifted,
                heat::checkMirrored,
                heat::checkAxesSwapped,
                heat::checkInSi,
                () -> heat.ignoring("value", "total").checkIndependentOf("T0=293.15"),
                () -> heat.ignoring("value", "total").within(1e-3).checkInFloat("T0=293.15"),
                () -> heat.within(0.02).checkHalfTheTimeStep());
    }

    @Seeded
    void diffusionFromAHeatedBall(long seed) {
        Invariance heat = Invariance.of(seed, "12p 10 9p", 1500, """
                <body name="ball"><shape xsi:type="lbw:Sphere" centre="$point($random(5, 7), 5, 4.4)" radius="$random(2.4, 3)[m]"/></body>
                <physics xsi:type="diffusion:Diffusion" name="heat" unit="K" diffusivity="0.2[m^2/s]">
                  <condition xsi:type="diffusion:FixedFlux" on="ball" flux="0.1[K*m/s]"/>
                  <condition xsi:type="diffusion:FixedValue" on="$ymin $ymax"/>
                </physics>
                """);
        assertAll(
                heat::checkShifted,
                heat::checkAxesSwapped,
                heat::checkInSi,
                () -> heat.checkHalf('y', "total", "ball_flux"),
                () -> heat.checkBalanced("ball_flux", "ymin_flux", "ymax_flux"));
    }

    @Seeded
    void anElectrodeInADielectric(long seed) {
        Invariance field = Invariance.of(seed, "18p 16", 1, ROD + """
                <parameter name="V0" value="0[V]"/>
                <body name="glass" solid="false"><shape xsi:type="lbw:Box" from="$point(4.2, 1.8)" to="$point(12.9, 4.1)"/></body>
                <physics xsi:type="electrostatics:Electrostatics" name="e" permittivity="if(inside(glass), $random(2, 5), 1)">
                  <condition xsi:type="electrostatics:Electrode" on="rod" potential="V0 + 1[V]"/>
                  <condition xsi:type="electrostatics:Electrode" on="$ymin" potential="V0"/>
                  <condition xsi:type="electrostatics:ChargedSurface" on="$ymax" charge="$random(0.01, 0.03)[C/m^2]"/>
                </physics>
                <field name="voltage" value="potential - V0"/>
                """).ignoring("iterations");
        assertAll(
                field::checkShifted,
                field::checkMirrored,
                field::checkAxesSwapped,
                field::checkInSi,
                field::checkHalfTheTimeStep,
                () -> field.checkBalanced("rod_charge", "ymin_charge", "ymax_charge"),
                () -> field.ignoring("potential").within(1e-7).checkIndependentOf("V0=230"),
                () -> field.ignoring("potential").within(1e-3).checkInFloat("V0=230"));
    }

    @Seeded
    void halfOfAnElectrode(long seed) {
        Invariance.of(seed, "18 16", 1, ROD_ON_THE_AXIS + """
                <physics xsi:type="electrostatics:Electrostatics" name="e" charge="0.01[C/m^3]*$x/18">
                  <condition xsi:type="electrostatics:Electrode" on="rod" potential="1[V]"/>
                  <condition xsi:type="electrostatics:Electrode" on="$xmin $ymin $ymax"/>
                </physics>
                """).checkHalf('y', "rod_charge", "energy");
    }

    @Seeded
    void electroOsmosisPastAChargedRod(long seed) {
        Invariance flow =
                Invariance.of(seed, "18p 16", 50, ROD + """
                <physics xsi:type="electrostatics:Electrostatics" name="e" charge="-potential*0.2[F/m^3]" reach="6[m]">
                  <condition xsi:type="electrostatics:Electrode" on="rod $ymin" potential="-0.1[V]"/>
                </physics>
                <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.1[m^2/s]" density="1[kg/m^3]"
                    force="-potential*0.2[F/m^3]*$vector(0.01, 0)[V/m]"/>
                """).axial("vorticity").ignoring("iterations");
        assertAll(flow::checkShifted, flow::checkAxesSwapped, flow::checkInSi);
    }

    @Seeded
    void aMagnetPinnedToARod(long seed) {
        String magnet = """
                <physics xsi:type="magnetic:Magnet" name="m" a="-$random(0.02, 0.05)" b="0.04" kappa="0.1[m^2]" rate="1[1/s]"
                    field="0.003*sin(2*pi*$x/18)" initialMagnetisation="0.5*cos(2*pi*$y/16)*cos(2*pi*$x/18 + 1)">
                  <condition xsi:type="magnetic:Pinned" on="rod" value="-1"/>
                </physics>
                """;
        Invariance spins = Invariance.of(seed, "18p 16p", 60, ROD + magnet);
        assertAll(
                spins::checkShifted,
                spins::checkMirrored,
                spins::checkAxesSwapped,
                spins::checkInSi,
                () -> spins.within(1e-5).checkInFloat(),
                () -> spins.within(0.02).checkHalfTheTimeStep(),
                () -> Invariance.of(seed, "18p 16", 60, ROD_ON_THE_AXIS + magnet)
                        .checkHalf('y', "free_energy"));
    }

    @Seeded
    void aThermalGasBesideAWall(long seed) {
        String wall = """
                <body name="wall"><shape xsi:type="lbw:Box" from="$point(21.2)" to="$point(26.8)"/></body>
                """;
        String gas = """
                <physics xsi:type="thermal:ThermalGas" name="gas" relaxationTime="$random(0.7, 1)"
                    initialDensity="(1.2 + $random(0.05, 0.2)*cos(2*pi*$x/48))[kg/m^3]"
                    initialVelocity="$vector(0.05*sin(4*pi*$x/48))[m/s]"
                    initialTemperature="(0.5 + 0.03*cos(6*pi*$x/48))[m^2/s^2]"/>
                """;
        Invariance ring = Invariance.of(seed, "48p", 70, wall.replace("26.8", "$random(24, 30)") + gas);
        assertAll(
                ring::checkShifted,
                ring::checkMirrored,
                ring::checkInSi,
                () -> ring.checkConserved("mass", "energy"),
                () -> ring.within(1e-4).checkInFloat(),
                () -> Invariance.of(seed, "48", 70, gas).checkHalf('x', "mass", "energy"));
    }

    @Seeded
    void aMadelungFluidSwingsInAWell(long seed) {
        Invariance wave = Invariance.of(seed, "64p", 200, """
                <physics xsi:type="quantum:Quantum" name="particle" method="madelung" mass="$random(3.5, 5)[kg]"
                    potential="0.001[J]*cos(2*pi*$x/64 + 1)" initialAmplitude="2 - cos(2*pi*$x/64)" transmitted="$x > 32"/>
                """).ignoring("position", "width");
        assertAll(
                wave::checkShifted,
                wave::checkMirrored,
                () -> wave.checkInSi(2e-10, 1e-15, HBAR * 1e-15 / 4e-20),
                () -> wave.checkConserved("norm"),
                () -> wave.within(1e-3).checkInFloat(),
                () -> wave.within(0.02).checkHalfTheTimeStep());
    }

    @Seeded
    void aPacketScattersOffARod(long seed) {
        for (String method : new String[] {"unitary", "relaxation", "imaginaryTime"}) {
            Invariance wave = Invariance.of(seed, "18p 16p", 20, ROD + """
                    <parameter name="V0" value="0[J]"/>
                    <physics xsi:type="quantum:Quantum" name="particle" method="%s" mass="$random(3.5, 5)[kg]"
                        potential="V0 + 0.02[J]*cos(2*pi*$y/16 + 1)" transmitted="$x > 9" initialPhase="2*pi*$x/18"
                        initialAmplitude="(cos(pi*$x/18)^2 + cos(pi*$y/16)^2)^2"/>
                    """.formatted(method))
                    .ignoring("position", "width", "phase");
            // Two methods take the axes one after the other, and the unitary one also the two directions along each.
            double swapped = Map.of("unitary", 0.01, "relaxation", 1e-9, "imaginaryTime", 0.05)
                    .getOrDefault(method, 0.0);
            assertAll(
                    method,
                    wave::checkShifted,
                    wave.within(method.equals("unitary") ? 3e-4 : 1e-9)::checkMirrored,
                    wave.within(swapped)::checkAxesSwapped,
                    () -> wave.checkInSi(2e-10, 1e-15, HBAR * 1e-15 / 4e-20),
                    () -> wave.checkConserved("norm"),
                    () -> wave.ignoring("psi_re", "psi_im", "energy").checkIndependentOf("V0=0.3"),
                    () -> wave.within(1e-4).checkInFloat(),
                    // At a rough wall the relaxation method scatters into modes of its own.
                    () -> wave.within(method.equals("relaxation") ? 0.2 : 0.02).checkHalfTheTimeStep());
        }
    }
}
