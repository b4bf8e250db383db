package org.lbw.ui.live.internal.source;

import java.util.Optional;
import org.lbw.engine.CellBox;
import org.lbw.runs.internal.plan.FieldInfo;

/**
 * What a view wants to see: every {@code stride}-th cell of a box.
 *
 * @param vectors a second field, for arrows, streamlines and tracers
 * @param solids whether it also wants the solids of the whole domain, in finer detail
 */
public record FrameRequest(
        FieldInfo field, CellBox box, int stride, Optional<FieldInfo> vectors, boolean forces, boolean solids) {
    /** The least stride that leaves no more than so many samples of a box. */
    public static int strideFor(CellBox box, long samples) {
        int stride = 1;
        while ((long) Math.ceilDiv(box.size(0), stride)
                        * Math.ceilDiv(box.size(1), stride)
                        * Math.ceilDiv(box.size(2), stride)
                > samples) {
            stride++;
        }
        return stride;
    }
}
