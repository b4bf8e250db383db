package org.lbw.physics.diffusion.internal;

import java.util.Map;
import org.lbw.physics.diffusion.Tortuosity;
import org.lbw.runs.job.CaseJob;
import org.lbw.runs.job.JobContext;
import org.lbw.runs.job.ScanFacts;

/** Lets a substance diffuse through the pores of a scan until it is steady, at one cell for each voxel. */
public final class TortuosityJob implements CaseJob<Tortuosity> {
    private static final String CASE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <lbw:Case xmlns:lbw="urn:lbw:case:1" xmlns:diffusion="urn:lbw:diffusion:1"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                title="Tortuosity of ${file}" units="SI"
                description="A substance diffuses through the pores along ${axis}, and the other sides are sealed. The tortuosity factor is the porosity times the free diffusivity, over the effective one.">

              <parameter name="voxel" value="${voxel}" description="Side of a voxel"/>
              <parameter name="sample" value="${size}*voxel" description="Size of the sample"/>
              <parameter name="N" value="1" description="Cells along a voxel"/>
              <parameter name="D" value="1e-9[m^2/s]" description="Free diffusivity, on which the results do not depend"/>
              <parameter name="L" value="sample_${axis}" description="Length along the way"/>

              <!-- Only the steady state counts. This long step reaches it soonest, but the way there is not true in time. -->
              <domain size="sample" cellSize="voxel/N" timeStep="0.08*L*dx/D"/>

              <body name="solid">
                ${shape}
              </body>

              <!-- With this magic parameter the steady state is that of finite differences, at any time step. -->
              <physics xsi:type="diffusion:Diffusion" name="tracer" diffusivity="D" magic="1/4" initialValue="1 - ${axis}/L">
                <condition xsi:type="diffusion:FixedValue" on="${axis}min" value="1"/>
                <condition xsi:type="diffusion:FixedValue" on="${axis}max" value="0"/>
              </physics>

              <measure xsi:type="lbw:Aggregate" name="porosity" kind="integral" value="1/(${volume})"/>
              <measure xsi:type="lbw:Derived" name="relative_diffusivity" value="(${axis}min_flux - ${axis}max_flux)/2*L^2/(D*${volume})"
                  description="The effective diffusivity over the free one"/>
              <measure xsi:type="lbw:Derived" name="tortuosity" value="porosity/relative_diffusivity"/>

              <output show="value" results="tortuosity relative_diffusivity porosity" seriesEvery="20"/>

              <stop steps="200*L/dx">
                <convergence of="tortuosity" tolerance="2e-3" every="${every}*N"/>
              </stop>
            </lbw:Case>
            """;

    @Override
    public String write(Tortuosity answers, JobContext context) {
        ScanFacts scan = context.scan(answers);
        Map<String, Object> values = scan.placeholders();
        values.put("file", context.file());
        values.put("every", Math.max(scan.cells().get(scan.axis()) / 4, 20));
        return context.fill(CASE, values);
    }
}
