package dev.sharpxml.importer.internal.assembly.code;

import dev.sharpxml.importer.internal.source.Code;
import java.util.List;

/** Java code, and how tightly it binds. */
record Expression(Code code, Precedence precedence) {

    enum Precedence {
        OR,
        AND,
        COMPARISON,
        ARITHMETIC,
        UNARY,
        PRIMARY
    }

    static Expression primary(String format, Object... arguments) {
        return of(Precedence.PRIMARY, format, arguments);
    }

    static Expression of(Precedence precedence, String format, Object... arguments) {
        return new Expression(Code.of(format, arguments), precedence);
    }

    /** In parentheses, unless it binds at least as tightly as {@code needed}. */
    Code within(Precedence needed) {
        return precedence.compareTo(needed) < 0 ? Code.of("($L)", code) : code;
    }

    /** With a method call or a field after it; {@code format} starts at that name. */
    Expression dot(String format, Object... arguments) {
        return primary("$L.$L", within(Precedence.PRIMARY), Code.of(format, arguments));
    }

    Expression negatedIf(boolean negated) {
        return negated ? of(Precedence.UNARY, "!$L", within(Precedence.UNARY)) : this;
    }

    Expression compared(String operator, Expression right) {
        return of(
                Precedence.COMPARISON,
                "$L " + operator + " $L",
                within(Precedence.ARITHMETIC),
                right.within(Precedence.ARITHMETIC));
    }

    Expression isNull(boolean negated) {
        return compared(negated ? "!=" : "==", primary("null"));
    }

    /** One kind of junction within the other gets parentheses, which readers expect though Java needs none. */
    static Expression join(boolean isAnd, List<Expression> terms) {
        if (terms.size() <= 1) {
            return terms.isEmpty() ? primary("$L", isAnd) : terms.get(0);
        }
        Precedence own = isAnd ? Precedence.AND : Precedence.OR;
        List<Code> pieces = terms.stream()
                .map(term -> term.precedence() == own ? term.code() : term.within(Precedence.COMPARISON))
                .toList();
        return new Expression(Code.join(isAnd ? " && " : " || ", pieces), own);
    }
}
