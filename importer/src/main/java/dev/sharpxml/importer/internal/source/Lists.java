package dev.sharpxml.importer.internal.source;

import java.util.ArrayList;
import java.util.List;

final class Lists {
    private Lists() {}

    static <T> List<T> plus(List<? extends T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return List.copyOf(longer);
    }
}
