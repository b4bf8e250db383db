package org.lbw.physics.quantum.internal;

import org.lbw.runs.kit.Trial;

/** Small cases with one quantum physics, named wave. */
final class Cases {
    private Cases() {}

    /** The attributes of the domain and of the physics, the physics' conditions, and further elements. */
    static Trial of(String domain, String physics, String conditions, String others) {
        return Trial.of("""
                <domain %s/>
                  <physics xsi:type="quantum:Quantum" name="wave" %s>%s</physics>
                  %s
                  <output seriesEvery="20"/>
                  <stop steps="100"/>
                """.formatted(domain, physics, conditions, others));
    }

    static Trial of(String domain, String physics) {
        return of(domain, physics, "", "");
    }
}
