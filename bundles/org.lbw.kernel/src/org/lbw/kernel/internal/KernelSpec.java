package org.lbw.kernel.internal;

import java.util.List;
import java.util.Map;
import org.lbw.kernel.Precision;
import org.lbw.kernel.Symbol;

/**
 * What a kernel does to each element. Of stores with equal targets the last one counts; stores with different targets
 * happen in any order.
 */
public record KernelSpec(Precision precision, List<Store> stores, Map<Symbol, Source> sources) {
    public KernelSpec {
        stores = List.copyOf(stores);
        sources = Map.copyOf(sources);
    }
}
