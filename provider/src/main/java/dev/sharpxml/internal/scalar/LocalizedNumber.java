package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.ValueException;

/** A number with a locale's decimal separator, for convention mode. */
final class LocalizedNumber extends Scalar {

    private final Scalar invariant;
    private final char separator;

    LocalizedNumber(Scalar invariant, char separator) {
        super(invariant.typeName(), Space.PADDING);
        this.invariant = invariant;
        this.separator = separator;
    }

    @Override
    public String format(Object value, ValueRules rules) {
        return invariant.format(value, rules).replace('.', separator);
    }

    @Override
    Object parse(Text text) {
        String written = text.toString();
        // A point may be such a locale's grouping, so "1.234" is never guessed at.
        if (written.indexOf('.') < 0) {
            try {
                return invariant.parse(text.set(written.replace(separator, '.')));
            } catch (ValueException e) {
                if (e.isPastLimit()) {
                    throw e;
                }
            }
        }
        throw text.set(written).expected("a " + typeName().getLocalPart() + " such as 7" + separator + "2");
    }
}
