package org.lbw.physics.fluid.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lbw.physics.fluid.Permeability;
import org.lbw.runs.job.CaseJob;
import org.lbw.runs.job.JobContext;
import org.lbw.runs.job.ScanFacts;

/** Drives a creeping flow through a scan, at one cell for each voxel. */
public final class PermeabilityJob implements CaseJob<Permeability> {
    private static final String CASE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <lbw:Case xmlns:lbw="urn:lbw:case:1" xmlns:fluid="urn:lbw:fluid:1"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                title="Permeability of ${file}" units="SI" precision="float"
                description="Water creeps through the sample along ${axis}, and the other sides are sealed. The permeability does not depend on the fluid or the pressure.">

              <parameter name="voxel" value="${voxel}" description="Side of a voxel"/>
              <parameter name="sample" value="${size}*voxel" description="Size of the sample"/>
              <parameter name="N" value="1" description="Cells along a voxel"/>
              <parameter name="rho" value="density(water)" description="Density"/>
              <parameter name="nu" value="viscosity(water)" description="Kinematic viscosity"/>
              <parameter name="W" value="${narrowest}*voxel" description="The narrowest side across the flow"/>
              <!-- Even without any solid, this would give a Reynolds number under 0.1. -->
              <parameter name="drop" value="rho*nu^2*sample_${axis}/W^3" description="Difference of pressure"/>

              <domain size="sample" cellSize="voxel/N" timeStep="auto"/>

              <body name="solid">
                ${shape}
              </body>
              <body name="whole" solid="false">
                <shape xsi:type="lbw:Box" from="0" to="sample"/>
              </body>

              <!-- With TRT and a staircase, the result does not depend on the time step. This magic parameter makes the flow
                   through a straight slit exact, however few cells wide it is. -->
              <physics xsi:type="fluid:Fluid" name="flow" viscosity="nu" density="rho" collision="TRT" magic="1/8" walls="staircase"
                  incompressible="true" initialPressure="drop*(1 - ${axis}/sample_${axis})">
                <condition xsi:type="fluid:Pressure" on="${axis}min" pressure="drop"/>
                <condition xsi:type="fluid:Pressure" on="${axis}max"/>
                <gauge xsi:type="fluid:Throughflow" axis="${axis}" zone="whole"/>
              </physics>

              <measure xsi:type="lbw:Aggregate" name="porosity" kind="integral" value="1/(${volume})"/>
              <measure xsi:type="lbw:Derived" name="permeability_in_darcy" value="permeability" unit="darcy"/>

              <output show="velocity" results="permeability permeability_in_darcy porosity" seriesEvery="50"/>

              <stop steps="${steps}*N^2">
                <convergence of="permeability" tolerance="1e-3" every="100"/>
              </stop>
            </lbw:Case>
            """;

    @Override
    public String write(Permeability answers, JobContext context) {
        ScanFacts scan = context.scan(answers);
        List<Integer> cells = scan.cells();
        int narrowest = IntStream.range(0, cells.size())
                .filter(axis -> axis != scan.axis())
                .map(cells::get)
                .min()
                .orElseThrow();
        long longest = Collections.max(cells);
        Map<String, Object> values = scan.placeholders();
        values.put("file", context.file());
        values.put("narrowest", narrowest);
        // Friction crosses the widest possible pore in far fewer.
        values.put("steps", Math.max(10 * longest * longest, 20_000));
        return context.fill(CASE, values);
    }
}
